import { expect, test } from 'vitest';
import { parseConfig, resolveCore } from '../generators/config/config.js';
import { generatorOf } from '../generators/registry.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import {
  BY_LINE_POT,
  CORES,
  EXTERNAL_CORES,
  MULTISPECTRAL_CONFIGS,
  PACKET_CONFIGS,
  POT_CONFIGS,
} from '../test-support/cores.js';
import { tallest } from '../test-support/external.js';
import { verify } from './verify.js';

function inputFor(config) {
  if (!config.maxWidth && !config.packetBits) return undefined;
  if (config.packetBits) return housekeepingPackets(config.packetBits, 3);
  const shape = { signed: false, ...config, width: config.maxWidth, height: tallest(config, 64) };
  return config.bands ? terrainCube(shape) : planetImage(shape);
}

test.each([
  ...['ccsds122', 'dwt', 'bpe', 'line-fifo'].map((core) => ({ ...CORES.tight, core })),
  CORES.wide,
  CORES.small,
  CORES.four,
  CORES.eight,
  CORES.float,
  { ...CORES.float, core: 'dwt', pixelsPerClock: 4 },
  PACKET_CONFIGS.csa,
  PACKET_CONFIGS.odd,
  { ...PACKET_CONFIGS.odd, core: 'pocket-mask' },
  POT_CONFIGS[5],
  POT_CONFIGS[8],
  MULTISPECTRAL_CONFIGS[0],
  ...['wide', 'fast', 'cube', 'pot'].map((name) => EXTERNAL_CORES[name]),
  BY_LINE_POT,
  { core: 'pot-lut', theta: 9 },
  ...['dwt', 'line-fifo'].map((core) => ({ ...CORES.tight, core, ecc: 'secded' })),
  { ...PACKET_CONFIGS.odd, core: 'pocket-mask', ecc: 'secded' },
])("the datasheet's latency is the simulated one for %j", async (config) => {
  const resolved = resolveCore(parseConfig(config));
  const { clocks, text } = generatorOf(resolved).sheet(resolved).latency;
  const { latency } = await verify(config, inputFor(config));
  expect(Math.abs(latency - clocks), `${latency} clocks`).toBeLessThanOrEqual(
    text.includes('about') ? 4 + 0.05 * clocks : 0,
  );
});
