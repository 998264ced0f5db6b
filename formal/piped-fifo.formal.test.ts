import { expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { modulesOf, properties, proveWithAbc, REACHABILITY } from '../test-support/formal.js';

const core = generate({ core: 'line-fifo', name: 'x', bitDepth: 8, maxWidth: 32, ecc: 'secded' });
const MODULES = ['x_fifo', 'x_ecc_piped', 'x_coded_word', 'x_secded', 'x_ram'];
const SIZES = [
  { width: 1, depth: 3, slack: 1 },
  { width: 2, depth: 2, slack: 0 },
  { width: 1, depth: 4, slack: 0 },
];

const run = (size, fault) =>
  proveWithAbc(modulesOf(core, MODULES, fault), properties('piped-fifo', size), REACHABILITY);

test.each(SIZES)('the FIFO with SECDED keeps its data and its rules for all time, at %j', (size) =>
  expect(run(size)).toBe('proved'),
);

test.each(
  Object.entries({
    'reads over a word that waits': ['(!fetched_q || step)', "1'b1"],
    'leaves a gap after a stall': ['(!fetched_q || step)', 'step'],
    'changes a word that waits': ['if (step) out <= in', 'out <= in'],
    'checks a word that was never read': ['fetched_q && rd_step', "1'b1"],
  }),
)('it fails if it %s', (_, fault) => expect(run(SIZES[0], fault)).toBe('refuted'));
