// sample_packer
//
// Packs chunks of up to WIDTH bits into words of WIDTH bits, a chunk every clock.
// Chunks and words start at the top bit and are zero past their length. in_last closes a section:
// its final word has out_last and may be short, or empty if the section is. The clock after in_last
// must bring no chunk.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_packer #(
  parameter WIDTH = 32  // a power of two
) (
  input  wire clk,
  input  wire rst,

  input  wire                   in_valid,
  input  wire [WIDTH-1:0]       in_data,
  input  wire [$clog2(WIDTH):0] in_len,
  input  wire                   in_last,

  output reg                    out_valid,
  output reg  [WIDTH-1:0]       out_data,
  output reg  [$clog2(WIDTH):0] out_len,
  output reg                    out_last
);
  localparam POS_BITS = $clog2(WIDTH);

  // A full word stays until a bit follows it, so that the final word is never an empty extra one.
  // A section therefore starts as if a full word were held; that word is not sent.
  reg  [POS_BITS-1:0] end_q;  // where the last bit so far lies in its word
  wire [POS_BITS:0]   end_d = {1'b0, end_q} + in_len;

  reg [WIDTH-1:0]    chunk_q;
  reg [POS_BITS-1:0] offset_q;
  reg [2*WIDTH-1:0]  placed_q;
  reg [WIDTH-1:0]    spilled_q;  // what did not fit into the word before
  reg [POS_BITS-1:0] end_1_q, end_2_q, end_3_q;
  reg [2:1]          spill_q;
  reg [3:1]          close_q;
  reg                started_q, idle_q;
  reg                growing_q;  // out_data holds the start of a word

  always @(posedge clk) begin
    if (rst) begin
      end_q     <= {POS_BITS{1'b1}};
      spill_q   <= 2'b00;
      close_q   <= 3'b000;
      started_q <= 1'b0;
      out_valid <= 1'b0;
    end else begin
      if (in_valid) end_q <= in_last ? {POS_BITS{1'b1}} : end_d[POS_BITS-1:0];
      spill_q   <= {spill_q[1], in_valid && end_d[POS_BITS]};
      close_q   <= {close_q[2:1], in_valid && in_last};
      started_q <= spill_q[2] || (started_q && !close_q[3]);
      out_valid <= close_q[3] || (spill_q[2] && started_q);
    end
  end

  always @(posedge clk) begin
    chunk_q  <= in_data;
    idle_q   <= !in_valid;
    offset_q <= end_q;
    end_1_q  <= end_d[POS_BITS-1:0];

    placed_q <= idle_q ? {(2 * WIDTH){1'b0}} : {1'b0, chunk_q, {(WIDTH - 1){1'b0}}} >> offset_q;
    end_2_q  <= end_1_q;

    spilled_q <= placed_q[WIDTH-1:0];
    growing_q <= started_q && !spill_q[2] && !close_q[3];
    if (close_q[2]) end_3_q <= end_2_q;

    out_data <= (out_data & {WIDTH{growing_q}}) | spilled_q | placed_q[2*WIDTH-1:WIDTH];
    out_last <= close_q[3];
    if (!close_q[3])    out_len <= {1'b1, {POS_BITS{1'b0}}};
    else if (started_q) out_len <= {1'b0, end_3_q} + 1'b1;
    else                out_len <= {(POS_BITS + 1){1'b0}};
  end

endmodule

`default_nettype wire
