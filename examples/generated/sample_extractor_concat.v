// sample_extractor_concat
//
// Joins the pieces of stage 4 (4.5.4) into one chunk, in a tree 3 clocks deep.
// A piece starts at its top bit and is zero past its length.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_extractor_concat (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  input  wire in_last,
  input  wire [3:0] group0_data,
  input  wire [2:0] group0_len,
  input  wire [3:0] group1_data,
  input  wire [2:0] group1_len,
  input  wire [3:0] group2_data,
  input  wire [2:0] group2_len,
  input  wire [3:0] group3_data,
  input  wire [2:0] group3_len,
  input  wire [3:0] group4_data,
  input  wire [2:0] group4_len,
  input  wire [3:0] group5_data,
  input  wire [2:0] group5_len,

  output wire out_valid,
  output wire out_last,
  output wire [31:0] out_data,
  output wire [5:0] out_len
);
  localparam LATENCY = 3;

  reg [LATENCY:1] valid_q;
  reg [LATENCY:1] last_q;

  always @(posedge clk) begin
    if (rst) valid_q <= {LATENCY{1'b0}};
    else valid_q <= {valid_q[LATENCY-1:1], in_valid};
  end

  always @(posedge clk) last_q <= {last_q[LATENCY-1:1], in_last};

  // Clock 1: group0 to group1
  reg [7:0] node0_q;
  reg [3:0] node0_len_q;
  always @(posedge clk) begin
    node0_q <= {group0_data, 4'd0} | ({group1_data, 4'd0} >> group0_len);
    node0_len_q <= {1'd0, group0_len} + {1'd0, group1_len};
  end

  // Clock 1: group2
  reg [3:0] node1_q;
  reg [2:0] node1_len_q;
  always @(posedge clk) begin
    node1_q <= group2_data;
    node1_len_q <= group2_len;
  end

  // Clock 2: group0 to group2
  reg [11:0] node2_q;
  reg [3:0] node2_len_q;
  always @(posedge clk) begin
    node2_q <= {node0_q, 4'd0} | ({node1_q, 8'd0} >> node0_len_q);
    node2_len_q <= node0_len_q + {1'd0, node1_len_q};
  end

  // Clock 1: group3 to group4
  reg [7:0] node3_q;
  reg [3:0] node3_len_q;
  always @(posedge clk) begin
    node3_q <= {group3_data, 4'd0} | ({group4_data, 4'd0} >> group3_len);
    node3_len_q <= {1'd0, group3_len} + {1'd0, group4_len};
  end

  // Clock 1: group5
  reg [3:0] node4_q;
  reg [2:0] node4_len_q;
  always @(posedge clk) begin
    node4_q <= group5_data;
    node4_len_q <= group5_len;
  end

  // Clock 2: group3 to group5
  reg [11:0] node5_q;
  reg [3:0] node5_len_q;
  always @(posedge clk) begin
    node5_q <= {node3_q, 4'd0} | ({node4_q, 8'd0} >> node3_len_q);
    node5_len_q <= node3_len_q + {1'd0, node4_len_q};
  end

  // Clock 3: group0 to group5
  reg [23:0] node6_q;
  reg [4:0] node6_len_q;
  always @(posedge clk) begin
    node6_q <= {node2_q, 12'd0} | ({node5_q, 12'd0} >> node2_len_q);
    node6_len_q <= {1'd0, node2_len_q} + {1'd0, node5_len_q};
  end

  assign out_valid = valid_q[LATENCY];
  assign out_last  = last_q[LATENCY];
  assign out_data  = {node6_q, 8'd0};
  assign out_len   = {1'd0, node6_len_q};

endmodule

`default_nettype wire
