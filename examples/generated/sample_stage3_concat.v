// sample_stage3_concat
//
// Joins the pieces of stage 3 into one chunk, in a tree 5 clocks deep.
// A piece starts at its top bit and is zero past its length.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_stage3_concat (
  input  wire clk,
  input  wire rst,

  input  wire in_valid,
  input  wire in_last,
  input  wire [1:0] tran_g_id_data,
  input  wire [1:0] tran_g_id_len,
  input  wire [5:0] tran_g_code_data,
  input  wire [2:0] tran_g_code_len,
  input  wire [1:0] lane0_id_data,
  input  wire [1:0] lane0_id_len,
  input  wire [7:0] lane0_code_data,
  input  wire [3:0] lane0_code_len,
  input  wire [3:0] lane0_signs_data,
  input  wire [2:0] lane0_signs_len,
  input  wire [1:0] lane1_id_data,
  input  wire [1:0] lane1_id_len,
  input  wire [7:0] lane1_code_data,
  input  wire [3:0] lane1_code_len,
  input  wire [3:0] lane1_signs_data,
  input  wire [2:0] lane1_signs_len,
  input  wire [1:0] lane2_id_data,
  input  wire [1:0] lane2_id_len,
  input  wire [7:0] lane2_code_data,
  input  wire [3:0] lane2_code_len,
  input  wire [3:0] lane2_signs_data,
  input  wire [2:0] lane2_signs_len,
  input  wire [1:0] lane3_id_data,
  input  wire [1:0] lane3_id_len,
  input  wire [7:0] lane3_code_data,
  input  wire [3:0] lane3_code_len,
  input  wire [3:0] lane3_signs_data,
  input  wire [2:0] lane3_signs_len,
  input  wire [1:0] lane4_id_data,
  input  wire [1:0] lane4_id_len,
  input  wire [7:0] lane4_code_data,
  input  wire [3:0] lane4_code_len,
  input  wire [3:0] lane4_signs_data,
  input  wire [2:0] lane4_signs_len,

  output wire out_valid,
  output wire out_last,
  output wire [63:0] out_data,
  output wire [6:0] out_len
);
  localparam LATENCY = 5;

  reg [LATENCY:1] valid_q;
  reg [LATENCY:1] last_q;

  always @(posedge clk) begin
    if (rst) valid_q <= {LATENCY{1'b0}};
    else valid_q <= {valid_q[LATENCY-1:1], in_valid};
  end

  always @(posedge clk) last_q <= {last_q[LATENCY-1:1], in_last};

  // Clock 1: tran_g_id to tran_g_code
  reg [7:0] node0_q;
  reg [3:0] node0_len_q;
  always @(posedge clk) begin
    node0_q <= {tran_g_id_data, 6'd0} | ({tran_g_code_data, 2'd0} >> tran_g_id_len);
    node0_len_q <= {2'd0, tran_g_id_len} + {1'd0, tran_g_code_len};
  end

  // Clock 1: lane0_id to lane0_code
  reg [9:0] node1_q;
  reg [3:0] node1_len_q;
  always @(posedge clk) begin
    node1_q <= {lane0_id_data, 8'd0} | ({lane0_code_data, 2'd0} >> lane0_id_len);
    node1_len_q <= {2'd0, lane0_id_len} + lane0_code_len;
  end

  // Clock 1: lane0_signs
  reg [3:0] node2_q;
  reg [2:0] node2_len_q;
  always @(posedge clk) begin
    node2_q <= lane0_signs_data;
    node2_len_q <= lane0_signs_len;
  end

  // Clock 2: lane0_id to lane0_signs
  reg [13:0] node3_q;
  reg [3:0] node3_len_q;
  always @(posedge clk) begin
    node3_q <= {node1_q, 4'd0} | ({node2_q, 10'd0} >> node1_len_q);
    node3_len_q <= node1_len_q + {1'd0, node2_len_q};
  end

  // Clock 2: tran_g_id to tran_g_code
  reg [7:0] node4_q;
  reg [3:0] node4_len_q;
  always @(posedge clk) begin
    node4_q <= node0_q;
    node4_len_q <= node0_len_q;
  end

  // Clock 3: tran_g_id to lane0_signs
  reg [17:0] node5_q;
  reg [4:0] node5_len_q;
  always @(posedge clk) begin
    node5_q <= {node4_q, 10'd0} | ({node3_q, 4'd0} >> node4_len_q);
    node5_len_q <= {1'd0, node4_len_q} + {1'd0, node3_len_q};
  end

  // Clock 1: lane1_id to lane1_code
  reg [9:0] node6_q;
  reg [3:0] node6_len_q;
  always @(posedge clk) begin
    node6_q <= {lane1_id_data, 8'd0} | ({lane1_code_data, 2'd0} >> lane1_id_len);
    node6_len_q <= {2'd0, lane1_id_len} + lane1_code_len;
  end

  // Clock 1: lane1_signs
  reg [3:0] node7_q;
  reg [2:0] node7_len_q;
  always @(posedge clk) begin
    node7_q <= lane1_signs_data;
    node7_len_q <= lane1_signs_len;
  end

  // Clock 2: lane1_id to lane1_signs
  reg [13:0] node8_q;
  reg [3:0] node8_len_q;
  always @(posedge clk) begin
    node8_q <= {node6_q, 4'd0} | ({node7_q, 10'd0} >> node6_len_q);
    node8_len_q <= node6_len_q + {1'd0, node7_len_q};
  end

  // Clock 3: lane1_id to lane1_signs
  reg [13:0] node9_q;
  reg [3:0] node9_len_q;
  always @(posedge clk) begin
    node9_q <= node8_q;
    node9_len_q <= node8_len_q;
  end

  // Clock 4: tran_g_id to lane1_signs
  reg [25:0] node10_q;
  reg [4:0] node10_len_q;
  always @(posedge clk) begin
    node10_q <= {node5_q, 8'd0} | ({node9_q, 12'd0} >> node5_len_q);
    node10_len_q <= node5_len_q + {1'd0, node9_len_q};
  end

  // Clock 1: lane2_id to lane2_code
  reg [9:0] node11_q;
  reg [3:0] node11_len_q;
  always @(posedge clk) begin
    node11_q <= {lane2_id_data, 8'd0} | ({lane2_code_data, 2'd0} >> lane2_id_len);
    node11_len_q <= {2'd0, lane2_id_len} + lane2_code_len;
  end

  // Clock 1: lane2_signs
  reg [3:0] node12_q;
  reg [2:0] node12_len_q;
  always @(posedge clk) begin
    node12_q <= lane2_signs_data;
    node12_len_q <= lane2_signs_len;
  end

  // Clock 2: lane2_id to lane2_signs
  reg [13:0] node13_q;
  reg [3:0] node13_len_q;
  always @(posedge clk) begin
    node13_q <= {node11_q, 4'd0} | ({node12_q, 10'd0} >> node11_len_q);
    node13_len_q <= node11_len_q + {1'd0, node12_len_q};
  end

  // Clock 1: lane3_id to lane3_code
  reg [9:0] node14_q;
  reg [3:0] node14_len_q;
  always @(posedge clk) begin
    node14_q <= {lane3_id_data, 8'd0} | ({lane3_code_data, 2'd0} >> lane3_id_len);
    node14_len_q <= {2'd0, lane3_id_len} + lane3_code_len;
  end

  // Clock 1: lane3_signs
  reg [3:0] node15_q;
  reg [2:0] node15_len_q;
  always @(posedge clk) begin
    node15_q <= lane3_signs_data;
    node15_len_q <= lane3_signs_len;
  end

  // Clock 2: lane3_id to lane3_signs
  reg [13:0] node16_q;
  reg [3:0] node16_len_q;
  always @(posedge clk) begin
    node16_q <= {node14_q, 4'd0} | ({node15_q, 10'd0} >> node14_len_q);
    node16_len_q <= node14_len_q + {1'd0, node15_len_q};
  end

  // Clock 3: lane2_id to lane3_signs
  reg [25:0] node17_q;
  reg [4:0] node17_len_q;
  always @(posedge clk) begin
    node17_q <= {node13_q, 12'd0} | ({node16_q, 12'd0} >> node13_len_q);
    node17_len_q <= {1'd0, node13_len_q} + {1'd0, node16_len_q};
  end

  // Clock 1: lane4_id to lane4_code
  reg [9:0] node18_q;
  reg [3:0] node18_len_q;
  always @(posedge clk) begin
    node18_q <= {lane4_id_data, 8'd0} | ({lane4_code_data, 2'd0} >> lane4_id_len);
    node18_len_q <= {2'd0, lane4_id_len} + lane4_code_len;
  end

  // Clock 1: lane4_signs
  reg [3:0] node19_q;
  reg [2:0] node19_len_q;
  always @(posedge clk) begin
    node19_q <= lane4_signs_data;
    node19_len_q <= lane4_signs_len;
  end

  // Clock 2: lane4_id to lane4_signs
  reg [13:0] node20_q;
  reg [3:0] node20_len_q;
  always @(posedge clk) begin
    node20_q <= {node18_q, 4'd0} | ({node19_q, 10'd0} >> node18_len_q);
    node20_len_q <= node18_len_q + {1'd0, node19_len_q};
  end

  // Clock 3: lane4_id to lane4_signs
  reg [13:0] node21_q;
  reg [3:0] node21_len_q;
  always @(posedge clk) begin
    node21_q <= node20_q;
    node21_len_q <= node20_len_q;
  end

  // Clock 4: lane2_id to lane4_signs
  reg [37:0] node22_q;
  reg [5:0] node22_len_q;
  always @(posedge clk) begin
    node22_q <= {node17_q, 12'd0} | ({node21_q, 24'd0} >> node17_len_q);
    node22_len_q <= {1'd0, node17_len_q} + {2'd0, node21_len_q};
  end

  // Clock 5: tran_g_id to lane4_signs
  reg [61:0] node23_q;
  reg [5:0] node23_len_q;
  always @(posedge clk) begin
    node23_q <= {node10_q, 36'd0} | ({node22_q, 24'd0} >> node10_len_q);
    node23_len_q <= {1'd0, node10_len_q} + node22_len_q;
  end

  assign out_valid = valid_q[LATENCY];
  assign out_last  = last_q[LATENCY];
  assign out_data  = {node23_q, 2'd0};
  assign out_len   = {1'd0, node23_len_q};

endmodule

`default_nettype wire
