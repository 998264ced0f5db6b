import { expect, test } from 'vitest';
import { decodeImage, decodeImages } from './ccsds122/decoder.js';
import { encodeImage, encodeSegments } from './ccsds122/encoder.js';
import { decodeCube } from './multispectral/decoder.js';
import { encodeCube } from './multispectral/encoder.js';
import { walkStream } from './stream-walk.js';
import { terrainCube } from './synthetic-cubes.js';
import { planetImage } from './synthetic-images.js';
import { truncateFrames, truncateStream } from './truncation.js';

const image = planetImage({ width: 131, height: 77, bitDepth: 10, signed: false });
const squaredError = (a, b) => a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0);
const decibels = (worse, better) => 10 * Math.log10(worse / better);

test.each([
  {},
  { headerParts: 'all', codeWordBits: 24, blocksPerSegment: 23 },
  { codeWordBits: 16, segByteLimit: 400 },
  { codeWordBits: 64, segByteLimit: 2000, useFill: true },
  { dwt: 'float', transpose: true, bitPlaneStop: 1, stageStop: 2 },
])('a stream of %j is cut to the bytes that the encoder gives under the same limits', (parameters) => {
  const stream = encodeImage(image, parameters);
  for (const rate of [0.5, 1.3]) {
    const budget = (rate * image.pixels.length) / 8;
    const { frames } = truncateFrames(stream, rate);
    const bytes = Buffer.concat(frames);
    expect(bytes.length).toBeLessThanOrEqual(budget);
    expect(bytes.length).toBeGreaterThan(0.98 * budget);
    const headers = walkStream(bytes)[0].frames.map(({ segment }) => segment.header);
    expect(headers.map(({ segByteLimit }) => segByteLimit)).toEqual(frames.map(({ length }) => length));
    // Where each segment has every header part, the encoder lays it out the same.
    const all = { ...parameters, headerParts: 'all' };
    const cut = truncateFrames(encodeImage(image, all), rate).frames;
    const changes = cut.map(({ length }) => ({ segByteLimit: length, useFill: false }));
    const direct = encodeSegments(image, { ...all, changes }).map((segment) => segment.bytes);
    expect(Buffer.compare(Buffer.concat(cut), Buffer.concat(direct))).toBe(0);
    const [ours, equalShares] = [bytes, encodeImage(image, { ...parameters, segByteLimit: 0, rate })].map(
      (one) => squaredError(image.pixels, decodeImage(one).pixels),
    );
    expect(decibels(ours, equalShares)).toBeLessThan(0.3);
  }
});

test('a stream within the rate stays as it is, and one that only sheds its fill stays lossless', () => {
  const stream = encodeImage(image);
  expect(Buffer.compare(truncateStream(stream, 10), stream)).toBe(0);
  const filled = encodeImage(image, { segByteLimit: 3000, useFill: true, codeWordBits: 32 });
  const shed = truncateStream(filled, 10);
  expect(shed.length).toBeLessThan(stream.length + 100);
  expect(decodeImage(shed)).toEqual(image);
});

test('each image has its own budget, and a cut stream can be cut again', () => {
  const small = planetImage({ width: 40, height: 40, bitDepth: 8, signed: true });
  const twice = truncateStream(truncateStream(Buffer.concat([encodeImage(image), encodeImage(small)]), 2), 1);
  const sizes = walkStream(twice).map(({ frames }) => Buffer.concat(frames.map(({ bytes }) => bytes)).length);
  [image, small].forEach(({ pixels }, i) =>
    expect(Math.abs(pixels.length / 8 - 3 - sizes[i])).toBeLessThanOrEqual(3),
  );
  expect(decodeImages(twice).map(({ width }) => width)).toEqual([131, 40]);
});

test.each(['isorange', 'original'])(
  'an %s cube comes near the two-pass allocation, and far above equal bytes',
  (variant) => {
    const cube = terrainCube({ width: 64, height: 64, bands: 7, bitDepth: 10, signed: false });
    const cut = truncateStream(encodeCube(cube, { variant }), 1);
    expect(cut.length).toBeLessThanOrEqual(cube.samples.length / 8);
    const equal = encodeCube(cube, { variant, segByteLimit: Math.floor(cut.length / (4 * cube.bands)) });
    const [ours, best, plain] = [cut, encodeCube(cube, { variant, rate: 1 }), equal].map((stream) =>
      squaredError(cube.samples, decodeCube(stream).samples),
    );
    expect(decibels(ours, best)).toBeLessThan(1.5);
    expect(decibels(plain, ours)).toBeGreaterThan(1.5);
  },
);

test('too low a rate is refused with the least that does', () => {
  const stream = encodeImage(image);
  let least;
  expect(() => truncateStream(stream, 0.01)).toThrow(
    expect.toSatisfy(({ message }) => (least = Number(/DC coefficients need (.*)/.exec(message)[1])) > 0.01),
  );
  expect(decodeImage(truncateStream(stream, least)).width).toBe(image.width);
});

test('a cut-off stream is refused', () => {
  expect(() => truncateStream(encodeImage(image).subarray(0, -9), 1)).toThrow(/ends inside a segment/);
});
