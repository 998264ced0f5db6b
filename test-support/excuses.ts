// Why some Verilog is never reached, and why some mutants survive. Each entry is a pattern and its reason.

export const excuseFor = (excuses, text: string) => excuses.find(([pattern]) => pattern.test(text))?.[1];

/** Matched against `file: kind of block: its first line`. */
export const UNREACHED = [
  [
    /default: (lowest_change|level_shape|symbol_of_children)/,
    'No key that is left to the default can occur.',
  ],
  [/ecc(_2clk)?\.v: .*count/, 'This function runs when the design is elaborated, and not in simulation.'],
  [
    /counter\.v: case: (16'b.*place_in_word|9'b.*counter_code)/,
    'At these widths Verilator leaves the arms of both functions uncounted, although every run-length code passes through them.',
  ],
  [
    /pot_framer\.v: else: CHECK:/,
    "A cube would have to wait for the one before to leave; the multispectral core's do.",
  ],
  [
    /container\.v: \w+: CLOSE:/,
    'With regions, the records always end before the last group. The tests with external training reach it.',
  ],
  [
    /dc_coder\.v: case: .*depth_length/,
    'It needs a BitDepthAC of 0 or 1, which is rare after the float filter or the POT. The other cores reach it.',
  ],
  [/case: default: excess_/, 'The table lists every key, and has a default for lint.'],
  [
    /rice_coder\.v: else: (OPTION|REFERENCE):/,
    'The buffer would have to fill in the one clock in which a gaggle starts.',
  ],
  [
    /dc_coder\.v: else: EXTRA:/,
    'With the standard weights, few images have two extra DC planes. The cores with a DC weight of 0 reach it.',
  ],
  [
    /dc_coder\.v: else: default:/,
    'The buffer holds four planes of stage 0, and here never fills as a plane ends.',
  ],
  [
    /level3_column\w+\.v: else: .*if \(advance\)/,
    "When the output backs up, level 1's FIFOs fill first, so level 3 never waits.",
  ],
  [
    /survey\.v: case: .*[ad]c_length/,
    'No image of the benches has this bit depth: it is at an end of the range, or below the DC weight.',
  ],
];

/** Matched against `file: the statement as mutated`, with the change in guillemets. */
export const SURVIVING = [
  [
    /replay\.v: if \(claim != free\) blocks_q <= blocks_q«/,
    'Counting down only lowers the capacity, of which a core with several coders has some to spare. The proof catches it.',
  ],
  [/closing_q <= «/, 'After reset it clears itself in a clock, before any sample can arrive.'],
  [/5'b00000: excess_/, 'A marked word always has its leading one, so no word has this key.'],
  [
    /columns\.v: if \(in_valid«/,
    "The column is kept at other times too, but a line's last beat is always the last to be kept.",
  ],
  [
    /schedule\.v: \w+_wrapped_q <= «/,
    'The reset value counts only at t = 0, where the standard fixes the flags.',
  ],
  [/y <= lone_q \? «/, 'An unpaired input has no detail, so its partner is never used.'],
  [
    /pot_parameters\.v: end_due_q/,
    "Only the multispectral container takes the word that marks a cube's end; the pot core drops it.",
  ],
  [
    /level1_store\.v: waiting_q <= «/,
    'A block is read when all three levels have it, and level 1 is many lines ahead.',
  ],
  [
    /multispectral_level\d_columns\.v: column_q <= «/,
    "With bands, the first line is stored by another counter, and this one is cleared at the line's end.",
  ],
  [
    /level1_store\.v: \.room\(room\[[1-3]\]\)/,
    "A block's first row is claimed before its others, so that row's FIFO is always the first to be full.",
  ],
  [/rice_select\.v: sum_3_q/, 'At 5 bits a pixel no image gives the N of 5 at which k can be 3.'],
  [
    /(survey|rice_select)\.v: done <= «1'b0/,
    'The pulse comes straight after reset, when nothing waits for it.',
  ],
  [
    /level2_store\.v: wire arrived/,
    'A block is read when all three levels have it, and level 3 is always the last.',
  ],
  [
    /gearbox\.v: held_q <= \(give \? held_q«/,
    'With two input beats to an output beat, no byte is ever left over to shift.',
  ],
  [/image_end_q <= «\{/, 'The mark is inverted at each of an even number of stages.'],
  [/engine\.v: \.wr_en\(keep«/, 'The extra words are overwritten before they are read.'],
  [/complete_q <= complete_q«/, 'The count is only compared with zero, so its sign does not matter.'],
  [
    /rice_coder\.v: wire step = room«/,
    "At 5 bits no unary code is 16 long, and a segment's DC data is too short to fill its buffer.",
  ],
  [
    /multispectral_survey\.v: 24'b001/,
    'The DC range allows for the bounds of both transforms at once, which no cube of the benches reaches.',
  ],
  [
    /statistics\.v: spatial_step = .*(« [<>] |signed\(-?«)/,
    'A step of exactly the limit is the same, clamped or not.',
  ],
  [
    /13'b00000000001\?\?: dc_length|\(bit_depth_dc_i(« <= | <= «)|n_q <= bit_depth_dc«/,
    'With this DC weight, no image has the BitDepthDC at which it would show.',
  ],
];
