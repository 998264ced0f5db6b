import { expect, test } from 'vitest';
import { parseConfig, resolveCore } from '../generators/config/config.js';
import { generatorOf } from '../generators/registry.js';
import { seededRandom } from '../golden-model/random.js';
import { paintCube } from '../golden-model/synthetic-cubes.js';
import { paintImage } from '../golden-model/synthetic-images.js';
import { CORES, MULTISPECTRAL_CONFIGS, PACKET_CONFIGS } from '../test-support/cores.js';
import { verify } from './verify.js';

const random = seededRandom(1);

function boundsOf(config) {
  const resolved = resolveCore(parseConfig(config));
  return generatorOf(resolved)
    .sheet(resolved)
    .bounds.map(({ bytes }) => bytes);
}

async function largestFrame(config, input) {
  const { mismatch, frames } = await verify(config, input);
  expect(mismatch).toBeNull();
  return Math.max(...frames.map(({ length }) => length));
}

test.each([CORES.wide, CORES.tight, CORES.odd, CORES.float, MULTISPECTRAL_CONFIGS[0]])(
  "noise keeps within the datasheet's largest segment, and comes near it, for %j",
  async (hardware) => {
    const { maxBlocksPerSegment } = resolveCore(parseConfig(hardware));
    const config = {
      ...hardware,
      blocksPerSegment: maxBlocksPerSegment,
      optDcSelect: false,
      optAcSelect: false,
      headerParts: 'all',
    };
    const shape = { signed: false, ...config, width: config.maxWidth, height: 40 };
    const [bound] = boundsOf(config);
    for (const noise of [random, () => Math.round(random())]) {
      const bytes = await largestFrame(config, (config.bands ? paintCube : paintImage)(shape, noise));
      expect(bytes).toBeLessThanOrEqual(bound);
      expect(bytes).toBeGreaterThan(0.5 * bound);
    }
  },
);

test("a region's side information has exactly the datasheet's largest size", async () => {
  const [config] = MULTISPECTRAL_CONFIGS;
  const { frames } = await verify(
    config,
    paintCube({ signed: false, ...config, width: 20, height: 20 }, random),
  );
  expect(frames[0].length).toBe(boundsOf(config)[1]);
});

test("noise keeps within the datasheet's largest output vector", async () => {
  const config = {
    ...PACKET_CONFIGS.csa,
    robustness: 0,
    sendMaskPeriod: 1,
    uncompressedPeriod: 1,
    newMaskPeriod: 1,
  };
  const bytes = Uint8Array.from({ length: (60 * config.packetBits) / 8 }, () => 256 * random());
  const largest = await largestFrame(config, { packetBits: config.packetBits, bytes });
  expect(largest).toBeLessThanOrEqual(boundsOf(config)[0]);
  expect(largest).toBeGreaterThan(0.5 * boundsOf(config)[0]);
});
