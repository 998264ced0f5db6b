import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyCubeRecipe, paintAnyCube, paperChecks } from '../../test-support/cubes.js';
import { bandsOf } from '../../test-support/reference.js';
import { haveVectors, needsVectors } from '../../test-support/vectors.js';
import { transformCube } from '../pot/cube-transform.js';
import { tableEntry } from '../pot/weights.js';
import { from } from './bits.js';
import { f, network, transformRegion } from './pot.js';

const anyCube = fc
  .record({
    bands: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 70 })),
    bitDepth: fc.constantFrom(2, 8, 16),
    signed: fc.boolean(),
    maxWidth: fc.constant(20),
  })
  .chain((format) => anyCubeRecipe(format, 1, 8));

const anyFormat = fc.record({
  variant: fc.constantFrom('isorange', 'original'),
  theta: fc.constantFrom('auto', 16),
  tBits: fc.integer({ min: 4, max: 13 }),
  regionLines: fc.integer({ min: 1, max: 8 }),
});

/** The reference transforms each region with those parts of the model's side information that `given` names. */
function expectAgreement(training, given) {
  fc.assert(
    fc.property(anyCube, anyFormat, (recipe, parameters) => {
      const input = paintAnyCube(recipe);
      const { cube, regions, format } = transformCube(input, { ...parameters, training });
      const size = format.regionLines * cube.width;
      regions.forEach(({ means, rotations }, r) => {
        const regionOf = (whole) => bandsOf(whole).map((band) => band.slice(r * size, (r + 1) * size));
        const side = {
          means,
          t: rotations.map(({ t }) => t / 2 ** (format.tBits - 1)),
          negate: rotations.map(({ negate }) => negate),
        };
        const known = Object.fromEntries(given.map((key) => [key, side[key]]));
        // As text, in which -0 is 0.
        expect(JSON.stringify({ ...side, components: regionOf(cube) })).toBe(
          JSON.stringify(transformRegion(regionOf(input), format, known)),
        );
      });
    }),
    { seed: 1, numRuns: 25 },
  );
}

test('the fast model trains and transforms a region as the reference does', () =>
  expectAgreement('region', ['negate']));

test("they agree on the transform with the means and t of the hardware's training", () =>
  expectAgreement('previous-region', ['means', 't', 'negate']));

test.each([
  ['original', 'Q'],
  ['balanced', 'QR'],
  ['unbalanced', 'QU'],
])('they agree on every entry of the table of %s weights', (kind, matrix) => {
  const precision = { tBits: 13, theta: 12 };
  const differing = from(-4096, 4095).filter((code) => {
    const { beta, weights } = tableEntry(kind, code, precision);
    const { permute, w } = network(matrix, code / 4096, precision);
    return beta !== permute || weights.some((weight, i) => weight !== w[i] * 2 ** precision.theta);
  });
  expect(differing).toEqual([]);
});

describe.skipIf(!haveVectors)(needsVectors('the reference against an independent model'), () => {
  test('the function f', () => {
    for (const { a, d, b, t } of paperChecks.f) expect(f(a, d, b)).toBeCloseTo(t, 8);
  });
});
