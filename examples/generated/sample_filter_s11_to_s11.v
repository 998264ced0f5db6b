// sample_filter_s11_to_s11
//
// The lifting steps of the integer filter (3.3.2) from 11 bits to 11, in five clocks.
// From even samples j-1 to j+2 and odd sample j it gives the low-pass and high-pass outputs j.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_filter_s11_to_s11 (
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
  function [11:0] tap_sum;  // -1060 to 1060
    input [10:0] left_i;   // -530 to 530
    input [10:0] right_i;  // -530 to 530
    begin
      tap_sum = {left_i[10], left_i} + {right_i[10], right_i};
    end
  endfunction

  // An odd sample as its four even neighbours predict it (3.3.2, equation 5): (9 near - far + 8) >> 4, in two additions.
  // Lowered from prediction() in golden-model/ccsds122/kernels.ts.
  function [10:0] prediction;  // -662 to 663
    input [11:0] near_i;       // -1060 to 1060
    input [11:0] far_i;        // -1060 to 1060
    reg   [12:0] numerator_v;  // -2120 to 2120
    reg   [9:0] bulge_v;       // -265 to 265
    reg   [11:0] doubled_v;    // -1324 to 1326
    reg   unused_v;            // bits that rounding or a known range leaves out
    begin
      numerator_v = {near_i[11], near_i} - {far_i[11], far_i};
      bulge_v = numerator_v[12:3];
      doubled_v = near_i + {{2{bulge_v[9]}}, bulge_v} + 12'd1;
      prediction = doubled_v[11:1];
      unused_v = &{1'b0, numerator_v[2:0], doubled_v[0]};
    end
  endfunction

  // One lifting step (3.3.2).
  // Lowered from lift() in golden-model/ccsds122/kernels.ts.
  function [10:0] high_pass;  // -970 to 970, assumed: see check_high_pass
    input [10:0] sample_i;      // -530 to 530
    input [10:0] correction_i;  // -662 to 663
    reg   [11:0] result_v;      // -1193 to 1192
    reg   unused_v;             // bits that rounding or a known range leaves out
    begin
      result_v = {sample_i[10], sample_i} - {correction_i[10], correction_i};
      high_pass = result_v[10:0];
      unused_v = &{1'b0, result_v[11]};
    end
  endfunction

`ifdef CCSDS_RTL_ASSERTIONS
  task check_high_pass;
    input [10:0] sample_i;      // -530 to 530
    input [10:0] correction_i;  // -662 to 663
    reg   [11:0] result_v;      // -1193 to 1192
    begin
      result_v = {sample_i[10], sample_i} - {correction_i[10], correction_i};
      if (($signed(result_v) < $signed(-12'd970)) | ($signed(result_v) > $signed(12'd970))) begin
        if (!$test$plusargs("no_assertions")) begin
          $display("Assertion failed in %m: lift() of golden-model/ccsds122/kernels.ts gave %0d, outside its assumed range of -970 to 970", $signed(result_v));
          $stop;
        end
      end
    end
  endtask
`endif

  // What an even sample gives up to its two high-pass neighbours (3.3.2, equation 6).
  // Lowered from update() in golden-model/ccsds122/kernels.ts.
  function [9:0] update;  // -485 to 485
    input [10:0] before_i;     // -970 to 970
    input [10:0] after_i;      // -970 to 970
    reg   [11:0] numerator_v;  // -1938 to 1942
    reg   unused_v;            // bits that rounding or a known range leaves out
    begin
      numerator_v = 12'd2 - {before_i[10], before_i} - {after_i[10], after_i};
      update = numerator_v[11:2];
      unused_v = &{1'b0, numerator_v[1:0]};
    end
  endfunction

  // One lifting step (3.3.2).
  // Lowered from lift() in golden-model/ccsds122/kernels.ts.
  function [10:0] low_pass;  // -970 to 970, assumed: see check_low_pass
    input [10:0] sample_i;     // -530 to 530
    input [9:0] correction_i;  // -485 to 485
    begin
      low_pass = sample_i - {correction_i[9], correction_i};
    end
  endfunction

`ifdef CCSDS_RTL_ASSERTIONS
  task check_low_pass;
    input [10:0] sample_i;     // -530 to 530
    input [9:0] correction_i;  // -485 to 485
    reg   [10:0] result_v;     // -1015 to 1015
    begin
      result_v = sample_i - {correction_i[9], correction_i};
      if (($signed(result_v) < $signed(-11'd970)) | ($signed(result_v) > $signed(11'd970))) begin
        if (!$test$plusargs("no_assertions")) begin
          $display("Assertion failed in %m: lift() of golden-model/ccsds122/kernels.ts gave %0d, outside its assumed range of -970 to 970", $signed(result_v));
          $stop;
        end
      end
    end
  endtask
`endif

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

`ifdef CCSDS_RTL_ASSERTIONS
  // The parent calls this, since it knows which stages hold samples.
  task check_stages;
    input [5:1] valid_i;
    reg   unused_v;
    begin
      if (valid_i[2]) check_high_pass(odd_2_q, prediction_q);
      if (valid_i[4]) check_low_pass(even_4_q, update_q);
      unused_v = &{1'b0, valid_i};
    end
  endtask
`endif

endmodule

`default_nettype wire
