import fs from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { findHeaderPair, readHeaderPair } from '../formats/labels/header-pair.js';
import { transpose } from '../golden-model/image.js';
import { headerWords, sideWords } from '../golden-model/multispectral/container.js';
import { decodeCube } from '../golden-model/multispectral/decoder.js';
import { encodeCube } from '../golden-model/multispectral/encoder.js';
import { holdLines } from '../golden-model/cube.js';
import { transformCube } from '../golden-model/pot/cube-transform.js';
import { pixelRange } from '../golden-model/image.js';
import { seededRandom } from '../golden-model/random.js';
import { paintCube, terrainCube } from '../golden-model/synthetic-cubes.js';
import { receiveImage } from '../sim/ccsds122/segments.js';
import { simulate } from '../sim/dut.js';
import { sendCube, sendParameters } from '../sim/pot/cubes.js';
import { shakeMemory, tallest } from './external.js';
import { grainImage } from './grain.js';
import { anySettingsFor, isAffordable } from './images.js';
import { hex } from './sequences.js';
import { haveVectors, loadCases, vectorPath } from './vectors.js';

export const realCubes = loadCases('cubes/manifest.json', 'pot');
export function realCube({ header, bitDepth }) {
  const { width, height, bands, samples } = holdLines(
    readHeaderPair(findHeaderPair(vectorPath(`cubes/${header}`, 'pot'))),
  );
  return { width, height, bands, bitDepth, signed: false, samples };
}
export const paperChecks = haveVectors
  ? JSON.parse(fs.readFileSync(vectorPath('paper-checks.json', 'pot'), 'utf8'))
  : {};

const PAINTERS = {
  terrain: terrainCube,
  flat: (shape, seed) => paintCube(shape, () => seed % 2),
  /** Only the two ends of the range. */
  extremes(shape, seed) {
    const random = seededRandom(seed);
    return paintCube(shape, () => Math.round(random()));
  },
  /** One band carries nearly all, with a covariance whose sign keeps changing: t jumps between its ends. */
  lopsided(shape, seed) {
    const random = seededRandom(seed);
    return paintCube(
      shape,
      (_x, _y, band) => 0.5 + (random() - 0.5) * (band % 2 ? 1 : seed % 2 ? 0.65 : 0.02),
    );
  },
};

export const paintAnyCube = ({ content, seed, ...shape }) => PAINTERS[content](shape, seed);

export const anyCubeRecipe = ({ bands, bitDepth, signed = false, maxWidth }, minSide = 1, maxHeight = 40) =>
  fc.record({
    width: fc.integer({ min: minSide, max: maxWidth }),
    height: fc.integer({ min: minSide, max: maxHeight }),
    bands: fc.constant(bands),
    bitDepth: fc.constant(bitDepth),
    signed: fc.constant(signed),
    content: fc.constantFrom(...Object.keys(PAINTERS)),
    seed: fc.nat(1000),
  });

/** Means at the ends of the range, and values of t at which a row sum or a weight peaks, or a solution ends. */
export function hostileParameters(format, seed: number) {
  const random = seededRandom(seed);
  const { min, max } = pixelRange(format);
  const peaks = [0, 0.5, 0.502, Math.SQRT1_2, Math.sqrt(2 / 3), Math.sqrt(1 / 3), 0.998, 1];
  const t = () =>
    (random() < 0.2 ? random() : peaks[Math.floor(random() * peaks.length)]) * (random() < 0.5 ? -1 : 1);
  return {
    training: 'external',
    means: Array.from({ length: format.bands }, () => (random() < 0.5 ? min : max)),
    t: Array.from({ length: format.bands - 1 }, t),
  };
}

export async function expectTransformed(cube, parameters, side, samples) {
  const { cube: out, regions, format } = transformCube(cube, parameters);
  const header = headerWords({ ...format, contents: 'samples', width: cube.width });
  for (const [r, region] of regions.entries()) {
    const words = [...(r === 0 ? header : []), ...sideWords(region, format).map(({ value }) => value)];
    expect((await side.receive()).values().map(Number), `region ${r}`).toEqual(words);
  }
  const frame = await samples.receiveBeats(out.samples.length);
  const values = Int32Array.from(frame.values(), (value) =>
    Number(BigInt.asIntN(samples.bits('data'), value)),
  );
  expect(values).toEqual(transpose(out.samples, cube.bands));
  expect([frame.ones('last').length, frame.ones('user')]).toEqual([cube.height, [frame.length - 1]]);
}

