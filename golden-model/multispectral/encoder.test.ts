import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyCubeRecipe, paintAnyCube, realCube, realCubes } from '../../test-support/cubes.js';
import { hex } from '../../test-support/sequences.js';
import { haveVectors, needsVectors } from '../../test-support/vectors.js';
import { decodeImage } from '../ccsds122/decoder.js';
import { bandOf, cubeSource } from '../cube.js';
import { CcsdsError, DamagedDataError } from '../errors.js';
import { transformCube } from '../pot/cube-transform.js';
import { terrainCube } from '../synthetic-cubes.js';
import { codeGroupsInTwoPasses } from './band-coder.js';
import { decodeCube, decodeCubes } from './decoder.js';
import { encodeCube, encodeCubeFrames } from './encoder.js';
import { encodeTransformed } from './sample-stream.js';

const cube = terrainCube({ width: 64, height: 61, bands: 9, bitDepth: 12, signed: false });
const stream = encodeCube(cube);
const squaredError = (other) =>
  other.samples.reduce((sum, value, i) => sum + (value - cube.samples[i]) ** 2, 0);

test('both kinds of stream restore any cube', () => {
  const anyFormat = fc.record({
    bands: fc.integer({ min: 1, max: 7 }),
    bitDepth: fc.integer({ min: 1, max: 16 }),
    signed: fc.boolean(),
    maxWidth: fc.constant(40),
  });
  const anyParameters = fc.record({
    variant: fc.constantFrom('isorange', 'original'),
    regionLines: fc.integer({ min: 1, max: 50 }),
  });
  fc.assert(
    fc.property(
      anyFormat.chain((format) => anyCubeRecipe(format, 17, 60)),
      anyParameters,
      (recipe, parameters) => {
        const input = paintAnyCube(recipe);
        expect(decodeCube(encodeCube(input, parameters))).toEqual(input);
        expect(decodeCube(encodeTransformed(input, parameters))).toEqual(input);
      },
    ),
    { seed: 1, numRuns: 30 },
  );
});

test('version 1 starts as the format page says', () => {
  // POTC, version 1, segments, 9 bands, 12 bits, theta 7, tBits 10, 8 lines, 64 wide; then S, and two means of 2048.
  expect(hex(stream.subarray(0, 22))).toBe(
    '504f5443' + '0100' + '0008' + '0c00' + '070a' + '0008' + '00000040' + '53' + '800800',
  );
  expect(() => decodeCube(Uint8Array.from(stream).with(4, 2))).toThrow(
    /version 2; this release reads version 1/,
  );
});

test("a band's segments are a standard stream, of extended depth past 16 bits", () => {
  for (const [bitDepth, extended] of [
    [13, 0],
    [14, 1],
  ]) {
    const input = terrainCube({ ...cube, bands: 3, bitDepth });
    const band = Buffer.concat(
      encodeCubeFrames(input).flatMap((frame) => (frame.band === 1 ? frame.bytes : [])),
    );
    expect(decodeImage(band)).toEqual(bandOf(transformCube(input).cube, 1));
    // Header part 4 starts at byte 11, and its third bit is the flag.
    expect((band[11] >> 5) & 1).toBe(extended);
  }
});

test('cubes back to back all come out, and damage is an error', () => {
  expect(decodeCubes(Buffer.concat([stream, stream]))).toEqual([cube, cube]);
  for (const whole of [stream, encodeTransformed(cube)]) {
    for (let length = 1; length < whole.length; length += 1 + length) {
      expect(() => decodeCube(whole.subarray(0, length))).toThrow(DamagedDataError);
    }
  }
  const small = encodeCube(terrainCube({ ...cube, width: 17, height: 17, bands: 2 }));
  for (let bit = 0; bit < 8 * 60; bit++) {
    let outcome;
    try {
      outcome = decodeCube(Uint8Array.from(small).with(bit >> 3, small[bit >> 3] ^ (1 << (bit & 7)))).samples;
    } catch (error) {
      outcome = error;
    }
    expect(outcome instanceof Int32Array || outcome instanceof CcsdsError, `bit ${bit}: ${outcome}`).toBe(
      true,
    );
  }
});

test('a rate is met to the byte, and beats equal limits of the same size', () => {
  const errors = [0.5, 1, 2].map((rate) => {
    const lossy = encodeCube(cube, { rate });
    expect(lossy.length).toBe(Math.floor((rate * cube.samples.length) / 8));
    const error = squaredError(decodeCube(lossy));
    expect(error).toBeLessThan(squaredError(decodeCube(encodeCube(cube, { segByteLimit: 128 * rate }))) / 2);
    return error;
  });
  expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  expect(decodeCube(encodeCube(cube, { rate: 16 }))).toEqual(cube);
  expect(() => encodeCube(cube, { rate: 0.01 })).toThrow(
    /rate is 0.01, but headers and side information need 0\.\d+/,
  );
});

test('bytes go to the band whose error counts more', () => {
  const twins = {
    ...cube,
    bands: 2,
    samples: Int32Array.from([...bandOf(cube, 0).pixels, ...bandOf(cube, 0).pixels]),
  };
  const bands = { ...twins, open: () => cubeSource(twins) };
  const groups = [...codeGroupsInTwoPasses(bands, {}, { bytes: 2000, weights: [1, 16] })];
  const [light, heavy] = [0, 1].map((band) => Buffer.concat(groups.map((group) => group[band].bytes)).length);
  expect(heavy).toBeGreaterThan(1.5 * light);
});

describe.skipIf(!haveVectors)(needsVectors('real cubes'), () => {
  test.each(realCubes)('$name: on-chip training costs under 0.15 bit a sample', (entry) => {
    const input = realCube(entry);
    const rate = (parameters) => {
      const segments = encodeCubeFrames(input, parameters).filter(({ kind }) => kind === 'segment');
      return (8 * segments.reduce((sum, { bytes }) => sum + bytes.length, 0)) / input.samples.length;
    };
    expect(
      rate({ training: 'previous-region', regionLines: 8 }) - rate({ training: 'region', regionLines: 0 }),
    ).toBeLessThan(0.15);
  });
});
