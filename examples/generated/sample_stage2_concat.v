// sample_stage2_concat
//
// Joins the pieces of stage 2 into one chunk, in a tree 3 clocks deep.
// A piece starts at its top bit and is zero past its length.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_stage2_concat (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  input  wire in_last,
  input  wire [0:0] tran_b_code_data,
  input  wire [0:0] tran_b_code_len,
  input  wire [1:0] tran_d_id_data,
  input  wire [1:0] tran_d_id_len,
  input  wire [5:0] tran_d_code_data,
  input  wire [2:0] tran_d_code_len,
  input  wire [1:0] children_id_data,
  input  wire [1:0] children_id_len,
  input  wire [7:0] children_code_data,
  input  wire [3:0] children_code_len,
  input  wire [3:0] children_signs_data,
  input  wire [2:0] children_signs_len,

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

  // Clock 1: tran_d_id to tran_d_code
  reg [7:0] node0_q;
  reg [3:0] node0_len_q;
  always @(posedge clk) begin
    node0_q <= {tran_d_id_data, 6'd0} | ({tran_d_code_data, 2'd0} >> tran_d_id_len);
    node0_len_q <= {2'd0, tran_d_id_len} + {1'd0, tran_d_code_len};
  end

  // Clock 1: tran_b_code
  reg [0:0] node1_q;
  reg [0:0] node1_len_q;
  always @(posedge clk) begin
    node1_q <= tran_b_code_data;
    node1_len_q <= tran_b_code_len;
  end

  // Clock 2: tran_b_code to tran_d_code
  reg [8:0] node2_q;
  reg [3:0] node2_len_q;
  always @(posedge clk) begin
    node2_q <= {node1_q, 8'd0} | ({node0_q, 1'd0} >> node1_len_q);
    node2_len_q <= {3'd0, node1_len_q} + node0_len_q;
  end

  // Clock 1: children_id to children_code
  reg [9:0] node3_q;
  reg [3:0] node3_len_q;
  always @(posedge clk) begin
    node3_q <= {children_id_data, 8'd0} | ({children_code_data, 2'd0} >> children_id_len);
    node3_len_q <= {2'd0, children_id_len} + children_code_len;
  end

  // Clock 1: children_signs
  reg [3:0] node4_q;
  reg [2:0] node4_len_q;
  always @(posedge clk) begin
    node4_q <= children_signs_data;
    node4_len_q <= children_signs_len;
  end

  // Clock 2: children_id to children_signs
  reg [13:0] node5_q;
  reg [3:0] node5_len_q;
  always @(posedge clk) begin
    node5_q <= {node3_q, 4'd0} | ({node4_q, 10'd0} >> node3_len_q);
    node5_len_q <= node3_len_q + {1'd0, node4_len_q};
  end

  // Clock 3: tran_b_code to children_signs
  reg [22:0] node6_q;
  reg [4:0] node6_len_q;
  always @(posedge clk) begin
    node6_q <= {node2_q, 14'd0} | ({node5_q, 9'd0} >> node2_len_q);
    node6_len_q <= {1'd0, node2_len_q} + {1'd0, node5_len_q};
  end

  assign out_valid = valid_q[LATENCY];
  assign out_last  = last_q[LATENCY];
  assign out_data  = {node6_q, 9'd0};
  assign out_len   = {1'd0, node6_len_q};

endmodule

`default_nettype wire
