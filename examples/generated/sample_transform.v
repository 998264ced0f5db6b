// sample_transform
//
// The three-level integer 9/7 wavelet transform (3.7), line by line, at a pixel a clock.
// Lines must be a multiple of eight long; the image's height is padded here. No weights are applied.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_transform (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  input  wire pixel_valid,
  output wire pixel_ready,
  input  wire [7:0] pixel_data,
  input  wire pixel_line_end,
  input  wire pixel_image_end,

  output wire l1_valid,
  input  wire l1_ready,
  output wire [32:0] l1_data,  // {HH1, LH1, HL1}
  output wire l1_line_end,

  output wire l2_valid,
  input  wire l2_ready,
  output wire [32:0] l2_data,  // {HH2, LH2, HL2}
  output wire l2_line_end,

  output wire l3_valid,
  input  wire l3_ready,
  output wire [35:0] l3_data,  // {HH3, LH3, HL3}
  output wire l3_line_end,

  output wire dc_valid,
  input  wire dc_ready,
  output wire [9:0] dc_data,
  output wire dc_line_end,
  output wire dc_image_end,
  output wire [2:0] dc_pad_rows
);

  // Upsets, here and below.
  wire [2:0] illegal_states;
  assign illegal_state = |illegal_states;
  wire ll1_valid, ll1_ready, ll1_line_end, ll1_image_end;
  wire [9:0] ll1_data;
  wire [2:0] ll1_pad_rows;

  sample_level1 u_level1 (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[0]),
    .in_valid(pixel_valid), .in_ready(pixel_ready), .in_data(pixel_data),
    .in_line_end(pixel_line_end), .in_image_end(pixel_image_end),
    .ll_valid(ll1_valid), .ll_ready(ll1_ready), .ll_data(ll1_data),
    .ll_line_end(ll1_line_end), .ll_image_end(ll1_image_end), .ll_pad_rows(ll1_pad_rows),
    .detail_valid(l1_valid), .detail_ready(l1_ready), .detail_data(l1_data),
    .detail_line_end(l1_line_end)
  );

  wire ll2_valid, ll2_ready, ll2_line_end, ll2_image_end;
  wire [9:0] ll2_data;
  wire [2:0] ll2_pad_rows;

  sample_level2 u_level2 (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[1]),
    .in_valid(ll1_valid), .in_ready(ll1_ready), .in_data(ll1_data),
    .in_line_end(ll1_line_end), .in_image_end(ll1_image_end), .in_pad_rows(ll1_pad_rows),
    .ll_valid(ll2_valid), .ll_ready(ll2_ready), .ll_data(ll2_data),
    .ll_line_end(ll2_line_end), .ll_image_end(ll2_image_end), .ll_pad_rows(ll2_pad_rows),
    .detail_valid(l2_valid), .detail_ready(l2_ready), .detail_data(l2_data),
    .detail_line_end(l2_line_end)
  );

  sample_level3 u_level3 (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[2]),
    .in_valid(ll2_valid), .in_ready(ll2_ready), .in_data(ll2_data),
    .in_line_end(ll2_line_end), .in_image_end(ll2_image_end), .in_pad_rows(ll2_pad_rows),
    .ll_valid(dc_valid), .ll_ready(dc_ready), .ll_data(dc_data),
    .ll_line_end(dc_line_end), .ll_image_end(dc_image_end), .ll_pad_rows(dc_pad_rows),
    .detail_valid(l3_valid), .detail_ready(l3_ready), .detail_data(l3_data),
    .detail_line_end(l3_line_end)
  );

endmodule

`default_nettype wire
