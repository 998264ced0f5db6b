// sample_dc_store
//
// Holds the DC coefficients until their segment is surveyed, with the mark of the image's last block.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_dc_store (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  output wire in_ready,
  input  wire [9:0] in_data,
  input  wire in_image_end,
  input  wire [2:0] in_pad_rows,

  output wire available,  // a block that has not been taken yet
  input  wire take,
  output wire image_end,
  output wire [2:0] pad_rows,

  input  wire rd_en,
  output wire [9:0] rd_data
);
  wire room, mark_room, mark_valid, mark_ready;
  wire [3:0] mark;
  wire accept = in_valid && in_ready;

  assign in_ready = room && mark_room;

  sample_replay #(.WIDTH(10), .WORDS(1), .BLOCKS(32)) u_values (
    .clk(clk), .rst(rst),
    .room(room), .claim(accept), .wr_en(accept), .wr_data(in_data),
    .rd_en(rd_en), .rewind(1'b0), .free(rd_en), .rd_data(rd_data)
  );

  sample_fifo #(.WIDTH(4), .DEPTH(32), .SLACK(0)) u_marks (
    .clk(clk), .rst(rst),
    .wr_en(accept), .wr_data({in_pad_rows, in_image_end}), .room(mark_room),
    .out_valid(mark_valid), .out_ready(mark_ready), .out_data(mark)
  );

  sample_holder #(.WIDTH(4)) u_mark (
    .clk(clk), .rst(rst),
    .in_valid(mark_valid && mark_ready), .in_ready(mark_ready), .in_data(mark),
    .out_valid(available), .out_ready(take), .out_data({pad_rows, image_end})
  );

endmodule

`default_nettype wire
