// Assertions for sample, in SystemVerilog. They bind themselves to every instance of it, and are not for synthesis.
//
// - On each bus, valid and the beat hold until ready. That is asserted of the core, and assumed of your design.
// - No FIFO is written while it is full.
// - Each value whose width rests on a known range stays in it. Those checks sit beside the arithmetic,
//   and the macro below turns them on, so compile this file before the core's own.
//
// Written by ccsds-rtl 0.1.0. This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_ASSERTIONS
`define CCSDS_RTL_ASSERTIONS
`endif

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_handshake_rules #(
  parameter int BITS = 1,
  parameter bit CORE_SENDS = 1'b1
) (
  input wire clk, in_reset, valid, ready,
  input wire [BITS-1:0] beat
);

  // Until its first reset a core's outputs mean nothing.
  bit was_reset = 1'b0;
  wire waits = was_reset && !in_reset && valid && !ready;

  always @(posedge clk) if (in_reset) was_reset <= 1'b1;

  if (CORE_SENDS) begin : g_core
    valid_holds: assert property (@(posedge clk) waits |=> in_reset || valid) else $error("the core dropped valid before ready");
    beat_holds: assert property (@(posedge clk) waits |=> in_reset || !valid || $stable(beat)) else $error("the core changed a beat that waited");
  end else begin : g_user
    valid_holds: assume property (@(posedge clk) waits |=> in_reset || valid) else $error("valid into the core fell before ready");
    beat_holds: assume property (@(posedge clk) waits |=> in_reset || !valid || $stable(beat)) else $error("a beat into the core changed while it waited");
  end

endmodule

bind sample sample_handshake_rules #(.BITS(11), .CORE_SENDS(1'b0)) u_s_axis_t_rules (
  .clk(clk), .in_reset(rst), .valid(s_axis_tvalid), .ready(s_axis_tready),
  .beat({s_axis_tdata, s_axis_tlast, s_axis_tuser})
);

bind sample sample_handshake_rules #(.BITS(38), .CORE_SENDS(1'b1)) u_m_axis_t_rules (
  .clk(clk), .in_reset(rst), .valid(m_axis_tvalid), .ready(m_axis_tready),
  .beat({m_axis_tdata, m_axis_tkeep, m_axis_tlast, m_axis_tuser})
);

bind sample_axil sample_handshake_rules #(.BITS(8), .CORE_SENDS(1'b0)) u_s_axil_aw_rules (
  .clk(clk), .in_reset(rst), .valid(s_axil_awvalid), .ready(s_axil_awready),
  .beat({s_axil_awaddr})
);

bind sample_axil sample_handshake_rules #(.BITS(36), .CORE_SENDS(1'b0)) u_s_axil_w_rules (
  .clk(clk), .in_reset(rst), .valid(s_axil_wvalid), .ready(s_axil_wready),
  .beat({s_axil_wdata, s_axil_wstrb})
);

bind sample_axil sample_handshake_rules #(.BITS(2), .CORE_SENDS(1'b1)) u_s_axil_b_rules (
  .clk(clk), .in_reset(rst), .valid(s_axil_bvalid), .ready(s_axil_bready),
  .beat({s_axil_bresp})
);

bind sample_axil sample_handshake_rules #(.BITS(8), .CORE_SENDS(1'b0)) u_s_axil_ar_rules (
  .clk(clk), .in_reset(rst), .valid(s_axil_arvalid), .ready(s_axil_arready),
  .beat({s_axil_araddr})
);

bind sample_axil sample_handshake_rules #(.BITS(34), .CORE_SENDS(1'b1)) u_s_axil_r_rules (
  .clk(clk), .in_reset(rst), .valid(s_axil_rvalid), .ready(s_axil_rready),
  .beat({s_axil_rdata, s_axil_rresp})
);

module sample_queue_rules (
  input wire clk, reset_clk, in_reset, overflows
);

  bit was_reset = 1'b0;

  always @(posedge reset_clk) if (in_reset) was_reset <= 1'b1;

  has_room: assert property (@(posedge clk) was_reset && !in_reset |-> !overflows) else $error("a FIFO was written while it was full");

endmodule

bind sample_fifo sample_queue_rules u_rules (
  .clk(clk), .reset_clk(clk), .in_reset(rst), .overflows(wr_en && count_q == DEPTH[COUNT_BITS-1:0])
);

`default_nettype wire
