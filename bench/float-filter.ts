// What the hardware's fixed-point arithmetic costs the float filter, on the demo image and on any PGM images given.
import { DEFAULT_PRECISION } from '../generators/ccsds122/keys.js';
import { decodeImage, encodeImage, measureQuality } from '../index.js';
import { benchImages } from './inputs.js';
import { printHeading, printRow } from './table.js';

const RATES = [0.25, 0.5, 1, 2, 4];

printHeading('PSNR of the float filter in dB, and what fixed point changes', [
  'image',
  ...RATES.map((rate) => `${rate} bpp`),
]);
for (const [name, image] of await benchImages(process.argv.slice(2))) {
  const psnr = (rate: number, dwtPrecision?: number): number => {
    const { pixels } = decodeImage(encodeImage(image, { dwt: 'float', dwtPrecision, rate }));
    return measureQuality(image.pixels, pixels, image.bitDepth).psnr ?? Infinity;
  };
  const cells = RATES.map((rate) => {
    const [double, fixed] = [psnr(rate), psnr(rate, DEFAULT_PRECISION)];
    return `${double.toFixed(2)}, ${fixed < double ? '' : '+'}${(fixed - double).toFixed(3)}`;
  });
  printRow([name, ...cells]);
}
