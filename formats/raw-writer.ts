// A cube's samples as the bytes of a file, a strip at a time.
import { type CubeSource, holdLines, stripSpans } from '../golden-model/cube.js';
import { transpose } from '../golden-model/image.js';
import { giveBack } from '../golden-model/spare-arrays.js';
import type { Producer } from './content.js';
import { type ByteOrder, formatRaw } from './raw.js';

/** Each sample takes the whole bytes of `bitDepth`. */
export function bandAfterBand(cube: CubeSource, bitDepth: number, byteOrder?: ByteOrder): Producer {
  return (write) => {
    for (let band = 0; band < cube.bands; band++) {
      for (const [first, count] of stripSpans(0, cube.height)) {
        const pixels = cube.lines(band, first, count);
        write(formatRaw({ bitDepth, pixels }, byteOrder));
        giveBack(pixels);
      }
    }
  };
}

export function pixelAfterPixel(cube: CubeSource, bitDepth: number, byteOrder?: ByteOrder): Producer {
  return (write) => {
    for (let y = 0; y < cube.height; y++)
      write(formatRaw({ bitDepth, pixels: transpose(holdLines(cube, y, 1).samples, cube.bands) }, byteOrder));
  };
}
