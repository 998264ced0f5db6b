// sample_bpe
//
// The bit-plane encoder (section 4): from the transform's subbands to whole segments.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_bpe (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  input  wire cfg_valid,
  output wire cfg_ready,
  input  wire [19:0] cfg_width,
  input  wire [3:0] cfg_blocks_per_segment,
  input  wire [26:0] cfg_seg_byte_limit,
  input  wire cfg_dc_stop,
  input  wire [4:0] cfg_bit_plane_stop,
  input  wire [1:0] cfg_stage_stop,
  input  wire cfg_use_fill,
  input  wire cfg_opt_dc_select,
  input  wire cfg_opt_ac_select,
  input  wire cfg_header_all,

  input  wire l1_valid,
  output wire l1_ready,
  input  wire [32:0] l1_data,
  input  wire l1_line_end,

  input  wire l2_valid,
  output wire l2_ready,
  input  wire [32:0] l2_data,
  input  wire l2_line_end,

  input  wire l3_valid,
  output wire l3_ready,
  input  wire [35:0] l3_data,
  input  wire l3_line_end,

  input  wire dc_valid,
  output wire dc_ready,
  input  wire [9:0] dc_data,
  input  wire dc_image_end,
  input  wire [2:0] dc_pad_rows,

  output wire out_valid,
  input  wire out_ready,
  output wire [31:0] out_data,
  output wire [3:0] out_keep,
  output wire out_segment_end,
  output wire out_image_end
);
  wire block_valid, block_take, block_image_end, survey_block, rd_free, rd_pass_end;
  wire [9:0] block_dc;
  wire [2:0] block_pad_rows, rd_family;
  wire [231:0] coefficients;
  wire [13:0] magnitudes;

  wire block_dc_valid, block_ac_valid;

  assign block_valid = block_dc_valid && block_ac_valid;

  sample_dc_store u_dc_store (
    .clk(clk), .rst(rst),
    .in_valid(dc_valid), .in_ready(dc_ready), .in_data(dc_data), .in_image_end(dc_image_end), .in_pad_rows(dc_pad_rows),
    .available(block_dc_valid), .take(block_take), .image_end(block_image_end), .pad_rows(block_pad_rows),
    .rd_en(survey_block), .rd_data(block_dc)
  );

  sample_segment_buffer u_segment_buffer (
    .clk(clk), .rst(rst),
    .l1_valid(l1_valid), .l1_ready(l1_ready), .l1_data(l1_data), .l1_line_end(l1_line_end),
    .l2_valid(l2_valid), .l2_ready(l2_ready), .l2_data(l2_data), .l2_line_end(l2_line_end),
    .l3_valid(l3_valid), .l3_ready(l3_ready), .l3_data(l3_data), .l3_line_end(l3_line_end),
    .available(block_ac_valid), .take(block_take),
    .rd_family(rd_family), .rd_free(rd_free), .rd_pass_end(rd_pass_end),
    .coefficients(coefficients), .magnitudes(magnitudes)
  );

  wire unused;

  sample_segment_coder u_segment_coder (
    .clk(clk), .rst(rst), .illegal_state(illegal_state),
    .cfg_valid(cfg_valid), .cfg_ready(cfg_ready),
    .cfg_width(cfg_width),
    .cfg_blocks_per_segment(cfg_blocks_per_segment),
    .cfg_seg_byte_limit(cfg_seg_byte_limit),
    .cfg_dc_stop(cfg_dc_stop),
    .cfg_bit_plane_stop(cfg_bit_plane_stop),
    .cfg_stage_stop(cfg_stage_stop),
    .cfg_use_fill(cfg_use_fill),
    .cfg_opt_dc_select(cfg_opt_dc_select),
    .cfg_opt_ac_select(cfg_opt_ac_select),
    .cfg_header_all(cfg_header_all),
    .block_valid(block_valid), .block_take(block_take), .survey_block(survey_block),
    .survey_end(unused),
    .block_image_end(block_image_end), .block_pad_rows(block_pad_rows), .block_dc(block_dc),
    .rd_family(rd_family), .rd_free(rd_free), .rd_pass_end(rd_pass_end),
    .coefficients(coefficients), .magnitudes(magnitudes),
    .out_valid(out_valid), .out_ready(out_ready), .out_data(out_data), .out_keep(out_keep),
    .out_segment_end(out_segment_end), .out_image_end(out_image_end)
  );

endmodule

`default_nettype wire
