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

  input  wire [1:0] family,  // {is LH, is HL}
  input  wire [4:0] plane,
  input  wire [COUNT*(BITS+1)-1:0] data,  // one clock later: each {sign, magnitude}

  // Two clocks later, in the same order.
  output reg  [COUNT-1:0] ones,  // the bit in this plane
  output reg  [COUNT-1:0] selected,  // a bit in any plane above
  output reg  [COUNT-1:0] signs,
  output reg  live  // not of type -1
);
  localparam INDEX_BITS = BITS > 1 ? $clog2(BITS) : 1;
  localparam [31:0] HL = SHIFT_HL, LH = SHIFT_LH, HH = SHIFT_HH, TOP = BITS - 1;

  // The plane's bit in the unweighted magnitudes. Below the weight it is negative.
  wire [5:0] index = {1'b0, plane} - (family[0] ? HL[5:0] : family[1] ? LH[5:0] : HH[5:0]);

  reg [INDEX_BITS-1:0] index_q;
  reg [BITS-1:0]       above_q;
  reg                  outside_q, live_q;

  always @(posedge clk) begin
    index_q   <= index[INDEX_BITS-1:0];
    above_q   <= index[5] ? {BITS{1'b1}} : {BITS{1'b1}} << 1 << index[4:0];
    outside_q <= index > TOP[5:0];
    live_q    <= !index[5];
    live      <= live_q;
  end

  genvar i;
  generate
    for (i = 0; i < COUNT; i = i + 1) begin : g_coefficient
      wire [BITS-1:0] magnitude = data[i*(BITS+1) +: BITS];

      always @(posedge clk) begin
        ones[i]     <= outside_q ? 1'b0 : magnitude[index_q];
        selected[i] <= |(magnitude & above_q);
        signs[i]    <= data[i*(BITS+1) + BITS];
      end
    end
  endgenerate

endmodule

`default_nettype wire
