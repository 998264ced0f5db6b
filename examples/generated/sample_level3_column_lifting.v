// sample_level3_column_lifting
//
// Runs a filter along columns and keeps the
// high-pass output j-1 that low-pass output j needs.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_level3_column_lifting (
  input  wire clk,
  input  wire rst,

  input  wire advance,

  input  wire in_valid,
  input  wire in_first,  // j is 0, so that D[j-1] mirrors to D[j]
  input  wire in_line_end,
  input  wire in_image_end,
  input  wire [10:0] in_even_before,
  input  wire [10:0] in_even,
  input  wire [10:0] in_odd,
  input  wire [10:0] in_even_next,
  input  wire [10:0] in_even_after,

  output wire out_valid,
  output wire out_line_end,
  output wire out_image_end,
  output wire [11:0] out_low,
  output wire [11:0] out_high
);
  localparam CLOCKS = 5;
  localparam HIGH_CLOCKS = 3;  // until the filter has D[j]

  reg [CLOCKS:1] valid_q;
  reg [CLOCKS:1] line_end_q;
  reg [CLOCKS:1] image_end_q;
  reg [HIGH_CLOCKS:1] first_q;

  wire [11:0] high;

  // D[j-1] is a line old. It is read two clocks before D[j] takes its place.
  localparam READ = HIGH_CLOCKS - 2;

  wire [11:0] stored;
  reg  [11:0] held;
  reg  [2:0] read_column_q, column_q, write_column_q;

  always @(posedge clk) begin
    if (rst) read_column_q <= 3'd0;
    else if (advance && valid_q[READ] && line_end_q[READ]) read_column_q <= 3'd0;
    else if (advance && valid_q[READ]) read_column_q <= read_column_q + 1'b1;
  end

  always @(posedge clk) begin
    if (advance) {write_column_q, column_q, held} <= {column_q, read_column_q, stored};
  end

  sample_ram #(.WIDTH(12), .DEPTH(8)) u_high_line (
    .clk(clk),
    .wr_en(advance && valid_q[HIGH_CLOCKS]), .wr_addr(write_column_q), .wr_data(high),
    .rd_en(advance && valid_q[READ] && !first_q[READ]), .rd_addr(read_column_q), .rd_data(stored)
  );

  always @(posedge clk) begin
    if (rst) valid_q <= {CLOCKS{1'b0}};
    else if (advance) valid_q <= {valid_q[CLOCKS-1:1], in_valid};
  end

  always @(posedge clk) begin
    if (advance) begin
      line_end_q  <= {line_end_q[CLOCKS-1:1], in_line_end};
      image_end_q <= {image_end_q[CLOCKS-1:1], in_image_end};
      first_q     <= {first_q[HIGH_CLOCKS-1:1], in_first};
    end
  end

  sample_filter_s11_to_s12 u_filter0 (
    .clk(clk),
    .advance(advance),
    .in_even_before(in_even_before[10:0]),
    .in_even(in_even[10:0]),
    .in_odd(in_odd[10:0]),
    .in_even_next(in_even_next[10:0]),
    .in_even_after(in_even_after[10:0]),
    .high(high[11:0]), .high_before(first_q[HIGH_CLOCKS] ? high[11:0] : held[11:0]),
    .out_low(out_low[11:0]), .out_high(out_high[11:0])
  );

  assign out_valid     = valid_q[CLOCKS];
  assign out_line_end  = line_end_q[CLOCKS];
  assign out_image_end = image_end_q[CLOCKS];

`ifdef CCSDS_RTL_ASSERTIONS
  always @(posedge clk) begin
    if (!rst) begin
      u_filter0.check_stages(valid_q);
    end
  end
`endif

endmodule

`default_nettype wire
