// sample_rice_coder
//
// Codes N bits of every block's DC coefficient or depth, a gaggle at a time (4.3.2, 4.4).
// With N = 1 the bits go out as they are, which also serves for a plane of DC bits.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_rice_coder (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  // The other inputs hold from start until busy falls.
  input  wire start,
  output wire busy,
  input  wire use_depths,
  input  wire [4:0] shift,
  input  wire [3:0] n,
  input  wire optimum,
  input  wire [3:0] last_block,

  output wire rd_en,
  output reg  [3:0] rd_block,
  input  wire [12:0] rd_dc,
  input  wire [4:0] rd_depth,

  input  wire room,
  output reg  out_valid,
  output reg  [15:0] out_data,
  output reg  [4:0] out_len
);
  // An option identifier's length, less one, by N (table 4-9).
  function [1:0] option_top;
    input [3:0] key_i;
    case (key_i)
      4'b0010: option_top = 2'd0;
      4'b0011: option_top = 2'd1;
      4'b0100: option_top = 2'd1;
      4'b0101: option_top = 2'd2;
      4'b0110: option_top = 2'd2;
      4'b0111: option_top = 2'd2;
      4'b1000: option_top = 2'd2;
      4'b1001: option_top = 2'd3;
      4'b1010: option_top = 2'd3;
      default: option_top = 2'd0;
    endcase
  endfunction

  localparam       GAGGLE_BITS = 4;        // of a block's index within its gaggle
  localparam [3:0] UNCODED_ID  = 4'b1111;  // table 4-9: all ones, at any length
  localparam [4:0] CHUNK_BITS  = 5'd16;

  localparam [3:0] IDLE      = 4'b000_0;
  localparam [3:0] LOAD      = 4'b001_1;
  localparam [3:0] SELECT    = 4'b010_1;
  localparam [3:0] OPTION    = 4'b011_0;
  localparam [3:0] REFERENCE = 4'b100_1;
  localparam [3:0] UNARY     = 4'b101_0;
  localparam [3:0] LOW_BITS  = 4'b110_0;
  localparam [3:0] FINISH    = 4'b111_1;

  // The codes have even parity, so that one flipped bit never gives another state.
  (* fsm_encoding = "none", fsm_safe_state = "reset_state", syn_encoding = "safe" *)
  reg [3:0] state_q;

  wire illegal = ^state_q;
  assign illegal_state = illegal;

  reg       raw_q, first_gaggle_q, last_gaggle_q;
  reg       read_q, read_first_q, read_last_q;
  reg [3:0] item_q;

  wire       bit_valid, bit_value, mapped_valid, mapped_last, chosen, uncoded;
  wire [9:0] first_value, mapped, held;
  wire [4:0] count;
  wire [3:0] k;

  // A field is the low bits of a value, or a run of zeros and a one. It passes two registers.
  reg [3:0] field_q;  // the state that asked for it
  reg       word_valid_q;
  reg [9:0] word_q;
  reg [9:0] word_top_q;  // its length, less one

  wire long_run  = word_valid_q && |word_top_q[9:4];
  wire step      = room && !long_run;
  wire last_read = rd_block == last_block || (!raw_q && &rd_block[GAGGLE_BITS-1:0]);
  wire last_item = item_q == count[3:0] - 1'b1;
  wire emitting  = state_q >= OPTION && state_q <= LOW_BITS;
  wire drained   = field_q == IDLE && !word_valid_q;
  wire [3:0] first_pass = count == 5'd0 ? FINISH : uncoded ? LOW_BITS : UNARY;

  assign busy  = state_q != IDLE;
  assign rd_en = state_q == LOAD && room;

  sample_rice_mapper u_mapper (
    .clk(clk), .rst(rst),
    .use_depths(use_depths), .shift(shift), .n(n),
    .in_valid(read_q), .in_first(read_first_q), .in_last(read_last_q), .in_dc(rd_dc), .in_depth(rd_depth),
    .bit_valid(bit_valid), .bit_value(bit_value), .reference(first_value),
    .out_valid(mapped_valid), .out_last(mapped_last), .out_mapped(mapped)
  );

  sample_rice_select u_select (
    .clk(clk), .rst(rst),
    .n(n), .optimum(optimum),
    .clear(state_q == IDLE || state_q == FINISH),
    .in_valid(mapped_valid), .in_last(mapped_last && !raw_q), .in_mapped(mapped),
    .count(count), .done(chosen), .uncoded(uncoded), .k(k)
  );

  sample_ram #(.WIDTH(10), .DEPTH(16)) u_gaggle (
    .clk(clk),
    .wr_en(mapped_valid), .wr_addr(count[3:0]), .wr_data(mapped),
    .rd_en(step && (state_q == UNARY || state_q == LOW_BITS)), .rd_addr(item_q), .rd_data(held)
  );

  always @(posedge clk) begin
    if (rst) begin
      state_q      <= IDLE;
      field_q      <= IDLE;
      read_q       <= 1'b0;
      word_valid_q <= 1'b0;
      out_valid    <= 1'b0;
    end else begin
      read_q    <= rd_en;
      out_valid <= (bit_valid && raw_q) || (word_valid_q && room);
      if (step) begin
        field_q      <= emitting ? state_q : IDLE;
        word_valid_q <= field_q != IDLE;
      end
      // The option comes before the reference, and all first parts before all second parts (4.3.2.10).
      case (state_q)
        IDLE:      if (start) state_q <= LOAD;
        LOAD:      if (rd_en && last_read) state_q <= SELECT;
        SELECT:    if (raw_q ? mapped_last : chosen) state_q <= raw_q ? IDLE : OPTION;
        OPTION:    if (step) state_q <= first_gaggle_q ? REFERENCE : first_pass;
        REFERENCE: if (step) state_q <= first_pass;
        UNARY:     if (step && last_item) state_q <= k == 4'd0 ? FINISH : LOW_BITS;
        LOW_BITS:  if (step && last_item) state_q <= FINISH;
        default:   if (drained) state_q <= last_gaggle_q ? IDLE : LOAD;
      endcase
      if (illegal) state_q <= IDLE;
    end
  end

  always @(posedge clk) begin
    if (state_q == IDLE) begin
      rd_block       <= 4'd0;
      raw_q          <= n == 4'd1;
      first_gaggle_q <= 1'b1;
    end
    if (state_q == FINISH) first_gaggle_q <= 1'b0;
    if (rd_en) begin
      rd_block      <= rd_block + 1'b1;
      last_gaggle_q <= rd_block == last_block;
    end
    read_first_q <= rd_block == 4'd0;
    read_last_q  <= last_read;

    if (state_q != UNARY && state_q != LOW_BITS) item_q <= 4'd0;
    else if (step)                               item_q <= last_item ? 4'd0 : item_q + 1'b1;

    if (step) begin
      case (field_q)
        OPTION:    {word_q, word_top_q} <= {6'd0, uncoded ? UNCODED_ID : k, 8'd0, option_top(n)};
        REFERENCE: {word_q, word_top_q} <= {first_value, 6'd0, n - 1'b1};
        UNARY:     {word_q, word_top_q} <= {10'd1, held >> k};
        default:   {word_q, word_top_q} <= {held, 6'd0, (uncoded ? n : k) - 1'b1};
      endcase
    end else if (room) begin
      word_top_q[9:4] <= word_top_q[9:4] - 1'b1;  // sixteen zeros of a long run have gone out
    end

    if (raw_q)         {out_data, out_len} <= {bit_value, 15'd0, 5'd1};
    else if (long_run) {out_data, out_len} <= {16'd0, CHUNK_BITS};
    else               {out_data, out_len} <= {{6'd0, word_q} << ~word_top_q[3:0], word_top_q[4:0] + 1'b1};
  end

endmodule

`default_nettype wire
