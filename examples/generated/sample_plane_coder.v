// sample_plane_coder
//
// Stages 1 to 4 (4.5.3, 4.5.4), all at once, in three clocks for each block and plane whatever the data.
// The stream is ordered by stage, so each stage has a buffer that holds a whole plane. Nothing in here
// stalls: a block enters only while every FIFO has room for all that is on its way.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_plane_coder (
  input  wire clk,
  input  wire rst,

  input  wire [2:0] in_family,
  input  wire in_gaggle_end,
  input  wire in_plane_end,
  input  wire [20:0] in_ones,
  input  wire [20:0] in_selected,
  input  wire [20:0] in_signs,
  input  wire [3:1] in_live,

  output wire stage1_valid,
  input  wire stage1_ready,
  output wire [15:0] stage1_data,
  output wire [4:0] stage1_len,
  output wire stage1_last,

  output wire stage2_valid,
  input  wire stage2_ready,
  output wire [31:0] stage2_data,
  output wire [5:0] stage2_len,
  output wire stage2_last,

  output wire stage3_valid,
  input  wire stage3_ready,
  output wire [63:0] stage3_data,
  output wire [6:0] stage3_len,
  output wire stage3_last,

  output wire stage4_valid,
  input  wire stage4_ready,
  output wire [31:0] stage4_data,
  output wire [5:0] stage4_len,
  output wire stage4_last,

  output wire room
);
  wire lanes_valid, lanes_first, lanes_gaggle_end, lanes_plane_end;
  wire [20:0] refine_members, refine_bits;
  wire [2:0] parents_members, parents_bits, parents_signs;
  wire [0:0] tran_b_members, tran_b_bits;
  wire [2:0] tran_d_members, tran_d_bits;
  wire [3:0] children_members, children_bits, children_signs;
  wire [2:0] tran_g_members, tran_g_bits;
  wire [3:0] lane0_members, lane0_bits, lane0_signs;
  wire [3:0] lane1_members, lane1_bits, lane1_signs;
  wire [3:0] lane2_members, lane2_bits, lane2_signs;
  wire [3:0] lane3_members, lane3_bits, lane3_signs;
  wire [3:0] lane4_members, lane4_bits, lane4_signs;

  sample_lanes u_lanes (
    .clk(clk), .rst(rst),
    .in_family(in_family), .in_gaggle_end(in_gaggle_end), .in_plane_end(in_plane_end),
    .in_ones(in_ones), .in_selected(in_selected), .in_signs(in_signs), .in_live(in_live),
    .parents_members(parents_members), .parents_bits(parents_bits), .parents_signs(parents_signs),
    .tran_b_members(tran_b_members), .tran_b_bits(tran_b_bits),
    .tran_d_members(tran_d_members), .tran_d_bits(tran_d_bits),
    .children_members(children_members), .children_bits(children_bits), .children_signs(children_signs),
    .tran_g_members(tran_g_members), .tran_g_bits(tran_g_bits),
    .lane0_members(lane0_members), .lane0_bits(lane0_bits), .lane0_signs(lane0_signs),
    .lane1_members(lane1_members), .lane1_bits(lane1_bits), .lane1_signs(lane1_signs),
    .lane2_members(lane2_members), .lane2_bits(lane2_bits), .lane2_signs(lane2_signs),
    .lane3_members(lane3_members), .lane3_bits(lane3_bits), .lane3_signs(lane3_signs),
    .lane4_members(lane4_members), .lane4_bits(lane4_bits), .lane4_signs(lane4_signs),
    .refine_members(refine_members), .refine_bits(refine_bits),
    .out_valid(lanes_valid), .out_first(lanes_first),
    .out_gaggle_end(lanes_gaggle_end), .out_plane_end(lanes_plane_end)
  );

  wire words_valid, words_gaggle_end, words_plane_end;
  wire [43:0] symbols;
  wire [33:0] signs;

  sample_symbols u_symbols (
    .clk(clk), .rst(rst),
    .in_valid(lanes_valid), .in_first(lanes_first),
    .in_gaggle_end(lanes_gaggle_end), .in_plane_end(lanes_plane_end),
    .parents_members(parents_members), .parents_bits(parents_bits), .parents_signs(parents_signs),
    .tran_b_members(tran_b_members), .tran_b_bits(tran_b_bits),
    .tran_d_members(tran_d_members), .tran_d_bits(tran_d_bits),
    .children_members(children_members), .children_bits(children_bits), .children_signs(children_signs),
    .tran_g_members(tran_g_members), .tran_g_bits(tran_g_bits),
    .lane0_members(lane0_members), .lane0_bits(lane0_bits), .lane0_signs(lane0_signs),
    .lane1_members(lane1_members), .lane1_bits(lane1_bits), .lane1_signs(lane1_signs),
    .lane2_members(lane2_members), .lane2_bits(lane2_bits), .lane2_signs(lane2_signs),
    .lane3_members(lane3_members), .lane3_bits(lane3_bits), .lane3_signs(lane3_signs),
    .lane4_members(lane4_members), .lane4_bits(lane4_bits), .lane4_signs(lane4_signs),
    .out_valid(words_valid), .out_gaggle_end(words_gaggle_end), .out_plane_end(words_plane_end),
    .out_symbols(symbols), .out_signs(signs)
  );

  wire chosen;
  wire [4:0] chosen_ids;
  wire [2:0] chosen_in_stage1, chosen_in_stage2;

  sample_options u_options (
    .clk(clk), .rst(rst),
    .in_valid(words_valid), .in_gaggle_end(words_gaggle_end), .in_symbols(symbols),
    .out_valid(chosen), .out_ids(chosen_ids), .out_in_stage1(chosen_in_stage1), .out_in_stage2(chosen_in_stage2)
  );

  // A gaggle's words wait here until its options are known.
  wire words_room, head_valid, head_ready, held_valid, held_ready, held_gaggle_end, held_plane_end;
  wire [43:0] held_symbols;
  wire [33:0] held_signs;
  wire [79:0] head;

  sample_fifo #(.WIDTH(80), .DEPTH(72), .SLACK(12)) u_word_fifo (
    .clk(clk), .rst(rst),
    .wr_en(words_valid), .wr_data({words_gaggle_end, words_plane_end, symbols, signs}), .room(words_room),
    .out_valid(head_valid), .out_ready(head_ready), .out_data(head)
  );

  sample_pipe #(.WIDTH(80)) u_word_head (
    .clk(clk), .rst(rst),
    .in_valid(head_valid), .in_ready(head_ready), .in_data(head), .out_valid(held_valid), .out_ready(held_ready),
    .out_data({held_gaggle_end, held_plane_end, held_symbols, held_signs})
  );

  wire options_room, options_valid, options_ready;
  wire [4:0] ids;
  wire [2:0] in_stage1, in_stage2;

  sample_fifo #(.WIDTH(11), .DEPTH(10), .SLACK(6)) u_option_fifo (
    .clk(clk), .rst(rst),
    .wr_en(chosen), .wr_data({chosen_ids, chosen_in_stage1, chosen_in_stage2}), .room(options_room),
    .out_valid(options_valid), .out_ready(options_ready), .out_data({ids, in_stage1, in_stage2})
  );

  wire [4:1] stage_room;
  wire chunk1_valid, chunk1_last;
  wire [15:0] chunk1_data;
  wire [4:0] chunk1_len;
  wire chunk2_valid, chunk2_last;
  wire [31:0] chunk2_data;
  wire [5:0] chunk2_len;
  wire chunk3_valid, chunk3_last;
  wire [63:0] chunk3_data;
  wire [6:0] chunk3_len;
  wire chunk4_valid, chunk4_last;
  wire [31:0] chunk4_data;
  wire [5:0] chunk4_len;

  assign room = words_room && options_room && stage_room[4];

  sample_codewords u_codewords (
    .clk(clk), .rst(rst),
    .in_valid(held_valid), .in_ready(held_ready),
    .in_gaggle_end(held_gaggle_end), .in_plane_end(held_plane_end),
    .in_symbols(held_symbols), .in_signs(held_signs),
    .options_valid(options_valid), .options_ready(options_ready), .options_ids(ids),
    .options_in_stage1(in_stage1), .options_in_stage2(in_stage2),
    .stage1_valid(chunk1_valid), .stage1_last(chunk1_last), .stage1_data(chunk1_data), .stage1_len(chunk1_len),
    .stage2_valid(chunk2_valid), .stage2_last(chunk2_last), .stage2_data(chunk2_data), .stage2_len(chunk2_len),
    .stage3_valid(chunk3_valid), .stage3_last(chunk3_last), .stage3_data(chunk3_data), .stage3_len(chunk3_len),
    .room(&stage_room[3:1])
  );

  sample_extractor u_refiner (
    .clk(clk), .rst(rst),
    .in_valid(lanes_valid), .in_last(lanes_plane_end), .in_members(refine_members), .in_bits(refine_bits),
    .out_valid(chunk4_valid), .out_last(chunk4_last), .out_data(chunk4_data), .out_len(chunk4_len)
  );

  sample_bit_buffer #(.WIDTH(16), .DEPTH(21), .SLACK(9)) u_stage1 (
    .clk(clk), .rst(rst),
    .room(stage_room[1]),
    .in_valid(chunk1_valid), .in_data(chunk1_data), .in_len(chunk1_len), .in_last(chunk1_last),
    .out_valid(stage1_valid), .out_ready(stage1_ready),
    .out_data(stage1_data), .out_len(stage1_len), .out_last(stage1_last)
  );

  sample_bit_buffer #(.WIDTH(32), .DEPTH(34), .SLACK(10)) u_stage2 (
    .clk(clk), .rst(rst),
    .room(stage_room[2]),
    .in_valid(chunk2_valid), .in_data(chunk2_data), .in_len(chunk2_len), .in_last(chunk2_last),
    .out_valid(stage2_valid), .out_ready(stage2_ready),
    .out_data(stage2_data), .out_len(stage2_len), .out_last(stage2_last)
  );

  sample_bit_buffer #(.WIDTH(64), .DEPTH(47), .SLACK(12)) u_stage3 (
    .clk(clk), .rst(rst),
    .room(stage_room[3]),
    .in_valid(chunk3_valid), .in_data(chunk3_data), .in_len(chunk3_len), .in_last(chunk3_last),
    .out_valid(stage3_valid), .out_ready(stage3_ready),
    .out_data(stage3_data), .out_len(stage3_len), .out_last(stage3_last)
  );

  sample_bit_buffer #(.WIDTH(32), .DEPTH(131), .SLACK(18)) u_stage4 (
    .clk(clk), .rst(rst),
    .room(stage_room[4]),
    .in_valid(chunk4_valid), .in_data(chunk4_data), .in_len(chunk4_len), .in_last(chunk4_last),
    .out_valid(stage4_valid), .out_ready(stage4_ready),
    .out_data(stage4_data), .out_len(stage4_len), .out_last(stage4_last)
  );

endmodule

`default_nettype wire
