// sample_lanes
//
// Deals a block's words out to lanes, over three clocks, in the order in which each stage sends them:
//
//   clock  stage 1   stage 2                   stage 3 (tran_g, then lanes 0 to 4)    stage 4
//   0      types[P]  tran_B tran_D types[C0]   tran_G tran_H0 tran_H1 tran_H2 H00 H01   21 bits
//   1                              types[C1]          H02     H03     H10     H11 H12   21 bits
//   2                              types[C2]          H13     H20     H21     H22 H23   21 bits
//
// A lane gives its word's members and their bits, first member highest.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_lanes (
  input  wire clk,
  input  wire rst,

  input  wire [2:0]  in_family,  // one-hot; a block's families come in three clocks in a row
  input  wire        in_gaggle_end,
  input  wire        in_plane_end,
  input  wire [20:0] in_ones,
  input  wire [20:0] in_selected,
  input  wire [20:0] in_signs,
  input  wire [3:1]  in_live,

  output reg  [2:0] parents_members,
  output reg  [2:0] parents_bits,
  output reg  [2:0] parents_signs,
  output reg  [0:0] tran_b_members,
  output reg  [0:0] tran_b_bits,
  output reg  [2:0] tran_d_members,
  output reg  [2:0] tran_d_bits,
  output reg  [3:0] children_members,
  output reg  [3:0] children_bits,
  output reg  [3:0] children_signs,
  output reg  [2:0] tran_g_members,
  output reg  [2:0] tran_g_bits,
  output reg  [3:0] lane0_members,
  output reg  [3:0] lane0_bits,
  output reg  [3:0] lane0_signs,
  output reg  [3:0] lane1_members,
  output reg  [3:0] lane1_bits,
  output reg  [3:0] lane1_signs,
  output reg  [3:0] lane2_members,
  output reg  [3:0] lane2_bits,
  output reg  [3:0] lane2_signs,
  output reg  [3:0] lane3_members,
  output reg  [3:0] lane3_bits,
  output reg  [3:0] lane3_signs,
  output reg  [3:0] lane4_members,
  output reg  [3:0] lane4_bits,
  output reg  [3:0] lane4_signs,
  output reg  [20:0] refine_members,
  output reg  [20:0] refine_bits,
  output reg  out_valid,
  output reg  out_first,  // clock 0, when lanes 0 to 2 have no signs
  output reg  out_gaggle_end,
  output reg  out_plane_end
);
  // Where the parent and the four children lie in a family.
  localparam PARENT = 20, CHILDREN = 16;

  // Delay lines. Age 2 is family 0 in clock 0, when ages 1 and 0 are the block's other families.
  wire [20:0] members_0, refined_0;
  reg  [20:0] members_1_q, members_2_q, refined_1_q, refined_2_q;
  reg  [20:0] ones_0_q, ones_1_q, ones_2_q, signs_0_q, signs_1_q, signs_2_q;
  reg  [9:0]  ones_3_q, refined_3_q;
  reg  [7:0]  members_3_q, signs_3_q;
  reg  [2:0]  family_0_q, family_1_q, clock_q, gaggle_end_q, plane_end_q;

  // The same for what each family adds to the transition words; here the oldest is highest.
  wire [2:0]  reached, known, tran_d_waiting, tran_d_ones, tran_g_waiting, tran_g_ones;
  wire [11:0] tran_h_waiting, tran_h_ones;
  reg  [1:0]  reached_q, known_q, tran_d_waiting_q, tran_d_ones_q, tran_g_waiting_q, tran_g_ones_q;
  reg  [7:0]  tran_h_waiting_q, tran_h_ones_q;

  sample_family u_family (
    .clk(clk),
    .in_ones(in_ones), .in_selected(in_selected), .in_live(in_live),
    .members(members_0), .refined(refined_0), .reached(reached[0]), .known(known[0]),
    .tran_d_member(tran_d_waiting[0]), .tran_d_bit(tran_d_ones[0]),
    .tran_g_member(tran_g_waiting[0]), .tran_g_bit(tran_g_ones[0]),
    .tran_h_members(tran_h_waiting[3:0]), .tran_h_bits(tran_h_ones[3:0])
  );

  assign {reached[2:1], known[2:1]}                = {reached_q, known_q};
  assign {tran_d_waiting[2:1], tran_d_ones[2:1]}   = {tran_d_waiting_q, tran_d_ones_q};
  assign {tran_g_waiting[2:1], tran_g_ones[2:1]}   = {tran_g_waiting_q, tran_g_ones_q};
  assign {tran_h_waiting[11:4], tran_h_ones[11:4]} = {tran_h_waiting_q, tran_h_ones_q};

  always @(posedge clk) begin
    if (rst) {out_valid, clock_q, family_1_q, family_0_q} <= 10'd0;
    else {out_valid, clock_q, family_1_q, family_0_q} <= {|clock_q, family_1_q, family_0_q, in_family};
  end

  always @(posedge clk) begin
    {members_3_q, members_2_q, members_1_q}      <= {members_2_q[7:0], members_1_q, members_0};
    {refined_3_q, refined_2_q, refined_1_q}      <= {refined_2_q[9:0], refined_1_q, refined_0};
    {ones_3_q, ones_2_q, ones_1_q, ones_0_q}     <= {ones_2_q[9:0], ones_1_q, ones_0_q, in_ones};
    {signs_3_q, signs_2_q, signs_1_q, signs_0_q} <= {signs_2_q[7:0], signs_1_q, signs_0_q, in_signs};
    {reached_q, known_q}                         <= {reached[1:0], known[1:0]};
    {tran_d_waiting_q, tran_d_ones_q}            <= {tran_d_waiting[1:0], tran_d_ones[1:0]};
    {tran_g_waiting_q, tran_g_ones_q}            <= {tran_g_waiting[1:0], tran_g_ones[1:0]};
    {tran_h_waiting_q, tran_h_ones_q}            <= {tran_h_waiting[7:0], tran_h_ones[7:0]};
    {out_gaggle_end, gaggle_end_q}               <= {gaggle_end_q, in_gaggle_end};
    {out_plane_end, plane_end_q}                 <= {plane_end_q, in_plane_end};
  end

  // A block whose depth does not reach this plane sends nothing (4.5.1).
  wire block_due = clock_q[0] && |reached;

  always @(posedge clk) begin
    out_first <= clock_q[0];

    parents_members <= block_due ? {members_2_q[PARENT], members_1_q[PARENT], members_0[PARENT]} : 3'b000;
    parents_bits    <= {ones_2_q[PARENT], ones_1_q[PARENT], ones_0_q[PARENT]};
    parents_signs   <= {signs_2_q[PARENT], signs_1_q[PARENT], signs_0_q[PARENT]};

    // tran_B is null once it has been 1, and also when every descendant is of type -1.
    tran_b_members <= block_due && known == 3'b000 && |tran_d_waiting;
    tran_b_bits    <= |tran_d_ones;
    tran_d_members <= clock_q[0] && |tran_d_ones ? tran_d_waiting : 3'b000;
    tran_d_bits    <= tran_d_ones;
    tran_g_members <= clock_q[0] ? tran_g_waiting : 3'b000;
    tran_g_bits    <= tran_g_ones;

    children_members <= members_2_q[CHILDREN +: 4];
    children_bits    <= ones_2_q[CHILDREN +: 4];
    children_signs   <= signs_2_q[CHILDREN +: 4];

    {lane0_members, lane1_members, lane2_members, lane3_members, lane4_members} <=
        clock_q[0] ? {tran_h_waiting, members_2_q[15:8]}
      : clock_q[1] ? {members_3_q, members_2_q[15:4]}
      :              {members_3_q[3:0], members_2_q[15:0]};
    {lane0_bits, lane1_bits, lane2_bits, lane3_bits, lane4_bits} <=
        clock_q[0] ? {tran_h_ones, ones_2_q[15:8]}
      : clock_q[1] ? {ones_3_q[7:0], ones_2_q[15:4]}
      :              {ones_3_q[3:0], ones_2_q[15:0]};
    {lane0_signs, lane1_signs, lane2_signs} <=
        clock_q[1] ? {signs_3_q, signs_2_q[15:12]} : {signs_3_q[3:0], signs_2_q[15:8]};
    {lane3_signs, lane4_signs} <= clock_q[0] ? signs_2_q[15:8] : clock_q[1] ? signs_2_q[11:4] : signs_2_q[7:0];

    // Parents, children, grandchildren (4.5.4.2).
    refine_members <=
        clock_q[0] ? {refined_2_q[PARENT], refined_1_q[PARENT], refined_0[PARENT],
                      refined_2_q[CHILDREN +: 4], refined_1_q[CHILDREN +: 4], refined_0[CHILDREN +: 4], refined_2_q[15:10]}
      : clock_q[1] ? {refined_3_q, refined_2_q[15:5]}
      :              {refined_3_q[4:0], refined_2_q[15:0]};
    refine_bits <=
        clock_q[0] ? {ones_2_q[PARENT], ones_1_q[PARENT], ones_0_q[PARENT],
                      ones_2_q[CHILDREN +: 4], ones_1_q[CHILDREN +: 4], ones_0_q[CHILDREN +: 4], ones_2_q[15:10]}
      : clock_q[1] ? {ones_3_q, ones_2_q[15:5]}
      :              {ones_3_q[4:0], ones_2_q[15:0]};
  end

endmodule

`default_nettype wire
