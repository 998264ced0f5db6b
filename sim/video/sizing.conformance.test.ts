// Holds the FIFO's sizing to simulation, at the edge of what the generator accepts.
import { expect, test } from 'vitest';
import { generate } from '../../generators/generate.js';
import {
  atSlowestClock,
  expectNoCubeLost,
  expectNoLoss,
  noise,
  noiseCube,
} from '../../test-support/video.js';
import { verify } from '../verify.js';

const input = 'video';

test('12-bit noise of 1001 x 203 loses nothing with equal clocks and the default blanking', () => {
  const core = generate({ input, bitDepth: 12, maxWidth: 1024 });
  const images = [1, 2, 3].map((seed) => noise(core, 1001, 203, seed));
  return expectNoLoss(core, images, { blocksPerSegment: 128 }, { quickBuild: false });
});

test.each([
  { bitDepth: 16, maxWidth: 121, maxBlocksPerSegment: 61, lineBlank: 2, frameBlankLines: 0 },
  { bitDepth: 8, maxWidth: 121, maxBlocksPerSegment: 100, outputBits: 8, lineBlank: 1, frameBlankLines: 30 },
  { bitDepth: 16, maxWidth: 61, lineBlank: 1, frameBlankLines: 0, ecc: 'secded' },
  { bitDepth: 8, maxWidth: 24, pixelsPerClock: 2, lineBlank: 1, frameBlankLines: 0, ecc: 'secded' },
  { bitDepth: 16, maxWidth: 249, pixelsPerClock: 4, lineBlank: 3, frameBlankLines: 30 },
  {
    bitDepth: 10,
    maxWidth: 121,
    pixelsPerClock: 2,
    dwt: 'float',
    outputBits: 64,
    lineBlank: 300,
    frameBlankLines: 1,
  },
  {
    bitDepth: 4,
    maxWidth: 25,
    pixelsPerClock: 4,
    coders: 4,
    outputBits: 128,
    lineBlank: 1,
    frameBlankLines: 0,
  },
])('noise loses nothing at the slowest clock for %j', async (keys) => {
  const core = generate(atSlowestClock({ input, ...keys }));
  const { maxWidth, maxBlocksPerSegment } = core.config;
  const runs = [
    [17, 17, 60],
    [maxWidth, 17, 20],
    [maxWidth, 33, 10],
    [maxWidth, 601, 2],
  ];
  for (const [width, height, length] of runs) {
    const images = Array.from({ length }, (_, seed) => noise(core, width, height, seed + 1));
    for (const blocksPerSegment of new Set([16, maxBlocksPerSegment]))
      await expectNoLoss(core, images, { blocksPerSegment });
  }
});

test.each([
  { bitDepth: 12, maxWidth: 121, lineBlank: 16, frameBlankLines: 12 },
  { bitDepth: 16, maxWidth: 25, pixelsPerClock: 2, lineBlank: 1, frameBlankLines: 0 },
])('nor does it under rate control, for %j', async (keys) => {
  const core = generate(atSlowestClock({ input, rateControl: true, ...keys }));
  const { maxWidth } = core.config;
  for (const [width, height, length] of [
    [17, 17, 60],
    [maxWidth, 33, 10],
    [maxWidth, 601, 2],
  ]) {
    const images = Array.from({ length }, (_, seed) => noise(core, width, height, seed + 1));
    await expectNoLoss(core, images, { rateControl: true, rate: 15 });
  }
});

test.each([
  { core: 'multispectral', bands: 2, bitDepth: 8, maxWidth: 129, rateControl: true, rate: 8 },
  {
    core: 'pot',
    bands: 1,
    bitDepth: 16,
    maxWidth: 33,
    tBits: 12,
    regionLines: 1,
    lineBlank: 1,
    frameBlankLines: 0,
  },
  { core: 'pot', bands: 6, bitDepth: 16, maxWidth: 65, regionLines: 3, lineBlank: 1, frameBlankLines: 9 },
  {
    core: 'multispectral',
    bands: 3,
    bitDepth: 8,
    maxWidth: 161,
    regionLines: 2,
    lineBlank: 1,
    frameBlankLines: 12,
  },
  {
    core: 'multispectral',
    bands: 2,
    bitDepth: 16,
    maxWidth: 97,
    maxBlocksPerSegment: 50,
    outputBits: 16,
    frameBlankLines: 0,
  },
])('cubes of noise lose nothing at the slowest clock for %j', async (keys) => {
  const config = atSlowestClock({ input, ...keys });
  const core = generate(config);
  const { maxWidth } = core.config;
  expect((await verify(config, noiseCube(core, maxWidth, 41), { quickBuild: true })).mismatch).toBeNull();
  for (const width of [Math.ceil((3 * maxWidth) / 4), maxWidth]) {
    for (const [height, count] of [
      [17, 12],
      [401, 2],
    ]) {
      await expectNoCubeLost(core, noiseCube(core, width, height), count, keys);
    }
  }
});
