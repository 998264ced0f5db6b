// sample_limiter
//
// Ends a segment (4.2.3.2): cuts it at the byte limit, or adds zeros up to a whole code word of
// 8 bits, or up to the limit if UseFill is set. The header counts towards all three.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_limiter (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  input  wire segment_valid,
  output wire segment_ready,
  input  wire [26:0] seg_byte_limit,
  input  wire use_fill,
  input  wire image_end,
  output wire dropping,  // the segment has reached its limit, and the rest of it goes nowhere

  input  wire in_valid,
  output wire in_ready,
  input  wire [31:0] in_data,  // first bit highest
  input  wire [5:0] in_len,
  input  wire in_last,

  output wire out_valid,
  input  wire out_ready,
  output wire [31:0] out_data,  // first byte lowest; unused bytes are zero
  output wire [2:0] out_bytes,
  output wire out_segment_end,
  output wire out_image_end
);
  // {bytes before the data's last beat modulo the code word, its bytes less one} to its bytes once padded.
  function [2:0] padded_bytes;
    input [3:0] key_i;
    case (key_i)
      4'b0000: padded_bytes = 3'd1;
      4'b0001: padded_bytes = 3'd2;
      4'b0010: padded_bytes = 3'd3;
      4'b0011: padded_bytes = 3'd4;
      default: padded_bytes = 3'd0;
    endcase
  endfunction

  localparam [2:0] BEAT_BYTES = 3'd4;
  localparam [1:0] LAST_PHASE = 2'd0;
  localparam       BEAT_BITS  = 2 + 3 + 32;  // {marks, bytes in use, data}

  localparam [2:0] IDLE = 3'b00_0;
  localparam [2:0] COPY = 3'b01_1;
  localparam [2:0] PAD  = 3'b10_1;
  localparam [2:0] DROP = 3'b11_0;

  // The codes have even parity, so that one flipped bit never gives another state.
  (* fsm_encoding = "none", fsm_safe_state = "reset_state", syn_encoding = "safe" *)
  reg [2:0] state_q;

  wire illegal = ^state_q;
  assign illegal_state = illegal;

  reg [24:0] limit_q;       // in whole beats
  reg [24:0] beats_q;       // equals that in the beat before the one that holds the limit's last byte
  reg [1:0]  last_byte_q;   // that byte's place in its beat
  reg        at_limit_q, use_fill_q, image_end_q;
  reg [1:0]  phase_q;       // bytes so far, modulo the code word
  reg [2:0]  pad_bytes_q;

  wire room;
  wire copying = state_q == COPY;
  wire step    = room && (state_q == PAD || (copying && in_valid));

  // Once the data has ended, `due` is the bytes still to send, this beat's included.
  wire [5:0] last_bit = in_len - 1'b1;
  wire [2:0] due      = copying ? padded_bytes({phase_q, last_bit[4:3]}) : pad_bytes_q;
  wire       data_end = !copying || in_last;
  wire       word_end = data_end && !use_fill_q && due <= BEAT_BYTES;
  wire       finish   = word_end || at_limit_q;
  wire [2:0] wanted   = word_end ? due : BEAT_BYTES;
  wire [2:0] allowed  = at_limit_q ? {1'b0, last_byte_q} + 1'b1 : BEAT_BYTES;
  wire [3:0] keep     = !copying ? 4'b0000 : at_limit_q ? ~(4'b1110 << last_byte_q) : 4'b1111;

  assign segment_ready = state_q == IDLE;
  assign dropping      = state_q == DROP;
  assign in_ready      = (copying && room) || dropping;

  always @(posedge clk) begin
    if (rst) begin
      state_q <= IDLE;
    end else if (illegal) begin
      state_q <= IDLE;
    end else begin
      case (state_q)
        IDLE:    if (segment_valid) state_q <= COPY;
        DROP:    if (in_valid && in_last) state_q <= IDLE;
        default: if (step) state_q <= finish ? (data_end ? IDLE : DROP) : (data_end ? PAD : COPY);
      endcase
    end
  end

  always @(posedge clk) begin
    if (state_q == IDLE) begin
      limit_q     <= seg_byte_limit[26:2];  // the count wraps, so 0 stands for 2^27
      beats_q     <= {23'd0, ~|seg_byte_limit[1:0], |seg_byte_limit[1:0]};
      last_byte_q <= seg_byte_limit[1:0] - 1'b1;
      at_limit_q  <= 1'b0;
      use_fill_q  <= use_fill;
      image_end_q <= image_end;
      phase_q     <= 2'd0;
    end else if (step) begin
      beats_q     <= beats_q + 1'b1;
      at_limit_q  <= beats_q == limit_q;
      phase_q     <= phase_q == LAST_PHASE ? 2'd0 : phase_q + 1'b1;
      pad_bytes_q <= due - BEAT_BYTES;
    end
  end

  sample_skid #(.WIDTH(BEAT_BITS)) u_out (
    .clk(clk), .rst(rst),
    .in_valid(step), .in_ready(room),
    .in_data({
      finish && image_end_q, finish, wanted < allowed ? wanted : allowed,
      in_data[7:0] & {8{keep[3]}}, in_data[15:8] & {8{keep[2]}},
      in_data[23:16] & {8{keep[1]}}, in_data[31:24] & {8{keep[0]}}
    }),
    .out_valid(out_valid), .out_ready(out_ready),
    .out_data({out_image_end, out_segment_end, out_bytes, out_data})
  );

  wire unused = &{1'b0, last_bit[5], last_bit[2:0]};

endmodule

`default_nettype wire
