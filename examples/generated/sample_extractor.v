// sample_extractor
//
// Closes up stage 4 (4.5.4): of 21 candidates a clock, the members' bits, highest first.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_extractor (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  input  wire in_last,
  input  wire [20:0] in_members,
  input  wire [20:0] in_bits,

  output wire out_valid,
  output wire out_last,
  output wire [31:0] out_data,
  output wire [5:0] out_len
);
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

  reg valid_q, last_q;
  wire [6:0] group0 = align(gather(in_members[20:17], in_bits[20:17]));
  reg  [3:0] group0_q;
  reg  [2:0] group0_len_q;
  wire [6:0] group1 = align(gather(in_members[16:13], in_bits[16:13]));
  reg  [3:0] group1_q;
  reg  [2:0] group1_len_q;
  wire [6:0] group2 = align(gather(in_members[12:9], in_bits[12:9]));
  reg  [3:0] group2_q;
  reg  [2:0] group2_len_q;
  wire [6:0] group3 = align(gather(in_members[8:5], in_bits[8:5]));
  reg  [3:0] group3_q;
  reg  [2:0] group3_len_q;
  wire [6:0] group4 = align(gather(in_members[4:1], in_bits[4:1]));
  reg  [3:0] group4_q;
  reg  [2:0] group4_len_q;
  wire [6:0] group5 = align(gather({3'd0, in_members[0:0]}, {3'd0, in_bits[0:0]}));
  reg  [3:0] group5_q;
  reg  [2:0] group5_len_q;

  always @(posedge clk) begin
    if (rst) valid_q <= 1'b0;
    else valid_q <= in_valid;
  end

  always @(posedge clk) begin
    last_q <= in_last;
    {group0_q, group0_len_q} <= group0;
    {group1_q, group1_len_q} <= group1;
    {group2_q, group2_len_q} <= group2;
    {group3_q, group3_len_q} <= group3;
    {group4_q, group4_len_q} <= group4;
    {group5_q, group5_len_q} <= group5;
  end

  sample_extractor_concat u_concat (
    .clk(clk), .rst(rst),
    .in_valid(valid_q), .in_last(last_q),
    .group0_data(group0_q), .group0_len(group0_len_q),
    .group1_data(group1_q), .group1_len(group1_len_q),
    .group2_data(group2_q), .group2_len(group2_len_q),
    .group3_data(group3_q), .group3_len(group3_len_q),
    .group4_data(group4_q), .group4_len(group4_len_q),
    .group5_data(group5_q), .group5_len(group5_len_q),
    .out_valid(out_valid), .out_last(out_last), .out_data(out_data), .out_len(out_len)
  );

endmodule

`default_nettype wire
