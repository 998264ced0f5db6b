// sample_rice_mapper
//
// Takes N bits of each DC coefficient or block depth, and maps their differences (4.3.2.4, 4.4).
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_rice_mapper (
  input  wire clk,
  input  wire rst,

  // These hold for a whole sequence.
  input  wire use_depths,
  input  wire [4:0] shift,
  input  wire [3:0] n,

  input  wire in_valid,
  input  wire in_first,  // the reference sample
  input  wire in_last,
  input  wire [12:0] in_dc,
  input  wire [4:0] in_depth,

  output wire bit_valid,  // each value's lowest bit, for N = 1
  output wire bit_value,
  output reg  [9:0] reference,
  output reg  out_valid,  // not for the reference
  output reg  out_last,  // a pulse, even after a reference alone
  output reg  [9:0] out_mapped
);
  // The step from one value of a sequence to the next (4.3.2.4, equation 18).
  // Lowered from difference() in golden-model/ccsds122/kernels.ts.
  function [10:0] difference;  // -1023 to 1023
    input [9:0] value_i;     // 0 to 1023
    input [9:0] previous_i;  // 0 to 1023
    begin
      difference = {1'd0, value_i} - {1'd0, previous_i};
    end
  endfunction

  // Theta of 4.3.2.4: the way to the nearer end of 0 to max, which is all ones.
  // Lowered from headroom() in golden-model/ccsds122/kernels.ts.
  function [9:0] headroom;  // 0 to 1023
    input [9:0] previous_i;  // 0 to 1023
    input [9:0] max_i;       // 0 to 1023
    reg   [9:0] above_v;     // 0 to 1023
    begin
      above_v = max_i ^ previous_i;
      headroom = (previous_i < above_v) ? previous_i : above_v;
    end
  endfunction

  // The magnitude that the bit planes hold (4.1).
  // Lowered from magnitude() in golden-model/ccsds122/kernels.ts.
  function [9:0] magnitude;  // 0 to 1023
    input [10:0] value_i;  // -1023 to 1023
    begin
      magnitude = (value_i[9:0] ^ {10{value_i[10]}}) + {9'd0, value_i[10]};
    end
  endfunction

  // A difference, given as size and sign, mapped to a non-negative integer (4.3.2.4, equation 19).
  // Lowered from mapDifference() in golden-model/ccsds122/kernels.ts.
  function [9:0] map_difference;  // 0 to 1023, assumed: see check_map_difference
    input [9:0] size_i;      // 0 to 1023
    input [0:0] negative_i;  // 0 to 1
    input [9:0] theta_i;     // 0 to 1023
    reg   [11:0] result_v;   // -1 to 2046
    reg   unused_v;          // bits that rounding or a known range leaves out
    begin
      result_v = (size_i > theta_i) ? {1'd0, ({1'd0, theta_i} + {1'd0, size_i})} : ({{1'd0, size_i}, 1'd0} - {11'd0, negative_i});
      map_difference = result_v[9:0];
      unused_v = &{1'b0, result_v[11:10]};
    end
  endfunction

`ifdef CCSDS_RTL_ASSERTIONS
  task check_map_difference;
    input [9:0] size_i;      // 0 to 1023
    input [0:0] negative_i;  // 0 to 1
    input [9:0] theta_i;     // 0 to 1023
    reg   [11:0] result_v;   // -1 to 2046
    begin
      result_v = (size_i > theta_i) ? {1'd0, ({1'd0, theta_i} + {1'd0, size_i})} : ({{1'd0, size_i}, 1'd0} - {11'd0, negative_i});
      if (result_v[11] | ($signed(result_v) > $signed(12'd1023))) begin
        if (!$test$plusargs("no_assertions")) begin
          $display("Assertion failed in %m: mapDifference() of golden-model/ccsds122/kernels.ts gave %0d, outside its assumed range of 0 to 1023", $signed(result_v));
          $stop;
        end
      end
    end
  endtask
`endif

  localparam MAX_N = 10;

  reg [4:0] valid_q, first_q, last_q;
  reg [12:0] dc_q;
  reg [4:0] depth_q;
  reg [9:0] max_q, offset_q;
  reg [9:0] taken_q, value_q, previous_q, theta_3_q, theta_4_q, size_q;
  reg [10:0] difference_q;
  reg negative_q;

  wire [12:0] shifted = $signed(dc_q[12:0]) >>> shift;

  always @(posedge clk) begin
    if (rst) begin
      valid_q   <= 5'b00000;
      out_valid <= 1'b0;
      out_last  <= 1'b0;
    end else begin
      valid_q   <= {valid_q[3:0], in_valid};
      out_valid <= valid_q[4] && !first_q[4];
      out_last  <= valid_q[4] && last_q[4];
    end
  end

  always @(posedge clk) begin
    first_q <= {first_q[3:0], in_first};
    last_q  <= {last_q[3:0], in_last};
    max_q   <= ~({MAX_N{1'b1}} << n);
    // Signed values are offset to start at zero, which leaves every difference and theta as it was.
    offset_q <= use_depths ? 10'd0 : 10'd1 << (n - 1'b1);

    {dc_q, depth_q} <= {in_dc, in_depth};

    taken_q <= use_depths ? {5'd0, depth_q} : shifted[MAX_N-1:0];

    if (valid_q[1] && first_q[1]) reference <= taken_q;
    if (valid_q[1]) {previous_q, value_q} <= {value_q, (taken_q ^ offset_q) & max_q};

    difference_q <= difference(value_q, previous_q);
    theta_3_q    <= headroom(previous_q, max_q);

    size_q     <= magnitude(difference_q);
    negative_q <= difference_q[MAX_N];
    theta_4_q  <= theta_3_q;

    out_mapped <= map_difference(size_q, negative_q, theta_4_q);
  end

  assign bit_valid = valid_q[1];
  assign bit_value = taken_q[0];

  wire unused = &{1'b0, shifted[12:MAX_N]};

`ifdef CCSDS_RTL_ASSERTIONS
  always @(posedge clk) begin
    if (!rst) begin
      if (valid_q[4] && !first_q[4]) check_map_difference(size_q, negative_q, theta_4_q);
    end
  end
`endif

endmodule

`default_nettype wire
