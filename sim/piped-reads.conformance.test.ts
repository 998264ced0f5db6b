// With SECDED most reads take a second clock, which every kind of core and option must allow for.
import { describe, expect, test } from 'vitest';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { noiseImage, planetImage } from '../golden-model/synthetic-images.js';
import { BY_LINE_POT, CORES, EXTERNAL_CORES, PACKETIZED, RATE_CORES } from '../test-support/cores.js';
import { tallest } from '../test-support/external.js';
import { verify } from './verify.js';

describe.each([
  { bitDepth: 16, maxWidth: 121, maxBlocksPerSegment: 16 },
  CORES.tiny,
  CORES.eight,
  CORES.float,
  { ...CORES.odd, core: 'bpe' },
  BY_LINE_POT,
  RATE_CORES.cube,
  PACKETIZED.image,
  ...['fast', 'cube', 'pot'].map((name) => EXTERNAL_CORES[name]),
])('%j', { timeout: 900_000 }, (config) => {
  const shape = (width, lines) => ({ signed: false, ...config, width, height: tallest(config, lines) });
  const run = (ecc, data, stalls) => verify({ ...config, ecc }, data, { quickBuild: true, ...stalls });

  test('takes less than one clock in a hundred more', async () => {
    const data = (config.bands ? terrainCube : noiseImage)(shape(config.maxWidth, 100));
    const [plain, coded] = [await run('none', data), await run('secded', data)];
    expect(coded.mismatch).toBe(null);
    expect(coded.cycles).toBeLessThan(1.01 * plain.cycles);
  });

  // The narrowest lines are read again soonest after they are written, and a slow output fills every FIFO's slack.
  test.each([
    [17, {}],
    [config.maxWidth, { inputStall: 0.3, outputStall: 0.9 }],
  ])('is bit-exact at width %i with %j', async (width, stalls) => {
    const data = (config.bands ? terrainCube : planetImage)(shape(width, 41));
    expect(await run('secded', data, stalls)).toMatchObject({ mismatch: null });
  });
});
