// sample_family
//
// Works out which of a family's words are due in this plane, and which members each has (4.5.3.1).
// The parent is bit 20, the children 19 to 16, and the grandchildren 15 to 0.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_family (
  input  wire clk,

  input  wire [20:0] in_ones,
  input  wire [20:0] in_selected,
  input  wire [3:1]  in_live,

  output reg  [20:0] members,  // of the types words; the parent's is subject to the block's depth
  output reg  [20:0] refined,  // of type 2, for stage 4
  output reg         reached,  // some magnitude reaches this plane
  output reg         known,    // some descendant had a 1 in a plane above
  output reg         tran_d_member,
  output reg         tran_d_bit,
  output reg         tran_g_member,
  output reg         tran_g_bit,
  output reg  [3:0]  tran_h_members,
  output reg  [3:0]  tran_h_bits
);
  localparam PARENT        = 20;  // its bit
  localparam GRANDCHILDREN = 16;  // their number

  wire [20:0] live    = {in_live[3], {4{in_live[2]}}, {GRANDCHILDREN{in_live[1]}}};
  wire [20:0] waiting = live & ~in_selected;

  wire [3:0]  group_ones, group_selected;
  wire [15:0] group_due;

  genvar j;
  generate
    for (j = 0; j < 4; j = j + 1) begin : g_group
      assign group_ones[j]       = |in_ones[4*j +: 4];
      assign group_selected[j]   = |in_selected[4*j +: 4];
      assign group_due[4*j +: 4] = {4{group_ones[j] || group_selected[j]}};
    end
  endgenerate

  // Selected members count here even once they are of type -1: a family stays out of tran_D after
  // its first 1, though weighted children drop out before the grandchildren do.
  wire family_known      = |in_selected[PARENT-1:0];
  wire family_due        = family_known || |in_ones[PARENT-1:0];
  wire grandchildren_due = |group_selected || |group_ones;

  always @(posedge clk) begin
    members        <= waiting & {1'b1, {4{family_due}}, group_due};
    refined        <= live & in_selected;
    reached        <= family_due || in_ones[PARENT] || in_selected[PARENT];
    known          <= family_known;
    tran_d_member  <= !family_known && |in_live[2:1];
    tran_d_bit     <= family_due;
    tran_g_member  <= family_due && in_live[1] && group_selected == 4'b0000;
    tran_g_bit     <= grandchildren_due;
    tran_h_members <= grandchildren_due && in_live[1] ? ~group_selected : 4'b0000;
    tran_h_bits    <= group_ones;
  end

endmodule

`default_nettype wire
