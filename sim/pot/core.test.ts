import { describe, expect, test } from 'vitest';
import { generate } from '../../generators/generate.js';
import { cubeSource } from '../../golden-model/cube.js';
import { decodeCube } from '../../golden-model/multispectral/decoder.js';
import { realWeights } from '../../golden-model/pot/weights.js';
import { paintCube, terrainCube } from '../../golden-model/synthetic-cubes.js';
import {
  checkBadSizes,
  checkCutCube,
  checkShortLines,
  checkWrongLoads,
} from '../../test-support/bad-cubes.js';
import { MULTISPECTRAL_CONFIGS, POT_CONFIGS } from '../../test-support/cores.js';
import {
  checkCubeSequences,
  hostileParameters,
  paintAnyCube,
  realCube,
  realCubes,
} from '../../test-support/cubes.js';
import { haveVectors, needsVectors, sha256 } from '../../test-support/vectors.js';
import { receiveImage } from '../ccsds122/segments.js';
import { simulate } from '../dut.js';
import { verify } from '../verify.js';
import { sendCube } from './cubes.js';

const potOf = (bands) => POT_CONFIGS.find((config) => config.bands === bands);
const digest = ({ samples }) => sha256(Buffer.from(samples.buffer));

test.each([...POT_CONFIGS, ...MULTISPECTRAL_CONFIGS])(
  '$core, $bands bands: unlike cubes back to back, with stalls and a reset',
  (config) => checkCubeSequences(generate(config), 1, config.core === 'pot' ? 10 : 8),
);

test.each([5, 33])(
  '%i bands at full scale, with hostile means and t, keep to three more bits and invert',
  async (bands) => {
    const config = { signed: false, ...potOf(bands) };
    for (let seed = 0; seed < 6; seed++) {
      const cube = paintAnyCube({ ...config, width: 12, height: 40, content: 'extremes', seed });
      const { mismatch, output, frames } = await verify(
        { ...config, ...hostileParameters(config, seed) },
        cube,
      );
      expect([mismatch, digest(decodeCube(output))]).toEqual([null, digest(cube)]);
      const samples = Buffer.concat(frames.slice(1));
      const values = Array.from({ length: samples.length / 2 }, (_, i) =>
        Math.abs(samples.readInt16BE(2 * i)),
      );
      expect(Math.max(...values)).toBeLessThan(2 ** (config.bitDepth + 2));
    }
  },
);

test('198 bands train on chip at 0.95 samples a clock, with three lifting multipliers', async () => {
  const config = { core: 'pot', bands: 198, bitDepth: 13, maxWidth: 100 };
  const { mismatch, samples, cycles } = await verify(
    config,
    terrainCube({ ...config, width: 100, height: 20, signed: false }),
  );
  expect(mismatch).toBeNull();
  expect(samples / cycles).toBeGreaterThanOrEqual(0.95);
  expect(
    generate(config)
      .files.get('pot_operation.v')
      .match(/\) \* \$signed/g),
  ).toHaveLength(3);
});

test('a load of the wrong length raises its flag, and the starting values apply', () =>
  checkWrongLoads(generate(potOf(5))));

test.each([5, 9])('a line of %i bands that ends early is completed', (bands) =>
  checkShortLines(generate(potOf(bands))),
);

test.each([potOf(9), MULTISPECTRAL_CONFIGS[0]])('$core drops a cube of a bad size', (config) =>
  checkBadSizes(generate(config)),
);

test('a cube that is cut short still decodes, and spares the next', () =>
  checkCutCube(generate(MULTISPECTRAL_CONFIGS[0])));

test.each([potOf(3), MULTISPECTRAL_CONFIGS[0]])(
  'verify reads a tall cube as $core takes it, and hands on the frames',
  async (config) => {
    const cube = terrainCube({ ...config, signed: false, width: 29, height: 4001 });
    const source = cubeSource(cube);
    const [frames, leads] = [[], []];
    let taken;
    const lines = (band, first, count) => {
      if (taken !== undefined) leads.push(first / cube.height - taken);
      return source.lines(band, first, count);
    };
    const options = { onProgress: (share) => (taken = share), onFrame: (frame) => frames.push(frame) };
    const result = await verify(config, { ...source, lines }, options);
    expect(result).toMatchObject({ mismatch: null, frames: [], bytes: Buffer.concat(frames).length });
    expect(digest(decodeCube(Buffer.concat(frames)))).toBe(digest(cube));
    expect(Math.max(...leads)).toBeGreaterThan(0);
    expect(Math.max(...leads)).toBeLessThan(0.6);
  },
);

test('a broken trainer is traced to the side information', async () => {
  const config = potOf(3);
  const files = new Map(generate(config).files);
  files.set(
    'pot_trainer.v',
    files.get('pot_trainer.v').replace('WRITE_X ? mean_x : mean_y', 'WRITE_X ? mean_y : mean_x'),
  );
  const { mismatch } = await verify(
    config,
    paintCube({ width: 30, height: 9, bands: 3, bitDepth: 3, signed: false }, (_x, _y, band) => band / 3),
    { files },
  );
  expect(mismatch.message).toMatch(/^side information of region 1, word \d/);
});

test.each([
  ['balanced', { theta: 9 }],
  ['unbalanced', { theta: 14, tBits: 7, operation: 'unbalanced', table: 'block' }],
  ['original', { theta: 5, tBits: 8, variant: 'original' }],
])('every %s entry in the Verilog is within half a unit of the real weight', async (kind, keys) => {
  const { theta, tBits = 10 } = keys;
  const { mismatch, output, samples } = await verify({ core: 'pot-lut', ...keys }, undefined, {
    inputStall: 0.3,
    outputStall: 0.3,
  });
  expect([mismatch, samples]).toEqual([null, 2 ** tBits]);
  const size = Math.ceil((theta + 3) / 8);
  for (let code = 0; code < samples; code++) {
    const t = (code < samples / 2 ? code : code - samples) / (samples / 2);
    realWeights(kind, Math.abs(t) <= 0.5, t).forEach((weight, lane) => {
      const held = Buffer.from(output).readIntLE((3 * code + lane) * size, size) / 2 ** theta;
      expect(Math.abs(held - weight)).toBeLessThanOrEqual(2 ** (-theta - 1));
    });
  }
});

test('a cube is sent as it was when it was queued', () => {
  const core = generate(MULTISPECTRAL_CONFIGS[0]);
  const cube = terrainCube({ ...core.config, width: core.config.maxWidth, height: 1000 });
  const queued = digest(cube);
  return simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    await dut.reset();
    sendCube(source, cube, { blocksPerSegment: 16 });
    cube.samples.fill(0);
    expect(digest(decodeCube(await receiveImage(sink)))).toBe(queued);
  });
});

describe.skipIf(!haveVectors)(needsVectors('real cubes'), () => {
  // `make conformance` runs all five through both cores.
  test.each([
    ['pot', 'jasper-ridge', 0.95],
    ['pot', 'landsat7-olinda', 0.95],
    ['multispectral', 'landsat7-olinda', 0.8],
  ])('%s takes %s at %f samples a clock or more, and its bytes restore it', async (core, name, rate) => {
    const cube = realCube(realCubes.find((entry) => entry.name === name));
    const { mismatch, samples, cycles, output } = await verify({ core }, cube);
    expect([mismatch, digest(decodeCube(output))]).toEqual([null, digest(cube)]);
    expect(samples / cycles).toBeGreaterThanOrEqual(rate);
  });
});
