// sample_holder
//
// A register stage for a stream whose beats are at least two clocks apart. It cuts both paths, with no multiplexer.
// in_valid may be high only when in_ready is.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_holder #(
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
  assign in_ready = !out_valid;

  always @(posedge clk) begin
    if (rst) out_valid <= 1'b0;
    else out_valid <= in_valid || (out_valid && !out_ready);
  end

  always @(posedge clk) begin
    if (in_valid) out_data <= in_data;
  end

endmodule

`default_nettype wire
