import { describe, expect, test } from 'vitest';
import { readImage } from '../../formats/image-file.js';
import { mirrorTile, noiseImage } from '../../golden-model/synthetic-images.js';
import { haveVectors, needsVectors, vectorPath } from '../../test-support/vectors.js';
import { verify } from '../verify.js';

describe.skipIf(!haveVectors)(needsVectors('a real 12-bit image of 2048 x 2048'), () => {
  test.each([
    [2, 1.85],
    [4, 3.6],
  ])('with %i pixels in a beat, it goes at %f a clock or more', async (pixelsPerClock, least) => {
    const image = mirrorTile(await readImage(vectorPath('images/xrt_512x512_u12.pgm')), 2048, 2048);
    const { mismatch, samples, cycles } = await verify({ pixelsPerClock, outputBits: 64 }, image);
    expect(mismatch).toBeNull();
    expect(samples / cycles).toBeGreaterThanOrEqual(least);
  });
});

test.skipIf(!haveVectors)(needsVectors('a real 8-bit image goes at 7.3 pixels a clock or more'), async () => {
  const image = mirrorTile(await readImage(vectorPath('images/europa_800x800_u8.pgm')), 2048, 2048);
  const { mismatch, samples, cycles } = await verify({ pixelsPerClock: 8, outputBits: 64 }, image);
  expect(mismatch).toBeNull();
  expect(samples / cycles).toBeGreaterThanOrEqual(7.3);
});

test('with a 128-bit output, 16-bit noise goes at 3.8 pixels a clock or more', async () => {
  const image = noiseImage({ width: 2048, height: 2048, bitDepth: 16, signed: false });
  const { mismatch, samples, cycles } = await verify({ pixelsPerClock: 4, outputBits: 128 }, image);
  expect(mismatch).toBeNull();
  expect(samples / cycles).toBeGreaterThanOrEqual(3.8);
});
