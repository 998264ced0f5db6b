// The recipe for standard cells.

/** Marks the cells that stand in for RAM macros. They are timed, and not counted. */
export const MACRO_MARK = 'ram_macro';

/** A RAM macro as timing sees it: a flip-flop on every input and output. */
export function ramStandIn(module: string): string {
  return `(* keep_hierarchy *)
module ${module} #(parameter WIDTH = 8, parameter DEPTH = 2) (
  input clk, wr_en, rd_en,
  input [$clog2(DEPTH)-1:0] wr_addr, rd_addr,
  input [WIDTH-1:0] wr_data,
  output reg [WIDTH-1:0] rd_data
);
  (* keep *) reg [WIDTH+2*$clog2(DEPTH)+1:0] inputs;
  always @(posedge clk) {rd_data, inputs} <= {inputs[WIDTH-1:0], wr_en, rd_en, wr_addr, rd_addr, wr_data};
endmodule
`;
}

/** The same with the write port on a clock of its own. */
export function twoClockRamStandIn(module: string): string {
  return `(* keep_hierarchy *)
module ${module} #(parameter WIDTH = 8, parameter DEPTH = 2) (
  input clk, wr_clk, wr_en, rd_en,
  input [$clog2(DEPTH)-1:0] wr_addr, rd_addr,
  input [WIDTH-1:0] wr_data,
  output reg [WIDTH-1:0] rd_data
);
  (* keep *) reg [WIDTH+$clog2(DEPTH):0] written;
  (* keep *) reg [$clog2(DEPTH):0] read;
  always @(posedge wr_clk) written <= {wr_en, wr_addr, wr_data};
  always @(posedge clk) {rd_data, read} <= {written[WIDTH-1:0], rd_en, rd_addr};
endmodule
`;
}

/** With constraints, ABC buffers and sizes. Without, one gate would drive a pipeline's whole enable. */
export function abcConstraints(buffer: string): string {
  return `set_driving_cell ${buffer}\nset_load 0.02\n`;
}

/** Reads `cells.lib` and `abc.constr`. With no `-D`, ABC maps for the least delay. */
export function asicCommands(top: string): string[] {
  return [
    `synth -flatten -top ${top}`,
    'dfflibmap -liberty cells.lib',
    'abc -liberty cells.lib -constr abc.constr',
    'read_liberty -lib -ignore_miss_func cells.lib',
    `setattr -set ${MACRO_MARK} 1 A:keep_hierarchy t:* %i`,
    'setattr -mod -unset keep_hierarchy',
    'flatten',
    `hierarchy -top ${top}`,
    'opt_clean',
  ];
}
