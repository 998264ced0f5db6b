// sample_replay
//
// A FIFO of blocks for each band, that can be read again from its oldest block.
// It aligns one row of the subbands with the others, and holds that row's share of the segment.
// The bands move in step, so they share the pointers: word w of band b is at w * BANDS + b.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_replay #(
  parameter WIDTH  = 8,
  parameter WORDS  = 3,  // a block
  parameter BLOCKS = 2
) (
  input  wire clk,
  input  wire rst,

  output reg              room,   // for a block of all bands
  input  wire             claim,  // band 0 of a block will follow
  input  wire             wr_en,
  input  wire [WIDTH-1:0] wr_data,

  input  wire             rd_en,
  input  wire             rewind,  // after this word, go back to the oldest block
  input  wire             free,    // this word ends the oldest block, which is not needed again
  output wire [WIDTH-1:0] rd_data
);
  localparam BANDS      = 1;
  localparam DEPTH      = WORDS * BLOCKS * BANDS;
  localparam ADDR_BITS  = $clog2(DEPTH);
  localparam COUNT_BITS = $clog2(BLOCKS + 1);
  localparam [31:0] WRAP = DEPTH - BANDS;
  localparam [31:0] FULL = BLOCKS;

  reg [ADDR_BITS-1:0]  wr_addr_q;
  reg [ADDR_BITS-1:0]  rd_addr_q;
  reg [ADDR_BITS-1:0]  oldest_q;
  reg [COUNT_BITS-1:0] blocks_q;

  wire rd_wraps = rd_addr_q == WRAP[ADDR_BITS-1:0];

  always @(posedge clk) begin
    if (rst) begin
      wr_addr_q <= {ADDR_BITS{1'b0}};
      rd_addr_q <= {ADDR_BITS{1'b0}};
      oldest_q  <= {ADDR_BITS{1'b0}};
      blocks_q  <= {COUNT_BITS{1'b0}};
      room      <= 1'b0;
    end else begin
      if (wr_en) wr_addr_q <= wr_addr_q + 1'b1;
      if (rd_en) rd_addr_q <= rewind ? oldest_q : rd_addr_q + 1'b1;
      if (free) oldest_q <= rd_addr_q + 1'b1;
      // Written apart, a wrap becomes part of the flip-flops' reset, and takes no multiplexer.
      if (wr_en && wr_addr_q == WRAP[ADDR_BITS-1:0]) wr_addr_q <= {ADDR_BITS{1'b0}};
      if (rd_en && rd_wraps && !rewind) rd_addr_q <= {ADDR_BITS{1'b0}};
      if (free && rd_wraps) oldest_q <= {ADDR_BITS{1'b0}};
      if (claim != free) blocks_q <= blocks_q + {{(COUNT_BITS - 1){free}}, 1'b1};
      room <= blocks_q != FULL[COUNT_BITS-1:0] && !(claim && blocks_q == FULL[COUNT_BITS-1:0] - 1'b1);
    end
  end

  sample_ram #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_ram (
    .clk(clk),
    .wr_en(wr_en), .wr_addr(wr_addr_q), .wr_data(wr_data),
    .rd_en(rd_en), .rd_addr(rd_addr_q), .rd_data(rd_data)
  );

endmodule

`default_nettype wire
