// sample_rice_select
//
// Chooses a gaggle's code option (4.3.2.11), trying one k a clock once the last value is in.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_rice_select (
  input  wire clk,
  input  wire rst,

  input  wire [3:0] n,  // 2 to 10
  input  wire optimum,

  input  wire clear,
  input  wire in_valid,
  input  wire in_last,  // a pulse, with or without a value
  input  wire [9:0] in_mapped,

  output reg  [4:0] count,  // J
  output reg  done,
  output reg  uncoded,
  output reg  [3:0] k
);
  // The factor that a gaggle's size gives to uncoded_threshold (table 4-10, row 1).
  // Lowered from uncodedWeight() in golden-model/ccsds122/kernels.ts.
  function [8:0] uncoded_weight;  // 0 to 368
    input [4:0] count_i;  // 0 to 16
    begin
      uncoded_weight = {count_i[3:0], 5'd0} - {{1'd0, count_i}, 3'd0} - {4'd0, count_i};
    end
  endfunction

  // The least sum of mapped differences at which the heuristic leaves a gaggle uncoded (table 4-10, row 1).
  // Lowered from uncodedThreshold() in golden-model/ccsds122/kernels.ts.
  function [13:0] uncoded_threshold;  // 0 to 16368
    input [8:0] weight_i;          // 0 to 368
    input [3:0] n_i;               // 0 to 10
    reg   [18:0] scaled_weight_v;  // 0 to 376832
    reg   [18:0] numerator_v;      // 63 to 376895
    reg   unused_v;                // bits that rounding or a known range leaves out
    begin
      scaled_weight_v = {10'd0, weight_i} << n_i;
      numerator_v = scaled_weight_v + 19'd63;
      uncoded_threshold = {1'd0, numerator_v[18:6]};
      unused_v = &{1'b0, numerator_v[5:0]};
    end
  endfunction

  // The heuristic takes the largest k for which count * 2^k does not pass this (table 4-10, rows 2 to 4).
  // Lowered from heuristicBudget() in golden-model/ccsds122/kernels.ts.
  function [13:0] heuristic_budget;  // 0 to 16374
    input [13:0] sum_i;       // 0 to 16368
    input [4:0] count_i;      // 0 to 16
    reg   [9:0] numerator_v;  // 0 to 784
    reg   unused_v;           // bits that rounding or a known range leaves out
    begin
      numerator_v = {count_i[3:0], 6'd0} + {5'd0, count_i} - {{1'd0, count_i}, 4'd0};
      heuristic_budget = sum_i + {11'd0, numerator_v[9:7]};
      unused_v = &{1'b0, numerator_v[6:0]};
    end
  endfunction

  // For each k, the zeros that the first parts of the codewords would hold.
  reg [13:0] sum_0_q;
  reg [12:0] sum_1_q;
  reg [11:0] sum_2_q;
  reg [10:0] sum_3_q;
  reg [9:0] sum_4_q;
  reg [8:0] sum_5_q;
  reg [7:0] sum_6_q;
  reg [6:0] sum_7_q;
  reg [5:0] sum_8_q;
  reg [7:0] uncoded_bits_q;

  always @(posedge clk) begin
    if (clear) begin
      sum_0_q <= 14'd0;
      sum_1_q <= 13'd0;
      sum_2_q <= 12'd0;
      sum_3_q <= 11'd0;
      sum_4_q <= 10'd0;
      sum_5_q <= 9'd0;
      sum_6_q <= 8'd0;
      sum_7_q <= 7'd0;
      sum_8_q <= 6'd0;
      uncoded_bits_q <= 8'd0;
      count <= 5'd0;
    end else if (in_valid) begin
      sum_0_q <= sum_0_q + {4'd0, in_mapped[9:0]};
      sum_1_q <= sum_1_q + {4'd0, in_mapped[9:1]};
      sum_2_q <= sum_2_q + {4'd0, in_mapped[9:2]};
      sum_3_q <= sum_3_q + {4'd0, in_mapped[9:3]};
      sum_4_q <= sum_4_q + {4'd0, in_mapped[9:4]};
      sum_5_q <= sum_5_q + {4'd0, in_mapped[9:5]};
      sum_6_q <= sum_6_q + {4'd0, in_mapped[9:6]};
      sum_7_q <= sum_7_q + {4'd0, in_mapped[9:7]};
      sum_8_q <= sum_8_q + {4'd0, in_mapped[9:8]};
      uncoded_bits_q <= uncoded_bits_q + {4'd0, n};
      count <= count + 1'b1;
    end
  end

  reg [3:0] try_q, k_1_q, k_2_q;
  reg [2:0] trying_q;
  reg [2:1] final_q;
  reg [13:0] zeros_q;
  reg [7:0] fixed_bits_q;  // J * (k + 1)
  reg [14:0] bits_q;
  reg [7:0] best_bits_q;
  reg [12:0] scaled_count_q;  // J * 2^k
  reg [13:0] budget_q;
  reg [8:0] weight_q;
  reg [13:0] threshold_q;

  wire [3:0] largest_k = n - 4'd2;  // table 4-9
  wire final_try = try_q == largest_k;

  always @(posedge clk) begin
    if (rst) begin
      trying_q <= 3'b000;
      done     <= 1'b0;
    end else begin
      trying_q <= {trying_q[1:0], in_last || (trying_q[0] && !final_try)};
      done     <= trying_q[2] && final_q[2];
    end
  end

  always @(posedge clk) begin
    try_q   <= trying_q[0] ? try_q + 1'b1 : 4'd0;
    final_q <= {final_q[1], final_try};

    case (try_q)
      4'd0: zeros_q <= sum_0_q;
      4'd1: zeros_q <= {1'd0, sum_1_q};
      4'd2: zeros_q <= {2'd0, sum_2_q};
      4'd3: zeros_q <= {3'd0, sum_3_q};
      4'd4: zeros_q <= {4'd0, sum_4_q};
      4'd5: zeros_q <= {5'd0, sum_5_q};
      4'd6: zeros_q <= {6'd0, sum_6_q};
      4'd7: zeros_q <= {7'd0, sum_7_q};
      default: zeros_q <= {8'd0, sum_8_q};
    endcase
    fixed_bits_q <= (trying_q[1] ? fixed_bits_q : 8'd0) + {3'd0, count};
    k_1_q        <= try_q;
    weight_q     <= uncoded_weight(count);

    bits_q         <= {1'b0, zeros_q} + {7'd0, fixed_bits_q};
    scaled_count_q <= {8'd0, count} << k_1_q;
    budget_q       <= heuristic_budget(sum_0_q, count);
    threshold_q    <= uncoded_threshold(weight_q, n);
    k_2_q          <= k_1_q;

    // Uncoded wins a tie, and then the smaller k (4.3.2.13).
    if (trying_q[1] && !trying_q[2]) begin
      best_bits_q <= uncoded_bits_q;
      uncoded     <= 1'b1;
      k           <= 4'd0;
    end else if (trying_q[2] && optimum) begin
      if (bits_q < {7'd0, best_bits_q}) {best_bits_q, uncoded, k} <= {bits_q[7:0], 1'b0, k_2_q};
    end else if (trying_q[2]) begin
      uncoded <= sum_0_q >= threshold_q;
      if ({1'd0, scaled_count_q} <= budget_q) k <= k_2_q;
    end
  end

endmodule

`default_nettype wire
