// sample_ram
//
// The one RAM of this design: a write port and a registered read port.
// To use a vendor or ASIC macro, replace this module. rd_data must hold while rd_en is low.
// No address is read in the clock that writes it, and nothing depends on the contents at power-up.
//
// Written by ccsds-rtl 0.1.0: ccsds-rtl generate sample.config.json -o .
// This file is yours. The generator's licence puts no condition on it.

`ifndef CCSDS_RTL_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`default_nettype none

module sample_ram #(
  parameter WIDTH = 8,
  parameter DEPTH = 2
) (
  input  wire clk,

  input  wire                     wr_en,
  input  wire [$clog2(DEPTH)-1:0] wr_addr,
  input  wire [WIDTH-1:0]         wr_data,
  input  wire                     rd_en,
  input  wire [$clog2(DEPTH)-1:0] rd_addr,
  output reg  [WIDTH-1:0]         rd_data
);
  (* no_rw_check *)
  reg [WIDTH-1:0] words [0:DEPTH-1];

  always @(posedge clk) begin
    if (wr_en) words[wr_addr] <= wr_data;
    if (rd_en) rd_data <= words[rd_addr];
  end

endmodule

`default_nettype wire
