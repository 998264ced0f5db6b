import { expect, test } from 'vitest';
import { checkBits } from '../generators/common/ecc.js';
import { generate } from '../generators/generate.js';
import { count } from '../generators/verilog.js';
import { DIAGRAMS, modulesOf, properties, proveWithAbc } from '../test-support/formal.js';
import { EXAMPLES } from '../test-support/testbench.js';

const core = generate({ core: 'line-fifo', name: 'x', bitDepth: 8, maxWidth: 32, ecc: 'secded' });

function run(width, fault) {
  const proof = properties('secded', { width, checks: checkBits(width) });
  return proveWithAbc(modulesOf(core, ['x_secded'], fault), proof, DIAGRAMS);
}

const ofExamples = EXAMPLES.flatMap(([, config]) =>
  generate({ ...config, ecc: 'none' }).memories.map(({ width }) => width),
);
const aroundNewChecks = count(100)
  .filter((width) => width > 0 && checkBits(width) < checkBits(width + 1))
  .flatMap((width) => [width, width + 1]);

test.each([...new Set([...ofExamples, ...aroundNewChecks])].sort((a, b) => a - b))(
  'the SECDED code corrects one bit of %i and detects two',
  (width) => expect(run(width)).toBe('proved'),
);

test('it fails if a group has one check', () =>
  expect(run(12, ['b = a + 1;', 'b = PAIRED;'])).toBe('refuted'));
