// sample_level2_column_filter
//
// The lifting steps of the integer filter (3.3.2) for level 2 along columns, in five clocks.
// From even samples j-1 to j+2 and odd sample j it gives the low-pass and high-pass outputs j.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_level2_column_filter (
  input  wire clk,

  input  wire advance,

  input  wire [10:0] in_even_before,
  input  wire [10:0] in_even,
  input  wire [10:0] in_odd,
  input  wire [10:0] in_even_next,
  input  wire [10:0] in_even_after,

  // Three clocks later: D[j], and D[j-1] in return.
  output reg  [10:0] high,
  input  wire [10:0] high_before,

  output reg  [10:0] out_low,
  output reg  [10:0] out_high
);
  // Two taps of the symmetric filter that share a weight (3.3.2).
  // Lowered from tapSum() in golden-model/ccsds122/kernels.ts.
  function [11:0] tap_sum;
    input [10:0] left_i;  // -530 to 530
    input [10:0] right_i;  // -530 to 530
    reg   [11:0] t_0;  // -1060 to 1060
    begin
      t_0 = {left_i[10], left_i} + {right_i[10], right_i};
      tap_sum = t_0;
    end
  endfunction

  // An odd sample as its four even neighbours predict it (3.3.2, equation 5).
  // Lowered from prediction() in golden-model/ccsds122/kernels.ts.
  function [10:0] prediction;
    input [11:0] near_i;  // -1060 to 1060
    input [11:0] far_i;  // -1060 to 1060
    reg   [14:0] t_0;  // -10592 to 10608
    reg   [10:0] t_1;  // -662 to 663
    reg   unused;  // bits that rounding or a known range leaves out
    begin
      t_0 = {near_i, 3'd0} + {{3{near_i[11]}}, near_i} + 15'd8 - {{3{far_i[11]}}, far_i};
      t_1 = t_0[14:4];
      prediction = t_1;
      unused = &{1'b0, t_0[3:0]};
    end
  endfunction

  // One lifting step (3.3.2).
  // Lowered from lift() in golden-model/ccsds122/kernels.ts.
  function [10:0] high_pass;
    input [10:0] sample_i;  // -530 to 530
    input [10:0] correction_i;  // -662 to 663
    reg   [11:0] t_0;  // -1193 to 1192
    reg   unused;  // bits that rounding or a known range leaves out
    begin
      t_0 = {sample_i[10], sample_i} - {correction_i[10], correction_i};
      high_pass = t_0[10:0];
      unused = &{1'b0, t_0[11:11]};
    end
  endfunction

  // What an even sample gives up to its two high-pass neighbours (3.3.2, equation 6).
  // Lowered from update() in golden-model/ccsds122/kernels.ts.
  function [9:0] update;
    input [10:0] before_i;  // -970 to 970
    input [10:0] after_i;  // -970 to 970
    reg   [11:0] t_0;  // -1938 to 1942
    reg   [9:0] t_1;  // -485 to 485
    reg   unused;  // bits that rounding or a known range leaves out
    begin
      t_0 = 12'd2 - {before_i[10], before_i} - {after_i[10], after_i};
      t_1 = t_0[11:2];
      update = t_1;
      unused = &{1'b0, t_0[1:0]};
    end
  endfunction

  // One lifting step (3.3.2).
  // Lowered from lift() in golden-model/ccsds122/kernels.ts.
  function [10:0] low_pass;
    input [10:0] sample_i;  // -530 to 530
    input [9:0] correction_i;  // -485 to 485
    reg   [10:0] t_0;  // -1015 to 1015
    begin
      t_0 = sample_i - {correction_i[9], correction_i};
      low_pass = t_0;
    end
  endfunction

  reg [11:0] near_q, far_q;
  reg [10:0] prediction_q;
  reg [9:0] update_q;
  reg [10:0] even_1_q, even_2_q, even_3_q, even_4_q;
  reg [10:0] odd_1_q, odd_2_q;
  reg [10:0] high_4_q;

  always @(posedge clk) begin
    if (advance) begin
      near_q   <= tap_sum(in_even, in_even_next);
      far_q    <= tap_sum(in_even_before, in_even_after);
      even_1_q <= in_even;
      odd_1_q  <= in_odd;

      prediction_q <= prediction(near_q, far_q);
      even_2_q     <= even_1_q;
      odd_2_q      <= odd_1_q;

      high     <= high_pass(odd_2_q, prediction_q);
      even_3_q <= even_2_q;

      update_q <= update(high_before, high);
      high_4_q <= high;
      even_4_q <= even_3_q;

      out_low  <= low_pass(even_4_q, update_q);
      out_high <= high_4_q;
    end
  end

endmodule

`default_nettype wire
