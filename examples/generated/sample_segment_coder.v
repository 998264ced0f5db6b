// sample_segment_coder
//
// Codes one segment after another (section 4), from the blocks that the segment buffer offers.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_segment_coder (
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

  input  wire block_valid,
  output wire block_take,
  input  wire block_image_end,
  input  wire [2:0] block_pad_rows,
  output wire survey_block,
  output wire survey_end,
  input  wire [9:0] block_dc,

  output wire [2:0] rd_family,
  output wire rd_free,
  output wire rd_pass_end,
  input  wire [231:0] coefficients,
  input  wire [13:0] magnitudes,

  output wire out_valid,
  input  wire out_ready,
  output wire [31:0] out_data,
  output wire [3:0] out_keep,
  output wire out_segment_end,
  output wire out_image_end
);

  // Upsets, here and below.
  wire [3:0] illegal_states;
  assign illegal_state = |illegal_states;
  wire [2:0] survey_family, code_family;
  wire [4:0] rd_plane;
  wire rd_survey, rd_code, rd_gaggle_end, gaggle_end, pass_end;
  wire [20:0] ones, selected, signs;
  wire [3:1] live;

  sample_plane_reader u_plane_reader (
    .clk(clk), .rst(rst),
    .rd_family(rd_family), .rd_plane(rd_plane), .rd_survey(rd_survey), .rd_code(rd_code),
    .rd_gaggle_end(rd_gaggle_end), .rd_pass_end(rd_pass_end), .coefficients(coefficients),
    .survey_family(survey_family), .code_family(code_family), .gaggle_end(gaggle_end), .pass_end(pass_end),
    .ones(ones), .selected(selected), .signs(signs), .live(live)
  );

  wire coder_room, survey_start, survey_done, has_planes, dc_start, dc_busy, segment_valid, segment_ready, dropping, spent;
  wire [19:0] width;
  wire [26:0] seg_byte_limit;
  wire dc_stop;
  wire [4:0] bit_plane_stop;
  wire [1:0] stage_stop;
  wire use_fill;
  wire opt_dc_select;
  wire opt_ac_select;
  wire header_all;
  wire image_start;
  wire image_end;
  wire [2:0] pad_rows;
  wire [7:0] segment_count;
  wire [3:0] last_block;
  wire cut_short;
  wire [4:0] bit_depth_dc;
  wire [4:0] bit_depth_ac;

  sample_sequencer u_sequencer (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[0]),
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
    .block_valid(block_valid), .block_take(block_take), .survey_block(survey_block), .survey_end(survey_end),
    .block_image_end(block_image_end), .block_pad_rows(block_pad_rows),
    .rd_family(rd_family), .rd_plane(rd_plane), .rd_survey(rd_survey), .rd_code(rd_code), .rd_free(rd_free),
    .rd_gaggle_end(rd_gaggle_end), .rd_pass_end(rd_pass_end), .coder_room(coder_room),
    .survey_start(survey_start), .survey_done(survey_done), .bit_depth_ac(bit_depth_ac),
    .width(width),
    .seg_byte_limit(seg_byte_limit),
    .dc_stop(dc_stop),
    .bit_plane_stop(bit_plane_stop),
    .stage_stop(stage_stop),
    .use_fill(use_fill),
    .opt_dc_select(opt_dc_select),
    .opt_ac_select(opt_ac_select),
    .header_all(header_all),
    .image_start(image_start), .image_end(image_end), .pad_rows(pad_rows), .segment_count(segment_count),
    .last_block(last_block), .cut_short(cut_short), .has_planes(has_planes),
    .dc_start(dc_start), .dc_busy(dc_busy), .segment_valid(segment_valid), .segment_ready(segment_ready),
    .dropping(dropping), .spent(spent)
  );

  wire summary_rd_en;
  wire [3:0] summary_block;
  wire [12:0] summary_dc;
  wire [4:0] summary_depth;

  sample_survey u_survey (
    .clk(clk), .rst(rst),
    .start(survey_start), .dc_valid(rd_survey && rd_family[0]), .dc(block_dc),
    .family(survey_family), .pass_end(pass_end), .magnitudes(magnitudes),
    .done(survey_done), .bit_depth_dc(bit_depth_dc), .bit_depth_ac(bit_depth_ac),
    .rd_en(summary_rd_en), .rd_block(summary_block), .rd_dc(summary_dc), .rd_depth(summary_depth)
  );

  wire stage0_valid, stage0_ready, stage0_last;
  wire [15:0] stage0_data;
  wire [4:0] stage0_len;
  wire stage1_valid, stage1_ready, stage1_last;
  wire [15:0] stage1_data;
  wire [4:0] stage1_len;
  wire stage2_valid, stage2_ready, stage2_last;
  wire [31:0] stage2_data;
  wire [5:0] stage2_len;
  wire stage3_valid, stage3_ready, stage3_last;
  wire [63:0] stage3_data;
  wire [6:0] stage3_len;
  wire stage4_valid, stage4_ready, stage4_last;
  wire [31:0] stage4_data;
  wire [5:0] stage4_len;

  sample_dc_coder u_dc_coder (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[1]),
    .start(dc_start), .busy(dc_busy), .has_planes(has_planes), .spent(spent),
    .width(width),
    .seg_byte_limit(seg_byte_limit),
    .dc_stop(dc_stop),
    .bit_plane_stop(bit_plane_stop),
    .stage_stop(stage_stop),
    .use_fill(use_fill),
    .opt_dc_select(opt_dc_select),
    .opt_ac_select(opt_ac_select),
    .header_all(header_all),
    .image_start(image_start),
    .image_end(image_end),
    .pad_rows(pad_rows),
    .segment_count(segment_count),
    .last_block(last_block),
    .cut_short(cut_short),
    .bit_depth_dc(bit_depth_dc),
    .bit_depth_ac(bit_depth_ac),
    .rd_en(summary_rd_en), .rd_block(summary_block), .rd_dc(summary_dc), .rd_depth(summary_depth),
    .out_valid(stage0_valid), .out_ready(stage0_ready),
    .out_data(stage0_data), .out_len(stage0_len), .out_last(stage0_last)
  );

  sample_plane_coder u_plane_coder (
    .clk(clk), .rst(rst),
    .in_family(code_family), .in_gaggle_end(gaggle_end), .in_plane_end(pass_end),
    .in_ones(ones), .in_selected(selected), .in_signs(signs), .in_live(live),
    .stage1_valid(stage1_valid), .stage1_ready(stage1_ready),
    .stage1_data(stage1_data), .stage1_len(stage1_len), .stage1_last(stage1_last),
    .stage2_valid(stage2_valid), .stage2_ready(stage2_ready),
    .stage2_data(stage2_data), .stage2_len(stage2_len), .stage2_last(stage2_last),
    .stage3_valid(stage3_valid), .stage3_ready(stage3_ready),
    .stage3_data(stage3_data), .stage3_len(stage3_len), .stage3_last(stage3_last),
    .stage4_valid(stage4_valid), .stage4_ready(stage4_ready),
    .stage4_data(stage4_data), .stage4_len(stage4_len), .stage4_last(stage4_last),
    .room(coder_room)
  );

  wire joined_valid, joined_ready, joined_last;
  wire [31:0] joined_data;
  wire [5:0] joined_len;

  sample_joiner u_joiner (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[2]),
    .start(segment_valid && segment_ready), .has_planes(has_planes),
    .bit_depth_ac(bit_depth_ac), .bit_plane_stop(bit_plane_stop), .stage_stop(stage_stop),
    .stage0_valid(stage0_valid), .stage0_ready(stage0_ready),
    .stage0_data(stage0_data), .stage0_len(stage0_len), .stage0_last(stage0_last),
    .stage1_valid(stage1_valid), .stage1_ready(stage1_ready),
    .stage1_data(stage1_data), .stage1_len(stage1_len), .stage1_last(stage1_last),
    .stage2_valid(stage2_valid), .stage2_ready(stage2_ready),
    .stage2_data(stage2_data), .stage2_len(stage2_len), .stage2_last(stage2_last),
    .stage3_valid(stage3_valid), .stage3_ready(stage3_ready),
    .stage3_data(stage3_data), .stage3_len(stage3_len), .stage3_last(stage3_last),
    .stage4_valid(stage4_valid), .stage4_ready(stage4_ready),
    .stage4_data(stage4_data), .stage4_len(stage4_len), .stage4_last(stage4_last),
    .out_valid(joined_valid), .out_ready(joined_ready),
    .out_data(joined_data), .out_len(joined_len), .out_last(joined_last)
  );

  wire beat_valid, beat_ready, beat_segment_end, beat_image_end;
  wire [31:0] beat_data;
  wire [2:0] beat_bytes;

  sample_limiter u_limiter (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[3]),
    .segment_valid(segment_valid), .segment_ready(segment_ready),
    .seg_byte_limit(seg_byte_limit), .use_fill(use_fill), .image_end(image_end), .dropping(dropping),
    .in_valid(joined_valid), .in_ready(joined_ready),
    .in_data(joined_data), .in_len(joined_len), .in_last(joined_last),
    .out_valid(beat_valid), .out_ready(beat_ready), .out_data(beat_data), .out_bytes(beat_bytes),
    .out_segment_end(beat_segment_end), .out_image_end(beat_image_end)
  );

  assign beat_ready      = out_ready;
  assign out_valid       = beat_valid;
  assign out_data        = beat_data;
  assign out_keep        = ~(4'b1111 << beat_bytes);
  assign out_segment_end = beat_segment_end;
  assign out_image_end   = beat_image_end;

endmodule

`default_nettype wire
