// sample_plane_reader
//
// Turns the reads of a pass into bits of one plane, a family (21 coefficients) a clock.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_plane_reader (
  input  wire clk,
  input  wire rst,

  // A block is read in three clocks in a row. The other inputs hold for all three.
  input  wire [2:0] rd_family,  // one-hot, or zero for no read
  input  wire [4:0] rd_plane,
  input  wire rd_survey,
  input  wire rd_code,
  input  wire rd_gaggle_end,
  input  wire rd_pass_end,

  input  wire [231:0] coefficients,  // one clock later

  // Three clocks later. The parent is bit 20, the children 19 to 16, and the grandchildren 15 to 0.
  output reg  [2:0] survey_family,
  output reg  [2:0] code_family,
  output reg  gaggle_end,  // with the third family
  output reg  pass_end,  // with the third family
  output wire [20:0] ones,
  output wire [20:0] selected,
  output wire [20:0] signs,
  output wire [3:1] live  // by level
);
  reg [2:0] survey_1_q, survey_2_q, code_1_q, code_2_q;
  reg [2:1] gaggle_end_q, pass_end_q;
  reg [4:0] plane_q;
  // The RAMs lie far apart and are slow to read, so their words have a clock to get here.
  reg [231:0] coefficients_q;

  always @(posedge clk) begin
    if (rst) begin
      {survey_family, survey_2_q, survey_1_q, code_family, code_2_q, code_1_q} <= 18'd0;
    end else begin
      {survey_family, survey_2_q, survey_1_q} <= {survey_2_q, survey_1_q, rd_family & {3{rd_survey}}};
      {code_family, code_2_q, code_1_q}       <= {code_2_q, code_1_q, rd_family & {3{rd_code}}};
    end
  end

  always @(posedge clk) begin
    {gaggle_end, gaggle_end_q} <= {gaggle_end_q, rd_family[2] && rd_gaggle_end};
    {pass_end, pass_end_q}     <= {pass_end_q, rd_family[2] && rd_pass_end};
    plane_q        <= rd_plane;
    coefficients_q <= coefficients;
  end

  sample_slicer #(.COUNT(16), .BITS(10), .SHIFT_HL(1), .SHIFT_LH(1), .SHIFT_HH(0)) u_slicer1 (
    .clk(clk),
    .family(code_1_q[1:0]), .plane(plane_q),
    .data({  // in the order of table 4-1
      coefficients_q[175:165], coefficients_q[164:154], coefficients_q[131:121], coefficients_q[120:110],
      coefficients_q[153:143], coefficients_q[142:132], coefficients_q[109:99], coefficients_q[98:88],
      coefficients_q[87:77], coefficients_q[76:66], coefficients_q[43:33], coefficients_q[32:22],
      coefficients_q[65:55], coefficients_q[54:44], coefficients_q[21:11], coefficients_q[10:0]
    }),
    .ones(ones[15:0]), .selected(selected[15:0]), .signs(signs[15:0]), .live(live[1])
  );

  sample_slicer #(.COUNT(4), .BITS(10), .SHIFT_HL(2), .SHIFT_LH(2), .SHIFT_HH(1)) u_slicer2 (
    .clk(clk),
    .family(code_1_q[1:0]), .plane(plane_q),
    .data({  // in the order of table 4-1
      coefficients_q[219:209], coefficients_q[208:198], coefficients_q[197:187], coefficients_q[186:176]
    }),
    .ones(ones[19:16]), .selected(selected[19:16]), .signs(signs[19:16]), .live(live[2])
  );

  sample_slicer #(.COUNT(1), .BITS(11), .SHIFT_HL(3), .SHIFT_LH(3), .SHIFT_HH(2)) u_slicer3 (
    .clk(clk),
    .family(code_1_q[1:0]), .plane(plane_q),
    .data({  // in the order of table 4-1
      coefficients_q[231:220]
    }),
    .ones(ones[20:20]), .selected(selected[20:20]), .signs(signs[20:20]), .live(live[3])
  );

endmodule

`default_nettype wire
