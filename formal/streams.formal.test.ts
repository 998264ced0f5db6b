import { describe, expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { INDUCTION, modulesOf, properties, prove } from '../test-support/formal.js';
import { EXAMPLES } from '../test-support/testbench.js';

const core = generate({ name: 'x', bitDepth: 8, maxWidth: 32 });
const packerWidths = EXAMPLES.flatMap(([, config]) => {
  const verilog = [...generate(config).files.values()].join('');
  return [...verilog.matchAll(/_bit_buffer #\(\.WIDTH\((\d+)\)/g)].map(([, width]) => Number(width));
});
const replay = (width, words, blocks) => ({ width, words, blocks, depth: words * blocks });

// The faults are tried at the first size.
describe.each([
  {
    name: 'skid',
    sizes: [{ width: 2 }, { width: 37 }],
    faults: {
      'loses a beat': ['in_valid || !in_ready', 'in_valid'],
      'reorders beats': ['in_ready ? in_data : spare_q', 'in_valid ? in_data : spare_q'],
      'changes a beat that waits': ['if (move) out_data', 'out_data'],
    },
  },
  {
    name: 'fifo',
    below: ['x_ram'],
    sizes: [
      { width: 2, depth: 5, slack: 2 },
      { width: 8, depth: 2, slack: 0 },
      { width: 4, depth: 8, slack: 0 },
      { width: 2, depth: 13, slack: 8 },
    ],
    faults: {
      overfills: ['DEPTH - SLACK', 'DEPTH - SLACK + 1'],
      'miscounts the word being written': ["LIMIT[COUNT_BITS-1:0] - 1'b1", "LIMIT[COUNT_BITS-1:0] + 1'b1"],
      'drops valid': ['|count_q || (out_valid && !out_ready)', '|count_q'],
      'repeats a word': ['if (rd_en) rd_addr_q', 'if (rd_en && !wr_en) rd_addr_q'],
    },
  },
  {
    name: 'replay',
    below: ['x_ram'],
    sizes: [replay(2, 3, 2), replay(4, 1, 5), replay(2, 3, 4)],
    faults: {
      'does not rewind': ['rewind ? oldest_q : ', ''],
      'frees one word too few': ["oldest_q <= rd_addr_q + 1'b1", 'oldest_q <= rd_addr_q'],
      'always has room': ['blocks_q != FULL[COUNT_BITS-1:0]', "1'b1"],
    },
  },
  {
    name: 'packer',
    sizes: [...new Set([8, 16, ...packerWidths])].map((width) => ({ width })),
    faults: {
      'loses the bits that spill': ['spilled_q <= placed_q[WIDTH-1:0]', 'spilled_q <= 0'],
      'sends a word too many': ['spill_q[2] && started_q', 'spill_q[2]'],
      'gets the last length wrong': ["end_3_q} + 1'b1", 'end_3_q}'],
    },
  },
])('$name', ({ name, below = [], sizes, faults }) => {
  const run = (size, fault) =>
    prove(modulesOf(core, [`x_${name}`, ...below], fault), properties(name, size), INDUCTION);

  test.each(sizes)('keeps its data and its rules for all time, at %j', (size) =>
    expect(run(size)).toBe('proved'),
  );

  test.each(Object.entries(faults))('fails if it %s', (_, fault) =>
    expect(run(sizes[0], fault)).toBe('refuted'),
  );
});
