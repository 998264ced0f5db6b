// sample_slicer
//
// Cuts one bit plane out of one level of a family, and applies the weights (3.9) as it does.
// A coefficient's type (4.5.2) follows from its magnitude alone, so nothing is kept between planes.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_slicer #(
  parameter COUNT    = 1,  // coefficients
  parameter BITS     = 8,  // of a magnitude
  parameter SHIFT_HL = 0,  // each family's weight
  parameter SHIFT_LH = 0,
  parameter SHIFT_HH = 0
) (
  input  wire clk,

  input  wire [1:0] family,  // {is LH, is HL}, with the read
  input  wire [4:0] plane,  // with the read
  input  wire [COUNT*(BITS+1)-1:0] data,  // one clock after the read: each {sign, magnitude}

  // Two clocks after the read, in the same order.
  output reg  [COUNT-1:0] ones,  // the bit in this plane
  output reg  [COUNT-1:0] selected,  // a bit in any plane above
  output reg  [COUNT-1:0] signs,
  output reg  live  // not of type -1
);
  localparam PLANES = 14;

  wire [PLANES-1:0] at    = 14'd1 << plane;
  wire [PLANES-1:0] above = ~14'd1 << plane;

  reg [BITS-1:0] at_q, above_q;
  reg            live_q;

  always @(posedge clk) begin
    at_q    <= family[0] ? at[SHIFT_HL +: BITS] : family[1] ? at[SHIFT_LH +: BITS] : at[SHIFT_HH +: BITS];
    above_q <= family[0] ? above[SHIFT_HL +: BITS] : family[1] ? above[SHIFT_LH +: BITS] : above[SHIFT_HH +: BITS];
    live_q  <= !(family[0] ? above[SHIFT_HL] : family[1] ? above[SHIFT_LH] : above[SHIFT_HH]);
    live    <= live_q;
  end

  genvar i;
  generate
    for (i = 0; i < COUNT; i = i + 1) begin : g_coefficient
      wire [BITS-1:0] magnitude = data[i*(BITS+1) +: BITS];

      always @(posedge clk) begin
        ones[i]     <= |(magnitude & at_q);
        selected[i] <= |(magnitude & above_q);
        signs[i]    <= data[i*(BITS+1) + BITS];
      end
    end
  endgenerate

  // Planes beyond this level's weights and range.
  wire unused = &{1'b0, at, above};

endmodule

`default_nettype wire
