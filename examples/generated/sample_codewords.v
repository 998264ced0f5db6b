// sample_codewords
//
// Replaces symbols with codewords (4.5.3.3), and joins each clock's words into a chunk for each of
// stages 1 to 3. An option's identifier goes before the gaggle's first word of that length, in
// whichever stage that falls (4.5.3.3.6).
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_codewords (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  output wire in_ready,
  input  wire in_gaggle_end,
  input  wire in_plane_end,
  input  wire [43:0] in_symbols,
  input  wire [33:0] in_signs,

  input  wire options_valid,
  output wire options_ready,
  input  wire [4:0] options_ids,
  input  wire [2:0] options_in_stage1,
  input  wire [2:0] options_in_stage2,

  output wire stage1_valid,
  output wire stage1_last,
  output wire [15:0] stage1_data,
  output wire [4:0] stage1_len,
  output wire stage2_valid,
  output wire stage2_last,
  output wire [31:0] stage2_data,
  output wire [5:0] stage2_len,
  output wire stage3_valid,
  output wire stage3_last,
  output wire [63:0] stage3_data,
  output wire [6:0] stage3_len,
  input  wire room
);
  // From the top of a marked word: {has 4 bits, has 3, has 2}. Shorter words are not entropy coded.
  function [2:0] coded_length;
    input [2:0] top_i;
    coded_length = {top_i[2], top_i[2:1] == 2'b01, top_i == 3'b001};
  endfunction

  // {option identifier, symbol} to {codeword, length} (tables 4-15 to 4-17). One bit goes out as it is.
  function [8:0] codeword_3;
    input [5:0] key_i;
    case (key_i)
      6'b000010: codeword_3 = {{1'b0, 5'd0}, 3'd1};
      6'b000011: codeword_3 = {{1'b1, 5'd0}, 3'd1};
      6'b000100: codeword_3 = {{1'b1, 5'd0}, 3'd1};
      6'b000101: codeword_3 = {{2'b01, 4'd0}, 3'd2};
      6'b000110: codeword_3 = {{3'b001, 3'd0}, 3'd3};
      6'b000111: codeword_3 = {{3'b000, 3'd0}, 3'd3};
      6'b001000: codeword_3 = {{1'b1, 5'd0}, 3'd1};
      6'b001001: codeword_3 = {{2'b01, 4'd0}, 3'd2};
      6'b001010: codeword_3 = {{3'b001, 3'd0}, 3'd3};
      6'b001011: codeword_3 = {{5'b00000, 1'd0}, 3'd5};
      6'b001100: codeword_3 = {{5'b00001, 1'd0}, 3'd5};
      6'b001101: codeword_3 = {{5'b00010, 1'd0}, 3'd5};
      6'b001110: codeword_3 = {6'b000110, 3'd6};
      6'b001111: codeword_3 = {6'b000111, 3'd6};
      6'b011000: codeword_3 = {{2'b10, 4'd0}, 3'd2};
      6'b011001: codeword_3 = {{2'b11, 4'd0}, 3'd2};
      6'b011010: codeword_3 = {{3'b010, 3'd0}, 3'd3};
      6'b011011: codeword_3 = {{3'b011, 3'd0}, 3'd3};
      6'b011100: codeword_3 = {{4'b0010, 2'd0}, 3'd4};
      6'b011101: codeword_3 = {{4'b0011, 2'd0}, 3'd4};
      6'b011110: codeword_3 = {{4'b0000, 2'd0}, 3'd4};
      6'b011111: codeword_3 = {{4'b0001, 2'd0}, 3'd4};
      6'b100100: codeword_3 = {{2'b00, 4'd0}, 3'd2};
      6'b100101: codeword_3 = {{2'b01, 4'd0}, 3'd2};
      6'b100110: codeword_3 = {{2'b10, 4'd0}, 3'd2};
      6'b100111: codeword_3 = {{2'b11, 4'd0}, 3'd2};
      6'b111000: codeword_3 = {{3'b000, 3'd0}, 3'd3};
      6'b111001: codeword_3 = {{3'b001, 3'd0}, 3'd3};
      6'b111010: codeword_3 = {{3'b010, 3'd0}, 3'd3};
      6'b111011: codeword_3 = {{3'b011, 3'd0}, 3'd3};
      6'b111100: codeword_3 = {{3'b100, 3'd0}, 3'd3};
      6'b111101: codeword_3 = {{3'b101, 3'd0}, 3'd3};
      6'b111110: codeword_3 = {{3'b110, 3'd0}, 3'd3};
      6'b111111: codeword_3 = {{3'b111, 3'd0}, 3'd3};
      default: codeword_3 = 9'd0;
    endcase
  endfunction

  // {option identifier, symbol} to {codeword, length} (tables 4-15 to 4-17). One bit goes out as it is.
  function [1:0] codeword_1;
    input [3:0] key_i;
    case (key_i)
      4'b0010: codeword_1 = {1'b0, 1'd1};
      4'b0011: codeword_1 = {1'b1, 1'd1};
      default: codeword_1 = 2'd0;
    endcase
  endfunction

  // {option identifier, symbol} to {codeword, length} (tables 4-15 to 4-17). One bit goes out as it is.
  function [11:0] codeword_4;
    input [6:0] key_i;
    case (key_i)
      7'b0000010: codeword_4 = {{1'b0, 7'd0}, 4'd1};
      7'b0000011: codeword_4 = {{1'b1, 7'd0}, 4'd1};
      7'b0000100: codeword_4 = {{1'b1, 7'd0}, 4'd1};
      7'b0000101: codeword_4 = {{2'b01, 6'd0}, 4'd2};
      7'b0000110: codeword_4 = {{3'b001, 5'd0}, 4'd3};
      7'b0000111: codeword_4 = {{3'b000, 5'd0}, 4'd3};
      7'b0001000: codeword_4 = {{1'b1, 7'd0}, 4'd1};
      7'b0001001: codeword_4 = {{2'b01, 6'd0}, 4'd2};
      7'b0001010: codeword_4 = {{3'b001, 5'd0}, 4'd3};
      7'b0001011: codeword_4 = {{5'b00000, 3'd0}, 4'd5};
      7'b0001100: codeword_4 = {{5'b00001, 3'd0}, 4'd5};
      7'b0001101: codeword_4 = {{5'b00010, 3'd0}, 4'd5};
      7'b0001110: codeword_4 = {{6'b000110, 2'd0}, 4'd6};
      7'b0001111: codeword_4 = {{6'b000111, 2'd0}, 4'd6};
      7'b0010000: codeword_4 = {{1'b1, 7'd0}, 4'd1};
      7'b0010001: codeword_4 = {{2'b01, 6'd0}, 4'd2};
      7'b0010010: codeword_4 = {{3'b001, 5'd0}, 4'd3};
      7'b0010011: codeword_4 = {{4'b0001, 4'd0}, 4'd4};
      7'b0010100: codeword_4 = {{7'b0000000, 1'd0}, 4'd7};
      7'b0010101: codeword_4 = {{7'b0000001, 1'd0}, 4'd7};
      7'b0010110: codeword_4 = {{7'b0000010, 1'd0}, 4'd7};
      7'b0010111: codeword_4 = {{7'b0000011, 1'd0}, 4'd7};
      7'b0011000: codeword_4 = {8'b00001000, 4'd8};
      7'b0011001: codeword_4 = {8'b00001001, 4'd8};
      7'b0011010: codeword_4 = {8'b00001010, 4'd8};
      7'b0011011: codeword_4 = {8'b00001011, 4'd8};
      7'b0011100: codeword_4 = {8'b00001100, 4'd8};
      7'b0011101: codeword_4 = {8'b00001101, 4'd8};
      7'b0011110: codeword_4 = {8'b00001110, 4'd8};
      7'b0011111: codeword_4 = {8'b00001111, 4'd8};
      7'b0101000: codeword_4 = {{2'b10, 6'd0}, 4'd2};
      7'b0101001: codeword_4 = {{2'b11, 6'd0}, 4'd2};
      7'b0101010: codeword_4 = {{3'b010, 5'd0}, 4'd3};
      7'b0101011: codeword_4 = {{3'b011, 5'd0}, 4'd3};
      7'b0101100: codeword_4 = {{4'b0010, 4'd0}, 4'd4};
      7'b0101101: codeword_4 = {{4'b0011, 4'd0}, 4'd4};
      7'b0101110: codeword_4 = {{4'b0000, 4'd0}, 4'd4};
      7'b0101111: codeword_4 = {{4'b0001, 4'd0}, 4'd4};
      7'b0110000: codeword_4 = {{2'b10, 6'd0}, 4'd2};
      7'b0110001: codeword_4 = {{2'b11, 6'd0}, 4'd2};
      7'b0110010: codeword_4 = {{3'b010, 5'd0}, 4'd3};
      7'b0110011: codeword_4 = {{3'b011, 5'd0}, 4'd3};
      7'b0110100: codeword_4 = {{4'b0010, 4'd0}, 4'd4};
      7'b0110101: codeword_4 = {{4'b0011, 4'd0}, 4'd4};
      7'b0110110: codeword_4 = {{6'b000000, 2'd0}, 4'd6};
      7'b0110111: codeword_4 = {{6'b000001, 2'd0}, 4'd6};
      7'b0111000: codeword_4 = {{6'b000010, 2'd0}, 4'd6};
      7'b0111001: codeword_4 = {{6'b000011, 2'd0}, 4'd6};
      7'b0111010: codeword_4 = {{6'b000100, 2'd0}, 4'd6};
      7'b0111011: codeword_4 = {{6'b000101, 2'd0}, 4'd6};
      7'b0111100: codeword_4 = {{7'b0001100, 1'd0}, 4'd7};
      7'b0111101: codeword_4 = {{7'b0001101, 1'd0}, 4'd7};
      7'b0111110: codeword_4 = {{7'b0001110, 1'd0}, 4'd7};
      7'b0111111: codeword_4 = {{7'b0001111, 1'd0}, 4'd7};
      7'b1000100: codeword_4 = {{2'b00, 6'd0}, 4'd2};
      7'b1000101: codeword_4 = {{2'b01, 6'd0}, 4'd2};
      7'b1000110: codeword_4 = {{2'b10, 6'd0}, 4'd2};
      7'b1000111: codeword_4 = {{2'b11, 6'd0}, 4'd2};
      7'b1010000: codeword_4 = {{3'b100, 5'd0}, 4'd3};
      7'b1010001: codeword_4 = {{3'b101, 5'd0}, 4'd3};
      7'b1010010: codeword_4 = {{3'b110, 5'd0}, 4'd3};
      7'b1010011: codeword_4 = {{3'b111, 5'd0}, 4'd3};
      7'b1010100: codeword_4 = {{4'b0100, 4'd0}, 4'd4};
      7'b1010101: codeword_4 = {{4'b0101, 4'd0}, 4'd4};
      7'b1010110: codeword_4 = {{4'b0110, 4'd0}, 4'd4};
      7'b1010111: codeword_4 = {{4'b0111, 4'd0}, 4'd4};
      7'b1011000: codeword_4 = {{5'b00100, 3'd0}, 4'd5};
      7'b1011001: codeword_4 = {{5'b00101, 3'd0}, 4'd5};
      7'b1011010: codeword_4 = {{5'b00110, 3'd0}, 4'd5};
      7'b1011011: codeword_4 = {{5'b00111, 3'd0}, 4'd5};
      7'b1011100: codeword_4 = {{5'b00000, 3'd0}, 4'd5};
      7'b1011101: codeword_4 = {{5'b00001, 3'd0}, 4'd5};
      7'b1011110: codeword_4 = {{5'b00010, 3'd0}, 4'd5};
      7'b1011111: codeword_4 = {{5'b00011, 3'd0}, 4'd5};
      7'b1101000: codeword_4 = {{3'b000, 5'd0}, 4'd3};
      7'b1101001: codeword_4 = {{3'b001, 5'd0}, 4'd3};
      7'b1101010: codeword_4 = {{3'b010, 5'd0}, 4'd3};
      7'b1101011: codeword_4 = {{3'b011, 5'd0}, 4'd3};
      7'b1101100: codeword_4 = {{3'b100, 5'd0}, 4'd3};
      7'b1101101: codeword_4 = {{3'b101, 5'd0}, 4'd3};
      7'b1101110: codeword_4 = {{3'b110, 5'd0}, 4'd3};
      7'b1101111: codeword_4 = {{3'b111, 5'd0}, 4'd3};
      7'b1110000: codeword_4 = {{4'b0000, 4'd0}, 4'd4};
      7'b1110001: codeword_4 = {{4'b0001, 4'd0}, 4'd4};
      7'b1110010: codeword_4 = {{4'b0010, 4'd0}, 4'd4};
      7'b1110011: codeword_4 = {{4'b0011, 4'd0}, 4'd4};
      7'b1110100: codeword_4 = {{4'b0100, 4'd0}, 4'd4};
      7'b1110101: codeword_4 = {{4'b0101, 4'd0}, 4'd4};
      7'b1110110: codeword_4 = {{4'b0110, 4'd0}, 4'd4};
      7'b1110111: codeword_4 = {{4'b0111, 4'd0}, 4'd4};
      7'b1111000: codeword_4 = {{4'b1000, 4'd0}, 4'd4};
      7'b1111001: codeword_4 = {{4'b1001, 4'd0}, 4'd4};
      7'b1111010: codeword_4 = {{4'b1010, 4'd0}, 4'd4};
      7'b1111011: codeword_4 = {{4'b1011, 4'd0}, 4'd4};
      7'b1111100: codeword_4 = {{4'b1100, 4'd0}, 4'd4};
      7'b1111101: codeword_4 = {{4'b1101, 4'd0}, 4'd4};
      7'b1111110: codeword_4 = {{4'b1110, 4'd0}, 4'd4};
      7'b1111111: codeword_4 = {{4'b1111, 4'd0}, 4'd4};
      default: codeword_4 = 12'd0;
    endcase
  endfunction

  // A marked word to {its bits from the top, their number}.
  function [6:0] align;
    input [4:0] key_i;
    case (key_i)
      5'b00010: align = {{1'b0, 3'd0}, 3'd1};
      5'b00011: align = {{1'b1, 3'd0}, 3'd1};
      5'b00100: align = {{2'b00, 2'd0}, 3'd2};
      5'b00101: align = {{2'b01, 2'd0}, 3'd2};
      5'b00110: align = {{2'b10, 2'd0}, 3'd2};
      5'b00111: align = {{2'b11, 2'd0}, 3'd2};
      5'b01000: align = {{3'b000, 1'd0}, 3'd3};
      5'b01001: align = {{3'b001, 1'd0}, 3'd3};
      5'b01010: align = {{3'b010, 1'd0}, 3'd3};
      5'b01011: align = {{3'b011, 1'd0}, 3'd3};
      5'b01100: align = {{3'b100, 1'd0}, 3'd3};
      5'b01101: align = {{3'b101, 1'd0}, 3'd3};
      5'b01110: align = {{3'b110, 1'd0}, 3'd3};
      5'b01111: align = {{3'b111, 1'd0}, 3'd3};
      5'b10000: align = {4'b0000, 3'd4};
      5'b10001: align = {4'b0001, 3'd4};
      5'b10010: align = {4'b0010, 3'd4};
      5'b10011: align = {4'b0011, 3'd4};
      5'b10100: align = {4'b0100, 3'd4};
      5'b10101: align = {4'b0101, 3'd4};
      5'b10110: align = {4'b0110, 3'd4};
      5'b10111: align = {4'b0111, 3'd4};
      5'b11000: align = {4'b1000, 3'd4};
      5'b11001: align = {4'b1001, 3'd4};
      5'b11010: align = {4'b1010, 3'd4};
      5'b11011: align = {4'b1011, 3'd4};
      5'b11100: align = {4'b1100, 3'd4};
      5'b11101: align = {4'b1101, 3'd4};
      5'b11110: align = {4'b1110, 3'd4};
      5'b11111: align = {4'b1111, 3'd4};
      default: align = 7'd0;
    endcase
  endfunction

  reg [3:1] valid_q;
  reg [3:1] plane_end_q;
  reg       gaggle_start_q, fresh_q;
  reg [4:0] ids_q;
  reg [2:0] in_stage1_q, in_stage2_q;
  reg [43:0] symbols_q;
  reg [33:0] signs_q;

  // The packers need an idle clock after each plane.
  assign in_ready      = options_valid && room && !(valid_q[1] && plane_end_q[1]);
  assign options_ready = in_valid && in_ready && in_gaggle_end;

  always @(posedge clk) begin
    if (rst) begin
      valid_q        <= 3'b000;
      gaggle_start_q <= 1'b1;
    end else begin
      valid_q <= {valid_q[2:1], in_valid && in_ready};
      if (in_valid && in_ready) gaggle_start_q <= in_gaggle_end;
    end
  end

  always @(posedge clk) begin
    plane_end_q <= {plane_end_q[2:1], in_plane_end};
    fresh_q     <= gaggle_start_q;
    {ids_q, in_stage1_q, in_stage2_q} <= {options_ids, options_in_stage1, options_in_stage2};
    {symbols_q, signs_q} <= {in_symbols, in_signs};
  end

  // The identifier for words of a length, from the top bit.
  function [1:0] option_for;
    input [2:0] length_i;
    input [4:0] ids_i;
    option_for = ({2{length_i[2]}} & ids_i[4:3]) | ({2{length_i[1]}} & ids_i[2:1]) | {length_i[0] && ids_i[0], 1'b0};
  endfunction

  // ---- Stage 1 ----

  // The lengths whose identifier this stage has yet to send.
  reg  [2:0] stage1_owed_q;
  wire [2:0] stage1_owed = fresh_q ? 3'b111 : stage1_owed_q;

  wire [4:0] parents_symbol = {1'd0, symbols_q[3:0]};
  wire [2:0] parents_length = coded_length(parents_symbol[4:2]);
  wire [2:0] parents_owed = stage1_owed & ~parents_length;
  reg  [3:0] parents_symbol_q;
  reg  [1:0] parents_option_q;
  reg  [5:0] parents_code_q;
  reg  [2:0] parents_code_len_q;
  reg  [2:0] parents_announce_q;
  reg  [1:0] parents_id_q, parents_id_len_q;
  reg  [4:0] parents_marked_q;
  reg  [3:0] parents_signs_q;
  reg  [2:0] parents_signs_len_q;

  always @(posedge clk) begin
    parents_symbol_q <= parents_symbol[3:0];
    parents_option_q <= option_for(parents_length, ids_q);
    {parents_code_q, parents_code_len_q} <= codeword_3({parents_option_q, parents_symbol_q});
    parents_announce_q <= stage1_owed & parents_length;
    parents_id_q <= |parents_announce_q ? parents_option_q : 2'b00;
    parents_id_len_q <= {|parents_announce_q[2:1], parents_announce_q[0]};
    parents_marked_q <= {1'd0, signs_q[3:0]};
    {parents_signs_q, parents_signs_len_q} <= align(parents_marked_q);
  end

  always @(posedge clk) begin
    if (valid_q[1]) stage1_owed_q <= parents_owed;
  end

  sample_stage1_concat u_stage1 (
    .clk(clk), .rst(rst),
    .in_valid(valid_q[3]), .in_last(plane_end_q[3]),
    .parents_id_data(parents_id_q), .parents_id_len(parents_id_len_q),
    .parents_code_data(parents_code_q), .parents_code_len(parents_code_len_q),
    .parents_signs_data(parents_signs_q), .parents_signs_len(parents_signs_len_q),
    .out_valid(stage1_valid), .out_last(stage1_last), .out_data(stage1_data), .out_len(stage1_len)
  );

  // ---- Stage 2 ----

  // The lengths whose identifier this stage has yet to send.
  reg  [2:0] stage2_owed_q;
  wire [2:0] stage2_owed = fresh_q ? ~in_stage1_q : stage2_owed_q;

  wire [4:0] tran_b_symbol = {3'd0, symbols_q[5:4]};
  wire [2:0] tran_b_length = coded_length(tran_b_symbol[4:2]);
  wire [2:0] tran_b_owed = stage2_owed & ~tran_b_length;
  reg  [1:0] tran_b_symbol_q;
  reg  [1:0] tran_b_option_q;
  reg  [0:0] tran_b_code_q;
  reg  [0:0] tran_b_code_len_q;

  always @(posedge clk) begin
    tran_b_symbol_q <= tran_b_symbol[1:0];
    tran_b_option_q <= option_for(tran_b_length, ids_q);
    {tran_b_code_q, tran_b_code_len_q} <= codeword_1({tran_b_option_q, tran_b_symbol_q});
  end

  wire [4:0] tran_d_symbol = {1'd0, symbols_q[9:6]};
  wire [2:0] tran_d_length = coded_length(tran_d_symbol[4:2]);
  wire [2:0] tran_d_owed = tran_b_owed & ~tran_d_length;
  reg  [3:0] tran_d_symbol_q;
  reg  [1:0] tran_d_option_q;
  reg  [5:0] tran_d_code_q;
  reg  [2:0] tran_d_code_len_q;
  reg  [2:0] tran_d_announce_q;
  reg  [1:0] tran_d_id_q, tran_d_id_len_q;

  always @(posedge clk) begin
    tran_d_symbol_q <= tran_d_symbol[3:0];
    tran_d_option_q <= option_for(tran_d_length, ids_q);
    {tran_d_code_q, tran_d_code_len_q} <= codeword_3({tran_d_option_q, tran_d_symbol_q});
    tran_d_announce_q <= tran_b_owed & tran_d_length;
    tran_d_id_q <= |tran_d_announce_q ? tran_d_option_q : 2'b00;
    tran_d_id_len_q <= {|tran_d_announce_q[2:1], tran_d_announce_q[0]};
  end

  wire [4:0] children_symbol = symbols_q[14:10];
  wire [2:0] children_length = coded_length(children_symbol[4:2]);
  wire [2:0] children_owed = tran_d_owed & ~children_length;
  reg  [4:0] children_symbol_q;
  reg  [1:0] children_option_q;
  reg  [7:0] children_code_q;
  reg  [3:0] children_code_len_q;
  reg  [2:0] children_announce_q;
  reg  [1:0] children_id_q, children_id_len_q;
  reg  [4:0] children_marked_q;
  reg  [3:0] children_signs_q;
  reg  [2:0] children_signs_len_q;

  always @(posedge clk) begin
    children_symbol_q <= children_symbol[4:0];
    children_option_q <= option_for(children_length, ids_q);
    {children_code_q, children_code_len_q} <= codeword_4({children_option_q, children_symbol_q});
    children_announce_q <= tran_d_owed & children_length;
    children_id_q <= |children_announce_q ? children_option_q : 2'b00;
    children_id_len_q <= {|children_announce_q[2:1], children_announce_q[0]};
    children_marked_q <= signs_q[8:4];
    {children_signs_q, children_signs_len_q} <= align(children_marked_q);
  end

  always @(posedge clk) begin
    if (valid_q[1]) stage2_owed_q <= children_owed;
  end

  sample_stage2_concat u_stage2 (
    .clk(clk), .rst(rst),
    .in_valid(valid_q[3]), .in_last(plane_end_q[3]),
    .tran_b_code_data(tran_b_code_q), .tran_b_code_len(tran_b_code_len_q),
    .tran_d_id_data(tran_d_id_q), .tran_d_id_len(tran_d_id_len_q),
    .tran_d_code_data(tran_d_code_q), .tran_d_code_len(tran_d_code_len_q),
    .children_id_data(children_id_q), .children_id_len(children_id_len_q),
    .children_code_data(children_code_q), .children_code_len(children_code_len_q),
    .children_signs_data(children_signs_q), .children_signs_len(children_signs_len_q),
    .out_valid(stage2_valid), .out_last(stage2_last), .out_data(stage2_data), .out_len(stage2_len)
  );

  // ---- Stage 3 ----

  // The lengths whose identifier this stage has yet to send.
  reg  [2:0] stage3_owed_q;
  wire [2:0] stage3_owed = fresh_q ? ~(in_stage1_q | in_stage2_q) : stage3_owed_q;

  wire [4:0] tran_g_symbol = {1'd0, symbols_q[18:15]};
  wire [2:0] tran_g_length = coded_length(tran_g_symbol[4:2]);
  wire [2:0] tran_g_owed = stage3_owed & ~tran_g_length;
  reg  [3:0] tran_g_symbol_q;
  reg  [1:0] tran_g_option_q;
  reg  [5:0] tran_g_code_q;
  reg  [2:0] tran_g_code_len_q;
  reg  [2:0] tran_g_announce_q;
  reg  [1:0] tran_g_id_q, tran_g_id_len_q;

  always @(posedge clk) begin
    tran_g_symbol_q <= tran_g_symbol[3:0];
    tran_g_option_q <= option_for(tran_g_length, ids_q);
    {tran_g_code_q, tran_g_code_len_q} <= codeword_3({tran_g_option_q, tran_g_symbol_q});
    tran_g_announce_q <= stage3_owed & tran_g_length;
    tran_g_id_q <= |tran_g_announce_q ? tran_g_option_q : 2'b00;
    tran_g_id_len_q <= {|tran_g_announce_q[2:1], tran_g_announce_q[0]};
  end

  wire [4:0] lane0_symbol = symbols_q[23:19];
  wire [2:0] lane0_length = coded_length(lane0_symbol[4:2]);
  wire [2:0] lane0_owed = tran_g_owed & ~lane0_length;
  reg  [4:0] lane0_symbol_q;
  reg  [1:0] lane0_option_q;
  reg  [7:0] lane0_code_q;
  reg  [3:0] lane0_code_len_q;
  reg  [2:0] lane0_announce_q;
  reg  [1:0] lane0_id_q, lane0_id_len_q;
  reg  [4:0] lane0_marked_q;
  reg  [3:0] lane0_signs_q;
  reg  [2:0] lane0_signs_len_q;

  always @(posedge clk) begin
    lane0_symbol_q <= lane0_symbol[4:0];
    lane0_option_q <= option_for(lane0_length, ids_q);
    {lane0_code_q, lane0_code_len_q} <= codeword_4({lane0_option_q, lane0_symbol_q});
    lane0_announce_q <= tran_g_owed & lane0_length;
    lane0_id_q <= |lane0_announce_q ? lane0_option_q : 2'b00;
    lane0_id_len_q <= {|lane0_announce_q[2:1], lane0_announce_q[0]};
    lane0_marked_q <= signs_q[13:9];
    {lane0_signs_q, lane0_signs_len_q} <= align(lane0_marked_q);
  end

  wire [4:0] lane1_symbol = symbols_q[28:24];
  wire [2:0] lane1_length = coded_length(lane1_symbol[4:2]);
  wire [2:0] lane1_owed = lane0_owed & ~lane1_length;
  reg  [4:0] lane1_symbol_q;
  reg  [1:0] lane1_option_q;
  reg  [7:0] lane1_code_q;
  reg  [3:0] lane1_code_len_q;
  reg  [2:0] lane1_announce_q;
  reg  [1:0] lane1_id_q, lane1_id_len_q;
  reg  [4:0] lane1_marked_q;
  reg  [3:0] lane1_signs_q;
  reg  [2:0] lane1_signs_len_q;

  always @(posedge clk) begin
    lane1_symbol_q <= lane1_symbol[4:0];
    lane1_option_q <= option_for(lane1_length, ids_q);
    {lane1_code_q, lane1_code_len_q} <= codeword_4({lane1_option_q, lane1_symbol_q});
    lane1_announce_q <= lane0_owed & lane1_length;
    lane1_id_q <= |lane1_announce_q ? lane1_option_q : 2'b00;
    lane1_id_len_q <= {|lane1_announce_q[2:1], lane1_announce_q[0]};
    lane1_marked_q <= signs_q[18:14];
    {lane1_signs_q, lane1_signs_len_q} <= align(lane1_marked_q);
  end

  wire [4:0] lane2_symbol = symbols_q[33:29];
  wire [2:0] lane2_length = coded_length(lane2_symbol[4:2]);
  wire [2:0] lane2_owed = lane1_owed & ~lane2_length;
  reg  [4:0] lane2_symbol_q;
  reg  [1:0] lane2_option_q;
  reg  [7:0] lane2_code_q;
  reg  [3:0] lane2_code_len_q;
  reg  [2:0] lane2_announce_q;
  reg  [1:0] lane2_id_q, lane2_id_len_q;
  reg  [4:0] lane2_marked_q;
  reg  [3:0] lane2_signs_q;
  reg  [2:0] lane2_signs_len_q;

  always @(posedge clk) begin
    lane2_symbol_q <= lane2_symbol[4:0];
    lane2_option_q <= option_for(lane2_length, ids_q);
    {lane2_code_q, lane2_code_len_q} <= codeword_4({lane2_option_q, lane2_symbol_q});
    lane2_announce_q <= lane1_owed & lane2_length;
    lane2_id_q <= |lane2_announce_q ? lane2_option_q : 2'b00;
    lane2_id_len_q <= {|lane2_announce_q[2:1], lane2_announce_q[0]};
    lane2_marked_q <= signs_q[23:19];
    {lane2_signs_q, lane2_signs_len_q} <= align(lane2_marked_q);
  end

  wire [4:0] lane3_symbol = symbols_q[38:34];
  wire [2:0] lane3_length = coded_length(lane3_symbol[4:2]);
  wire [2:0] lane3_owed = lane2_owed & ~lane3_length;
  reg  [4:0] lane3_symbol_q;
  reg  [1:0] lane3_option_q;
  reg  [7:0] lane3_code_q;
  reg  [3:0] lane3_code_len_q;
  reg  [2:0] lane3_announce_q;
  reg  [1:0] lane3_id_q, lane3_id_len_q;
  reg  [4:0] lane3_marked_q;
  reg  [3:0] lane3_signs_q;
  reg  [2:0] lane3_signs_len_q;

  always @(posedge clk) begin
    lane3_symbol_q <= lane3_symbol[4:0];
    lane3_option_q <= option_for(lane3_length, ids_q);
    {lane3_code_q, lane3_code_len_q} <= codeword_4({lane3_option_q, lane3_symbol_q});
    lane3_announce_q <= lane2_owed & lane3_length;
    lane3_id_q <= |lane3_announce_q ? lane3_option_q : 2'b00;
    lane3_id_len_q <= {|lane3_announce_q[2:1], lane3_announce_q[0]};
    lane3_marked_q <= signs_q[28:24];
    {lane3_signs_q, lane3_signs_len_q} <= align(lane3_marked_q);
  end

  wire [4:0] lane4_symbol = symbols_q[43:39];
  wire [2:0] lane4_length = coded_length(lane4_symbol[4:2]);
  wire [2:0] lane4_owed = lane3_owed & ~lane4_length;
  reg  [4:0] lane4_symbol_q;
  reg  [1:0] lane4_option_q;
  reg  [7:0] lane4_code_q;
  reg  [3:0] lane4_code_len_q;
  reg  [2:0] lane4_announce_q;
  reg  [1:0] lane4_id_q, lane4_id_len_q;
  reg  [4:0] lane4_marked_q;
  reg  [3:0] lane4_signs_q;
  reg  [2:0] lane4_signs_len_q;

  always @(posedge clk) begin
    lane4_symbol_q <= lane4_symbol[4:0];
    lane4_option_q <= option_for(lane4_length, ids_q);
    {lane4_code_q, lane4_code_len_q} <= codeword_4({lane4_option_q, lane4_symbol_q});
    lane4_announce_q <= lane3_owed & lane4_length;
    lane4_id_q <= |lane4_announce_q ? lane4_option_q : 2'b00;
    lane4_id_len_q <= {|lane4_announce_q[2:1], lane4_announce_q[0]};
    lane4_marked_q <= signs_q[33:29];
    {lane4_signs_q, lane4_signs_len_q} <= align(lane4_marked_q);
  end

  always @(posedge clk) begin
    if (valid_q[1]) stage3_owed_q <= lane4_owed;
  end

  sample_stage3_concat u_stage3 (
    .clk(clk), .rst(rst),
    .in_valid(valid_q[3]), .in_last(plane_end_q[3]),
    .tran_g_id_data(tran_g_id_q), .tran_g_id_len(tran_g_id_len_q),
    .tran_g_code_data(tran_g_code_q), .tran_g_code_len(tran_g_code_len_q),
    .lane0_id_data(lane0_id_q), .lane0_id_len(lane0_id_len_q),
    .lane0_code_data(lane0_code_q), .lane0_code_len(lane0_code_len_q),
    .lane0_signs_data(lane0_signs_q), .lane0_signs_len(lane0_signs_len_q),
    .lane1_id_data(lane1_id_q), .lane1_id_len(lane1_id_len_q),
    .lane1_code_data(lane1_code_q), .lane1_code_len(lane1_code_len_q),
    .lane1_signs_data(lane1_signs_q), .lane1_signs_len(lane1_signs_len_q),
    .lane2_id_data(lane2_id_q), .lane2_id_len(lane2_id_len_q),
    .lane2_code_data(lane2_code_q), .lane2_code_len(lane2_code_len_q),
    .lane2_signs_data(lane2_signs_q), .lane2_signs_len(lane2_signs_len_q),
    .lane3_id_data(lane3_id_q), .lane3_id_len(lane3_id_len_q),
    .lane3_code_data(lane3_code_q), .lane3_code_len(lane3_code_len_q),
    .lane3_signs_data(lane3_signs_q), .lane3_signs_len(lane3_signs_len_q),
    .lane4_id_data(lane4_id_q), .lane4_id_len(lane4_id_len_q),
    .lane4_code_data(lane4_code_q), .lane4_code_len(lane4_code_len_q),
    .lane4_signs_data(lane4_signs_q), .lane4_signs_len(lane4_signs_len_q),
    .out_valid(stage3_valid), .out_last(stage3_last), .out_data(stage3_data), .out_len(stage3_len)
  );

endmodule

`default_nettype wire
