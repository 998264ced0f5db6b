// sample_options
//
// Chooses a gaggle's code option for each word length, over stages 1 to 3 together (4.5.3.3.4).
// It totals what each option would cost beyond the uncoded one.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_options (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  input  wire in_gaggle_end,
  input  wire [43:0] in_symbols,

  output reg  out_valid,
  output reg  [4:0] out_ids,  // for words of {4, 3, 2} bits (table 4-18)
  output reg  [2:0] out_in_stage1,  // the lengths that occur in stage 1
  output reg  [2:0] out_in_stage2
);
  // From the top of a marked word: {has 4 bits, has 3, has 2}. Shorter words are not entropy coded.
  function [2:0] coded_length;
    input [2:0] top_i;
    coded_length = {top_i[2], top_i[2:1] == 2'b01, top_i == 3'b001};
  endfunction

  // 1 more than the bits that option 0 adds to a word of 2 bits.
  function [1:0] excess_2_0;
    input [4:0] key_i;
    case (key_i)
      5'b00000: excess_2_0 = 2'd1;
      5'b00001: excess_2_0 = 2'd1;
      5'b00010: excess_2_0 = 2'd1;
      5'b00011: excess_2_0 = 2'd1;
      5'b00100: excess_2_0 = 2'd0;
      5'b00101: excess_2_0 = 2'd1;
      5'b00110: excess_2_0 = 2'd2;
      5'b00111: excess_2_0 = 2'd2;
      5'b01000: excess_2_0 = 2'd1;
      5'b01001: excess_2_0 = 2'd1;
      5'b01010: excess_2_0 = 2'd1;
      5'b01011: excess_2_0 = 2'd1;
      5'b01100: excess_2_0 = 2'd1;
      5'b01101: excess_2_0 = 2'd1;
      5'b01110: excess_2_0 = 2'd1;
      5'b01111: excess_2_0 = 2'd1;
      5'b10000: excess_2_0 = 2'd1;
      5'b10001: excess_2_0 = 2'd1;
      5'b10010: excess_2_0 = 2'd1;
      5'b10011: excess_2_0 = 2'd1;
      5'b10100: excess_2_0 = 2'd1;
      5'b10101: excess_2_0 = 2'd1;
      5'b10110: excess_2_0 = 2'd1;
      5'b10111: excess_2_0 = 2'd1;
      5'b11000: excess_2_0 = 2'd1;
      5'b11001: excess_2_0 = 2'd1;
      5'b11010: excess_2_0 = 2'd1;
      5'b11011: excess_2_0 = 2'd1;
      5'b11100: excess_2_0 = 2'd1;
      5'b11101: excess_2_0 = 2'd1;
      5'b11110: excess_2_0 = 2'd1;
      5'b11111: excess_2_0 = 2'd1;
      default: excess_2_0 = 2'd0;
    endcase
  endfunction

  // 2 more than the bits that option 0 adds to a word of 3 bits.
  function [2:0] excess_3_0;
    input [4:0] key_i;
    case (key_i)
      5'b00000: excess_3_0 = 3'd2;
      5'b00001: excess_3_0 = 3'd2;
      5'b00010: excess_3_0 = 3'd2;
      5'b00011: excess_3_0 = 3'd2;
      5'b00100: excess_3_0 = 3'd2;
      5'b00101: excess_3_0 = 3'd2;
      5'b00110: excess_3_0 = 3'd2;
      5'b00111: excess_3_0 = 3'd2;
      5'b01000: excess_3_0 = 3'd0;
      5'b01001: excess_3_0 = 3'd1;
      5'b01010: excess_3_0 = 3'd2;
      5'b01011: excess_3_0 = 3'd4;
      5'b01100: excess_3_0 = 3'd4;
      5'b01101: excess_3_0 = 3'd4;
      5'b01110: excess_3_0 = 3'd5;
      5'b01111: excess_3_0 = 3'd5;
      5'b10000: excess_3_0 = 3'd2;
      5'b10001: excess_3_0 = 3'd2;
      5'b10010: excess_3_0 = 3'd2;
      5'b10011: excess_3_0 = 3'd2;
      5'b10100: excess_3_0 = 3'd2;
      5'b10101: excess_3_0 = 3'd2;
      5'b10110: excess_3_0 = 3'd2;
      5'b10111: excess_3_0 = 3'd2;
      5'b11000: excess_3_0 = 3'd2;
      5'b11001: excess_3_0 = 3'd2;
      5'b11010: excess_3_0 = 3'd2;
      5'b11011: excess_3_0 = 3'd2;
      5'b11100: excess_3_0 = 3'd2;
      5'b11101: excess_3_0 = 3'd2;
      5'b11110: excess_3_0 = 3'd2;
      5'b11111: excess_3_0 = 3'd2;
      default: excess_3_0 = 3'd0;
    endcase
  endfunction

  // 1 more than the bits that option 1 adds to a word of 3 bits.
  function [1:0] excess_3_1;
    input [4:0] key_i;
    case (key_i)
      5'b00000: excess_3_1 = 2'd1;
      5'b00001: excess_3_1 = 2'd1;
      5'b00010: excess_3_1 = 2'd1;
      5'b00011: excess_3_1 = 2'd1;
      5'b00100: excess_3_1 = 2'd1;
      5'b00101: excess_3_1 = 2'd1;
      5'b00110: excess_3_1 = 2'd1;
      5'b00111: excess_3_1 = 2'd1;
      5'b01000: excess_3_1 = 2'd0;
      5'b01001: excess_3_1 = 2'd0;
      5'b01010: excess_3_1 = 2'd1;
      5'b01011: excess_3_1 = 2'd1;
      5'b01100: excess_3_1 = 2'd2;
      5'b01101: excess_3_1 = 2'd2;
      5'b01110: excess_3_1 = 2'd2;
      5'b01111: excess_3_1 = 2'd2;
      5'b10000: excess_3_1 = 2'd1;
      5'b10001: excess_3_1 = 2'd1;
      5'b10010: excess_3_1 = 2'd1;
      5'b10011: excess_3_1 = 2'd1;
      5'b10100: excess_3_1 = 2'd1;
      5'b10101: excess_3_1 = 2'd1;
      5'b10110: excess_3_1 = 2'd1;
      5'b10111: excess_3_1 = 2'd1;
      5'b11000: excess_3_1 = 2'd1;
      5'b11001: excess_3_1 = 2'd1;
      5'b11010: excess_3_1 = 2'd1;
      5'b11011: excess_3_1 = 2'd1;
      5'b11100: excess_3_1 = 2'd1;
      5'b11101: excess_3_1 = 2'd1;
      5'b11110: excess_3_1 = 2'd1;
      5'b11111: excess_3_1 = 2'd1;
      default: excess_3_1 = 2'd0;
    endcase
  endfunction

  // 3 more than the bits that option 0 adds to a word of 4 bits.
  function [2:0] excess_4_0;
    input [4:0] key_i;
    case (key_i)
      5'b00000: excess_4_0 = 3'd3;
      5'b00001: excess_4_0 = 3'd3;
      5'b00010: excess_4_0 = 3'd3;
      5'b00011: excess_4_0 = 3'd3;
      5'b00100: excess_4_0 = 3'd3;
      5'b00101: excess_4_0 = 3'd3;
      5'b00110: excess_4_0 = 3'd3;
      5'b00111: excess_4_0 = 3'd3;
      5'b01000: excess_4_0 = 3'd3;
      5'b01001: excess_4_0 = 3'd3;
      5'b01010: excess_4_0 = 3'd3;
      5'b01011: excess_4_0 = 3'd3;
      5'b01100: excess_4_0 = 3'd3;
      5'b01101: excess_4_0 = 3'd3;
      5'b01110: excess_4_0 = 3'd3;
      5'b01111: excess_4_0 = 3'd3;
      5'b10000: excess_4_0 = 3'd0;
      5'b10001: excess_4_0 = 3'd1;
      5'b10010: excess_4_0 = 3'd2;
      5'b10011: excess_4_0 = 3'd3;
      5'b10100: excess_4_0 = 3'd6;
      5'b10101: excess_4_0 = 3'd6;
      5'b10110: excess_4_0 = 3'd6;
      5'b10111: excess_4_0 = 3'd6;
      5'b11000: excess_4_0 = 3'd7;
      5'b11001: excess_4_0 = 3'd7;
      5'b11010: excess_4_0 = 3'd7;
      5'b11011: excess_4_0 = 3'd7;
      5'b11100: excess_4_0 = 3'd7;
      5'b11101: excess_4_0 = 3'd7;
      5'b11110: excess_4_0 = 3'd7;
      5'b11111: excess_4_0 = 3'd7;
      default: excess_4_0 = 3'd0;
    endcase
  endfunction

  // 2 more than the bits that option 1 adds to a word of 4 bits.
  function [2:0] excess_4_1;
    input [4:0] key_i;
    case (key_i)
      5'b00000: excess_4_1 = 3'd2;
      5'b00001: excess_4_1 = 3'd2;
      5'b00010: excess_4_1 = 3'd2;
      5'b00011: excess_4_1 = 3'd2;
      5'b00100: excess_4_1 = 3'd2;
      5'b00101: excess_4_1 = 3'd2;
      5'b00110: excess_4_1 = 3'd2;
      5'b00111: excess_4_1 = 3'd2;
      5'b01000: excess_4_1 = 3'd2;
      5'b01001: excess_4_1 = 3'd2;
      5'b01010: excess_4_1 = 3'd2;
      5'b01011: excess_4_1 = 3'd2;
      5'b01100: excess_4_1 = 3'd2;
      5'b01101: excess_4_1 = 3'd2;
      5'b01110: excess_4_1 = 3'd2;
      5'b01111: excess_4_1 = 3'd2;
      5'b10000: excess_4_1 = 3'd0;
      5'b10001: excess_4_1 = 3'd0;
      5'b10010: excess_4_1 = 3'd1;
      5'b10011: excess_4_1 = 3'd1;
      5'b10100: excess_4_1 = 3'd2;
      5'b10101: excess_4_1 = 3'd2;
      5'b10110: excess_4_1 = 3'd4;
      5'b10111: excess_4_1 = 3'd4;
      5'b11000: excess_4_1 = 3'd4;
      5'b11001: excess_4_1 = 3'd4;
      5'b11010: excess_4_1 = 3'd4;
      5'b11011: excess_4_1 = 3'd4;
      5'b11100: excess_4_1 = 3'd5;
      5'b11101: excess_4_1 = 3'd5;
      5'b11110: excess_4_1 = 3'd5;
      5'b11111: excess_4_1 = 3'd5;
      default: excess_4_1 = 3'd0;
    endcase
  endfunction

  // 1 more than the bits that option 2 adds to a word of 4 bits.
  function [1:0] excess_4_2;
    input [4:0] key_i;
    case (key_i)
      5'b00000: excess_4_2 = 2'd1;
      5'b00001: excess_4_2 = 2'd1;
      5'b00010: excess_4_2 = 2'd1;
      5'b00011: excess_4_2 = 2'd1;
      5'b00100: excess_4_2 = 2'd1;
      5'b00101: excess_4_2 = 2'd1;
      5'b00110: excess_4_2 = 2'd1;
      5'b00111: excess_4_2 = 2'd1;
      5'b01000: excess_4_2 = 2'd1;
      5'b01001: excess_4_2 = 2'd1;
      5'b01010: excess_4_2 = 2'd1;
      5'b01011: excess_4_2 = 2'd1;
      5'b01100: excess_4_2 = 2'd1;
      5'b01101: excess_4_2 = 2'd1;
      5'b01110: excess_4_2 = 2'd1;
      5'b01111: excess_4_2 = 2'd1;
      5'b10000: excess_4_2 = 2'd0;
      5'b10001: excess_4_2 = 2'd0;
      5'b10010: excess_4_2 = 2'd0;
      5'b10011: excess_4_2 = 2'd0;
      5'b10100: excess_4_2 = 2'd1;
      5'b10101: excess_4_2 = 2'd1;
      5'b10110: excess_4_2 = 2'd1;
      5'b10111: excess_4_2 = 2'd1;
      5'b11000: excess_4_2 = 2'd2;
      5'b11001: excess_4_2 = 2'd2;
      5'b11010: excess_4_2 = 2'd2;
      5'b11011: excess_4_2 = 2'd2;
      5'b11100: excess_4_2 = 2'd2;
      5'b11101: excess_4_2 = 2'd2;
      5'b11110: excess_4_2 = 2'd2;
      5'b11111: excess_4_2 = 2'd2;
      default: excess_4_2 = 2'd0;
    endcase
  endfunction

  wire [4:0] parents = {1'd0, in_symbols[3:0]};
  wire [4:0] tran_d = {1'd0, in_symbols[9:6]};
  wire [4:0] children = in_symbols[14:10];
  wire [4:0] tran_g = {1'd0, in_symbols[18:15]};
  wire [4:0] lane0 = in_symbols[23:19];
  wire [4:0] lane1 = in_symbols[28:24];
  wire [4:0] lane2 = in_symbols[33:29];
  wire [4:0] lane3 = in_symbols[38:34];
  wire [4:0] lane4 = in_symbols[43:39];

  reg [2:1] valid_q;
  reg [2:1] gaggle_end_q;
  reg       fresh_q, complete_q;
  reg [5:0] lengths_1_q, lengths_2_q, lengths_q;

  always @(posedge clk) begin
    if (rst) begin
      {out_valid, complete_q, valid_q} <= 4'b0000;
      fresh_q <= 1'b1;
    end else begin
      valid_q    <= {valid_q[1], in_valid};
      complete_q <= valid_q[2] && gaggle_end_q[2];
      out_valid  <= complete_q;
      if (valid_q[2]) fresh_q <= gaggle_end_q[2];
    end
  end

  always @(posedge clk) begin
    gaggle_end_q <= {gaggle_end_q[1], in_gaggle_end};
    lengths_1_q  <= {coded_length(parents[4:2]), coded_length(tran_d[4:2]) | coded_length(children[4:2])};
    lengths_2_q  <= lengths_1_q;
    if (valid_q[2]) lengths_q <= fresh_q ? lengths_2_q : lengths_q | lengths_2_q;
    {out_in_stage1, out_in_stage2} <= lengths_q;
  end

  // Words of 2 bits, option 0.
  reg [1:0] parents_2_0_q, tran_d_2_0_q, children_2_0_q, tran_g_2_0_q, lane0_2_0_q, lane1_2_0_q, lane2_2_0_q, lane3_2_0_q, lane4_2_0_q;
  reg [5:0] length2_option0_sum_q;
  reg signed [11:0] length2_option0_q;

  always @(posedge clk) begin
    parents_2_0_q <= excess_2_0(parents);
    tran_d_2_0_q <= excess_2_0(tran_d);
    children_2_0_q <= excess_2_0(children);
    tran_g_2_0_q <= excess_2_0(tran_g);
    lane0_2_0_q <= excess_2_0(lane0);
    lane1_2_0_q <= excess_2_0(lane1);
    lane2_2_0_q <= excess_2_0(lane2);
    lane3_2_0_q <= excess_2_0(lane3);
    lane4_2_0_q <= excess_2_0(lane4);
    length2_option0_sum_q <= {4'd0, parents_2_0_q}
      + {4'd0, tran_d_2_0_q}
      + {4'd0, children_2_0_q}
      + {4'd0, tran_g_2_0_q}
      + {4'd0, lane0_2_0_q}
      + {4'd0, lane1_2_0_q}
      + {4'd0, lane2_2_0_q}
      + {4'd0, lane3_2_0_q}
      + {4'd0, lane4_2_0_q} - 6'd9;
    if (valid_q[2]) length2_option0_q <= $signed({{6{length2_option0_sum_q[5]}}, length2_option0_sum_q[5:0]}) + (fresh_q ? 12'sd0 : length2_option0_q);
  end

  // Words of 3 bits, option 0.
  reg [2:0] parents_3_0_q, tran_d_3_0_q, children_3_0_q, tran_g_3_0_q, lane0_3_0_q, lane1_3_0_q, lane2_3_0_q, lane3_3_0_q, lane4_3_0_q;
  reg [6:0] length3_option0_sum_q;
  reg signed [11:0] length3_option0_q;

  always @(posedge clk) begin
    parents_3_0_q <= excess_3_0(parents);
    tran_d_3_0_q <= excess_3_0(tran_d);
    children_3_0_q <= excess_3_0(children);
    tran_g_3_0_q <= excess_3_0(tran_g);
    lane0_3_0_q <= excess_3_0(lane0);
    lane1_3_0_q <= excess_3_0(lane1);
    lane2_3_0_q <= excess_3_0(lane2);
    lane3_3_0_q <= excess_3_0(lane3);
    lane4_3_0_q <= excess_3_0(lane4);
    length3_option0_sum_q <= {4'd0, parents_3_0_q}
      + {4'd0, tran_d_3_0_q}
      + {4'd0, children_3_0_q}
      + {4'd0, tran_g_3_0_q}
      + {4'd0, lane0_3_0_q}
      + {4'd0, lane1_3_0_q}
      + {4'd0, lane2_3_0_q}
      + {4'd0, lane3_3_0_q}
      + {4'd0, lane4_3_0_q} - 7'd18;
    if (valid_q[2]) length3_option0_q <= $signed({{5{length3_option0_sum_q[6]}}, length3_option0_sum_q[6:0]}) + (fresh_q ? 12'sd0 : length3_option0_q);
  end

  // Words of 3 bits, option 1.
  reg [1:0] parents_3_1_q, tran_d_3_1_q, children_3_1_q, tran_g_3_1_q, lane0_3_1_q, lane1_3_1_q, lane2_3_1_q, lane3_3_1_q, lane4_3_1_q;
  reg [5:0] length3_option1_sum_q;
  reg signed [11:0] length3_option1_q;

  always @(posedge clk) begin
    parents_3_1_q <= excess_3_1(parents);
    tran_d_3_1_q <= excess_3_1(tran_d);
    children_3_1_q <= excess_3_1(children);
    tran_g_3_1_q <= excess_3_1(tran_g);
    lane0_3_1_q <= excess_3_1(lane0);
    lane1_3_1_q <= excess_3_1(lane1);
    lane2_3_1_q <= excess_3_1(lane2);
    lane3_3_1_q <= excess_3_1(lane3);
    lane4_3_1_q <= excess_3_1(lane4);
    length3_option1_sum_q <= {4'd0, parents_3_1_q}
      + {4'd0, tran_d_3_1_q}
      + {4'd0, children_3_1_q}
      + {4'd0, tran_g_3_1_q}
      + {4'd0, lane0_3_1_q}
      + {4'd0, lane1_3_1_q}
      + {4'd0, lane2_3_1_q}
      + {4'd0, lane3_3_1_q}
      + {4'd0, lane4_3_1_q} - 6'd9;
    if (valid_q[2]) length3_option1_q <= $signed({{6{length3_option1_sum_q[5]}}, length3_option1_sum_q[5:0]}) + (fresh_q ? 12'sd0 : length3_option1_q);
  end

  // Words of 4 bits, option 0.
  reg [2:0] children_4_0_q, lane0_4_0_q, lane1_4_0_q, lane2_4_0_q, lane3_4_0_q, lane4_4_0_q;
  reg [5:0] length4_option0_sum_q;
  reg signed [11:0] length4_option0_q;

  always @(posedge clk) begin
    children_4_0_q <= excess_4_0(children);
    lane0_4_0_q <= excess_4_0(lane0);
    lane1_4_0_q <= excess_4_0(lane1);
    lane2_4_0_q <= excess_4_0(lane2);
    lane3_4_0_q <= excess_4_0(lane3);
    lane4_4_0_q <= excess_4_0(lane4);
    length4_option0_sum_q <= {3'd0, children_4_0_q}
      + {3'd0, lane0_4_0_q}
      + {3'd0, lane1_4_0_q}
      + {3'd0, lane2_4_0_q}
      + {3'd0, lane3_4_0_q}
      + {3'd0, lane4_4_0_q} - 6'd18;
    if (valid_q[2]) length4_option0_q <= $signed({{6{length4_option0_sum_q[5]}}, length4_option0_sum_q[5:0]}) + (fresh_q ? 12'sd0 : length4_option0_q);
  end

  // Words of 4 bits, option 1.
  reg [2:0] children_4_1_q, lane0_4_1_q, lane1_4_1_q, lane2_4_1_q, lane3_4_1_q, lane4_4_1_q;
  reg [5:0] length4_option1_sum_q;
  reg signed [11:0] length4_option1_q;

  always @(posedge clk) begin
    children_4_1_q <= excess_4_1(children);
    lane0_4_1_q <= excess_4_1(lane0);
    lane1_4_1_q <= excess_4_1(lane1);
    lane2_4_1_q <= excess_4_1(lane2);
    lane3_4_1_q <= excess_4_1(lane3);
    lane4_4_1_q <= excess_4_1(lane4);
    length4_option1_sum_q <= {3'd0, children_4_1_q}
      + {3'd0, lane0_4_1_q}
      + {3'd0, lane1_4_1_q}
      + {3'd0, lane2_4_1_q}
      + {3'd0, lane3_4_1_q}
      + {3'd0, lane4_4_1_q} - 6'd12;
    if (valid_q[2]) length4_option1_q <= $signed({{6{length4_option1_sum_q[5]}}, length4_option1_sum_q[5:0]}) + (fresh_q ? 12'sd0 : length4_option1_q);
  end

  // Words of 4 bits, option 2.
  reg [1:0] children_4_2_q, lane0_4_2_q, lane1_4_2_q, lane2_4_2_q, lane3_4_2_q, lane4_4_2_q;
  reg [4:0] length4_option2_sum_q;
  reg signed [11:0] length4_option2_q;

  always @(posedge clk) begin
    children_4_2_q <= excess_4_2(children);
    lane0_4_2_q <= excess_4_2(lane0);
    lane1_4_2_q <= excess_4_2(lane1);
    lane2_4_2_q <= excess_4_2(lane2);
    lane3_4_2_q <= excess_4_2(lane3);
    lane4_4_2_q <= excess_4_2(lane4);
    length4_option2_sum_q <= {3'd0, children_4_2_q}
      + {3'd0, lane0_4_2_q}
      + {3'd0, lane1_4_2_q}
      + {3'd0, lane2_4_2_q}
      + {3'd0, lane3_4_2_q}
      + {3'd0, lane4_4_2_q} - 5'd6;
    if (valid_q[2]) length4_option2_q <= $signed({{7{length4_option2_sum_q[4]}}, length4_option2_sum_q[4:0]}) + (fresh_q ? 12'sd0 : length4_option2_q);
  end

  // Uncoded wins a tie, and then the lower option (4.5.3.3.5).
  always @(posedge clk) begin
    out_ids[0:0] <=
      length2_option0_q < 0 ? 1'b0 :
      1'b1;
    out_ids[2:1] <=
      length3_option0_q < 0 && length3_option0_q <= length3_option1_q ? 2'b00 :
      length3_option1_q < 0 ? 2'b01 :
      2'b11;
    out_ids[4:3] <=
      length4_option0_q < 0 && length4_option0_q <= length4_option1_q && length4_option0_q <= length4_option2_q ? 2'b00 :
      length4_option1_q < 0 && length4_option1_q <= length4_option2_q ? 2'b01 :
      length4_option2_q < 0 ? 2'b10 :
      2'b11;
  end

  // tran_B is never entropy coded.
  wire unused = &{1'b0, in_symbols[5:4]};

endmodule

`default_nettype wire
