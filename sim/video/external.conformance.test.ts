// Holds the FIFO's sizing to simulation where the lines wait in an external memory, at the edge of what the generator accepts.
import { test } from 'vitest';
import { generate } from '../../generators/generate.js';
import { PROMISED_LATENCY } from '../../generators/memory/appetite.js';
import { generatorOf } from '../../generators/registry.js';
import {
  atSlowestClock,
  expectNoCubeLost,
  expectNoLoss,
  noise,
  noiseCube,
} from '../../test-support/video.js';

const options = { memory: { latency: PROMISED_LATENCY }, quickBuild: false };
const slowest = (keys) => generate(atSlowestClock({ input: 'video', memory: 'external', ...keys }));

/** The least and the greatest width that the datasheet promises, each with its least height and with awkward ones. */
function promised({ config }) {
  const { sections } = generatorOf(config).sheet(config);
  const [least, most, height] = /widths of (\d+) to (\d+) and heights from (\d+)/
    .exec(sections.at(-1).paragraphs[0])
    .slice(1)
    .map(Number);
  return [
    [least, height + 1, 5],
    [most, height, 5],
    [most, 80 * Math.ceil(height / 80) + 22, 3],
    [most, 80 * Math.ceil(height / 80) + 21, 3],
    [most, 801, 1],
  ];
}

test.each([
  { bitDepth: 12, maxWidth: 121, lineBlank: 2, frameBlankLines: 0 },
  { bitDepth: 16, maxWidth: 41, maxBlocksPerSegment: 100, axiBits: 32, lineBlank: 1, frameBlankLines: 0 },
  { bitDepth: 16, maxWidth: 249, pixelsPerClock: 4, outputBits: 128, lineBlank: 3, frameBlankLines: 30 },
  { bitDepth: 8, maxWidth: 17, pixelsPerClock: 2, outputBits: 64, lineBlank: 1, frameBlankLines: 0 },
  { bitDepth: 8, maxWidth: 1081, pixelsPerClock: 2, axiBits: 64, lineBlank: 300, frameBlankLines: 1 },
])('noise loses nothing at the slowest clock for %j', async (keys) => {
  const core = slowest(keys);
  for (const [width, height, length] of promised(core)) {
    const images = Array.from({ length }, (_, seed) => noise(core, width, height, seed + 1));
    for (const blocksPerSegment of new Set([16, core.config.maxBlocksPerSegment]))
      await expectNoLoss(core, images, { blocksPerSegment }, options);
  }
});

const tight = { lineBlank: 1, frameBlankLines: 0 };

test.each([
  { core: 'multispectral', bands: 3, bitDepth: 13, maxWidth: 161, regionLines: 2, ...tight },
  { core: 'multispectral', bands: 9, bitDepth: 16, maxWidth: 65, interleave: 'bil', axiBits: 32, ...tight },
  {
    core: 'multispectral',
    bands: 2,
    bitDepth: 8,
    maxWidth: 129,
    rateControl: true,
    rate: 8,
    interleave: 'bil',
  },
  { core: 'pot', bands: 6, bitDepth: 16, maxWidth: 65, regionLines: 3, interleave: 'bil', ...tight },
  { core: 'pot', bands: 2, bitDepth: 8, maxWidth: 9, interleave: 'bil', ...tight },
])('cubes of noise lose nothing at the slowest clock for %j', async (keys) => {
  const core = slowest(keys);
  for (const [width, height, count] of promised(core))
    await expectNoCubeLost(core, noiseCube(core, width, height), count, keys, options);
});
