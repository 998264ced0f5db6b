// sample_stage1_concat
//
// Joins the pieces of stage 1 into one chunk, in a tree 2 clocks deep.
// A piece starts at its top bit and is zero past its length.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_stage1_concat (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  input  wire in_last,
  input  wire [1:0] parents_id_data,
  input  wire [1:0] parents_id_len,
  input  wire [5:0] parents_code_data,
  input  wire [2:0] parents_code_len,
  input  wire [3:0] parents_signs_data,
  input  wire [2:0] parents_signs_len,

  output wire out_valid,
  output wire out_last,
  output wire [15:0] out_data,
  output wire [4:0] out_len
);
  localparam LATENCY = 2;

  reg [LATENCY:1] valid_q;
  reg [LATENCY:1] last_q;

  always @(posedge clk) begin
    if (rst) valid_q <= {LATENCY{1'b0}};
    else valid_q <= {valid_q[LATENCY-1:1], in_valid};
  end

  always @(posedge clk) last_q <= {last_q[LATENCY-1:1], in_last};

  // Clock 1: parents_id to parents_code
  reg [7:0] node0_q;
  reg [3:0] node0_len_q;
  always @(posedge clk) begin
    node0_q <= {parents_id_data, 6'd0} | ({parents_code_data, 2'd0} >> parents_id_len);
    node0_len_q <= {2'd0, parents_id_len} + {1'd0, parents_code_len};
  end

  // Clock 1: parents_signs
  reg [3:0] node1_q;
  reg [2:0] node1_len_q;
  always @(posedge clk) begin
    node1_q <= parents_signs_data;
    node1_len_q <= parents_signs_len;
  end

  // Clock 2: parents_id to parents_signs
  reg [10:0] node2_q;
  reg [3:0] node2_len_q;
  always @(posedge clk) begin
    node2_q <= {node0_q, 3'd0} | ({node1_q, 7'd0} >> node0_len_q);
    node2_len_q <= node0_len_q + {1'd0, node1_len_q};
  end

  assign out_valid = valid_q[LATENCY];
  assign out_last  = last_q[LATENCY];
  assign out_data  = {node2_q, 5'd0};
  assign out_len   = {1'd0, node2_len_q};

endmodule

`default_nettype wire
