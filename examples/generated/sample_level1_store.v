// sample_level1_store
//
// Holds level 1 of the subbands as sign and magnitude, from the transform until the last plane.
// A block covers 4 by 4 coefficients here. Each of its rows has a FIFO, and a read takes one
// family from all of them at once.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_level1_store (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  output wire in_ready,
  input  wire [32:0] in_data,  // {HH, LH, HL}
  input  wire in_line_end,

  output reg  available,  // a whole block that has not been taken yet; up to date two clocks after `take`
  input  wire take,

  input  wire [2:0] rd_family,
  input  wire rewind,
  input  wire free,
  output wire [175:0] rd_data,  // top left coefficient highest
  output wire [13:0] magnitudes
);
  localparam SIDE      = 4;
  localparam BEATS     = 4;  // in a row of a block
  localparam BITS      = 11;
  localparam WORD_BITS = 44;
  localparam SHIFT_HL = 1;
  localparam SHIFT_LH = 1;
  localparam SHIFT_HH = 0;

  // The magnitude that the bit planes hold (4.1).
  // Lowered from magnitude() in golden-model/ccsds122/kernels.ts.
  function [9:0] magnitude;  // 0 to 648
    input [10:0] value_i;  // -648 to 648
    begin
      magnitude = (value_i[9:0] ^ {10{value_i[10]}}) + {9'd0, value_i[10]};
    end
  endfunction

  function [BITS-1:0] sign_magnitude;
    input [BITS-1:0] coefficient_i;
    sign_magnitude = {coefficient_i[BITS-1], magnitude(coefficient_i)};
  endfunction

  // One-hot positions within the block, and the family being written.
  reg [BEATS-1:0] column_q;
  reg [SIDE-1:0]  row_q, write_row_q;
  reg [2:0]       write_q;
  reg [WORD_BITS-1:0] hl_q, lh_q, hh_q;
  reg [5:0] waiting_q;

  wire [SIDE-1:0] room;
  wire accept    = in_valid && in_ready;
  wire word_done = accept && column_q[BEATS-1];
  wire arrived   = write_q[2] && write_row_q[SIDE-1];

  assign in_ready = write_q[1:0] == 2'b00 && |(room & row_q);

  always @(posedge clk) begin
    if (rst) begin
      column_q  <= 4'd1;
      row_q     <= 4'd1;
      write_q   <= 3'b000;
      waiting_q <= 6'd0;
      available <= 1'b0;
    end else begin
      if (accept) column_q <= {column_q[2:0], column_q[3]};
      if (accept && in_line_end) row_q <= {row_q[2:0], row_q[3]};
      write_q <= {write_q[1:0], word_done};
      if (arrived != take) waiting_q <= waiting_q + (take ? ~6'd0 : 6'd1);
      available <= |waiting_q;
    end
  end

  always @(posedge clk) begin
    if (accept) begin
      write_row_q <= row_q;
      hl_q <= {hl_q[32:0], sign_magnitude(in_data[10:0])};
      lh_q <= {lh_q[32:0], sign_magnitude(in_data[21:11])};
      hh_q <= {hh_q[32:0], sign_magnitude(in_data[32:22])};
    end
  end

  reg [1:0] family_q, any_family_q;

  always @(posedge clk) {any_family_q, family_q} <= {family_q, rd_family[1:0]};

  wire [WORD_BITS-1:0] word = write_q[0] ? hl_q : write_q[1] ? lh_q : hh_q;

  sample_replay #(.WIDTH(WORD_BITS), .WORDS(3), .BLOCKS(44)) u_row0 (
    .clk(clk), .rst(rst),
    .room(room[0]), .claim(word_done && row_q[0]),
    .wr_en(|write_q && write_row_q[0]), .wr_data(word),
    .rd_en(|rd_family), .rewind(rewind), .free(free), .rd_data(rd_data[175:132])
  );

  sample_replay #(.WIDTH(WORD_BITS), .WORDS(3), .BLOCKS(43)) u_row1 (
    .clk(clk), .rst(rst),
    .room(room[1]), .claim(word_done && row_q[1]),
    .wr_en(|write_q && write_row_q[1]), .wr_data(word),
    .rd_en(|rd_family), .rewind(rewind), .free(free), .rd_data(rd_data[131:88])
  );

  sample_replay #(.WIDTH(WORD_BITS), .WORDS(3), .BLOCKS(42)) u_row2 (
    .clk(clk), .rst(rst),
    .room(room[2]), .claim(word_done && row_q[2]),
    .wr_en(|write_q && write_row_q[2]), .wr_data(word),
    .rd_en(|rd_family), .rewind(rewind), .free(free), .rd_data(rd_data[87:44])
  );

  sample_replay #(.WIDTH(WORD_BITS), .WORDS(3), .BLOCKS(41)) u_row3 (
    .clk(clk), .rst(rst),
    .room(room[3]), .claim(word_done && row_q[3]),
    .wr_en(|write_q && write_row_q[3]), .wr_data(word),
    .rd_en(|rd_family), .rewind(rewind), .free(free), .rd_data(rd_data[43:0])
  );

  // The magnitudes in a family, ORed.
  function [BITS-2:0] any_of;
    input [SIDE*WORD_BITS-1:0] family_i;
    integer i;
    begin
      any_of = {(BITS - 1){1'b0}};
      for (i = 0; i < SIDE * SIDE; i = i + 1) any_of = any_of | family_i[i*BITS +: BITS - 1];
    end
  endfunction

  // A block RAM's read leaves no time for logic. The reader has the same register, and synthesis keeps one of the two.
  reg [175:0] read_q;

  always @(posedge clk) read_q <= rd_data;

  wire [BITS-2:0] any = any_of(read_q);
  wire [13:0] any_wide = {4'd0, any};

  assign magnitudes = any_family_q[0] ? any_wide << SHIFT_HL : any_family_q[1] ? any_wide << SHIFT_LH : any_wide << SHIFT_HH;

endmodule

`default_nettype wire
