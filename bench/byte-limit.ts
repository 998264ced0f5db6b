// The coders that a byte limit saves: pixels a clock with too few of them, lossless and at one bit a pixel.
import { mirrorTile, verify } from '../index.js';
import { benchImages } from './inputs.js';
import { printHeading, printRow } from './table.js';

const SIDE = 1024;
const PIXELS_PER_CLOCK = 4;
/** A segment is a strip of eight lines, so this is one bit a pixel. */
const ONE_BIT = SIDE;

printHeading(`Coders at ${PIXELS_PER_CLOCK} pixels in a beat`, [
  'image',
  'bits',
  'coders',
  'pixels a clock, lossless',
  'at 1 bit a pixel',
]);
for (const [name, tile] of await benchImages(process.argv.slice(2))) {
  const image = mirrorTile(tile, SIDE, SIDE);
  for (const coders of [2, 3, 4]) {
    const rates: string[] = [];
    for (const segByteLimit of [0, ONE_BIT]) {
      const config = { pixelsPerClock: PIXELS_PER_CLOCK, outputBits: 64, coders, segByteLimit } as const;
      const { mismatch, samples, cycles } = await verify(config, image);
      if (mismatch) throw new Error(mismatch.message);
      rates.push((samples / cycles).toFixed(2));
    }
    printRow([name, image.bitDepth, coders, ...rates]);
  }
}
