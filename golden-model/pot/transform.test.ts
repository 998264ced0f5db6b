import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyCubeRecipe,
  hostileParameters,
  paintAnyCube,
  realCube,
  realCubes,
} from '../../test-support/cubes.js';
import { haveVectors, needsVectors } from '../../test-support/vectors.js';
import { bandOf, checkCube } from '../cube.js';
import { pixelRange } from '../image.js';
import { seededRandom } from '../random.js';
import { terrainCube } from '../synthetic-cubes.js';
import { transformCube } from './cube-transform.js';
import { inversePot } from './transform.js';

/** Transforms, and checks that the output fits its depth and inverts exactly. */
function roundTrip(cube, parameters) {
  const result = transformCube(cube, parameters);
  checkCube(result.cube);
  expect(
    Buffer.compare(
      Buffer.from(inversePot(result, result.format).samples.buffer),
      Buffer.from(cube.samples.buffer),
    ),
  ).toBe(0);
  return result;
}

const anyFormat = (minDepth) =>
  fc.record({
    bands: fc.integer({ min: 1, max: 40 }),
    bitDepth: fc.integer({ min: minDepth, max: 16 }),
    signed: fc.boolean(),
    maxWidth: fc.constant(20),
  });

test('every variant, precision and training inverts exactly', () => {
  const anyParameters = fc.record({
    variant: fc.constantFrom('isorange', 'original'),
    training: fc.constantFrom('region', 'previous-region', 'external'),
    regionLines: fc.integer({ min: 1, max: 9 }),
    tBits: fc.integer({ min: 4, max: 13 }),
    theta: fc.oneof(fc.constant('auto'), fc.integer({ min: 3, max: 20 })),
    allowLowTheta: fc.constant(true),
  });
  fc.assert(
    fc.property(
      anyFormat(1).chain((format) => anyCubeRecipe(format, 1, 20)),
      anyParameters,
      (recipe, parameters) => {
        roundTrip(paintAnyCube(recipe), parameters);
      },
    ),
    { seed: 1, numRuns: 120 },
  );
});

test('a search for the largest output, with hostile means and t, stays within three more bits', () => {
  let highest = 0;
  fc.assert(
    fc.property(anyFormat(7), fc.nat(), (format, seed) => {
      const [random, { min, max }, pixels] = [seededRandom(seed), pixelRange(format), 64];
      const parameters = hostileParameters(format, seed);
      const cube = paintAnyCube({ ...format, width: pixels, height: 1, content: 'extremes', seed });
      // Each round keeps the pixel with the largest output, and tries it with bands flipped.
      for (let round = 0; round < 6; round++) {
        const { cube: out } = roundTrip(cube, parameters);
        expect(out.bitDepth).toBe(format.bitDepth + 3);
        const sizes = out.samples.map(Math.abs);
        const best = sizes.indexOf(Math.max(...sizes));
        highest = Math.max(highest, sizes[best] / 2 ** format.bitDepth);
        cube.samples = cube.samples.map((_, i, all) => {
          const kept = all[i - (i % pixels) + (best % pixels)];
          return i % pixels > 0 && random() < 0.15 ? min + max - kept : kept;
        });
      }
    }),
    { seed: 2, numRuns: 60 },
  );
  // The theory's limit for exact arithmetic is the root of six.
  expect(highest).toBeGreaterThan(2.3);
});

test('65536 bands invert exactly, within three more bits', () => {
  const cube = paintAnyCube({
    width: 2,
    height: 2,
    bands: 65536,
    bitDepth: 16,
    signed: false,
    content: 'extremes',
    seed: 1,
  });
  expect(roundTrip(cube, hostileParameters(cube, 1)).cube.bitDepth).toBe(19);
  expect(roundTrip(cube, { variant: 'original', regionLines: 1 }).cube.bitDepth).toBeGreaterThan(24);
});

test.each(['region', 'previous-region'])(
  'with training %s, the principal keeps its sign when t jumps',
  (training) => {
    const cube = paintAnyCube({
      width: 64,
      height: 60,
      bands: 2,
      bitDepth: 12,
      signed: false,
      content: 'lopsided',
      seed: 3,
    });
    const { cube: out, regions } = transformCube(cube, { training, regionLines: 2 });
    expect(new Set(regions.slice(1).map(({ rotations }) => Math.sign(rotations[0].t))).size).toBe(2);
    const agreement = regions.map((_, r) => {
      const [principal, strong] = [bandOf(out, 0), bandOf(cube, 1)].map(({ pixels }) =>
        pixels.subarray(128 * r, 128 * (r + 1)),
      );
      return Math.sign(principal.reduce((sum, value, i) => sum + value * (strong[i] - 2048), 0));
    });
    expect(new Set(agreement).size).toBe(1);
  },
);

test.each([
  [{ training: 'previous-region', regionLines: 0 }, /regionLines is 0/],
  [{ means: [1, 2, 3] }, /need training external/],
  [{ training: 'external', means: [1, 2] }, /means has 2 values for 3 bands/],
  [{ training: 'external', means: [1, 2, 256] }, /mean of band 2 is 256.*0 to 255/],
  [{ training: 'external', t: [0, 1.5] }, /t of operation 1 is 1.5/],
])('%j is refused', (parameters, message) => {
  expect(() =>
    transformCube(terrainCube({ width: 4, height: 4, bands: 3, bitDepth: 8, signed: false }), parameters),
  ).toThrow(message);
});

function entropy(cube) {
  const ofBand = (band) => {
    const { pixels } = bandOf(cube, band);
    const counts = new Map();
    for (const value of pixels) counts.set(value, (counts.get(value) ?? 0) + 1);
    return [...counts.values()].reduce(
      (bits, count) => bits - (count / pixels.length) * Math.log2(count / pixels.length),
      0,
    );
  };
  return Array.from({ length: cube.bands }, (_, band) => ofBand(band)).reduce((a, b) => a + b) / cube.bands;
}

describe.skipIf(!haveVectors)(needsVectors('real cubes, against an independent model'), () => {
  test.each(realCubes)('$name has its entropy with one region', (entry) => {
    const cube = realCube(entry);
    const measured = (parameters) =>
      entropy(roundTrip(cube, { training: 'region', regionLines: 0, ...parameters }).cube);
    expect(Math.abs(measured({}) - entry.measured.potIsorange.entropy)).toBeLessThan(0.05);
    // At that model's own precision the figures agree to their last digits.
    expect(measured({ theta: 12, tBits: 13 })).toBeCloseTo(entry.measured.potIsorange.entropy, 3);
    expect(measured({ theta: 12, tBits: 13, variant: 'original' })).toBeCloseTo(
      entry.measured.potOriginal.entropy,
      3,
    );
  });
});
