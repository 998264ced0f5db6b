// What the column correction saves on images from a made-up sensor with stripes.
import { stripedImage } from '../golden-model/correction/stripes.js';
import { correctColumns, encodeImage, type Image } from '../index.js';
import { benchImages } from './inputs.js';
import { printHeading, printRow } from './table.js';

const STRIPES = { gain: 0.03, offset: 0.01 };

const bitsAPixel = (image: Image): number => (8 * encodeImage(image).length) / image.pixels.length;

printHeading('Column correction, in lossless bits a pixel', [
  'image',
  'no stripes',
  'striped',
  'corrected',
  'saved, %',
]);
for (const [name, scene] of await benchImages(process.argv.slice(2))) {
  const { image, table } = stripedImage(scene, STRIPES);
  const [clean, striped, corrected] = [scene, image, correctColumns(image, table)].map(bitsAPixel);
  printRow([
    name,
    ...[clean, striped, corrected].map((bits) => bits.toFixed(2)),
    (100 * (1 - corrected / striped)).toFixed(1),
  ]);
}
