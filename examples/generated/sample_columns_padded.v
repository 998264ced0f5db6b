// sample_columns_padded
//
// Holds five lines of samples. With each even line, from the third on, it gives the filter its taps for every column.
// After an image's last line the module makes up the lines that are still due from those it holds.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_columns_padded #(
  parameter BITS  = 8,  // of a beat
  parameter BEATS = 2   // in the longest line
) (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  input  wire in_valid,
  output wire in_ready,
  input  wire [BITS-1:0] in_data,
  input  wire in_line_end,
  input  wire in_image_end,  // only with in_line_end
  output reg  [2:0] pad_rows,  // lines added to the image that ended last

  output reg  out_valid,
  input  wire out_ready,
  output reg  [BITS-1:0] out_even_before,
  output reg  [BITS-1:0] out_even,
  output reg  [BITS-1:0] out_odd,
  output reg  [BITS-1:0] out_even_next,
  output reg  [BITS-1:0] out_even_after,
  output reg  out_first,
  output reg  out_line_end,
  output reg  out_image_end
);
  localparam EVEN_LINES  = 3;
  localparam ODD_LINES   = 2;
  localparam DEPTH       = BEATS;
  localparam COLUMN_BITS = $clog2(BEATS);
  localparam ADDR_BITS   = $clog2(DEPTH);

  // Counts of even lines: the first taps come with the third, and from the fourth on none is mirrored.
  localparam [1:0] STARTING = 2'd2, RUNNING = 2'd3;

  localparam [3:0] FEED     = 4'b000_0;
  localparam [3:0] MIRROR_1 = 4'b001_1;  // e[N] = e[N-1]
  localparam [3:0] BETWEEN  = 4'b010_1;  // an odd line that nothing uses
  localparam [3:0] MIRROR_2 = 4'b011_0;  // e[N+1] = e[N-2]
  localparam [3:0] PAD      = 4'b100_1;  // repeats the last line up to a multiple of eight (3.2.4)

  // The codes have even parity, so that one flipped bit never gives another state.
  (* fsm_encoding = "none", fsm_safe_state = "reset_state", syn_encoding = "safe" *)
  reg [3:0] state_q;

  wire illegal = ^state_q || state_q > PAD;
  assign illegal_state = illegal;

  reg [2:0] line_q;
  reg [1:0] evens_q;  // even lines so far, counted up to RUNNING
  reg [COLUMN_BITS-1:0] column_q, last_column_q;

  wire advance  = out_ready;
  wire made_up  = state_q != FEED;
  wire step     = made_up || in_valid;
  wire line_end = made_up ? column_q == last_column_q : in_line_end;
  wire odd      = line_q[0];

  assign in_ready = advance && !made_up;

  always @(posedge clk) begin
    if (rst) column_q <= {COLUMN_BITS{1'b0}};
    else if (advance && step && line_end) column_q <= {COLUMN_BITS{1'b0}};
    else if (advance && step) column_q <= column_q + 1'b1;
  end

  always @(posedge clk) begin
    if (rst) begin
      state_q  <= FEED;
      line_q   <= 3'd0;
      evens_q  <= 2'd0;
    end else if (illegal) begin
      state_q <= FEED;
    end else if (advance && step) begin
      if (line_end) begin
        line_q <= line_q + 1'b1;
        if (!odd && evens_q != RUNNING) evens_q <= evens_q + 1'b1;
        case (state_q)
          FEED:     if (in_image_end) state_q <= &line_q ? MIRROR_1 : PAD;
          PAD:      if (&line_q) state_q <= MIRROR_1;
          MIRROR_1: state_q <= BETWEEN;
          BETWEEN:  state_q <= MIRROR_2;
          default: begin
            state_q <= FEED;
            line_q  <= 3'd0;
            evens_q <= 2'd0;
          end
        endcase
      end
    end
  end

  always @(posedge clk) begin
    if (in_valid && in_ready) last_column_q <= column_q;
    if (in_valid && in_ready && in_image_end) pad_rows <= ~line_q;
  end

  // One clock later the held lines of this column are out of the RAMs; 1 is the newest.
  wire [BITS-1:0] even_1, even_2, even_3, odd_1, odd_2;
  reg  [BITS-1:0] data_q, odd_after_q;
  reg  [ADDR_BITS-1:0] read_column_q, write_column_q;
  reg  even_q, odd_q, write_even_q, write_odd_q, due_q, first_q, line_end_q, image_end_q;
  reg  made_up_q, mirror_2_q, pad_even_q;

  wire [BITS-1:0] sample = !made_up_q ? data_q : mirror_2_q ? even_3 : pad_even_q ? odd_1 : even_1;

  // They go back a clock later still, from the taps' registers. A line has at least three beats, so that is in time.
  sample_ram #(.WIDTH(EVEN_LINES * BITS), .DEPTH(DEPTH)) u_even_lines (
    .clk(clk),
    .wr_en(advance && write_even_q), .wr_addr(write_column_q), .wr_data({out_even_after, out_even_next, out_even}),
    .rd_en(advance && step && |evens_q), .rd_addr(column_q), .rd_data({even_1, even_2, even_3})
  );

  sample_ram #(.WIDTH(ODD_LINES * BITS), .DEPTH(DEPTH)) u_odd_lines (
    .clk(clk),
    .wr_en(advance && write_odd_q), .wr_addr(write_column_q), .wr_data({out_even_after, odd_after_q}),
    .rd_en(advance && step && evens_q > {1'b0, odd}), .rd_addr(column_q), .rd_data({odd_1, odd_2})
  );

  always @(posedge clk) begin
    if (rst) begin
      {even_q, odd_q, write_even_q, write_odd_q, due_q, out_valid} <= 6'b000000;
    end else if (advance) begin
      even_q       <= step && !odd;
      odd_q        <= step && odd;
      write_even_q <= even_q;
      write_odd_q  <= odd_q;
      due_q        <= step && !odd && evens_q >= STARTING;
      out_valid    <= due_q;
    end
  end

  always @(posedge clk) begin
    if (advance) begin
      data_q         <= in_data;
      read_column_q  <= column_q;
      write_column_q <= read_column_q;
      first_q        <= evens_q == STARTING;
      line_end_q     <= line_end;
      image_end_q    <= line_end && state_q == MIRROR_2;
      made_up_q      <= made_up;
      mirror_2_q     <= state_q == MIRROR_2;
      pad_even_q     <= state_q == PAD && !odd;

      out_even_before <= first_q ? even_1 : even_3;  // e[-1] = e[1]
      out_even        <= even_2;
      out_even_next   <= even_1;
      out_even_after  <= sample;
      odd_after_q     <= odd_1;
      if (due_q) out_odd <= odd_2;
      out_first       <= first_q;
      out_line_end    <= line_end_q;
      out_image_end   <= image_end_q;
    end
  end

endmodule

`default_nettype wire
