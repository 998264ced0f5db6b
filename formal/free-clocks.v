// A Yosys techmap. All registers move in common steps, and a clock that is high has an edge in that step.
(* techmap_celltype = "$dff" *)
module plain (CLK, D, Q);
  parameter WIDTH = 1, CLK_POLARITY = 1;
  input CLK;
  input [WIDTH-1:0] D;
  output [WIDTH-1:0] Q;

  \$ff #(.WIDTH(WIDTH)) _TECHMAP_REPLACE_ (.D(CLK ? D : Q), .Q(Q));
endmodule

(* techmap_celltype = "$adff" *)
module cleared (CLK, ARST, D, Q);
  parameter WIDTH = 1, CLK_POLARITY = 1, ARST_POLARITY = 1, ARST_VALUE = 0;
  input CLK, ARST;
  input [WIDTH-1:0] D;
  output [WIDTH-1:0] Q;

  wire [WIDTH-1:0] kept;

  assign Q = ARST == ARST_POLARITY ? ARST_VALUE : kept;
  \$ff #(.WIDTH(WIDTH)) register (.D(CLK && ARST != ARST_POLARITY ? D : Q), .Q(kept));
endmodule
