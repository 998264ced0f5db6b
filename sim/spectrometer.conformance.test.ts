// The example of a real instrument's size.
import { expect, test } from 'vitest';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { report } from '../synthesis/report.js';
import { EXAMPLES } from '../test-support/testbench.js';
import { verify } from './verify.js';

const LONG = { timeout: 1_800_000 };
const config = Object.fromEntries(EXAMPLES)['spectrometer.yaml'];

test("its bytes are the model's on a cube of its full width and bands, and of two tiles", LONG, async () => {
  const cube = terrainCube({ ...config, signed: false, width: config.maxWidth, height: 107 });
  expect((await verify(config, cube, { memoryLatency: 100 })).mismatch).toBeNull();
});

test('it fits the xc7 device, with under 400 KiB of RAM', LONG, async () => {
  const { device, memoryBits, windowBytes } = await report(config, { target: 'xc7' });
  expect(device.fits).toBe(true);
  expect(memoryBits / 8192).toBeLessThan(400);
  expect(windowBytes).toBeLessThan(256 * 2 ** 20);
});
