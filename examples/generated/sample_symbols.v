// sample_symbols
//
// Forms each lane's word and signs, and maps the word to its symbol (4.5.3.2), in two clocks.
// Words, symbols and signs carry a leading one that marks their length.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_symbols (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  input  wire in_first,
  input  wire in_gaggle_end,
  input  wire in_plane_end,
  input  wire [2:0] parents_members,
  input  wire [2:0] parents_bits,
  input  wire [2:0] parents_signs,
  input  wire [0:0] tran_b_members,
  input  wire [0:0] tran_b_bits,
  input  wire [2:0] tran_d_members,
  input  wire [2:0] tran_d_bits,
  input  wire [3:0] children_members,
  input  wire [3:0] children_bits,
  input  wire [3:0] children_signs,
  input  wire [2:0] tran_g_members,
  input  wire [2:0] tran_g_bits,
  input  wire [3:0] lane0_members,
  input  wire [3:0] lane0_bits,
  input  wire [3:0] lane0_signs,
  input  wire [3:0] lane1_members,
  input  wire [3:0] lane1_bits,
  input  wire [3:0] lane1_signs,
  input  wire [3:0] lane2_members,
  input  wire [3:0] lane2_bits,
  input  wire [3:0] lane2_signs,
  input  wire [3:0] lane3_members,
  input  wire [3:0] lane3_bits,
  input  wire [3:0] lane3_signs,
  input  wire [3:0] lane4_members,
  input  wire [3:0] lane4_bits,
  input  wire [3:0] lane4_signs,

  output reg  out_valid,
  output reg  out_gaggle_end,
  output reg  out_plane_end,
  output reg  [43:0] out_symbols,
  output reg  [33:0] out_signs
);
  localparam [4:0] EMPTY_WORD = 5'b00001;

  // The word made of the members' bits alone. A leading one marks its length.
  function [4:0] gather;
    input [3:0] members_i;
    input [3:0] bits_i;
    integer i;
    begin
      gather = 5'b00001;  // the mark alone
      for (i = 3; i >= 0; i = i - 1)
        if (members_i[i]) gather = {gather[3:0], bits_i[i]};
    end
  endfunction

  // Word to symbol (tables 4-12 to 4-14), for most words.
  function [4:0] symbol_of_plain;
    input [4:0] key_i;
    case (key_i)
      5'b00001: symbol_of_plain = 5'b00001;
      5'b00010: symbol_of_plain = 5'b00010;
      5'b00011: symbol_of_plain = 5'b00011;
      5'b00100: symbol_of_plain = 5'b00100;
      5'b00101: symbol_of_plain = 5'b00110;
      5'b00110: symbol_of_plain = 5'b00101;
      5'b00111: symbol_of_plain = 5'b00111;
      5'b01000: symbol_of_plain = 5'b01001;
      5'b01001: symbol_of_plain = 5'b01100;
      5'b01010: symbol_of_plain = 5'b01000;
      5'b01011: symbol_of_plain = 5'b01101;
      5'b01100: symbol_of_plain = 5'b01010;
      5'b01101: symbol_of_plain = 5'b01110;
      5'b01110: symbol_of_plain = 5'b01011;
      5'b01111: symbol_of_plain = 5'b01111;
      5'b10001: symbol_of_plain = 5'b10001;
      5'b10010: symbol_of_plain = 5'b10011;
      5'b10011: symbol_of_plain = 5'b10110;
      5'b10100: symbol_of_plain = 5'b10010;
      5'b10101: symbol_of_plain = 5'b10101;
      5'b10110: symbol_of_plain = 5'b11001;
      5'b10111: symbol_of_plain = 5'b11011;
      5'b11000: symbol_of_plain = 5'b10000;
      5'b11001: symbol_of_plain = 5'b11000;
      5'b11010: symbol_of_plain = 5'b10111;
      5'b11011: symbol_of_plain = 5'b11100;
      5'b11100: symbol_of_plain = 5'b10100;
      5'b11101: symbol_of_plain = 5'b11101;
      5'b11110: symbol_of_plain = 5'b11010;
      5'b11111: symbol_of_plain = 5'b11110;
      default: symbol_of_plain = 5'd0;
    endcase
  endfunction

  // Word to symbol (tables 4-12 to 4-14), for children.
  function [4:0] symbol_of_children;
    input [4:0] key_i;
    case (key_i)
      5'b00001: symbol_of_children = 5'b00001;
      5'b00010: symbol_of_children = 5'b00010;
      5'b00011: symbol_of_children = 5'b00011;
      5'b00100: symbol_of_children = 5'b00100;
      5'b00101: symbol_of_children = 5'b00110;
      5'b00110: symbol_of_children = 5'b00101;
      5'b00111: symbol_of_children = 5'b00111;
      5'b01000: symbol_of_children = 5'b01001;
      5'b01001: symbol_of_children = 5'b01100;
      5'b01010: symbol_of_children = 5'b01000;
      5'b01011: symbol_of_children = 5'b01101;
      5'b01100: symbol_of_children = 5'b01010;
      5'b01101: symbol_of_children = 5'b01110;
      5'b01110: symbol_of_children = 5'b01011;
      5'b01111: symbol_of_children = 5'b01111;
      5'b10000: symbol_of_children = 5'b11010;
      5'b10001: symbol_of_children = 5'b10001;
      5'b10010: symbol_of_children = 5'b10011;
      5'b10011: symbol_of_children = 5'b10110;
      5'b10100: symbol_of_children = 5'b10010;
      5'b10101: symbol_of_children = 5'b10101;
      5'b10110: symbol_of_children = 5'b11001;
      5'b10111: symbol_of_children = 5'b11100;
      5'b11000: symbol_of_children = 5'b10000;
      5'b11001: symbol_of_children = 5'b11000;
      5'b11010: symbol_of_children = 5'b10111;
      5'b11011: symbol_of_children = 5'b11101;
      5'b11100: symbol_of_children = 5'b10100;
      5'b11101: symbol_of_children = 5'b11110;
      5'b11110: symbol_of_children = 5'b11011;
      5'b11111: symbol_of_children = 5'b11111;
      default: symbol_of_children = 5'd0;
    endcase
  endfunction

  // Word to symbol (tables 4-12 to 4-14), for tranD.
  function [4:0] symbol_of_tran_d;
    input [4:0] key_i;
    case (key_i)
      5'b00001: symbol_of_tran_d = 5'b00001;
      5'b00010: symbol_of_tran_d = 5'b00010;
      5'b00011: symbol_of_tran_d = 5'b00011;
      5'b00100: symbol_of_tran_d = 5'b00100;
      5'b00101: symbol_of_tran_d = 5'b00110;
      5'b00110: symbol_of_tran_d = 5'b00101;
      5'b00111: symbol_of_tran_d = 5'b00111;
      5'b01001: symbol_of_tran_d = 5'b01011;
      5'b01010: symbol_of_tran_d = 5'b01000;
      5'b01011: symbol_of_tran_d = 5'b01100;
      5'b01100: symbol_of_tran_d = 5'b01001;
      5'b01101: symbol_of_tran_d = 5'b01101;
      5'b01110: symbol_of_tran_d = 5'b01010;
      5'b01111: symbol_of_tran_d = 5'b01110;
      default: symbol_of_tran_d = 5'd0;
    endcase
  endfunction

  reg valid_q, gaggle_end_q, plane_end_q;

  always @(posedge clk) begin
    if (rst) {out_valid, valid_q} <= 2'b00;
    else {out_valid, valid_q} <= {valid_q, in_valid};
  end

  always @(posedge clk) begin
    {out_gaggle_end, gaggle_end_q} <= {gaggle_end_q, in_gaggle_end};
    {out_plane_end, plane_end_q}   <= {plane_end_q, in_plane_end};
  end

  reg  [4:0] parents_word_q, parents_signs_q;
  wire [4:0] parents_symbol = symbol_of_plain(parents_word_q);

  always @(posedge clk) begin
    parents_word_q <= gather({1'd0, parents_members}, {1'd0, parents_bits});
    out_symbols[3:0] <= parents_symbol[3:0];
    parents_signs_q <= gather({1'd0, parents_members} & {1'd0, parents_bits}, {1'd0, parents_signs});
    out_signs[3:0] <= parents_signs_q[3:0];
  end

  reg  [4:0] tran_b_word_q;
  wire [4:0] tran_b_symbol = symbol_of_plain(tran_b_word_q);

  always @(posedge clk) begin
    tran_b_word_q <= gather({3'd0, tran_b_members}, {3'd0, tran_b_bits});
    out_symbols[5:4] <= tran_b_symbol[1:0];
  end

  reg  [4:0] tran_d_word_q;
  wire [4:0] tran_d_symbol = symbol_of_tran_d(tran_d_word_q);

  always @(posedge clk) begin
    tran_d_word_q <= gather({1'd0, tran_d_members}, {1'd0, tran_d_bits});
    out_symbols[9:6] <= tran_d_symbol[3:0];
  end

  reg  [4:0] children_word_q, children_signs_q;
  wire [4:0] children_symbol = symbol_of_children(children_word_q);

  always @(posedge clk) begin
    children_word_q <= gather(children_members, children_bits);
    out_symbols[14:10] <= children_symbol[4:0];
    children_signs_q <= gather(children_members & children_bits, children_signs);
    out_signs[8:4] <= children_signs_q[4:0];
  end

  reg  [4:0] tran_g_word_q;
  wire [4:0] tran_g_symbol = symbol_of_plain(tran_g_word_q);

  always @(posedge clk) begin
    tran_g_word_q <= gather({1'd0, tran_g_members}, {1'd0, tran_g_bits});
    out_symbols[18:15] <= tran_g_symbol[3:0];
  end

  reg  [4:0] lane0_word_q, lane0_signs_q;
  wire [4:0] lane0_symbol = symbol_of_plain(lane0_word_q);

  always @(posedge clk) begin
    lane0_word_q <= gather(lane0_members, lane0_bits);
    out_symbols[23:19] <= lane0_symbol[4:0];
    lane0_signs_q <= in_first ? EMPTY_WORD : gather(lane0_members & lane0_bits, lane0_signs);
    out_signs[13:9] <= lane0_signs_q[4:0];
  end

  reg  [4:0] lane1_word_q, lane1_signs_q;
  wire [4:0] lane1_symbol = symbol_of_plain(lane1_word_q);

  always @(posedge clk) begin
    lane1_word_q <= gather(lane1_members, lane1_bits);
    out_symbols[28:24] <= lane1_symbol[4:0];
    lane1_signs_q <= in_first ? EMPTY_WORD : gather(lane1_members & lane1_bits, lane1_signs);
    out_signs[18:14] <= lane1_signs_q[4:0];
  end

  reg  [4:0] lane2_word_q, lane2_signs_q;
  wire [4:0] lane2_symbol = symbol_of_plain(lane2_word_q);

  always @(posedge clk) begin
    lane2_word_q <= gather(lane2_members, lane2_bits);
    out_symbols[33:29] <= lane2_symbol[4:0];
    lane2_signs_q <= in_first ? EMPTY_WORD : gather(lane2_members & lane2_bits, lane2_signs);
    out_signs[23:19] <= lane2_signs_q[4:0];
  end

  reg  [4:0] lane3_word_q, lane3_signs_q;
  wire [4:0] lane3_symbol = symbol_of_plain(lane3_word_q);

  always @(posedge clk) begin
    lane3_word_q <= gather(lane3_members, lane3_bits);
    out_symbols[38:34] <= lane3_symbol[4:0];
    lane3_signs_q <= gather(lane3_members & lane3_bits, lane3_signs);
    out_signs[28:24] <= lane3_signs_q[4:0];
  end

  reg  [4:0] lane4_word_q, lane4_signs_q;
  wire [4:0] lane4_symbol = symbol_of_plain(lane4_word_q);

  always @(posedge clk) begin
    lane4_word_q <= gather(lane4_members, lane4_bits);
    out_symbols[43:39] <= lane4_symbol[4:0];
    lane4_signs_q <= gather(lane4_members & lane4_bits, lane4_signs);
    out_signs[33:29] <= lane4_signs_q[4:0];
  end

  // The top bits of the lanes whose words are short.
  wire unused = &{1'b0, parents_symbol[4:4], parents_signs_q[4:4], tran_b_symbol[4:2], tran_d_symbol[4:4], tran_g_symbol[4:4]};

endmodule

`default_nettype wire
