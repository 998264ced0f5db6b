// sample_settings
//
// Samples the cfg_ ports with an image's first beat, and checks them against the standard and this core.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_settings (
  input  wire clk,
  input  wire rst,

  input  wire sample,
  input  wire [20:0] cfg_width,
  input  wire [31:0] cfg_height,
  input  wire [20:0] cfg_blocks_per_segment,
  input  wire [26:0] cfg_seg_byte_limit,
  input  wire cfg_dc_stop,
  input  wire [4:0] cfg_bit_plane_stop,
  input  wire [1:0] cfg_stage_stop,
  input  wire cfg_use_fill,
  input  wire cfg_opt_dc_select,
  input  wire cfg_opt_ac_select,
  input  wire cfg_header_all,

  output wire [4:0] width,
  output wire [31:0] height,
  output reg  good,

  // The coder is some 28 lines behind the input, so an image's settings wait here for it.
  input  wire start,
  output reg  may_start,
  output reg  [19:0] coder_width,
  output reg  [3:0] coder_blocks_per_segment,
  output reg  [26:0] coder_seg_byte_limit,
  output reg  coder_dc_stop,
  output reg  [4:0] coder_bit_plane_stop,
  output reg  [1:0] coder_stage_stop,
  output reg  coder_use_fill,
  output reg  coder_opt_dc_select,
  output reg  coder_opt_ac_select,
  output reg  coder_header_all,
  output wire coder_valid,
  input  wire coder_ready
);
  localparam [4:0]  MIN_SIDE   = 5'd17;
  localparam [20:0] MAX_WIDTH  = 21'd32;
  localparam [4:0]  MIN_BLOCKS = 5'd16;
  localparam [20:0] MAX_BLOCKS = 21'd16;
  localparam [4:0]  MIN_BYTES  = 5'd20;

  reg [20:0] width_q;
  reg [31:0] height_q;
  reg [20:0] blocks_per_segment_q;
  reg [26:0] seg_byte_limit_q;
  reg dc_stop_q;
  reg [4:0] bit_plane_stop_q;
  reg [1:0] stage_stop_q;
  reg use_fill_q;
  reg opt_dc_select_q;
  reg opt_ac_select_q;
  reg header_all_q;

  always @(posedge clk) begin
    if (sample) begin
      width_q <= cfg_width;
      height_q <= cfg_height;
      blocks_per_segment_q <= cfg_blocks_per_segment;
      seg_byte_limit_q <= cfg_seg_byte_limit;
      dc_stop_q <= cfg_dc_stop;
      bit_plane_stop_q <= cfg_bit_plane_stop;
      stage_stop_q <= cfg_stage_stop;
      use_fill_q <= cfg_use_fill;
      opt_dc_select_q <= cfg_opt_dc_select;
      opt_ac_select_q <= cfg_opt_ac_select;
      header_all_q <= cfg_header_all;
    end
  end

  assign width  = width_q[4:0];
  assign height = height_q;

  // The least values are all under 32, so these need no long carry chain.
  function at_least;
    input [31:0] value_i;
    input [4:0]  least_i;
    at_least = |value_i[31:5] || value_i[4:0] >= least_i;
  endfunction

  // 3.2.3
  wire size_good = at_least({11'd0, width_q}, MIN_SIDE) && width_q <= MAX_WIDTH
                && (height_q == 32'd0 || at_least(height_q, MIN_SIDE));

  // A segment of under 16 blocks must be the image's last (4.1), so the whole image must fit in it.
  // Each further line is a size that does, with its blocks.
  wire small_image  = ~|width_q[20:6] && ~|height_q[31:6] && |height_q;
  wire segment_good = blocks_per_segment_q <= MAX_BLOCKS && (at_least({11'd0, blocks_per_segment_q}, MIN_BLOCKS)
    || (blocks_per_segment_q[3:0] >= 4'd9 && small_image && width_q[5:0] <= 6'd24 && height_q[5:0] <= 6'd24)
    || (blocks_per_segment_q[3:0] >= 4'd12 && small_image && width_q[5:0] <= 6'd24 && height_q[5:0] <= 6'd32)
    || (blocks_per_segment_q[3:0] >= 4'd15 && small_image && width_q[5:0] <= 6'd24 && height_q[5:0] <= 6'd40)
    || (blocks_per_segment_q[3:0] >= 4'd12 && small_image && width_q[5:0] <= 6'd32 && height_q[5:0] <= 6'd24)
    || (blocks_per_segment_q[3:0] >= 4'd15 && small_image && width_q[5:0] <= 6'd40 && height_q[5:0] <= 6'd24)
  );

  localparam [1:0] WORD_MASK = 2'd0;  // a code word's bytes, less one

  wire [1:0] part_word = seg_byte_limit_q[1:0] & WORD_MASK;

  // The limit holds a whole header, and a whole number of words (4.2.3.2.1).
  // Zero is no limit, and filling up to it would write 128 MiB a segment.
  wire limit_good = (seg_byte_limit_q == 27'd0 ? !use_fill_q : at_least({5'd0, seg_byte_limit_q}, MIN_BYTES)) && part_word == 2'd0;

  always @(posedge clk) good <= size_good && segment_good && limit_good;

  assign coder_valid = !may_start;

  always @(posedge clk) begin
    if (rst) may_start <= 1'b1;
    else may_start <= !start && (may_start || coder_ready);
  end

  always @(posedge clk) begin
    if (may_start) begin
      coder_width <= width_q[19:0];
      coder_blocks_per_segment <= blocks_per_segment_q[3:0];
      coder_seg_byte_limit <= seg_byte_limit_q;
      coder_dc_stop <= dc_stop_q;
      coder_bit_plane_stop <= bit_plane_stop_q;
      coder_stage_stop <= stage_stop_q;
      coder_use_fill <= use_fill_q;
      coder_opt_dc_select <= opt_dc_select_q;
      coder_opt_ac_select <= opt_ac_select_q;
      coder_header_all <= header_all_q;
    end
  end

endmodule

`default_nettype wire
