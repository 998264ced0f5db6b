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

  // Two clocks later. The parent is bit 20, the children 19 to 16, and the grandchildren 15 to 0.
  output reg  [2:0] survey_family,
  output reg  [2:0] code_family,
  output reg  gaggle_end,  // with the third family
  output reg  pass_end,  // with the third family
  output wire [20:0] ones,
  output wire [20:0] selected,
  output wire [20:0] signs,
  output wire [3:1] live  // by level
);
  reg [2:0] survey_family_q, code_family_q;
  reg       gaggle_end_q, pass_end_q;

  always @(posedge clk) begin
    if (rst) begin
      {survey_family_q, survey_family, code_family_q, code_family} <= 12'd0;
    end else begin
      {survey_family, survey_family_q} <= {survey_family_q, rd_survey ? rd_family : 3'b000};
      {code_family, code_family_q}     <= {code_family_q, rd_code ? rd_family : 3'b000};
    end
  end

  always @(posedge clk) begin
    {gaggle_end, gaggle_end_q} <= {gaggle_end_q, rd_family[2] && rd_gaggle_end};
    {pass_end, pass_end_q}     <= {pass_end_q, rd_family[2] && rd_pass_end};
  end

  sample_slicer #(.COUNT(16), .BITS(10), .SHIFT_HL(1), .SHIFT_LH(1), .SHIFT_HH(0)) u_slicer1 (
    .clk(clk),
    .family(rd_family[1:0]), .plane(rd_plane),
    .data({  // in the order of table 4-1
      coefficients[175:165], coefficients[164:154], coefficients[131:121], coefficients[120:110],
      coefficients[153:143], coefficients[142:132], coefficients[109:99], coefficients[98:88],
      coefficients[87:77], coefficients[76:66], coefficients[43:33], coefficients[32:22],
      coefficients[65:55], coefficients[54:44], coefficients[21:11], coefficients[10:0]
    }),
    .ones(ones[15:0]), .selected(selected[15:0]), .signs(signs[15:0]), .live(live[1])
  );

  sample_slicer #(.COUNT(4), .BITS(10), .SHIFT_HL(2), .SHIFT_LH(2), .SHIFT_HH(1)) u_slicer2 (
    .clk(clk),
    .family(rd_family[1:0]), .plane(rd_plane),
    .data({  // in the order of table 4-1
      coefficients[219:209], coefficients[208:198], coefficients[197:187], coefficients[186:176]
    }),
    .ones(ones[19:16]), .selected(selected[19:16]), .signs(signs[19:16]), .live(live[2])
  );

  sample_slicer #(.COUNT(1), .BITS(11), .SHIFT_HL(3), .SHIFT_LH(3), .SHIFT_HH(2)) u_slicer3 (
    .clk(clk),
    .family(rd_family[1:0]), .plane(rd_plane),
    .data({  // in the order of table 4-1
      coefficients[231:220]
    }),
    .ones(ones[20:20]), .selected(selected[20:20]), .signs(signs[20:20]), .live(live[3])
  );

endmodule

`default_nettype wire
