// sample_segment_buffer
//
// The alignment FIFOs and the segment buffer in one: coefficients are written once, and the coder
// reads them in place, a family (21 coefficients) a clock, once for every plane.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_segment_buffer (
  input  wire clk,
  input  wire rst,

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

  output wire available,  // a whole block that has not been taken yet
  input  wire take,

  // A block is read in three clocks in a row. The other inputs hold for all three.
  input  wire [2:0] rd_family,  // one-hot, or zero for no read
  input  wire rd_free,  // this is the last pass over the segment
  input  wire rd_pass_end,

  output wire [231:0] coefficients,  // one clock later; level 1 is lowest
  output wire [13:0] magnitudes  // two clocks later: all of them, weighted and ORed
);
  localparam LAST_READ = 2;  // the family with which a block's last word is read

  wire rewind = rd_family[LAST_READ] && rd_pass_end && !rd_free;
  wire free   = rd_family[LAST_READ] && rd_free;

  wire [3:1] level_available;

  wire [13:0] l1_magnitudes;

  sample_level1_store u_store1 (
    .clk(clk), .rst(rst),
    .in_valid(l1_valid), .in_ready(l1_ready), .in_data(l1_data), .in_line_end(l1_line_end),
    .available(level_available[1]), .take(take),
    .rd_family(rd_family), .rewind(rewind), .free(free),
    .rd_data(coefficients[175:0]), .magnitudes(l1_magnitudes)
  );

  wire [13:0] l2_magnitudes;

  sample_level2_store u_store2 (
    .clk(clk), .rst(rst),
    .in_valid(l2_valid), .in_ready(l2_ready), .in_data(l2_data), .in_line_end(l2_line_end),
    .available(level_available[2]), .take(take),
    .rd_family(rd_family), .rewind(rewind), .free(free),
    .rd_data(coefficients[219:176]), .magnitudes(l2_magnitudes)
  );

  wire [13:0] l3_magnitudes;

  sample_level3_store u_store3 (
    .clk(clk), .rst(rst),
    .in_valid(l3_valid), .in_ready(l3_ready), .in_data(l3_data), .in_line_end(l3_line_end),
    .available(level_available[3]), .take(take),
    .rd_family(rd_family), .rewind(rewind), .free(free),
    .rd_data(coefficients[231:220]), .magnitudes(l3_magnitudes)
  );

  assign available  = &level_available;
  assign magnitudes = l1_magnitudes | l2_magnitudes | l3_magnitudes;

endmodule

`default_nettype wire
