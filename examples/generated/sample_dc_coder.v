// sample_dc_coder
//
// Writes all of a segment that is not stages 1 to 4: header, quantized DC coefficients (4.3.2),
// extra DC planes (4.3.3), block depths (4.4), and stage 0 of each plane (4.5.2).
// Each stage 0 closes a section; the first section also holds everything before it.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_dc_coder (
  input  wire clk,
  input  wire rst,
  output wire illegal_state,

  // The other inputs hold from start until busy falls.
  input  wire start,
  output wire busy,
  input  wire has_planes,
  input  wire spent,  // may rise at any time: the byte limit is reached, so stage 0 may be left empty
  input  wire [19:0] width,
  input  wire [26:0] seg_byte_limit,
  input  wire dc_stop,
  input  wire [4:0] bit_plane_stop,
  input  wire [1:0] stage_stop,
  input  wire use_fill,
  input  wire opt_dc_select,
  input  wire opt_ac_select,
  input  wire header_all,
  input  wire image_start,
  input  wire image_end,
  input  wire [2:0] pad_rows,
  input  wire [7:0] segment_count,
  input  wire [3:0] last_block,
  input  wire cut_short,
  input  wire [4:0] bit_depth_dc,
  input  wire [4:0] bit_depth_ac,

  output wire rd_en,
  output wire [3:0] rd_block,
  input  wire [12:0] rd_dc,
  input  wire [4:0] rd_depth,

  output wire out_valid,
  input  wire out_ready,
  output wire [15:0] out_data,
  output wire [4:0] out_len,
  output wire out_last
);

  // Upsets, here and below.
  wire [1:0] illegal_states;
  assign illegal_state = |illegal_states;
  // The DC quantization q' (table 4-8).
  // Lowered from dcQuantization() in golden-model/ccsds122/kernels.ts.
  function [4:0] dc_quantization;  // 0 to 31, assumed: see check_dc_quantization
    input [4:0] bit_depth_dc_i;  // 0 to 31
    input [4:0] bit_depth_ac_i;  // 0 to 31
    reg   [4:0] half_v;          // 1 to 16
    reg   [5:0] excess_v;        // -16 to 30
    reg   [5:0] result_v;        // -6 to 28
    reg   unused_v;              // bits that rounding or a known range leaves out
    begin
      half_v = {1'd0, bit_depth_ac_i[4:1]} + 5'd1;
      excess_v = {1'd0, bit_depth_dc_i} - {1'd0, half_v};
      result_v = (bit_depth_dc_i <= 5'd3) ? 6'd0 : (($signed(excess_v) <= $signed(6'd1)) ? {1'd0, (bit_depth_dc_i - 5'd3)} : ((excess_v[4:0] > 5'd10) ? ({1'd0, bit_depth_dc_i} - 6'd10) : {1'd0, half_v}));
      dc_quantization = result_v[4:0];
      unused_v = &{1'b0, bit_depth_ac_i[0], result_v[5]};
    end
  endfunction

`ifdef CCSDS_RTL_ASSERTIONS
  task check_dc_quantization;
    input [4:0] bit_depth_dc_i;  // 0 to 31
    input [4:0] bit_depth_ac_i;  // 0 to 31
    reg   [4:0] half_v;          // 1 to 16
    reg   [5:0] excess_v;        // -16 to 30
    reg   [5:0] result_v;        // -6 to 28
    reg   unused_v;              // bits that rounding or a known range leaves out
    begin
      half_v = {1'd0, bit_depth_ac_i[4:1]} + 5'd1;
      excess_v = {1'd0, bit_depth_dc_i} - {1'd0, half_v};
      result_v = (bit_depth_dc_i <= 5'd3) ? 6'd0 : (($signed(excess_v) <= $signed(6'd1)) ? {1'd0, (bit_depth_dc_i - 5'd3)} : ((excess_v[4:0] > 5'd10) ? ({1'd0, bit_depth_dc_i} - 6'd10) : {1'd0, half_v}));
      if (result_v[5]) begin
        if (!$test$plusargs("no_assertions")) begin
          $display("Assertion failed in %m: dcQuantization() of golden-model/ccsds122/kernels.ts gave %0d, outside its assumed range of 0 to 31", $signed(result_v));
          $stop;
        end
      end
      unused_v = &{1'b0, bit_depth_ac_i[0], result_v[4:0]};
    end
  endtask
`endif

  // The bits that a value needs; zero needs none.
  function [3:0] depth_length;
    input [4:0] value_i;
    casez (value_i)
      5'b1????: depth_length = 4'd5;
      5'b01???: depth_length = 4'd4;
      5'b001??: depth_length = 4'd3;
      5'b0001?: depth_length = 4'd2;
      5'b00001: depth_length = 4'd1;
      default: depth_length = 4'd0;
    endcase
  endfunction

  // BitShift(LL3). The planes below it are zero, and are never sent (4.3.1.8).
  localparam [4:0] DC_SHIFT = 5'd3;

  localparam [3:0] IDLE      = 4'b000_0;
  localparam [3:0] HEADER    = 4'b001_1;
  localparam [3:0] QUANTIZED = 4'b010_1;
  localparam [3:0] EXTRA     = 4'b011_0;
  localparam [3:0] DEPTHS    = 4'b100_1;
  localparam [3:0] STAGE_0   = 4'b101_0;
  localparam [3:0] CLOSE     = 4'b110_0;

  // The codes have even parity, so that one flipped bit never gives another state.
  (* fsm_encoding = "none", fsm_safe_state = "reset_state", syn_encoding = "safe" *)
  reg [3:0] state_q;

  wire illegal = ^state_q || state_q > CLOSE;
  assign illegal_states[0] = illegal;

  reg [4:0] unweighted_q, q_q, plane_q, shift_q;
  reg [3:0] n_q;
  reg       use_depths_q, launch_q, section_end_q;

  wire room, header_busy, rice_busy;
  wire go         = !launch_q && !rice_busy && !header_busy;
  wire extra_due  = plane_q > bit_depth_ac && plane_q > DC_SHIFT;
  wire stage0_due = !spent && plane_q < q_q && plane_q >= DC_SHIFT;
  wire section_end      = go && state_q == CLOSE && room;

  assign busy = start || state_q != IDLE;

  always @(posedge clk) begin
    if (rst) begin
      state_q  <= IDLE;
      launch_q <= 1'b0;
      section_end_q  <= 1'b0;
    end else begin
      launch_q <= go && (state_q == QUANTIZED || state_q == DEPTHS
                     || (state_q == EXTRA && extra_due) || (state_q == STAGE_0 && stage0_due));
      section_end_q  <= section_end;
      if (go) begin
        case (state_q)
          IDLE:      if (start) state_q <= HEADER;
          HEADER:    state_q <= QUANTIZED;
          QUANTIZED: state_q <= EXTRA;
          EXTRA:     if (!extra_due) state_q <= has_planes ? DEPTHS : CLOSE;
          DEPTHS:    state_q <= STAGE_0;
          STAGE_0:   state_q <= CLOSE;
          default:   if (room) state_q <= has_planes && plane_q != bit_plane_stop ? STAGE_0 : IDLE;
        endcase
      end
      if (illegal) state_q <= IDLE;
    end
  end

  always @(posedge clk) begin
    // Equation 15. It settles while the header is written.
    unweighted_q <= dc_quantization(bit_depth_dc, bit_depth_ac);
    q_q          <= unweighted_q > DC_SHIFT ? unweighted_q : DC_SHIFT;

    if (go) begin
      use_depths_q <= state_q == DEPTHS;
      case (state_q)
        QUANTIZED: begin
          n_q     <= bit_depth_dc > q_q ? bit_depth_dc[3:0] - q_q[3:0] : 4'd1;  // equation 17
          shift_q <= q_q;
          plane_q <= q_q;
        end
        EXTRA: begin
          n_q     <= 4'd1;
          shift_q <= plane_q - 1'b1;
          plane_q <= plane_q - 1'b1;
        end
        DEPTHS: begin
          n_q     <= depth_length(bit_depth_ac);  // equation 21
          plane_q <= bit_depth_ac - 1'b1;
        end
        default: begin
          n_q     <= 4'd1;
          shift_q <= plane_q;
          if (section_end) plane_q <= plane_q - 1'b1;
        end
      endcase
    end
  end

  wire        header_valid, rice_valid;
  wire [7:0]  header_byte;
  wire [15:0] rice_data;
  wire [4:0]  rice_len;

  sample_header u_header (
    .clk(clk), .rst(rst),
    .start(start), .busy(header_busy),
    .width(width),
    .seg_byte_limit(seg_byte_limit),
    .dc_stop(dc_stop),
    .bit_plane_stop(bit_plane_stop),
    .stage_stop(stage_stop),
    .use_fill(use_fill),
    .opt_dc_select(opt_dc_select),
    .opt_ac_select(opt_ac_select),
    .header_all(header_all),
    .image_start(image_start),
    .image_end(image_end),
    .pad_rows(pad_rows),
    .segment_count(segment_count),
    .last_block(last_block),
    .cut_short(cut_short),
    .bit_depth_dc(bit_depth_dc),
    .bit_depth_ac(bit_depth_ac),
    .room(room), .out_valid(header_valid), .out_byte(header_byte)
  );

  sample_rice_coder u_rice (
    .clk(clk), .rst(rst), .illegal_state(illegal_states[1]),
    .start(launch_q), .busy(rice_busy),
    .use_depths(use_depths_q), .shift(shift_q), .n(n_q),
    .optimum(use_depths_q ? opt_ac_select : opt_dc_select), .last_block(last_block),
    .rd_en(rd_en), .rd_block(rd_block), .rd_dc(rd_dc), .rd_depth(rd_depth),
    .room(room), .out_valid(rice_valid), .out_data(rice_data), .out_len(rice_len)
  );

  sample_bit_buffer #(.WIDTH(16), .DEPTH(28), .SLACK(8)) u_buffer (
    .clk(clk), .rst(rst),
    .room(room),
    .in_valid(header_valid || rice_valid || section_end_q), .in_last(section_end_q),
    .in_data(rice_valid ? rice_data : header_valid ? {header_byte, 8'd0} : 16'd0),
    .in_len(rice_valid ? rice_len : header_valid ? 5'd8 : 5'd0),
    .out_valid(out_valid), .out_ready(out_ready), .out_data(out_data), .out_len(out_len), .out_last(out_last)
  );

`ifdef CCSDS_RTL_ASSERTIONS
  always @(posedge clk) begin
    if (!rst) begin
      check_dc_quantization(bit_depth_dc, bit_depth_ac);
    end
  end
`endif

endmodule

`default_nettype wire
