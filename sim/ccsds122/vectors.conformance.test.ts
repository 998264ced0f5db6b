import { describe, test } from 'vitest';
import { expectCaseBytes } from '../../test-support/hardware-cases.js';
import { disputedCases, haveVectors, integerCases, needsVectors } from '../../test-support/vectors.js';

const cases = [...integerCases, ...disputedCases];
const stalls = ({ bytes }) => ({ inputStall: 0.2, outputStall: 0.8, seed: bytes });
const isSmall = ({ width, height }) => width * height < 100_000;

// Each case gets the smallest core that can take it, so that no buffer has room to spare.
describe.skipIf(!haveVectors)(needsVectors("the Verilog against other encoders' streams"), () => {
  // 122.0: 3.1, 3.2, 3.3.2, 3.5, 3.7, 3.9 to 4.5.4
  test.each(cases)("$name has the other encoders' bytes", async (entry) => {
    for (const options of [{}, stalls(entry)])
      await expectCaseBytes(entry, {}, { ...options, quickBuild: isSmall(entry) });
  });
});

/** The wider cores take longer to build, so cases that differ only in size share the one that holds the largest. */
function sharedCore(entry) {
  const fixed = ({ bitDepth, signed, codeWordBits, customWeights }) =>
    String([bitDepth, signed, codeWordBits, customWeights]);
  const alike = cases.filter((other) => fixed(other) === fixed(entry));
  return {
    maxWidth: Math.max(...alike.map(({ width }) => width)),
    maxBlocksPerSegment: Math.max(16, ...alike.map(({ blocksPerSegment }) => blocksPerSegment)),
    quickBuild: alike.every(isSmall),
  };
}

describe.skipIf(!haveVectors).each([2, 4, 8])(
  needsVectors('the same at %i pixels a clock'),
  (pixelsPerClock) => {
    test.each(cases)('$name', async (entry) => {
      const { quickBuild, ...size } = sharedCore(entry);
      for (const options of [{}, stalls(entry)])
        await expectCaseBytes(entry, { ...size, pixelsPerClock, outputBits: 64 }, { ...options, quickBuild });
    });
  },
);
