// A small AXI4 master with faults to order, for testing the memory models.
export const WINDOW = { bytes: 0x1000_0000 };

export const FAULTS = [
  'none',
  'dropsAw',
  'dropsW',
  'dropsAr',
  'changesAw',
  'changesW',
  'changesAr',
  'validInReset',
  'wraps',
  'narrow',
  'unaligned',
  'earlyLast',
  'noLast',
  'waitsForAwready',
  'waitsForWready',
  'readsForEver',
  'neverTakesData',
];

/**
 * Each input beat is a command, {write, strobes, beats less one, offset}; a write's data counts up from its offset.
 * Read data goes out with its response in tuser, and a write's response as one beat with tuser[2].
 */
const MASTER = `
module master (
  input clk, input rst, input [4:0] fault, input [31:0] cfg_memory_base,
  input s_axis_tvalid, output s_axis_tready, input [48:0] s_axis_tdata,
  output m_axis_tvalid, input m_axis_tready, output [63:0] m_axis_tdata, output [2:0] m_axis_tuser,
${['aw', 'ar']
  .map(
    (c) => `
  output [0:0] m_axi_${c}id, output [31:0] m_axi_${c}addr, output [7:0] m_axi_${c}len, output [2:0] m_axi_${c}size,
  output [1:0] m_axi_${c}burst, output m_axi_${c}lock, output [3:0] m_axi_${c}cache, output [2:0] m_axi_${c}prot,
  output [3:0] m_axi_${c}qos, output m_axi_${c}valid, input m_axi_${c}ready,`,
  )
  .join('')}
  output [63:0] m_axi_wdata, output [7:0] m_axi_wstrb, output m_axi_wlast, output m_axi_wvalid, input m_axi_wready,
  input [0:0] m_axi_bid, input [1:0] m_axi_bresp, input m_axi_bvalid, output m_axi_bready,
  input [0:0] m_axi_rid, input [63:0] m_axi_rdata, input [1:0] m_axi_rresp, input m_axi_rlast, input m_axi_rvalid, output m_axi_rready,
  output reg data_came_first
);
${FAULTS.map((name, i) => `  wire ${name} = fault == ${i};`).join('\n')}
  reg aw, w, ar, toggle;
  reg [7:0] strobes, len, beat;
  reg [31:0] offset;
  wire [31:0] address = cfg_memory_base + offset + {31'd0, unaligned};
  wire [4:0] shape = {narrow ? 3'd2 : 3'd3, wraps ? 2'd2 : 2'd1};

  assign s_axis_tready = !aw && !w && !ar;
  assign {m_axi_awid, m_axi_awaddr, m_axi_awlen, m_axi_awsize, m_axi_awburst} = {1'b0, address, len, shape};
  assign {m_axi_arid, m_axi_araddr, m_axi_arlen, m_axi_arsize, m_axi_arburst} = {1'b0, address, len, shape};
  assign {m_axi_awlock, m_axi_awcache, m_axi_awprot, m_axi_awqos} = {11'd0, changesAw && toggle};
  assign {m_axi_arlock, m_axi_arcache, m_axi_arprot, m_axi_arqos} = {11'd0, changesAr && toggle};
  assign m_axi_awvalid = aw && !(dropsAw && toggle) && !(waitsForWready && w);
  assign m_axi_wvalid = w && !(dropsW && toggle) && !(waitsForAwready && aw);
  assign m_axi_arvalid = (ar && !(dropsAr && toggle)) || (validInReset && rst);
  assign m_axi_wdata = {changesW && toggle, 31'd0, offset + {24'd0, beat}};
  assign m_axi_wstrb = strobes;
  assign m_axi_wlast = earlyLast || (beat == len && !noLast);

  assign m_axi_bready = 1;
  assign m_axi_rready = !m_axi_bvalid && !neverTakesData;
  assign m_axis_tvalid = (m_axi_bvalid || m_axi_rvalid) && !readsForEver && !neverTakesData;
  assign m_axis_tdata = m_axi_bvalid ? 0 : m_axi_rdata;
  assign m_axis_tuser = m_axi_bvalid ? {1'b1, m_axi_bresp} : {1'b0, m_axi_rresp};

  always @(posedge clk) begin
    toggle <= !toggle;
    if (m_axi_awvalid && m_axi_awready) aw <= 0;
    if (m_axi_arvalid && m_axi_arready) ar <= 0;
    if (m_axi_wvalid && m_axi_wready) {w, beat} <= {beat != len, beat + 8'd1};
    if (readsForEver && m_axi_rvalid && m_axi_rlast) ar <= 1;
    if (aw && !w) data_came_first <= 1;
    if (s_axis_tvalid && s_axis_tready) begin
      {aw, strobes, len, offset} <= s_axis_tdata;
      {w, ar, beat} <= {s_axis_tdata[48], !s_axis_tdata[48], 8'd0};
    end
    if (rst) {aw, w, ar, data_came_first} <= 0;
  end
endmodule
`;

export const master = { top: 'master', files: new Map([['master.v', MASTER]]), window: WINDOW };

export const read = (offset, beats = 1) => (BigInt(beats - 1) << 32n) | BigInt(offset >>> 0);
export const write = (offset, beats = 1, strobes = 0xff) =>
  (BigInt(0x100 | strobes) << 40n) | read(offset, beats);
