import { expect, test } from 'vitest';
import { encodeImage } from '../ccsds122/encoder.js';
import { sourceOf } from '../image.js';
import { planetImage } from '../synthetic-images.js';
import { correctColumns, correctSource } from './columns.js';
import { stripedImage } from './stripes.js';

const line = (signed, ...pixels) => ({
  bitDepth: 8,
  signed,
  width: pixels.length,
  height: 1,
  pixels: Int32Array.from(pixels),
});

test('it takes the offset, multiplies, rounds halves up, clips, and leaves columns past the table', () => {
  const table = { columnOffsets: [10, 0, 50, -100], columnGains: [2, 0.5, 1, 3] };
  expect([...correctColumns(line(false, 30, 7, 20, 9, 77), table).pixels]).toEqual([40, 4, 0, 255, 77]);
  expect([...correctColumns(line(true, -30, -7, -100, 9, -77), table).pixels]).toEqual([
    -80, -3, -128, 127, -77,
  ]);
});

test('an offset that the table cannot hold is refused', () =>
  expect(() => correctColumns(line(false, 1, 2), { columnOffsets: [0, 256] })).toThrow(
    /256 for column 1; allowed: -256 to 255/,
  ));

test('it wins back what stripes cost, whole or some lines at a time', () => {
  const scene = planetImage({ width: 96, height: 64, bitDepth: 12, signed: false });
  const { image, table } = stripedImage(scene, { gain: 0.05, offset: 0.02 });
  const whole = correctColumns(image, table);
  expect(encodeImage(whole).length).toBeLessThan(0.95 * encodeImage(image).length);
  expect(correctSource(sourceOf(image), table).lines(3, 2)).toEqual(whole.pixels.subarray(3 * 96, 5 * 96));
});
