// sample_level3
//
// Level 3 of the wavelet transform: rows, then columns (3.5). Both outputs are in raster order.
// The widths hold the extremes of every image:
//   LL3  -213 to 468
//   HL3  -604 to 604
//   LH3  -605 to 605
//   HH3  -1077 to 1077
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_level3 (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  input  wire in_valid,
  output wire in_ready,
  input  wire [9:0] in_data,
  input  wire in_line_end,
  input  wire in_image_end,
  input  wire [2:0] in_pad_rows,  // with in_image_end

  output wire ll_valid,
  input  wire ll_ready,
  output wire [9:0] ll_data,
  output wire ll_line_end,
  output wire ll_image_end,
  output wire [2:0] ll_pad_rows,  // with ll_image_end, and otherwise zero

  output wire detail_valid,
  input  wire detail_ready,
  output wire [35:0] detail_data,  // {HH, LH, HL}
  output wire detail_line_end
);
  wire row_valid, row_ready, row_line_end, row_image_end;
  wire [10:0] row_data;

  wire row_tap_valid, row_tap_first, row_tap_line_end, row_tap_image_end;
  wire [9:0] row_even_before, row_even, row_odd, row_even_next, row_even_after;
  wire row_pair_valid, row_pair_line_end, row_pair_image_end;
  wire [10:0] row_low, row_high;

  sample_rows #(.BITS(10)) u_rows (
    .clk(clk), .rst(rst),
    .in_valid(in_valid), .in_ready(in_ready), .in_data(in_data[9:0]),
    .in_line_end(in_line_end), .in_image_end(in_image_end),
    .out_valid(row_tap_valid), .out_ready(row_ready), .out_first(row_tap_first),
    .out_even_before(row_even_before),
    .out_even(row_even),
    .out_odd(row_odd),
    .out_even_next(row_even_next),
    .out_even_after(row_even_after),
    .out_line_end(row_tap_line_end), .out_image_end(row_tap_image_end)
  );

  sample_row_lifting_s10_to_s11 u_row_lifting (
    .clk(clk), .rst(rst),
    .advance(row_ready), .in_valid(row_tap_valid), .in_first(row_tap_first),
    .in_line_end(row_tap_line_end), .in_image_end(row_tap_image_end),
    .in_even_before(row_even_before),
    .in_even(row_even),
    .in_odd(row_odd),
    .in_even_next(row_even_next),
    .in_even_after(row_even_after),
    .out_valid(row_pair_valid), .out_line_end(row_pair_line_end), .out_image_end(row_pair_image_end),
    .out_low(row_low), .out_high(row_high)
  );

  sample_interleaver #(.BITS(11)) u_interleaver (
    .clk(clk), .rst(rst),
    .advance(row_ready), .in_valid(row_pair_valid), .in_low(row_low), .in_high(row_high),
    .in_line_end(row_pair_line_end), .in_image_end(row_pair_image_end),
    .out_valid(row_valid), .out_data(row_data), .out_line_end(row_line_end), .out_image_end(row_image_end)
  );

  reg [2:0] pad_rows;

  always @(posedge clk) begin
    if (in_valid && in_ready && in_image_end) pad_rows <= in_pad_rows;
  end

  wire ll_room, detail_room;
  reg  high_column_q;
  wire advance = !high_column_q || (ll_room && detail_room);

  wire column_tap_valid, column_tap_first, column_tap_line_end, column_tap_image_end;
  wire [10:0] column_even_before, column_even, column_odd, column_even_next, column_even_after;
  wire column_pair_valid, column_pair_line_end, column_pair_image_end;
  wire [11:0] column_low, column_high;

  sample_columns #(.BITS(11), .BEATS(8)) u_columns (
    .clk(clk), .rst(rst), .illegal_state(illegal_state),
    .in_valid(row_valid), .in_ready(row_ready), .in_data(row_data),
    .in_line_end(row_line_end), .in_image_end(row_image_end),
    .out_valid(column_tap_valid), .out_ready(advance), .out_first(column_tap_first),
    .out_even_before(column_even_before),
    .out_even(column_even),
    .out_odd(column_odd),
    .out_even_next(column_even_next),
    .out_even_after(column_even_after),
    .out_line_end(column_tap_line_end), .out_image_end(column_tap_image_end)
  );

  sample_level3_column_lifting u_column_lifting (
    .clk(clk), .rst(rst),
    .advance(advance), .in_valid(column_tap_valid), .in_first(column_tap_first),
    .in_line_end(column_tap_line_end), .in_image_end(column_tap_image_end),
    .in_even_before(column_even_before),
    .in_even(column_even),
    .in_odd(column_odd),
    .in_even_next(column_even_next),
    .in_even_after(column_even_after),
    .out_valid(column_pair_valid), .out_line_end(column_pair_line_end), .out_image_end(column_pair_image_end),
    .out_low(column_low), .out_high(column_high)
  );

  // Columns alternate: a low-pass one gives LL and LH, and the high-pass one after it HL and HH.
  reg [11:0] ll_q, lh_q;

  wire step = advance && column_pair_valid;
  wire give = step && high_column_q;

  always @(posedge clk) begin
    if (rst) high_column_q <= 1'b0;
    else if (step) high_column_q <= !high_column_q;
  end

  always @(posedge clk) begin
    if (step) {ll_q, lh_q} <= {column_low, column_high};
  end

  wire [9:0] ll = ll_q[9:0];
  wire [35:0] detail = {column_high[11:0], lh_q[11:0], column_low[11:0]};
  wire unused = &{1'b0, ll_q[11:10]};

  sample_holder #(.WIDTH(15)) u_ll (
    .clk(clk), .rst(rst),
    .in_valid(give), .in_ready(ll_room),
    .in_data({column_pair_image_end ? pad_rows : 3'd0, column_pair_image_end, column_pair_line_end, ll}),
    .out_valid(ll_valid), .out_ready(ll_ready), .out_data({ll_pad_rows, ll_image_end, ll_line_end, ll_data})
  );

  sample_holder #(.WIDTH(37)) u_detail (
    .clk(clk), .rst(rst),
    .in_valid(give), .in_ready(detail_room), .in_data({column_pair_line_end, detail}),
    .out_valid(detail_valid), .out_ready(detail_ready), .out_data({detail_line_end, detail_data})
  );

endmodule

`default_nettype wire
