// sample
//
// A CCSDS 122.0-B-1 image encoder for unsigned 8-bit images up to 32 pixels wide,
// in segments of up to 16 blocks, at a pixel a clock. Clause numbers in these files are that standard's.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`ifdef VERILATOR
// Gives a unit to those of your modules that have no timescale, so that they draw no warning beside these.
`begin_keywords "1800-2005"
timeunit 1ns;
`end_keywords
`endif
`endif
`default_nettype none

module sample (
  input  wire clk,  // the clock; everything happens on its rising edge
  input  wire rst,  // the reset, synchronous and active high

  // Sampled with an image's first beat.
  input  wire [20:0] cfg_width,  // pixels in a line
  input  wire [31:0] cfg_height,  // lines; 0: until tuser[1]
  input  wire [20:0] cfg_blocks_per_segment,  // S: blocks of 8 x 8 pixels in a segment
  input  wire [26:0] cfg_seg_byte_limit,  // the most bytes in a segment, header included; 0: 2^27
  input  wire cfg_dc_stop,  // end after the DC coefficients
  input  wire [4:0] cfg_bit_plane_stop,  // the last plane to code
  input  wire [1:0] cfg_stage_stop,  // the last plane's last stage, which is stageStop less one: 3 is lossless
  input  wire cfg_use_fill,  // fill up to the limit, which must not be 0
  input  wire cfg_opt_dc_select,  // optimum k for DC coefficients
  input  wire cfg_opt_ac_select,  // optimum k for block depths
  input  wire cfg_header_all,  // header parts 2 to 4 in every segment

  input  wire [7:0] s_axis_tdata,  // a sample, in the low bits
  input  wire s_axis_tvalid,  // a beat is offered, and stays until it moves
  output wire s_axis_tready,  // the beat moves; low during reset
  input  wire s_axis_tlast,  // ends a line
  input  wire [1:0] s_axis_tuser,  // {last beat of an image, first beat of an image}; the former may be tied to 0 if cfg_height is not

  // A flag stays up until status_clear or reset.
  input  wire status_clear,  // lowers the flags
  output wire status_config_error,  // an image was dropped for a bad setting
  output wire status_frame_error,  // a line or image mark came early or late

  output wire [31:0] m_axis_tdata,  // first byte lowest
  output wire [3:0] m_axis_tkeep,  // the bytes in use; only a beat with tlast is short, and its other bytes are zero
  output wire m_axis_tvalid,  // a beat is offered, and stays until it moves
  input  wire m_axis_tready,  // the beat moves
  output wire m_axis_tlast,  // ends a segment
  output wire m_axis_tuser,  // with tlast, ends the image

  output reg  status_illegal_state  // a state machine was upset and lost its work: reset the core
);

  // Nothing is taken in during reset, where it would be lost.
  wire awake = !rst;

  wire s_axis_valid = s_axis_tvalid && awake;
  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready && awake;

  // Upsets, here and below.
  wire [2:0] illegal_states;

  always @(posedge clk) begin
    if (rst) begin
      status_illegal_state <= 1'b0;
    end else begin
      status_illegal_state <= |illegal_states || (status_illegal_state && !status_clear);
    end
  end

  wire [4:0] width;
  wire [31:0] height;
  wire settings_good, image_start;
  wire may_start, coder_valid, coder_ready;
  wire [19:0] coder_width;
  wire [3:0] coder_blocks_per_segment;
  wire [26:0] coder_seg_byte_limit;
  wire coder_dc_stop;
  wire [4:0] coder_bit_plane_stop;
  wire [1:0] coder_stage_stop;
  wire coder_use_fill;
  wire coder_opt_dc_select;
  wire coder_opt_ac_select;
  wire coder_header_all;

  sample_settings u_settings (
    .clk(clk), .rst(rst),
    .sample(s_axis_valid && s_axis_ready && s_axis_tuser[0]),
    .cfg_width(cfg_width),
    .cfg_height(cfg_height),
    .cfg_blocks_per_segment(cfg_blocks_per_segment),
    .cfg_seg_byte_limit(cfg_seg_byte_limit),
    .cfg_dc_stop(cfg_dc_stop),
    .cfg_bit_plane_stop(cfg_bit_plane_stop),
    .cfg_stage_stop(cfg_stage_stop),
    .cfg_use_fill(cfg_use_fill),
    .cfg_opt_dc_select(cfg_opt_dc_select),
    .cfg_opt_ac_select(cfg_opt_ac_select),
    .cfg_header_all(cfg_header_all),
    .start(image_start), .may_start(may_start), .coder_valid(coder_valid), .coder_ready(coder_ready),
    .coder_width(coder_width),
    .coder_blocks_per_segment(coder_blocks_per_segment),
    .coder_seg_byte_limit(coder_seg_byte_limit),
    .coder_dc_stop(coder_dc_stop),
    .coder_bit_plane_stop(coder_bit_plane_stop),
    .coder_stage_stop(coder_stage_stop),
    .coder_use_fill(coder_use_fill),
    .coder_opt_dc_select(coder_opt_dc_select),
    .coder_opt_ac_select(coder_opt_ac_select),
    .coder_header_all(coder_header_all),
    .width(width), .height(height), .good(settings_good)
  );

  wire pixel_valid, pixel_ready, pixel_line_end, pixel_image_end;
  wire [7:0] pixel_data;

  sample_framer u_framer (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[0]),
    .in_valid(s_axis_valid), .in_ready(s_axis_ready), .in_pixel(s_axis_tdata[7:0]),
    .in_line_end(s_axis_tlast), .in_image_start(s_axis_tuser[0]), .in_image_end(s_axis_tuser[1]),
    .width(width), .height(height), .settings_good(settings_good),
    .may_start(may_start), .start(image_start),
    .out_valid(pixel_valid), .out_ready(pixel_ready), .out_pixel(pixel_data),
    .out_line_end(pixel_line_end), .out_image_end(pixel_image_end),
    .status_clear(status_clear),
    .status_config_error(status_config_error), .status_frame_error(status_frame_error)
  );

  wire l1_valid, l1_ready, l1_line_end;
  wire [32:0] l1_data;
  wire l2_valid, l2_ready, l2_line_end;
  wire [32:0] l2_data;
  wire l3_valid, l3_ready, l3_line_end;
  wire [35:0] l3_data;
  wire dc_valid, dc_ready, dc_line_end, dc_image_end;
  wire [9:0] dc_data;
  wire [2:0] dc_pad_rows;

  sample_transform u_transform (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[1]),
    .pixel_valid(pixel_valid), .pixel_ready(pixel_ready), .pixel_data(pixel_data),
    .pixel_line_end(pixel_line_end), .pixel_image_end(pixel_image_end),
    .l1_valid(l1_valid), .l1_ready(l1_ready), .l1_data(l1_data), .l1_line_end(l1_line_end),
    .l2_valid(l2_valid), .l2_ready(l2_ready), .l2_data(l2_data), .l2_line_end(l2_line_end),
    .l3_valid(l3_valid), .l3_ready(l3_ready), .l3_data(l3_data), .l3_line_end(l3_line_end),
    .dc_valid(dc_valid), .dc_ready(dc_ready), .dc_data(dc_data), .dc_line_end(dc_line_end),
    .dc_image_end(dc_image_end), .dc_pad_rows(dc_pad_rows)
  );

  sample_bpe u_coder (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[2]),
    .cfg_valid(coder_valid), .cfg_ready(coder_ready),
    .cfg_width(coder_width),
    .cfg_blocks_per_segment(coder_blocks_per_segment),
    .cfg_seg_byte_limit(coder_seg_byte_limit),
    .cfg_dc_stop(coder_dc_stop),
    .cfg_bit_plane_stop(coder_bit_plane_stop),
    .cfg_stage_stop(coder_stage_stop),
    .cfg_use_fill(coder_use_fill),
    .cfg_opt_dc_select(coder_opt_dc_select),
    .cfg_opt_ac_select(coder_opt_ac_select),
    .cfg_header_all(coder_header_all),
    .l1_valid(l1_valid), .l1_ready(l1_ready), .l1_data(l1_data), .l1_line_end(l1_line_end),
    .l2_valid(l2_valid), .l2_ready(l2_ready), .l2_data(l2_data), .l2_line_end(l2_line_end),
    .l3_valid(l3_valid), .l3_ready(l3_ready), .l3_data(l3_data), .l3_line_end(l3_line_end),
    .dc_valid(dc_valid), .dc_ready(dc_ready), .dc_data(dc_data),
    .dc_image_end(dc_image_end), .dc_pad_rows(dc_pad_rows),
    .out_valid(m_axis_tvalid), .out_ready(m_axis_tready), .out_data(m_axis_tdata), .out_keep(m_axis_tkeep),
    .out_segment_end(m_axis_tlast), .out_image_end(m_axis_tuser)
  );

  wire unused = &{1'b0, dc_line_end};

endmodule

`default_nettype wire
