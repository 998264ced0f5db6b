// sample_interleaver
//
// Gives out a pair's low-pass sample at once, and its high-pass sample in the free clock that follows.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_interleaver #(
  parameter BITS = 8  // of a sample
) (
  input  wire clk,
  input  wire rst,

  input  wire advance,

  input  wire in_valid,
  input  wire [BITS-1:0] in_low,
  input  wire [BITS-1:0] in_high,
  input  wire in_line_end,
  input  wire in_image_end,

  output wire out_valid,
  output wire [BITS-1:0] out_data,
  output wire out_line_end,
  output wire out_image_end
);
  reg valid_q, line_end_q, image_end_q;
  reg [BITS-1:0] high_q;

  always @(posedge clk) begin
    if (rst) valid_q <= 1'b0;
    else if (advance) valid_q <= in_valid;
  end

  always @(posedge clk) begin
    if (advance && in_valid) {high_q, line_end_q, image_end_q} <= {in_high, in_line_end, in_image_end};
  end

  assign out_valid     = in_valid || valid_q;
  assign out_data      = valid_q ? high_q : in_low;
  assign out_line_end  = valid_q && line_end_q;
  assign out_image_end = valid_q && image_end_q;

endmodule

`default_nettype wire
