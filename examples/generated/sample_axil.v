// sample_axil
//
// sample with its settings and flags in AXI4-Lite registers of 32 bits. sample_regs.h has the map.
// The core samples the settings with a first beat, so they may be written while it works on the input before.
// An address with no register answers SLVERR.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_axil (
  input  wire clk,  // the clock; everything happens on its rising edge
  input  wire rst,  // the reset, synchronous and active high

  input  wire [7:0] s_axil_awaddr,  // a register's offset, in bytes
  input  wire s_axil_awvalid,  // a write address is offered
  output wire s_axil_awready,  // it is taken; low during reset

  input  wire [31:0] s_axil_wdata,  // the value
  input  wire [3:0] s_axil_wstrb,  // the bytes to write
  input  wire s_axil_wvalid,  // write data is offered
  output wire s_axil_wready,  // it is taken; low during reset

  output reg  [1:0] s_axil_bresp,  // OKAY, or SLVERR for an address with no register
  output reg  s_axil_bvalid,  // a write's response is offered
  input  wire s_axil_bready,  // it is taken

  input  wire [7:0] s_axil_araddr,  // a register's offset, in bytes
  input  wire s_axil_arvalid,  // a read address is offered
  output wire s_axil_arready,  // it is taken; low during reset

  output reg  [31:0] s_axil_rdata,  // the value
  output reg  [1:0] s_axil_rresp,  // OKAY, or SLVERR for an address with no register
  output reg  s_axil_rvalid,  // read data is offered
  input  wire s_axil_rready,  // it is taken

  input  wire [7:0] s_axis_tdata,  // a sample, in the low bits
  input  wire s_axis_tvalid,  // a beat is offered, and stays until it moves
  output wire s_axis_tready,  // the beat moves; low during reset
  input  wire s_axis_tlast,  // ends a line
  input  wire [1:0] s_axis_tuser,  // {last beat of an image, first beat of an image}; the former may be tied to 0 if cfg_height is not
  output wire [31:0] m_axis_tdata,  // first byte lowest
  output wire [3:0] m_axis_tkeep,  // the bytes in use; only a beat with tlast is short, and its other bytes are zero
  output wire m_axis_tvalid,  // a beat is offered, and stays until it moves
  input  wire m_axis_tready,  // the beat moves
  output wire m_axis_tlast,  // ends a segment
  output wire m_axis_tuser  // with tlast, ends the image
);

  // Nothing is taken in during reset, where it would be lost.
  wire awake = !rst;

  wire s_axil_aw_valid = s_axil_awvalid && awake;
  wire s_axil_aw_ready;
  assign s_axil_awready = s_axil_aw_ready && awake;

  wire s_axil_w_valid = s_axil_wvalid && awake;
  wire s_axil_w_ready;
  assign s_axil_wready = s_axil_w_ready && awake;

  wire s_axil_ar_valid = s_axil_arvalid && awake;
  wire s_axil_ar_ready;
  assign s_axil_arready = s_axil_ar_ready && awake;

  localparam [1:0] OKAY = 2'b00, SLVERR = 2'b10;

  // A register's index is its offset in words.
  localparam [5:0] STATUS_INDEX = 6'd0;
  localparam [5:0] CFG_WIDTH_INDEX = 6'd1;
  localparam [5:0] CFG_HEIGHT_INDEX = 6'd2;
  localparam [5:0] CFG_BLOCKS_PER_SEGMENT_INDEX = 6'd3;
  localparam [5:0] CFG_SEG_BYTE_LIMIT_INDEX = 6'd4;
  localparam [5:0] CFG_DC_STOP_INDEX = 6'd5;
  localparam [5:0] CFG_BIT_PLANE_STOP_INDEX = 6'd6;
  localparam [5:0] CFG_STAGE_STOP_INDEX = 6'd7;
  localparam [5:0] CFG_USE_FILL_INDEX = 6'd8;
  localparam [5:0] CFG_OPT_DC_SELECT_INDEX = 6'd9;
  localparam [5:0] CFG_OPT_AC_SELECT_INDEX = 6'd10;
  localparam [5:0] CFG_HEADER_ALL_INDEX = 6'd11;
  localparam [5:0] LAST_INDEX = 6'd11;

  reg [20:0] cfg_width;
  reg [31:0] cfg_height;
  reg [20:0] cfg_blocks_per_segment;
  reg [26:0] cfg_seg_byte_limit;
  reg cfg_dc_stop;
  reg [4:0] cfg_bit_plane_stop;
  reg [1:0] cfg_stage_stop;
  reg cfg_use_fill;
  reg cfg_opt_dc_select;
  reg cfg_opt_ac_select;
  reg cfg_header_all;
  wire status_config_error;
  wire status_frame_error;
  wire status_illegal_state;

  // AXI allows no path from an input to an output, so a write is taken in the clock after address and data have both come.
  reg write_q;

  wire [5:0] write_index = s_axil_awaddr[7:2];
  wire [5:0] read_index  = s_axil_araddr[7:2];
  wire read = s_axil_ar_valid && s_axil_ar_ready;
  wire status_clear = write_q && write_index == STATUS_INDEX && s_axil_wstrb[0] && |s_axil_wdata[7:0];
  wire unused = &{1'b0, s_axil_awaddr[1:0], s_axil_araddr[1:0], s_axil_wdata, s_axil_wstrb};

  assign s_axil_aw_ready = write_q;
  assign s_axil_w_ready  = write_q;
  assign s_axil_ar_ready = !s_axil_rvalid;

  always @(posedge clk) begin
    if (rst) begin
      write_q       <= 1'b0;
      s_axil_bvalid <= 1'b0;
      s_axil_rvalid <= 1'b0;
    end else begin
      write_q       <= s_axil_aw_valid && s_axil_w_valid && !write_q && !s_axil_bvalid;
      s_axil_bvalid <= write_q || (s_axil_bvalid && !s_axil_bready);
      s_axil_rvalid <= read || (s_axil_rvalid && !s_axil_rready);
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      cfg_width <= 21'd32;
      cfg_height <= 32'd0;
      cfg_blocks_per_segment <= 21'd16;
      cfg_seg_byte_limit <= 27'd0;
      cfg_dc_stop <= 1'd0;
      cfg_bit_plane_stop <= 5'd0;
      cfg_stage_stop <= 2'd3;
      cfg_use_fill <= 1'd0;
      cfg_opt_dc_select <= 1'd1;
      cfg_opt_ac_select <= 1'd1;
      cfg_header_all <= 1'd0;
    end else if (write_q) begin
      case (write_index)
        CFG_WIDTH_INDEX: begin
          if (s_axil_wstrb[0]) cfg_width[7:0] <= s_axil_wdata[7:0];
          if (s_axil_wstrb[1]) cfg_width[15:8] <= s_axil_wdata[15:8];
          if (s_axil_wstrb[2]) cfg_width[20:16] <= s_axil_wdata[20:16];
        end
        CFG_HEIGHT_INDEX: begin
          if (s_axil_wstrb[0]) cfg_height[7:0] <= s_axil_wdata[7:0];
          if (s_axil_wstrb[1]) cfg_height[15:8] <= s_axil_wdata[15:8];
          if (s_axil_wstrb[2]) cfg_height[23:16] <= s_axil_wdata[23:16];
          if (s_axil_wstrb[3]) cfg_height[31:24] <= s_axil_wdata[31:24];
        end
        CFG_BLOCKS_PER_SEGMENT_INDEX: begin
          if (s_axil_wstrb[0]) cfg_blocks_per_segment[7:0] <= s_axil_wdata[7:0];
          if (s_axil_wstrb[1]) cfg_blocks_per_segment[15:8] <= s_axil_wdata[15:8];
          if (s_axil_wstrb[2]) cfg_blocks_per_segment[20:16] <= s_axil_wdata[20:16];
        end
        CFG_SEG_BYTE_LIMIT_INDEX: begin
          if (s_axil_wstrb[0]) cfg_seg_byte_limit[7:0] <= s_axil_wdata[7:0];
          if (s_axil_wstrb[1]) cfg_seg_byte_limit[15:8] <= s_axil_wdata[15:8];
          if (s_axil_wstrb[2]) cfg_seg_byte_limit[23:16] <= s_axil_wdata[23:16];
          if (s_axil_wstrb[3]) cfg_seg_byte_limit[26:24] <= s_axil_wdata[26:24];
        end
        CFG_DC_STOP_INDEX: begin
          if (s_axil_wstrb[0]) cfg_dc_stop <= s_axil_wdata[0:0];
        end
        CFG_BIT_PLANE_STOP_INDEX: begin
          if (s_axil_wstrb[0]) cfg_bit_plane_stop[4:0] <= s_axil_wdata[4:0];
        end
        CFG_STAGE_STOP_INDEX: begin
          if (s_axil_wstrb[0]) cfg_stage_stop[1:0] <= s_axil_wdata[1:0];
        end
        CFG_USE_FILL_INDEX: begin
          if (s_axil_wstrb[0]) cfg_use_fill <= s_axil_wdata[0:0];
        end
        CFG_OPT_DC_SELECT_INDEX: begin
          if (s_axil_wstrb[0]) cfg_opt_dc_select <= s_axil_wdata[0:0];
        end
        CFG_OPT_AC_SELECT_INDEX: begin
          if (s_axil_wstrb[0]) cfg_opt_ac_select <= s_axil_wdata[0:0];
        end
        CFG_HEADER_ALL_INDEX: begin
          if (s_axil_wstrb[0]) cfg_header_all <= s_axil_wdata[0:0];
        end
        default: ;
      endcase
    end
  end

  always @(posedge clk) begin
    if (write_q) s_axil_bresp <= write_index > LAST_INDEX ? SLVERR : OKAY;
    if (read) begin
      s_axil_rresp <= read_index > LAST_INDEX ? SLVERR : OKAY;
      case (read_index)
        STATUS_INDEX: s_axil_rdata <= {26'd0, {1'b0, 1'b0, status_illegal_state, 1'b0, status_frame_error, status_config_error}};
        CFG_WIDTH_INDEX: s_axil_rdata <= {11'd0, cfg_width};
        CFG_HEIGHT_INDEX: s_axil_rdata <= cfg_height;
        CFG_BLOCKS_PER_SEGMENT_INDEX: s_axil_rdata <= {11'd0, cfg_blocks_per_segment};
        CFG_SEG_BYTE_LIMIT_INDEX: s_axil_rdata <= {5'd0, cfg_seg_byte_limit};
        CFG_DC_STOP_INDEX: s_axil_rdata <= {31'd0, cfg_dc_stop};
        CFG_BIT_PLANE_STOP_INDEX: s_axil_rdata <= {27'd0, cfg_bit_plane_stop};
        CFG_STAGE_STOP_INDEX: s_axil_rdata <= {30'd0, cfg_stage_stop};
        CFG_USE_FILL_INDEX: s_axil_rdata <= {31'd0, cfg_use_fill};
        CFG_OPT_DC_SELECT_INDEX: s_axil_rdata <= {31'd0, cfg_opt_dc_select};
        CFG_OPT_AC_SELECT_INDEX: s_axil_rdata <= {31'd0, cfg_opt_ac_select};
        CFG_HEADER_ALL_INDEX: s_axil_rdata <= {31'd0, cfg_header_all};
        default: s_axil_rdata <= 32'd0;
      endcase
    end
  end

  sample u_core (
    .clk(clk), .rst(rst),
    .cfg_width(cfg_width),
    .cfg_height(cfg_height),
    .cfg_blocks_per_segment(cfg_blocks_per_segment),
    .cfg_seg_byte_limit(cfg_seg_byte_limit),
    .cfg_dc_stop(cfg_dc_stop),
    .cfg_bit_plane_stop(cfg_bit_plane_stop),
    .cfg_stage_stop(cfg_stage_stop),
    .cfg_use_fill(cfg_use_fill),
    .cfg_opt_dc_select(cfg_opt_dc_select),
    .cfg_opt_ac_select(cfg_opt_ac_select),
    .cfg_header_all(cfg_header_all),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tuser(s_axis_tuser),
    .status_clear(status_clear),
    .status_config_error(status_config_error),
    .status_frame_error(status_frame_error),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tkeep(m_axis_tkeep),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tuser(m_axis_tuser),
    .status_illegal_state(status_illegal_state)
  );

endmodule

`default_nettype wire
