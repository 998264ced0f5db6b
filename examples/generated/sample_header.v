// sample_header
//
// Writes a segment's header (4.2), a byte a clock.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_header (
  input  wire clk,
  input  wire rst,

  input  wire start,
  output reg  busy,
  input  wire [19:0] width,
  input  wire [26:0] seg_byte_limit,
  input  wire dc_stop,
  input  wire [4:0] bit_plane_stop,
  input  wire [1:0] stage_stop,
  input  wire use_fill,
  input  wire opt_dc_select,
  input  wire opt_ac_select,
  input  wire header_all,
  input  wire image_start,
  input  wire image_end,
  input  wire [2:0] pad_rows,
  input  wire [7:0] segment_count,
  input  wire [3:0] last_block,
  input  wire cut_short,
  input  wire [4:0] bit_depth_dc,
  input  wire [4:0] bit_depth_ac,

  input  wire room,
  output reg  out_valid,
  output reg  [7:0] out_byte
);
  localparam [4:0] FIRST_BYTE = 5'd19;  // of a header with every part

  wire all_parts = image_start || header_all;
  // Nothing but part 3 can tell a decoder the size of a short last segment.
  wire has_part3 = all_parts || cut_short;
  wire [19:0] blocks = {16'd0, last_block} + 1'b1;

  wire [23:0] part1a = {
    image_start,  // start
    image_end,  // end
    segment_count,  // count
    bit_depth_dc,  // bitDepthDc
    bit_depth_ac,  // bitDepthAc
    1'd0,  // reserved
    all_parts,  // part2
    has_part3,  // part3
    all_parts  // part4
  };

  wire [7:0] part1b = {
    pad_rows,  // padRows
    5'd0  // reserved
  };

  wire [39:0] part2 = {
    seg_byte_limit,  // segByteLimit
    dc_stop,  // dcStop
    bit_plane_stop,  // bitPlaneStop
    stage_stop,  // stageStop
    use_fill,  // useFill
    4'd0  // reserved
  };

  wire [23:0] part3 = {
    blocks,  // blocks
    opt_dc_select,  // optDcSelect
    opt_ac_select,  // optAcSelect
    2'd0  // reserved
  };

  wire [63:0] part4 = {
    1'd1,  // integerDwt
    1'd0,  // reserved
    1'd0,  // extendedDepth
    1'd0,  // signed
    4'd8,  // bitDepth
    width,  // width
    1'd0,  // transpose
    2'd0,  // wordLength
    1'd0,  // longWords
    1'd0,  // customWeights
    20'd0,  // weights
    11'd0  // reserved
  };

  wire [159:0] header = {part1a, part1b, part2, part3, part4};
  wire [19:0] present = {{3{1'b1}}, {1{image_end}}, {5{all_parts}}, {3{has_part3}}, {8{all_parts}}};

  reg [4:0] byte_q;  // counts down

  always @(posedge clk) begin
    if (rst) begin
      busy      <= 1'b0;
      out_valid <= 1'b0;
    end else begin
      busy      <= start || (busy && !(room && byte_q == 5'd0));
      out_valid <= busy && room && present[byte_q];
    end
  end

  always @(posedge clk) begin
    if (!busy)     byte_q <= FIRST_BYTE;
    else if (room) byte_q <= byte_q - 1'b1;
    out_byte <= header[{byte_q, 3'b000} +: 8];
  end

endmodule

`default_nettype wire
