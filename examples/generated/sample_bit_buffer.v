// sample_bit_buffer
//
// A packer with a FIFO behind it: chunks of bits go in while there is room, and words come out.
// The packer's header gives the formats. SLACK must cover the chunks that are on their way.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_bit_buffer #(
  parameter WIDTH = 32,
  parameter DEPTH = 16,
  parameter SLACK = 8
) (
  input  wire clk,
  input  wire rst,

  output wire                   room,
  input  wire                   in_valid,
  input  wire [WIDTH-1:0]       in_data,
  input  wire [$clog2(WIDTH):0] in_len,
  input  wire                   in_last,

  output wire                   out_valid,
  input  wire                   out_ready,
  output wire [WIDTH-1:0]       out_data,
  output wire [$clog2(WIDTH):0] out_len,
  output wire                   out_last
);
  wire                   word_valid;
  wire [WIDTH-1:0]       word_data;
  wire [$clog2(WIDTH):0] word_len;
  wire                   word_last;

  sample_packer #(.WIDTH(WIDTH)) u_packer (
    .clk(clk), .rst(rst),
    .in_valid(in_valid), .in_data(in_data), .in_len(in_len), .in_last(in_last),
    .out_valid(word_valid), .out_data(word_data), .out_len(word_len), .out_last(word_last)
  );

  localparam ENTRY_BITS = WIDTH + $clog2(WIDTH) + 2;  // {last, length, data}

  wire                  head_valid, head_ready;
  wire [ENTRY_BITS-1:0] head;

  sample_fifo #(.WIDTH(ENTRY_BITS), .DEPTH(DEPTH), .SLACK(SLACK)) u_fifo (
    .clk(clk), .rst(rst),
    .wr_en(word_valid), .wr_data({word_last, word_len, word_data}), .room(room),
    .out_valid(head_valid), .out_ready(head_ready), .out_data(head)
  );

  sample_pipe #(.WIDTH(ENTRY_BITS)) u_head (
    .clk(clk), .rst(rst),
    .in_valid(head_valid), .in_ready(head_ready), .in_data(head),
    .out_valid(out_valid), .out_ready(out_ready), .out_data({out_last, out_len, out_data})
  );

endmodule

`default_nettype wire
