// sample_rows
//
// A window that slides along the rows, a sample a clock, and gives the filter its taps.
// One line's last taps leave while the next line's first samples enter, so lines need no gap.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_rows #(
  parameter BITS = 8  // of a sample
) (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  output wire in_ready,
  input  wire [BITS-1:0] in_data,
  input  wire in_line_end,
  input  wire in_image_end,  // only with in_line_end

  output wire out_valid,
  input  wire out_ready,
  output wire [BITS-1:0] out_even_before,
  output wire [BITS-1:0] out_even,
  output wire [BITS-1:0] out_odd,
  output wire [BITS-1:0] out_even_next,
  output wire [BITS-1:0] out_even_after,
  output wire out_first,
  output wire out_line_end,
  output wire out_image_end
);
  localparam GROUPS = 3;

  // A window that moves by a group of one pair. Group 0 is being transformed, and starts with sample j.
  reg [BITS-1:0] before_2_q;  // x[2j-2]
  reg [BITS-1:0] sample_0_q;  // x[2j]
  reg [BITS-1:0] sample_1_q;  // x[2j+1]
  reg [BITS-1:0] sample_2_q;  // x[2j+2]
  reg [BITS-1:0] sample_3_q;  // x[2j+3]
  reg [BITS-1:0] sample_4_q;  // x[2j+4]
  reg [BITS-1:0] sample_5_q;  // x[2j+5]
  reg [GROUPS-1:0] valid_q, first_q, last_q;
  reg line_start_q;
  reg shifted_q;
  reg closing_q;  // the window holds an image's end, which must not wait for the next image
  reg have_even_q;
  reg [BITS-1:0] even_in_q;

  wire advance = out_ready;
  wire take    = in_valid && !closing_q;
  wire group   = take && have_even_q;
  // With no new line to push it, a line's end moves on alone. Shifts stay two clocks apart.
  wire drain   = line_start_q && !take && !have_even_q && !shifted_q && |valid_q[GROUPS-1:1];
  wire shift   = group || drain;
  wire finish  = closing_q && ~|valid_q[GROUPS-1:1];

  assign in_ready = advance && !closing_q;

  always @(posedge clk) begin
    if (rst) begin
      valid_q      <= {GROUPS{1'b0}};
      line_start_q <= 1'b1;
      shifted_q    <= 1'b0;
      closing_q    <= 1'b0;
      have_even_q  <= 1'b0;
    end else if (advance) begin
      if (take) have_even_q <= !have_even_q;
      if (group) line_start_q <= in_line_end;
      if (shift) valid_q <= {group, valid_q[GROUPS-1:1]};
      shifted_q <= shift;
      closing_q <= group ? in_image_end : closing_q && !finish;
    end
  end

  always @(posedge clk) begin
    if (advance && take) even_in_q <= in_data;
    if (advance && shift) begin
      before_2_q <= sample_0_q;
      sample_0_q <= sample_2_q;
      sample_1_q <= sample_3_q;
      sample_2_q <= sample_4_q;
      sample_3_q <= sample_5_q;
      sample_4_q <= even_in_q;
      sample_5_q <= in_data;
      first_q <= {line_start_q, first_q[GROUPS-1:1]};
      last_q  <= {in_line_end, last_q[GROUPS-1:1]};
    end
  end

  assign out_valid     = shifted_q && valid_q[0];
  assign out_first     = first_q[0];
  assign out_line_end  = last_q[0];
  assign out_image_end = finish;

  // The line is mirrored at its ends: x[-m] = x[m] and x[N-1+m] = x[N-1-m].
  assign out_even_before = first_q[0] ? sample_2_q : before_2_q;
  assign out_even = sample_0_q;
  assign out_odd = sample_1_q;
  assign out_even_next = last_q[0] ? sample_0_q : sample_2_q;
  assign out_even_after = last_q[0] ? before_2_q : last_q[1] ? sample_2_q : sample_4_q;

endmodule

`default_nettype wire
