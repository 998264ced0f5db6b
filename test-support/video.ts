// Frames from a sensor, for the cores with `input: video`.
import { expect } from 'vitest';
import { generate } from '../generators/generate.js';
import { sensorTiming } from '../generators/video/timing.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { noiseImage } from '../golden-model/synthetic-images.js';
import { sendImage } from '../sim/ccsds122/pixels.js';
import { receiveImage } from '../sim/ccsds122/segments.js';
import { simulate } from '../sim/dut.js';
import { sendCube } from '../sim/pot/cubes.js';
import { hex } from './sequences.js';

export const noise = ({ config }, width, height, seed = 1) => noiseImage({ ...config, width, height }, seed);

export function noiseCube(core, width, height) {
  const { bands } = core.config;
  const { pixels, ...shape } = noise(core, width, height * bands);
  return { ...shape, height, bands, samples: pixels };
}

/** The config with the slowest `clockMHz` that the generator accepts, as its refusal gives it. */
export function atSlowestClock(keys) {
  const config = { videoMHz: 100, ...keys };
  try {
    generate({ ...config, clockMHz: 0.1 });
  } catch (error) {
    return { ...config, clockMHz: Number(/clockMHz ([\d.]+) or more/.exec(error.message)[1]) };
  }
  throw new Error('no clock is too slow');
}

/** Runs `bench` from reset, with a sensor that keeps the core's timing unless `timing` says otherwise. */
export function withSensor(core, bench, { timing = {}, ...options } = {}) {
  const { pixelsPerClock, dwt, dwtPrecision } = core.config;
  return simulate(
    core,
    async (dut) => {
      await dut.reset();
      const sensor = dut.sensor({ ...sensorTiming(core.config), ...timing });
      const send = (image, settings = {}) => sendImage(sensor, image, { pixelsPerClock, dwt, ...settings });
      const expectImage = async (sink, image, settings = {}) =>
        expect(hex(await receiveImage(sink))).toBe(
          hex(encodeImage(image, { dwt, dwtPrecision, ...settings })),
        );
      return bench({ dut, sensor, send, expectImage });
    },
    { quickBuild: true, ...options },
  );
}

/** Sends images back to back with the least blanking, and expects each to come out exact, with no flag. */
export function expectNoLoss(core, images, settings = {}, options = {}) {
  return withSensor(
    core,
    async ({ dut, send, expectImage }) => {
      const sink = dut.sink();
      for (const image of images) send(image, settings);
      for (const image of images) await expectImage(sink, image, settings);
      expect([await dut.get('status_overflow'), await dut.get('status_frame_error')]).toEqual([0n, 0n]);
    },
    options,
  );
}

/** Sends a cube `count` times with the least blanking, and expects the same bytes each time, with no overflow. */
export function expectNoCubeLost(core, cube, count, settings, options = {}) {
  const bench = async ({ dut, sensor }) => {
    const sink = dut.sink();
    if (core.config.core === 'pot') dut.sink('m_axis_side');
    for (let i = 0; i < count; i++)
      sendCube(sensor, cube, { ...settings, blocksPerSegment: core.config.maxBlocksPerSegment });
    const first = await receiveImage(sink);
    for (let i = 1; i < count; i++) expect(Buffer.compare(await receiveImage(sink), first)).toBe(0);
    expect(await dut.get('status_overflow')).toBe(0n);
  };
  return withSensor(core, bench, options);
}
