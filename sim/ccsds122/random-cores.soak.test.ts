import fc from 'fast-check';
import { test } from 'vitest';
import { generate } from '../../generators/generate.js';
import { scratch } from '../../test-support/folders.js';
import { anyWeights } from '../../test-support/images.js';
import { checkSequences } from '../../test-support/sequences.js';
import { expectClean } from '../../test-support/tools.js';

const seed = Number(process.env.SEED ?? 1);
const anyCore = fc.record({
  bitDepth: fc.integer({ min: 1, max: 16 }),
  signed: fc.boolean(),
  maxWidth: fc.integer({ min: 17, max: 300 }),
  maxBlocksPerSegment: fc.option(fc.integer({ min: 16, max: 130 }), { nil: undefined, freq: 3 }),
  codeWordBits: fc.constantFrom(8, 16, 24, 32),
  outputBits: fc.integer({ min: 1, max: 16 }).map((bytes) => 8 * bytes),
  customWeights: anyWeights,
  pixelsPerClock: fc.constantFrom(1, 1, 2, 4, 8),
  ecc: fc.constantFrom('none', 'none', 'secded'),
});

test.each(fc.sample(anyCore, { seed, numRuns: 30, unbiased: true }))('%j', async (config) => {
  const core = generate(config);
  expectClean(scratch(core.files), [...core.files.keys()]);
  await checkSequences(core, seed + config.maxWidth, 60);
});
