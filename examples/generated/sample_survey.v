// sample_survey
//
// Measures a segment (4.1, equations 12 to 14), and keeps each block's DC coefficient and AC depth.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_survey (
  input  wire clk,
  input  wire rst,

  input  wire start,
  input  wire dc_valid,
  input  wire [9:0] dc,
  input  wire [2:0] family,
  input  wire pass_end,
  input  wire [13:0] magnitudes,  // a clock before their `family`

  output reg  done,
  output reg  [4:0] bit_depth_dc,
  output reg  [4:0] bit_depth_ac,

  input  wire rd_en,
  input  wire [3:0] rd_block,
  output wire [12:0] rd_dc,  // weighted
  output wire [4:0] rd_depth
);
  // The bits that a value needs; zero needs none.
  function [4:0] ac_length;
    input [13:0] value_i;
    casez (value_i)
      14'b1?????????????: ac_length = 5'd14;
      14'b01????????????: ac_length = 5'd13;
      14'b001???????????: ac_length = 5'd12;
      14'b0001??????????: ac_length = 5'd11;
      14'b00001?????????: ac_length = 5'd10;
      14'b000001????????: ac_length = 5'd9;
      14'b0000001???????: ac_length = 5'd8;
      14'b00000001??????: ac_length = 5'd7;
      14'b000000001?????: ac_length = 5'd6;
      14'b0000000001????: ac_length = 5'd5;
      14'b00000000001???: ac_length = 5'd4;
      14'b000000000001??: ac_length = 5'd3;
      14'b0000000000001?: ac_length = 5'd2;
      14'b00000000000001: ac_length = 5'd1;
      default: ac_length = 5'd0;
    endcase
  endfunction

  // The bits that a value needs; zero needs none.
  function [4:0] dc_length;
    input [12:0] value_i;
    casez (value_i)
      13'b1????????????: dc_length = 5'd13;
      13'b01???????????: dc_length = 5'd12;
      13'b001??????????: dc_length = 5'd11;
      13'b0001?????????: dc_length = 5'd10;
      13'b00001????????: dc_length = 5'd9;
      13'b000001???????: dc_length = 5'd8;
      13'b0000001??????: dc_length = 5'd7;
      13'b00000001?????: dc_length = 5'd6;
      13'b000000001????: dc_length = 5'd5;
      13'b0000000001???: dc_length = 5'd4;
      13'b00000000001??: dc_length = 5'd3;
      13'b000000000001?: dc_length = 5'd2;
      13'b0000000000001: dc_length = 5'd1;
      default: dc_length = 5'd0;
    endcase
  endfunction

  reg dc_valid_q;
  reg [9:0] dc_q;
  reg [13:0] magnitudes_q;

  wire [12:0] weighted_dc = {dc_q, 3'd0};
  wire [9:0] stored_dc;

  reg [3:0] dc_block_q, depth_block_q;
  reg [12:0] dc_bits_q;  // where any DC coefficient differs from its sign
  reg [13:0] block_bits_q;
  reg [4:0] depth_q;
  reg [2:1] block_end_q;
  reg [2:1] pass_end_q;

  always @(posedge clk) begin
    if (rst) begin
      dc_valid_q  <= 1'b0;
      block_end_q <= 2'b00;
      done        <= 1'b0;
    end else begin
      dc_valid_q  <= dc_valid;
      block_end_q <= {block_end_q[1], family[2]};
      done        <= block_end_q[2] && pass_end_q[2];
    end
  end

  always @(posedge clk) begin
    {dc_q, magnitudes_q} <= {dc, magnitudes};
    pass_end_q <= {pass_end_q[1], pass_end};
    if (|family) block_bits_q <= family[0] ? magnitudes_q : block_bits_q | magnitudes_q;
    depth_q      <= ac_length(block_bits_q);
    bit_depth_dc <= dc_length(dc_bits_q);

    if (start) begin
      dc_block_q    <= 4'd0;
      depth_block_q <= 4'd0;
      dc_bits_q     <= 13'd0;
      bit_depth_ac  <= 5'd0;
    end else begin
      if (dc_valid_q) begin
        dc_block_q <= dc_block_q + 1'b1;
        // Shifted up by one, to count the sign bit.
        dc_bits_q  <= dc_bits_q | (dc_q[9] ? ~weighted_dc : weighted_dc) << 1 | 13'd1;
      end
      if (block_end_q[2]) begin
        depth_block_q <= depth_block_q + 1'b1;
        if (depth_q > bit_depth_ac) bit_depth_ac <= depth_q;
      end
    end
  end

  sample_ram #(.WIDTH(10), .DEPTH(16)) u_dc (
    .clk(clk),
    .wr_en(dc_valid_q), .wr_addr(dc_block_q), .wr_data(dc_q),
    .rd_en(rd_en), .rd_addr(rd_block), .rd_data(stored_dc)
  );

  sample_ram #(.WIDTH(5), .DEPTH(16)) u_depths (
    .clk(clk),
    .wr_en(block_end_q[2]), .wr_addr(depth_block_q), .wr_data(depth_q),
    .rd_en(rd_en), .rd_addr(rd_block), .rd_data(rd_depth)
  );

  assign rd_dc = {stored_dc, 3'd0};

endmodule

`default_nettype wire
