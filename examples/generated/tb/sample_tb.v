// sample_tb
//
// Sends a made-up image of 32 x 21 through sample and compares every output beat with the golden model's:
// once at full speed, and after a reset once more with random stalls. An unknown (X) fails.
// It ends with PASS, or with FAIL and $fatal. In the core's folder:
//
//   iverilog -g2005 -s sample_tb -o sample_tb.vvp -f sample.f tb/sample_tb.v
//   vvp sample_tb.vvp
//
// Written by ccsds-rtl 0.1.0. This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_tb;

  localparam IDLE_LIMIT = 20000;  // clocks with no beat before the core counts as hung
  localparam SETTLE = 100;  // clocks to watch for beats after the last

  reg clk = 1'b0;
  reg in_reset = 1'b1;
  reg stalling = 1'b0;
  reg [31:0] dice = 32'd0;
  integer seed = 1;
  integer cycle, idle, first_in, first_out, last_out;

  always #5 clk = !clk;

  wire rst = in_reset;
  wire [20:0] cfg_width = 21'd32;
  wire [31:0] cfg_height = 32'd21;
  wire [20:0] cfg_blocks_per_segment = 21'd16;
  wire [26:0] cfg_seg_byte_limit = 27'd0;
  wire cfg_dc_stop = 1'd0;
  wire [4:0] cfg_bit_plane_stop = 5'd0;
  wire [1:0] cfg_stage_stop = 2'd3;
  wire cfg_use_fill = 1'd0;
  wire cfg_opt_dc_select = 1'd1;
  wire cfg_opt_ac_select = 1'd1;
  wire cfg_header_all = 1'd0;
  wire [7:0] s_axis_tdata;
  wire s_axis_tvalid;
  wire s_axis_tready;
  wire s_axis_tlast;
  wire [1:0] s_axis_tuser;
  wire status_clear;
  wire status_config_error;
  wire status_frame_error;
  wire [31:0] m_axis_tdata;
  wire [3:0] m_axis_tkeep;
  wire m_axis_tvalid;
  wire m_axis_tready;
  wire m_axis_tlast;
  wire m_axis_tuser;
  wire status_illegal_state;

  assign status_clear = 1'b0;

  sample dut (
    .clk(clk),
    .rst(rst),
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

  task fail;
    input [8*80-1:0] reason;
    begin
      $display("FAIL: %0s", reason);
      $fatal(1);
    end
  endtask

  reg [15:0] s_axis_beats [0:671];
  integer s_axis_count;
  wire [15:0] s_axis_beat = s_axis_beats[s_axis_count];
  wire s_axis_moves = s_axis_tvalid && s_axis_tready;
  wire s_axis_stalls = stalling && dice[2*0 +: 2] == 2'b00;
  wire s_axis_done = s_axis_count == 672;

  always @(posedge clk) s_axis_count <= in_reset ? 0 : s_axis_count + (s_axis_moves ? 1 : 0);

  reg [43:0] m_axis_beats [0:108];
  integer m_axis_count;
  wire [43:0] m_axis_beat = m_axis_beats[m_axis_count];
  wire m_axis_moves = m_axis_tvalid && m_axis_tready;
  wire m_axis_stalls = stalling && dice[2*1 +: 2] == 2'b00;
  wire m_axis_done = m_axis_count == 109;

  always @(posedge clk) m_axis_count <= in_reset ? 0 : m_axis_count + (m_axis_moves ? 1 : 0);

  // Once offered, a beat stays until it moves.
  reg s_axis_waits;

  always @(posedge clk) s_axis_waits <= !in_reset && s_axis_tvalid && !s_axis_tready;

  assign s_axis_tvalid = !in_reset && !s_axis_done && (s_axis_waits || !s_axis_stalls);
  assign s_axis_tdata = s_axis_tvalid ? s_axis_beat[8 +: 8] : 8'd0;
  assign s_axis_tlast = s_axis_tvalid ? s_axis_beat[4 +: 1] : 1'd0;
  assign s_axis_tuser = s_axis_tvalid ? s_axis_beat[0 +: 2] : 2'd0;

  assign m_axis_tready = !m_axis_stalls;

  always @(posedge clk) begin
    if (!in_reset && m_axis_tvalid) begin
      if (m_axis_done) fail("m_axis has more beats than the model");
      if (m_axis_tdata !== m_axis_beat[12 +: 32]) begin
        $display("beat %0d: %h where the model has %h", m_axis_count, m_axis_tdata, m_axis_beat[12 +: 32]);
        fail("m_axis_tdata is wrong");
      end
      if (m_axis_tkeep !== m_axis_beat[8 +: 4]) begin
        $display("beat %0d: %h where the model has %h", m_axis_count, m_axis_tkeep, m_axis_beat[8 +: 4]);
        fail("m_axis_tkeep is wrong");
      end
      if (m_axis_tlast !== m_axis_beat[4 +: 1]) begin
        $display("beat %0d: %h where the model has %h", m_axis_count, m_axis_tlast, m_axis_beat[4 +: 1]);
        fail("m_axis_tlast is wrong");
      end
      if (m_axis_tuser !== m_axis_beat[0 +: 1]) begin
        $display("beat %0d: %h where the model has %h", m_axis_count, m_axis_tuser, m_axis_beat[0 +: 1]);
        fail("m_axis_tuser is wrong");
      end
    end
  end

  wire any_in  = s_axis_moves;
  wire any_out = m_axis_moves;
  wire done    = s_axis_done && m_axis_done;

  always @(posedge clk) begin
    dice <= $random(seed);
    if (in_reset) begin
      cycle     <= 0;
      idle      <= 0;
      first_in  <= -1;
      first_out <= -1;
      if (s_axis_tready === 1'b1) fail("s_axis_tready is high during reset");
    end else begin
      cycle <= cycle + 1;
      idle  <= any_in || any_out ? 0 : idle + 1;
      if (any_in && first_in < 0) first_in <= cycle;
      if (any_out && first_out < 0) first_out <= cycle;
      if (any_out) last_out <= cycle;
      if (idle == IDLE_LIMIT) fail("the core hangs");
      if (^s_axis_tready === 1'bx) fail("s_axis_tready is unknown");
      if (^m_axis_tvalid === 1'bx) fail("m_axis_tvalid is unknown");
      if (status_config_error !== 1'b0) fail("status_config_error is not low");
      if (status_frame_error !== 1'b0) fail("status_frame_error is not low");
      if (status_illegal_state !== 1'b0) fail("status_illegal_state is not low");
    end
  end

  task run;
    input with_stalls;
    begin
      @(negedge clk) {in_reset, stalling} = {1'b1, with_stalls};
      @(negedge clk) in_reset = 1'b0;
      while (!done) @(negedge clk);
      repeat (SETTLE) @(negedge clk);
    end
  endtask

  integer file, i;

  initial begin
    // The vectors lie in tb/, or in the current folder.
    file = $fopen("tb/sample_s_axis.hex", "r");
    if (file != 0) begin
      $fclose(file);
      $readmemh("tb/sample_s_axis.hex", s_axis_beats);
    end else begin
      $readmemh("sample_s_axis.hex", s_axis_beats);
    end
    for (i = 0; i < 672; i = i + 1)
      if (^s_axis_beats[i] === 1'bx) fail("the vectors of s_axis are missing or cut short");
    file = $fopen("tb/sample_m_axis.hex", "r");
    if (file != 0) begin
      $fclose(file);
      $readmemh("tb/sample_m_axis.hex", m_axis_beats);
    end else begin
      $readmemh("sample_m_axis.hex", m_axis_beats);
    end
    for (i = 0; i < 109; i = i + 1)
      if (^m_axis_beats[i] === 1'bx) fail("the vectors of m_axis are missing or cut short");

    run(1'b0);
    $display("first output beat after %0d clocks, last after %0d", first_out - first_in, last_out - first_in);
    run(1'b1);
    $display("PASS");
    $finish(0);
  end

endmodule

`default_nettype wire
