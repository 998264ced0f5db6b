// sample_skid
//
// A register stage for a stream, at full rate, that cuts the path of ready as well as that of the data.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_skid #(
  parameter WIDTH = 8
) (
  input  wire clk,
  input  wire rst,

  input  wire             in_valid,
  output reg              in_ready,
  input  wire [WIDTH-1:0] in_data,

  output reg              out_valid,
  input  wire             out_ready,
  output reg  [WIDTH-1:0] out_data
);
  // Holds a beat exactly when in_ready is low.
  reg [WIDTH-1:0] spare_q;

  wire move = !out_valid || out_ready;

  always @(posedge clk) begin
    if (rst) begin
      in_ready  <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      in_ready <= move || (in_ready && !in_valid);
      if (move) out_valid <= in_valid || !in_ready;
    end
  end

  always @(posedge clk) begin
    if (in_ready) spare_q <= in_data;
    if (move) out_data <= in_ready ? in_data : spare_q;
  end

endmodule

`default_nettype wire
