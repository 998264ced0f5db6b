import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyCubeRecipe, paintAnyCube } from '../../test-support/cubes.js';
import { anyRecipe, anySettings, isAffordable, paint } from '../../test-support/images.js';
import { decodeImage } from '../ccsds122/decoder.js';
import { encodeImage, encodeSegments } from '../ccsds122/encoder.js';
import { decodeCube } from '../multispectral/decoder.js';
import { encodeCube, encodeCubeFrames } from '../multispectral/encoder.js';
import { packetizedBytes } from '../packetizer.js';
import { paintCube, terrainCube } from '../synthetic-cubes.js';
import { noiseImage, paintImage, planetImage } from '../synthetic-images.js';

const limited = (rate, keys = {}) => ({ rateControl: true, rate, ...keys });
const decibels = (original, restored) =>
  10 * Math.log10(original.reduce((sum, value, i) => sum + (value - restored[i]) ** 2, 0));
const imageError = (image, stream) => decibels(image.pixels, decodeImage(stream).pixels);
const cubeError = (cube, stream) => decibels(cube.samples, decodeCube(stream).samples);
const shape = { width: 256, height: 256, bitDepth: 12, signed: false };

const anyLimits = fc
  .record({
    codeWordBits: fc.constantFrom(8, 16, 24, 32),
    rate: fc.double({ min: 0.1, max: 4, noNaN: true }),
    packetBytes: fc.option(fc.integer({ min: 16, max: 300 }), { nil: undefined }),
  })
  .chain(({ rate, ...keys }) =>
    anySettings(100, keys.codeWordBits).map((settings) =>
      limited(rate, { ...settings, ...keys, useFill: false, packetizer: keys.packetBytes !== undefined }),
    ),
  );

/** Returns the plain stream. */
function expectWithinRate(encode, samples, { rate, packetizer, packetBytes }) {
  fc.pre(isAffordable(encode));
  const frames = encode().map(({ bytes }) => bytes);
  const sizes = frames.map(({ length }) => (packetizer ? packetizedBytes(length, packetBytes) : length));
  expect(8 * sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(rate * samples);
  return Buffer.concat(frames);
}

test('an image never passes its rate, wherever it ends, and decodes', () =>
  fc.assert(
    fc.property(anyRecipe({ bitDepth: 10 }, 150, 150), anyLimits, (recipe, keys) => {
      const image = paint(recipe);
      const stream = expectWithinRate(() => encodeSegments(image, keys), image.pixels.length, keys);
      expect(decodeImage(stream)).toMatchObject({ width: image.width, height: image.height });
    }),
    { seed: 1, numRuns: 80 },
  ));

test('nor does a cube', () =>
  fc.assert(
    fc.property(
      anyCubeRecipe({ bands: 5, bitDepth: 9, maxWidth: 80 }, 17, 100),
      anyLimits,
      fc.integer({ min: 1, max: 20 }),
      (recipe, limits, regionLines) => {
        const [cube, keys] = [paintAnyCube(recipe), { ...limits, regionLines }];
        const stream = expectWithinRate(() => encodeCubeFrames(cube, keys), cube.samples.length, keys);
        expect(decodeCube(stream)).toMatchObject({ height: cube.height, bands: 5 });
      },
    ),
    { seed: 1, numRuns: 40 },
  ));

test('a rate that the first lines can pay for holds at every height', () => {
  const noise = noiseImage({ ...shape, width: 41, height: 130 });
  for (let height = 33; height <= noise.height; height++) {
    const image = { ...noise, height, pixels: noise.pixels.subarray(0, 41 * height) };
    const used =
      (8 * encodeImage(image, limited(0.5, { blocksPerSegment: 19 })).length) / (0.5 * 41 * height);
    expect([height, used > 0.95 && used <= 1]).toEqual([height, true]);
  }
});

test('what flat lines leave goes to the busy ones that follow', () => {
  const planet = planetImage(shape);
  const image = paintImage(shape, (x, y) => (y < 128 ? 0 : planet.pixels[(y - 64) * 256 + x] / 4095));
  expect(imageError(image, encodeImage(image, limited(0.5)))).toBeLessThan(
    imageError(image, encodeImage(image, { rate: 0.5 })) - 2,
  );
});

test('a short last segment gets only its share', () => {
  const segments = encodeSegments(noiseImage(shape), limited(2, { blocksPerSegment: 100 }));
  const [before, last] = segments.slice(-2).map(({ bytes }) => bytes.length);
  expect(last / before).toBeCloseTo(24 / 100, 1);
});

test('a generous rate is lossless, and no rate changes nothing', () => {
  const [image, cube] = [planetImage(shape), terrainCube({ ...shape, width: 40, height: 70, bands: 6 })];
  expect(imageError(image, encodeImage(image, limited(16)))).toBe(-Infinity);
  expect(cubeError(cube, encodeCube(cube, limited(30)))).toBe(-Infinity);
  expect(encodeCube(cube, limited(undefined))).toEqual(encodeCube(cube));
});

test('a band that is left out decodes as zero, and not as the lines above it', () => {
  const size = { ...shape, width: 128, height: 96, bands: 4 };
  const cube = paintCube(size, (x, y, band) => 0.1 + 0.02 * band + 0.01 * ((x * 7 + y * y) % 13));
  const frames = encodeCubeFrames(cube, limited(0.25));
  expect(frames.filter(({ kind, bytes }) => kind === 'segment' && bytes.length === 8)).not.toEqual([]);
  const { samples } = decodeCube(Buffer.concat(frames.map(({ bytes }) => bytes)));
  const lastLine = (values) => values.subarray(-128);
  expect(decibels(lastLine(cube.samples), lastLine(samples))).toBeLessThan(
    decibels([0], [200 * Math.sqrt(128)]),
  );
});

test.each([
  [limited(0.02), /too low for the headers and DC terms/],
  [limited(0.001), /from 1\/256 to under 256/],
  [limited(256), /from 1\/256 to under 256/],
  [limited(1, { useFill: true, segByteLimit: 100 }), /useFill would spend/],
])('%j is refused', (keys, message) => expect(() => encodeImage(planetImage(shape), keys)).toThrow(message));
