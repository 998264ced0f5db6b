import { describe, expect, test } from 'vitest';
import { readImage } from '../../formats/image-file.js';
import { DEFAULT_PRECISION } from '../../generators/ccsds122/keys.js';
import { haveVectors, needsVectors, vectorPath } from '../../test-support/vectors.js';
import { measureQuality } from '../quality.js';
import { noiseImage, planetImage } from '../synthetic-images.js';
import { decodeImage } from './decoder.js';
import { forwardDwt } from './dwt.js';
import { encodeImage } from './encoder.js';

const remade = (image, bitDepth, change) => ({ ...image, bitDepth, pixels: image.pixels.map(change) });
const loss = (image, rate) => psnr(image, rate) - psnr(image, rate, DEFAULT_PRECISION);

function psnr(image, rate, dwtPrecision = null) {
  const { pixels } = decodeImage(encodeImage(image, { dwt: 'float', rate, dwtPrecision }));
  return measureQuality(image.pixels, pixels, image.bitDepth).psnr;
}

// 122.0: 3.3.1
test('more precision brings the coefficients nearer to those of double precision', () => {
  const image = noiseImage({ width: 61, height: 40, bitDepth: 12, signed: true });
  const exact = forwardDwt(image, { dwt: 'float' }).values;
  const [coarse, usual, fine] = [8, 12, 20].map((dwtPrecision) =>
    Math.max(
      ...forwardDwt(image, { dwt: 'float', dwtPrecision }).values.map((value, i) =>
        Math.abs(value - exact[i]),
      ),
    ),
  );
  expect(coarse).toBeGreaterThan(usual);
  expect(usual).toBeGreaterThan(fine);
  expect(fine).toBeLessThanOrEqual(1);
});

test.each([8, DEFAULT_PRECISION, 20])(
  'at precision %i, a pedestal changes the DC coefficients alone, and exactly',
  (dwtPrecision) => {
    const image = noiseImage({ width: 24, height: 24, bitDepth: 8, signed: false });
    const transform = (pedestal) =>
      forwardDwt(
        remade(image, 16, (pixel) => pixel + pedestal),
        { dwt: 'float', dwtPrecision },
      ).values;
    const isDc = (i) => i < 3 * 24 && i % 24 < 3;
    for (const pedestal of [1, -32768, 45001, 65280])
      expect(transform(pedestal)).toEqual(
        transform(0).map((value, i) => value + (isDc(i) ? 8 * pedestal : 0)),
      );
  },
);

test.each([1, 4095, 60000, 65535])('a flat image of %i comes back as it was', (level) => {
  const image = {
    width: 64,
    height: 64,
    bitDepth: 16,
    signed: false,
    pixels: new Int32Array(64 * 64).fill(level),
  };
  expect(decodeImage(encodeImage(image, { dwt: 'float', dwtPrecision: DEFAULT_PRECISION })).pixels).toEqual(
    image.pixels,
  );
});

test.each([8, 12, 16])("the hardware's filter costs the demo image under 0.2 dB at %i bits", (bitDepth) => {
  const image = planetImage({ width: 256, height: 256, bitDepth, signed: false });
  for (const rate of [1, 4]) expect(loss(image, rate)).toBeLessThan(0.2);
});

describe.skipIf(!haveVectors)(needsVectors('real images'), () => {
  test.each([
    ['sar_512x512_u16', 1, 16, (pixel) => pixel],
    ['cor1_512x512_u14', 4, 14, (pixel) => pixel],
    ['cor1_512x512_u14', 4, 16, (pixel) => 4 * pixel],
    ['xrt_512x512_u12', 2, 16, (pixel) => pixel + 45000],
    ['xrt_512x512_u12', 2, 8, (pixel) => pixel >> 4],
  ])(
    "the hardware's filter costs %s under 0.2 dB at %i bits a pixel of %i",
    async (name, rate, bitDepth, change) => {
      const image = await readImage(vectorPath(`images/${name}.pgm`));
      expect(loss(remade(image, bitDepth, change), rate)).toBeLessThan(0.2);
    },
  );
});
