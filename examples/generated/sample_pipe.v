// sample_pipe
//
// A register stage for a stream, at full rate. It cuts the path of the data, but not that of ready.
// Behind a FIFO it keeps logic out of the RAM's read, which takes half of a clock in a block RAM.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_pipe #(
  parameter WIDTH = 8
) (
  input  wire clk,
  input  wire rst,

  input  wire             in_valid,
  output wire             in_ready,
  input  wire [WIDTH-1:0] in_data,

  output reg              out_valid,
  input  wire             out_ready,
  output reg  [WIDTH-1:0] out_data
);
  assign in_ready = !out_valid || out_ready;

  always @(posedge clk) begin
    if (rst) out_valid <= 1'b0;
    else if (in_ready) out_valid <= in_valid;
  end

  always @(posedge clk) begin
    if (in_ready) out_data <= in_data;
  end

endmodule

`default_nettype wire
