// sample_framer
//
// Turns the input stream into well-formed images, with lines padded to a multiple of eight (3.2.4).
// Whatever the marks say, each image that starts also ends, with whole lines and at least 17 of them:
//   a line that ends early is completed with its last pixel, and one that runs long is cut;
//   an image that ends early, or meets the start of the next, is completed in the same way;
//   beats outside an image are dropped, as is an image with a bad setting.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_framer (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  input  wire in_valid,
  output wire in_ready,
  input  wire [7:0] in_pixel,
  input  wire in_line_end,
  input  wire in_image_start,
  input  wire in_image_end,

  // The settings that came with the image's first beat, from the clock after it.
  input  wire [4:0] width,
  input  wire [31:0] height,  // 0: until in_image_end
  input  wire settings_good,  // from one clock later still
  input  wire may_start,
  output wire start,

  output wire out_valid,
  input  wire out_ready,
  output wire [7:0] out_pixel,
  output wire out_line_end,
  output wire out_image_end,

  input  wire status_clear,
  output reg  status_config_error,
  output reg  status_frame_error
);
  localparam TALL_BIT = 4;  // set once 16 lines are done, so that this one may be the last (3.2.3)

  localparam [2:0] IDLE  = 3'b00_0;
  localparam [2:0] CHECK = 3'b01_1;
  localparam [2:0] RUN   = 3'b10_1;

  // The codes have even parity, so that one flipped bit never gives another state.
  (* fsm_encoding = "none", fsm_safe_state = "reset_state", syn_encoding = "safe" *)
  reg [2:0] state_q;

  wire illegal = ^state_q || state_q > RUN;
  assign illegal_state = illegal;

  reg       refused_q;  // the beats being dropped belong to an image that is already flagged
  reg       fill_q;     // the rest of this line is made up
  reg       ending_q;   // the rest of this image is made up
  reg       skip_q;     // dropping the rest of a long line

  reg beat_valid_q, beat_line_end_q, beat_start_q, beat_image_end_q;
  reg [7:0] beat_pixel_q;
  reg [7:0] last_pixel_q;

  reg [4:0] column_q, penultimate_q;  // in beats
  reg at_width_q;         // this is the line's last real beat, or one after it
  reg single_q;           // a line is one beat
  reg [4:0]  lines_q;     // lines so far, counted up to 16
  reg [31:0] height_q;
  reg [31:0] next_line_q; // counting from 1
  reg        counted_q;   // the height is known
  reg        last_line_q;

  wire room;
  wire running     = state_q == RUN;
  wire tall_enough = lines_q[TALL_BIT];
  wire made_up     = fill_q || ending_q;
  wire offered     = running && !made_up && beat_valid_q;
  wire cut_short   = offered && beat_start_q;
  wire skip        = offered && !beat_start_q && skip_q;
  wire take        = offered && !beat_start_q && !skip_q && room;
  wire step        = take || (running && made_up && room);
  wire stray       = state_q == IDLE && beat_valid_q && !beat_start_q;
  wire refuse      = state_q == CHECK && !settings_good;

  wire marked    = beat_line_end_q;
  wire at_end    = at_width_q;
  wire line_end  = at_end && &column_q[2:0];
  wire run_end   = line_end;
  wire image_end = line_end && tall_enough && (ending_q || last_line_q || (!made_up && beat_image_end_q));
  wire misplaced = marked != at_end
                || (beat_image_end_q && !(at_end && tall_enough && last_line_q == counted_q));

  wire [4:0] last_column = width - 1'b1;
  wire [4:0] last_beat = last_column[4:0];
  wire [7:0] pixels = made_up ? last_pixel_q : beat_pixel_q;

  assign start    = state_q == CHECK && settings_good && may_start;
  assign in_ready = !beat_valid_q || take || skip || stray;

  always @(posedge clk) begin
    if (rst) begin
      state_q             <= IDLE;
      refused_q           <= 1'b0;
      beat_valid_q        <= 1'b0;
      status_config_error <= 1'b0;
      status_frame_error  <= 1'b0;
    end else begin
      if (in_ready) beat_valid_q <= in_valid;
      if (refuse || start) refused_q <= refuse;
      case (state_q)
        IDLE:    if (beat_valid_q && beat_start_q) state_q <= CHECK;
        CHECK:   if (refuse || start) state_q <= start ? RUN : IDLE;
        RUN:     if (step && image_end) state_q <= IDLE;
        default: state_q <= IDLE;
      endcase
      status_config_error <= refuse || (status_config_error && !status_clear);
      status_frame_error  <= cut_short || (take && misplaced) || (stray && !refused_q)
                          || (status_frame_error && !status_clear);
    end
  end

  always @(posedge clk) begin
    if (in_ready) begin
      beat_pixel_q     <= in_pixel;
      beat_line_end_q  <= in_line_end;
      beat_start_q     <= in_image_start;
      beat_image_end_q <= in_image_end;
    end
    if (refuse || start) beat_start_q <= 1'b0;
    if (take) last_pixel_q <= beat_pixel_q;

    if (!running) begin
      {fill_q, ending_q, skip_q} <= 3'b000;
      {at_width_q, single_q} <= {2{last_beat == 5'd0}};
      column_q      <= 5'd0;
      penultimate_q <= last_beat - 1'b1;
      lines_q       <= 5'd0;
      height_q      <= height;
      next_line_q   <= 32'd2;
      counted_q     <= |height;
      last_line_q   <= height == 32'd1;
    end else begin
      if (take && (at_end || marked)) fill_q <= 1'b1;
      if (take || skip) skip_q <= (skip_q || at_end) && !beat_line_end_q;
      if (cut_short || ((take || skip) && beat_image_end_q)) ending_q <= 1'b1;
      if (step) begin
        column_q   <= run_end ? 5'd0 : column_q + 1'b1;
        at_width_q <= run_end ? single_q : at_width_q || column_q == penultimate_q;
      end
      if (step && line_end) begin
        fill_q      <= 1'b0;
        next_line_q <= next_line_q + 1'b1;
        last_line_q <= counted_q && next_line_q == height_q;
        if (!tall_enough) lines_q <= lines_q + 1'b1;
      end
    end
  end

  sample_skid #(.WIDTH(10)) u_out (
    .clk(clk), .rst(rst),
    .in_valid(step), .in_ready(room), .in_data({image_end, run_end, pixels}),
    .out_valid(out_valid), .out_ready(out_ready), .out_data({out_image_end, out_line_end, out_pixel})
  );

endmodule

`default_nettype wire
