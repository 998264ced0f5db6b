// sample_joiner
//
// Joins the stages into a segment, plane by plane (figure 4-10), at up to 32 bits a clock.
// Stages past StageStop are read and dropped: their words still count towards the options (4.5.3.3.4).
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_joiner (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  input  wire start,
  input  wire has_planes,
  input  wire [4:0] bit_depth_ac,
  input  wire [4:0] bit_plane_stop,
  input  wire [1:0] stage_stop,

  input  wire stage0_valid,
  output wire stage0_ready,
  input  wire [15:0] stage0_data,
  input  wire [4:0] stage0_len,
  input  wire stage0_last,

  input  wire stage1_valid,
  output wire stage1_ready,
  input  wire [15:0] stage1_data,
  input  wire [4:0] stage1_len,
  input  wire stage1_last,

  input  wire stage2_valid,
  output wire stage2_ready,
  input  wire [31:0] stage2_data,
  input  wire [5:0] stage2_len,
  input  wire stage2_last,

  input  wire stage3_valid,
  output wire stage3_ready,
  input  wire [63:0] stage3_data,
  input  wire [6:0] stage3_len,
  input  wire stage3_last,

  input  wire stage4_valid,
  output wire stage4_ready,
  input  wire [31:0] stage4_data,
  input  wire [5:0] stage4_len,
  input  wire stage4_last,

  output wire out_valid,
  input  wire out_ready,
  output wire [31:0] out_data,
  output wire [5:0] out_len,
  output wire out_last
);
  localparam [5:0] STAGE_0 = 6'b000001, BETWEEN = 6'b100000;
  localparam [6:0] HALF_WORD  = 7'd32;   // of stage 3
  localparam       CHUNK_BITS = 32 + 6;  // {data, length}

  (* fsm_encoding = "none", fsm_safe_state = "reset_state", syn_encoding = "safe" *)
  reg [5:0] state_q;  // one-hot: a stage, or the top bit between segments

  wire illegal = ~|state_q || |(state_q & (state_q - 1'b1));
  assign illegal_state = illegal;

  wire [4:0] stage = state_q[4:0];

  reg [4:0] planes_left_q;
  reg [4:2] last_stages_q;  // those that the last plane keeps
  reg       has_planes_q, last_plane_q;
  reg       low_half_q;

  wire room;

  // Stage 3 has words of 64 bits, which go in two halves unless one will do.
  wire half_left = !low_half_q && stage3_len > HALF_WORD;
  wire [5:0] half_len = half_left ? HALF_WORD[5:0] : {stage3_len[5] ^ low_half_q, stage3_len[4:0]};

  wire [4:0] valid = {stage4_valid, stage3_valid, stage2_valid, stage1_valid, stage0_valid};
  wire [4:0] last  = {stage4_last, stage3_last && !half_left, stage2_last, stage1_last, stage0_last};
  wire [4:2] kept  = last_plane_q ? stage[4:2] & last_stages_q : stage[4:2];

  wire step        = room && |(stage & valid);
  wire stage_end   = step && |(stage & last);
  wire final_stage = !has_planes_q || (stage[4] && last_plane_q);

  assign stage0_ready = room && stage[0];
  assign stage1_ready = room && stage[1];
  assign stage2_ready = room && stage[2];
  assign stage3_ready = room && stage[3] && !half_left;
  assign stage4_ready = room && stage[4];

  reg        chunk_valid_q, chunk_last_q;
  reg [31:0] chunk_data_q;
  reg [5:0]  chunk_len_q;

  always @(posedge clk) begin
    if (rst) begin
      state_q       <= BETWEEN;
      low_half_q    <= 1'b0;
      chunk_valid_q <= 1'b0;
    end else begin
      if (illegal)        state_q <= BETWEEN;
      else if (start)     state_q <= STAGE_0;
      else if (stage_end) state_q <= final_stage ? BETWEEN : {1'b0, stage[3:0], stage[4]};
      if (step && stage[3]) low_half_q <= half_left;
      chunk_valid_q <= step;
    end
  end

  always @(posedge clk) begin
    if (start) begin
      has_planes_q  <= has_planes;
      planes_left_q <= bit_depth_ac - bit_plane_stop;
      last_stages_q <= ~(3'b111 << stage_stop);
    end else if (stage_end && stage[4]) begin
      planes_left_q <= planes_left_q - 1'b1;
    end
    // One clock late, which is harmless: stages 0 and 1 are always kept.
    last_plane_q <= planes_left_q == 5'd1;

    chunk_last_q <= stage_end && final_stage;
    {chunk_data_q, chunk_len_q} <=
        ({CHUNK_BITS{stage[0]}} & {stage0_data, 16'd0, 1'b0, stage0_len})
      | ({CHUNK_BITS{stage[1]}} & {stage1_data, 16'd0, 1'b0, stage1_len})
      | ({CHUNK_BITS{kept[2]}} & {stage2_data, stage2_len})
      | ({CHUNK_BITS{kept[3]}} & {low_half_q ? stage3_data[31:0] : stage3_data[63:32], half_len})
      | ({CHUNK_BITS{kept[4]}} & {stage4_data, stage4_len});
  end

  sample_bit_buffer #(.WIDTH(32), .DEPTH(16), .SLACK(5)) u_buffer (
    .clk(clk), .rst(rst),
    .room(room),
    .in_valid(chunk_valid_q), .in_data(chunk_data_q), .in_len(chunk_len_q), .in_last(chunk_last_q),
    .out_valid(out_valid), .out_ready(out_ready), .out_data(out_data), .out_len(out_len), .out_last(out_last)
  );

endmodule

`default_nettype wire
