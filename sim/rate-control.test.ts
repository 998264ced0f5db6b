import { expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { decodeImage } from '../golden-model/ccsds122/decoder.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { noiseImage, planetImage } from '../golden-model/synthetic-images.js';
import { RATE_CORES } from '../test-support/cores.js';
import { checkCubeSequences } from '../test-support/cubes.js';
import { checkSequences, hex, modelBytes } from '../test-support/sequences.js';
import { sendImage } from './ccsds122/pixels.js';
import { receiveImage } from './ccsds122/segments.js';
import { simulate } from './dut.js';
import { verify } from './verify.js';

const core = generate(RATE_CORES.image);
const shape = { width: 200, height: 1024, bitDepth: 12, signed: false };

test.each(['image', 'wide'])('the %s core: unlike images and rates back to back, with stalls', (name) =>
  checkSequences(generate(RATE_CORES[name]), 1, 20),
);

test('unlike cubes and rates back to back, with stalls', () =>
  checkCubeSequences(generate(RATE_CORES.cube), 1, 12));

test.each([
  ['image', { rate: 1 }, noiseImage(shape)],
  ['image', { rate: 12, blocksPerSegment: 16 }, noiseImage(shape)],
  ['wide', { rate: 2 }, planetImage({ ...shape, width: 136, bitDepth: 7, signed: true })],
  ['cube', { rate: 1 }, terrainCube({ ...shape, width: 136, bands: 5, bitDepth: 10 })],
  ['cube', { rate: 8, blocksPerSegment: 16 }, terrainCube({ ...shape, width: 136, bands: 5, bitDepth: 10 })],
])('the %s core at %j is as fast as with no rate', async (name, keys, input) => {
  const limited = await verify({ ...RATE_CORES[name], ...keys }, input);
  const free = await verify({ ...RATE_CORES[name], ...keys, rate: undefined }, input);
  expect([limited.mismatch, free.mismatch]).toEqual([null, null]);
  expect(limited.cycles / free.cycles).toBeLessThan(1.02);
  expect(limited.samples / limited.cycles).toBeGreaterThan(0.96 * (RATE_CORES[name].pixelsPerClock ?? 1));
});

test.each([
  ['a rate too low for the headers', { rate: 1 / 256 }],
  ['a rate too low for the DC terms', { rate: 0.07 }],
  ['fill', { rate: 1, useFill: true, segByteLimit: 1000 }],
])('%s is flagged, and costs only that image', (_, settings) =>
  simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    const [image, good] = [planetImage({ ...shape, height: 90 }), { rateControl: true, rate: 1 }];
    await dut.reset();
    sendImage(source, image, { rateControl: true, ...settings });
    expect(decodeImage(await receiveImage(sink))).toMatchObject({ width: 200, height: 90 });
    expect(await dut.get('status_rate_error')).toBe(1n);
    expect(() => modelBytes(core, image, { rateControl: true, ...settings })).toThrow(/too low|useFill/);

    dut.set('status_clear', 1);
    await dut.clock.cycles(1);
    dut.set('status_clear', 0);
    sendImage(source, image, good);
    expect(hex(await receiveImage(sink))).toBe(modelBytes(core, image, good));
    expect(await dut.get('status_rate_error')).toBe(0n);
  }),
);