/** Sends unlike cubes through a `pot` or `multispectral` core, with stalls, after a reset in mid-cube. */
export function checkCubeSequences(core, seed: number, numRuns: number) {
  const { config } = core;
  const { interleave } = config;
  const [coded, external] = [config.core === 'multispectral', config.training === 'external'];
  const stall = fc.constantFrom(0, 0, 0.3, 0.9);
  const job = fc
    .record({
      recipe: anyCubeRecipe(
        config,
        coded ? 17 : 1,
        coded ? tallest(config, config.rateControl ? 300 : 90) : 30,
      ),
      settings: coded ? anySettingsFor(config) : fc.constant({}),
      pushBroom: fc.boolean(),
    })
    .filter(
      ({ recipe, settings }) =>
        !settings.rate || isAffordable(() => encodeCube(paintAnyCube(recipe), { ...config, ...settings })),
    );
  const run = (jobs, inputStall, outputStall, powerUp) => async (dut) => {
    const source = dut.source('s_axis', { stall: inputStall });
    const load = external && dut.source('s_axis_load', { stall: inputStall });
    const [sink, side] = (coded ? ['m_axis'] : ['m_axis', 'm_axis_side']).map((name) =>
      dut.sink(name, { stall: outputStall, waitForValid: inputStall > 0 }),
    );
    shakeMemory(dut, config, powerUp);
    await dut.reset();
    sendCube(source, paintAnyCube(jobs[0].recipe), { interleave });
    await dut.clock.cycles(powerUp % 5000);
    await dut.reset();

    const parametersOf = ({ recipe, settings }) => ({
      ...config,
      ...settings,
      ...(external && hostileParameters(config, recipe.seed)),
    });
    for (const each of jobs) {
      const cube = paintAnyCube(each.recipe);
      if (load) {
        const { regions, format } = transformCube(cube, parametersOf(each));
        await source.drained();
        await dut.clock.cycles(4);
        sendParameters(load, regions[0], format);
        await load.drained();
      }
      sendCube(source, cube, { ...each.settings, pushBroom: each.pushBroom, interleave });
    }
    for (const each of jobs) {
      const cube = paintAnyCube(each.recipe);
      if (!coded) {
        await expectTransformed(cube, parametersOf(each), side, sink);
        continue;
      }
      const bytes = await receiveImage(sink);
      expect(hex(bytes)).toBe(hex(encodeCube(cube, parametersOf(each))));
      expect(decodeCube(bytes)).toMatchObject({ height: cube.height, bands: cube.bands });
    }
    await dut.clock.cycles(300);
    expect([sink.pending, side?.pending ?? 0, await dut.get('status_frame_error')]).toEqual([0, 0, 0n]);
  };
  return fc.assert(
    fc.asyncProperty(fc.array(job, { minLength: 2, maxLength: 4 }), stall, stall, fc.nat(), (...args) =>
      simulate(core, run(...args), { seed: args[3] }),
    ),
    { seed, numRuns, endOnFailure: true },
  );
}

/** `checkCodeOptions` for a `multispectral` core. Each band has a grain of its own, or all have the same. */
export function checkGrainyCubes(core, count: number) {
  const { bands } = core.config;
  return simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    await dut.reset();
    for (let seed = 0; seed < count; seed++) {
      const planes = Array.from({ length: bands }, (_, band) =>
        grainImage(core.config, bands * seed + (seed % 2) * band),
      );
      const cube = {
        ...planes[0],
        bands,
        samples: Int32Array.from(planes.flatMap(({ pixels }) => [...pixels])),
      };
      const settings = { blocksPerSegment: 16, optDcSelect: seed % 3 > 0, optAcSelect: seed % 3 > 0 };
      sendCube(source, cube, settings);
      expect(hex(await receiveImage(sink)), `cube ${seed}`).toBe(
        hex(encodeCube(cube, { ...core.config, ...settings })),
      );
    }
  });
}
