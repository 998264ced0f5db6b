// sample_fifo
//
// A FIFO in RAM. After `room` falls it still takes SLACK more words, so a pipeline of that depth
// can feed it without ever stalling. With SLACK 0, `room` is an ordinary ready.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_fifo #(
  parameter WIDTH = 8,
  parameter DEPTH = 2,
  parameter SLACK = 0
) (
  input  wire clk,
  input  wire rst,

  input  wire             wr_en,
  input  wire [WIDTH-1:0] wr_data,
  output reg              room,

  output reg              out_valid,
  input  wire             out_ready,
  output wire [WIDTH-1:0] out_data
);
  localparam ADDR_BITS  = $clog2(DEPTH);
  localparam COUNT_BITS = $clog2(DEPTH + 1);
  localparam [31:0] LAST  = DEPTH - 1;
  localparam [31:0] LIMIT = DEPTH - SLACK;

  reg [ADDR_BITS-1:0]  wr_addr_q;
  reg [ADDR_BITS-1:0]  rd_addr_q;
  reg [COUNT_BITS-1:0] count_q;

  // The RAM's output register is the head of the queue.
  wire rd_en = |count_q && (!out_valid || out_ready);

  always @(posedge clk) begin
    if (rst) begin
      wr_addr_q <= {ADDR_BITS{1'b0}};
      rd_addr_q <= {ADDR_BITS{1'b0}};
      count_q   <= {COUNT_BITS{1'b0}};
      room      <= 1'b0;
      out_valid <= 1'b0;
    end else begin
      if (wr_en) wr_addr_q <= wr_addr_q + 1'b1;
      if (rd_en) rd_addr_q <= rd_addr_q + 1'b1;
      // Written apart, a wrap becomes part of the flip-flops' reset, and takes no multiplexer.
      if (wr_en && wr_addr_q == LAST[ADDR_BITS-1:0]) wr_addr_q <= {ADDR_BITS{1'b0}};
      if (rd_en && rd_addr_q == LAST[ADDR_BITS-1:0]) rd_addr_q <= {ADDR_BITS{1'b0}};
      if (wr_en != rd_en) count_q <= count_q + {{(COUNT_BITS - 1){!wr_en}}, 1'b1};
      room      <= count_q < (wr_en ? LIMIT[COUNT_BITS-1:0] - 1'b1 : LIMIT[COUNT_BITS-1:0]);
      out_valid <= |count_q || (out_valid && !out_ready);
    end
  end

  sample_ram #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_ram (
    .clk(clk),
    .wr_en(wr_en), .wr_addr(wr_addr_q), .wr_data(wr_data),
    .rd_en(rd_en), .rd_addr(rd_addr_q), .rd_data(out_data)
  );

endmodule

`default_nettype wire
