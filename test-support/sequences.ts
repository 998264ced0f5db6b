import fc from 'fast-check';
import { expect } from 'vitest';
import { BLOCK_MEMBERS } from '../golden-model/ccsds122/blocks.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { noiseImage, planetImage } from '../golden-model/synthetic-images.js';
import { sendImage } from '../sim/ccsds122/pixels.js';
import { receiveImage } from '../sim/ccsds122/segments.js';
import { simulate } from '../sim/dut.js';
import { shakeMemory, tallest } from './external.js';
import { grainImage, speckImage } from './grain.js';
import { anyRecipe, anySettingsFor, isAffordable, paint } from './images.js';

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

/** What the model makes of an image with a core's fixed keys and these settings. */
export const modelBytes = (
  { config: { codeWordBits, customWeights, dwt, dwtPrecision } },
  image,
  settings = {},
) => hex(encodeImage(image, { codeWordBits, customWeights, dwt, dwtPrecision, ...settings }));

/** Sends runs of unlike images back to back, with stalls and from random power-up states, and checks every byte. */
export function checkSequences(core, seed: number, numRuns: number) {
  const { config } = core;
  const stall = fc.constantFrom(0, 0, 0.3, 0.9);
  const job = fc
    .record({
      recipe: anyRecipe(config, config.maxWidth, config.rateControl ? 400 : tallest(config, 100)),
      settings: anySettingsFor(config),
      pushBroom: fc.boolean(),
    })
    .filter(
      ({ recipe, settings }) =>
        !settings.rate || isAffordable(() => modelBytes(core, paint(recipe), settings)),
    );
  const run = (jobs, inputStall, outputStall, powerUp) => async (dut) => {
    shakeMemory(dut, config, powerUp);
    const source = dut.source('s_axis', { stall: inputStall });
    const sink = dut.sink('m_axis', { stall: outputStall, waitForValid: inputStall > 0 });
    await dut.reset();
    for (const { recipe, settings, pushBroom } of jobs)
      sendImage(source, paint(recipe), { ...settings, pushBroom, pixelsPerClock: config.pixelsPerClock });
    for (const { recipe, settings } of jobs) {
      expect(hex(await receiveImage(sink))).toBe(modelBytes(core, paint(recipe), settings));
    }
    await dut.clock.cycles(300);
    expect([sink.pending, await dut.get('status_config_error'), await dut.get('status_frame_error')]).toEqual(
      [0, 0n, 0n],
    );
  };
  return fc.assert(
    fc.asyncProperty(
      fc.array(job, { minLength: 2, maxLength: 6 }),
      stall,
      stall,
      fc.nat(),
      (jobs, input, output, powerUp) => simulate(core, run(jobs, input, output, powerUp), { seed: powerUp }),
    ),
    { seed, numRuns, endOnFailure: true },
  );
}

/** A reset of one clock, at any time, leaves no trace. */
export function checkResets(core, numRuns: number) {
  const { bitDepth, signed, pixelsPerClock } = core.config;
  const shape = { width: 64, height: 64, bitDepth, signed };
  const run = (cycles, stall) => async (dut) => {
    const [source, sink] = [dut.source(), dut.sink('m_axis', { stall })];
    const image = planetImage({ ...shape, width: 43, height: 30 });
    await dut.reset();
    sendImage(source, noiseImage(shape), { pixelsPerClock });
    sendImage(source, noiseImage(shape), { pixelsPerClock, segByteLimit: 96, useFill: true });
    await dut.clock.cycles(cycles);
    await dut.reset();
    sendImage(source, image, { pixelsPerClock });
    expect(hex(await receiveImage(sink))).toBe(modelBytes(core, image));
  };
  return fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 9000 / pixelsPerClock }), fc.constantFrom(0, 0.8), (...args) =>
      simulate(core, run(...args), { seed: args[0] }),
    ),
    { seed: 1, numRuns, endOnFailure: true },
  );
}

/** A wrong cost or a rare codeword shows only in one gaggle of thousands, so this sends many. */
export function checkCodeOptions(core, count: number) {
  const { maxBlocksPerSegment, pixelsPerClock } = core.config;
  return simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    await dut.reset();
    for (let seed = 0; seed < count; seed++) {
      const image = grainImage(core.config, seed);
      const optimum = seed % 3 > 0;
      const settings = {
        blocksPerSegment: seed % 2 ? 16 : maxBlocksPerSegment,
        optDcSelect: optimum,
        optAcSelect: optimum,
      };
      sendImage(source, image, { ...settings, pixelsPerClock });
      expect(hex(await receiveImage(sink)), `image ${seed}`).toBe(modelBytes(core, image, settings));
    }
  });
}

/** One coefficient of 1, in each subband in turn, gives the least BitDepthAC that its weight allows. For the integer filter. */
export function checkLoneCoefficients(core) {
  const { pixelsPerClock } = core.config;
  return simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    await dut.reset();
    for (const [member, { subband, row, column }] of BLOCK_MEMBERS.entries()) {
      if (row > 0 || column > 0) continue;
      const image = speckImage(core.config, member, 1);
      sendImage(source, image, { pixelsPerClock });
      expect(hex(await receiveImage(sink)), subband).toBe(modelBytes(core, image));
    }
  });
}
