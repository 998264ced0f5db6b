// sample_filter_u8_to_s10
//
// The lifting steps of the integer filter (3.3.2) from 8 bits to 10, in five clocks.
// From even samples j-1 to j+2 and odd sample j it gives the low-pass and high-pass outputs j.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_filter_u8_to_s10 (
  input  wire clk,

  input  wire advance,

  input  wire [7:0] in_even_before,
  input  wire [7:0] in_even,
  input  wire [7:0] in_odd,
  input  wire [7:0] in_even_next,
  input  wire [7:0] in_even_after,

  // Three clocks later: D[j], and D[j-1] in return.
  output reg  [9:0] high,
  input  wire [9:0] high_before,

  output reg  [9:0] out_low,
  output reg  [9:0] out_high
);
  // Two taps of the symmetric filter that share a weight (3.3.2).
  // Lowered from tapSum() in golden-model/ccsds122/kernels.ts.
  function [8:0] tap_sum;  // 0 to 510
    input [7:0] left_i;   // 0 to 255
    input [7:0] right_i;  // 0 to 255
    begin
      tap_sum = {1'd0, left_i} + {1'd0, right_i};
    end
  endfunction

  // An odd sample as its four even neighbours predict it (3.3.2, equation 5): (9 near - far + 8) >> 4, in two additions.
  // Lowered from prediction() in golden-model/ccsds122/kernels.ts.
  function [9:0] prediction;  // -32 to 287
    input [8:0] near_i;       // 0 to 510
    input [8:0] far_i;        // 0 to 510
    reg   [9:0] numerator_v;  // -510 to 510
    reg   [6:0] bulge_v;      // -64 to 63
    reg   [10:0] doubled_v;   // -63 to 574
    reg   unused_v;           // bits that rounding or a known range leaves out
    begin
      numerator_v = {1'd0, near_i} - {1'd0, far_i};
      bulge_v = numerator_v[9:3];
      doubled_v = {2'd0, near_i} + {{4{bulge_v[6]}}, bulge_v} + 11'd1;
      prediction = doubled_v[10:1];
      unused_v = &{1'b0, numerator_v[2:0], doubled_v[0]};
    end
  endfunction

  // One lifting step (3.3.2).
  // Lowered from lift() in golden-model/ccsds122/kernels.ts.
  function [9:0] high_pass;  // -288 to 320
    input [7:0] sample_i;      // 0 to 255
    input [9:0] correction_i;  // -32 to 287
    begin
      high_pass = {2'd0, sample_i} - correction_i;
    end
  endfunction

  // What an even sample gives up to its two high-pass neighbours (3.3.2, equation 6).
  // Lowered from update() in golden-model/ccsds122/kernels.ts.
  function [8:0] update;  // -160 to 144
    input [9:0] before_i;      // -288 to 320
    input [9:0] after_i;       // -288 to 320
    reg   [10:0] numerator_v;  // -638 to 578
    reg   unused_v;            // bits that rounding or a known range leaves out
    begin
      numerator_v = 11'd2 - {before_i[9], before_i} - {after_i[9], after_i};
      update = numerator_v[10:2];
      unused_v = &{1'b0, numerator_v[1:0]};
    end
  endfunction

  // One lifting step (3.3.2).
  // Lowered from lift() in golden-model/ccsds122/kernels.ts.
  function [9:0] low_pass;  // -288 to 320, assumed: see check_low_pass
    input [7:0] sample_i;      // 0 to 255
    input [8:0] correction_i;  // -160 to 144
    begin
      low_pass = {2'd0, sample_i} - {correction_i[8], correction_i};
    end
  endfunction

`ifdef CCSDS_RTL_ASSERTIONS
  task check_low_pass;
    input [7:0] sample_i;      // 0 to 255
    input [8:0] correction_i;  // -160 to 144
    reg   [9:0] result_v;      // -144 to 415
    begin
      result_v = {2'd0, sample_i} - {correction_i[8], correction_i};
      if ($signed(result_v) > $signed(10'd320)) begin
        if (!$test$plusargs("no_assertions")) begin
          $display("Assertion failed in %m: lift() of golden-model/ccsds122/kernels.ts gave %0d, outside its assumed range of -288 to 320", $signed(result_v));
          $stop;
        end
      end
    end
  endtask
`endif

  reg [8:0] near_q, far_q;
  reg [9:0] prediction_q;
  reg [8:0] update_q;
  reg [7:0] even_1_q, even_2_q, even_3_q, even_4_q;
  reg [7:0] odd_1_q, odd_2_q;
  reg [9:0] high_4_q;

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
      if (valid_i[4]) check_low_pass(even_4_q, update_q);
      unused_v = &{1'b0, valid_i};
    end
  endtask
`endif

endmodule

`default_nettype wire
