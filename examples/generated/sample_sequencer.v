// sample_sequencer
//
// Cuts an image into segments (4.1) and runs the passes over each, three clocks a block: first a
// survey that measures the bit depths, and then a pass for each plane that is to be coded.
// Past the byte limit a pass ends with its next block, so the planes that are left take next to no time.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_sequencer (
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
  output wire survey_block,
  output wire survey_end,
  input  wire block_image_end,
  input  wire [2:0] block_pad_rows,

  output reg  [2:0] rd_family,
  output reg  [4:0] rd_plane,
  output reg  rd_survey,
  output reg  rd_code,
  output reg  rd_free,
  output reg  rd_gaggle_end,
  output reg  rd_pass_end,
  input  wire coder_room,

  output wire survey_start,
  input  wire survey_done,
  input  wire [4:0] bit_depth_ac,

  // The segment. All of this holds from dc_start until dc_busy and segment_valid are both low.
  output reg  [19:0] width,
  output reg  [26:0] seg_byte_limit,
  output reg  dc_stop,
  output reg  [4:0] bit_plane_stop,
  output reg  [1:0] stage_stop,
  output reg  use_fill,
  output reg  opt_dc_select,
  output reg  opt_ac_select,
  output reg  header_all,
  output reg  image_start,
  output reg  image_end,
  output reg  [2:0] pad_rows,
  output reg  [7:0] segment_count,
  output reg  [3:0] last_block,
  output reg  cut_short,  // it has fewer blocks than were asked for
  output reg  has_planes,
  output reg  dc_start,
  input  wire dc_busy,
  output reg  segment_valid,
  input  wire segment_ready,
  input  wire dropping,  // of the segment that was last taken
  output reg  spent  // nothing more of this segment will be sent
);
  localparam GAGGLE_BITS = 4;  // of a block's index within its gaggle

  localparam [3:0] IDLE    = 4'b000_0;
  localparam [3:0] OPEN    = 4'b001_1;
  localparam [3:0] SURVEY  = 4'b010_1;
  localparam [3:0] MEASURE = 4'b011_0;
  localparam [3:0] PASS    = 4'b100_1;
  localparam [3:0] RETIRE  = 4'b101_0;

  // The codes have even parity, so that one flipped bit never gives another state.
  (* fsm_encoding = "none", fsm_safe_state = "reset_state", syn_encoding = "safe" *)
  reg [3:0] state_q;

  wire illegal = ^state_q || state_q > RETIRE;
  assign illegal_state = illegal;

  reg [4:0] plane_q;
  reg [3:0] block_q, blocks_per_segment_q;
  reg at_last_block_q;  // blocks start three clocks apart, which leaves time to work this out

  wire finding = state_q == SURVEY;

  // The packers need an idle clock after each plane.
  wire may_start  = rd_family[1:0] == 2'b00 && !(rd_family[2] && rd_pass_end);
  wire pass_block = may_start && state_q == PASS && (coder_room || !has_planes);
  wire start      = survey_block || pass_block;
  wire pass_end   = at_last_block_q || (finding && block_image_end);
  // With no plane to code, one pass is still made, to free the blocks.
  wire last_pass  = !has_planes || plane_q == bit_plane_stop;
  wire cut        = spent && state_q == PASS && !last_pass;  // which has to free every block
  wire measured   = state_q == MEASURE && survey_done;
  wire retired    = state_q == RETIRE && !dc_busy && !segment_valid;

  assign cfg_ready    = state_q == IDLE;
  assign survey_start = state_q == OPEN;
  assign survey_block = may_start && state_q == SURVEY && (block_valid || !finding);
  assign block_take   = survey_block && finding;
  assign survey_end   = pass_end;

  always @(posedge clk) begin
    if (rst) begin
      state_q       <= IDLE;
      rd_family     <= 3'b000;
      dc_start      <= 1'b0;
      segment_valid <= 1'b0;
    end else begin
      rd_family     <= {rd_family[1:0], start};
      dc_start      <= measured;
      segment_valid <= measured || (segment_valid && !segment_ready);
      case (state_q)
        IDLE:    if (cfg_valid) state_q <= OPEN;
        OPEN:    state_q <= SURVEY;
        SURVEY:  if (survey_block && pass_end) state_q <= MEASURE;
        MEASURE: if (survey_done) state_q <= PASS;
        PASS:    if (pass_block && pass_end && last_pass) state_q <= RETIRE;
        RETIRE:  if (retired) state_q <= image_end ? IDLE : OPEN;
        default: state_q <= IDLE;
      endcase
    end
  end

  always @(posedge clk) begin
    if (state_q == IDLE) begin
      width <= cfg_width;
      seg_byte_limit <= cfg_seg_byte_limit;
      dc_stop <= cfg_dc_stop;
      bit_plane_stop <= cfg_bit_plane_stop;
      stage_stop <= cfg_stage_stop;
      use_fill <= cfg_use_fill;
      opt_dc_select <= cfg_opt_dc_select;
      opt_ac_select <= cfg_opt_ac_select;
      header_all <= cfg_header_all;
      blocks_per_segment_q <= cfg_blocks_per_segment;
      image_start <= 1'b1;
      segment_count <= 8'd0;
    end
    if (retired) begin
      image_start   <= 1'b0;
      segment_count <= segment_count + 1'b1;
    end

    spent <= dropping && !segment_valid && (state_q == PASS || state_q == RETIRE);
    at_last_block_q <= !(state_q == OPEN) && (block_q == last_block || cut);
    if (state_q == OPEN) block_q <= 4'd0;
    if (state_q == OPEN) last_block <= blocks_per_segment_q - 1'b1;
    if (block_take && pass_end) begin
      last_block <= block_q;
      cut_short  <= !at_last_block_q;
      image_end  <= block_image_end;
      pad_rows   <= block_pad_rows;
    end

    // A stop above the top plane ends the segment after the DC coefficients (4.2.3.2.3).
    if (measured) begin
      has_planes <= !dc_stop && bit_plane_stop < bit_depth_ac;
      plane_q    <= bit_depth_ac - 1'b1;
    end
    if (pass_block && pass_end) plane_q <= plane_q - 1'b1;

    if (start) begin
      block_q       <= pass_end ? 4'd0 : block_q + 1'b1;
      rd_plane      <= plane_q;
      rd_survey     <= state_q == SURVEY;
      rd_code       <= state_q == PASS && has_planes;
      rd_free       <= state_q == PASS && last_pass;
      rd_gaggle_end <= pass_end || &block_q[GAGGLE_BITS-1:0];
      rd_pass_end   <= pass_end;
    end
  end

endmodule

`default_nettype wire
