// Writes a FITS file of one unit, with lines in the image's order and bands on the third axis.
import { roundUp } from '../golden-model/bits.js';
import type { CubeSource } from '../golden-model/cube.js';
import { giveBack, takeArray } from '../golden-model/spare-arrays.js';
import { joined, type Producer } from './content.js';
import { BLOCK_BYTES, CARD_BYTES } from './fits.js';
import { bandAfterBand } from './raw-writer.js';

/** FITS stores 8 bits unsigned and the rest signed. The samples of 32 bits that we hold need no shift. */
function zeroOf(bitDepth: number, signed: boolean): number {
  if (bitDepth === 8) return signed ? -128 : 0;
  return bitDepth === 16 && !signed ? 32768 : 0;
}

function shifted(cube: CubeSource, zero: number): CubeSource {
  const lines = (band: number, first: number, count: number): Int32Array => {
    const samples = cube.lines(band, first, count);
    const stored = takeArray(samples.length);
    for (let i = 0; i < samples.length; i++) stored[i] = samples[i] - zero;
    giveBack(samples);
    return stored;
  };
  return { ...cube, lines };
}

export function formatFits(cube: CubeSource): Producer {
  const bitDepth = [8, 16, 32].find((bits) => bits >= cube.bitDepth)!;
  const zero = zeroOf(bitDepth, cube.signed);
  const axes = [cube.width, cube.height, ...(cube.bands > 1 ? [cube.bands] : [])];
  const values = {
    SIMPLE: 'T',
    BITPIX: bitDepth,
    NAXIS: axes.length,
    ...Object.fromEntries(axes.map((size, i) => [`NAXIS${i + 1}`, size])),
    ...(zero !== 0 && { BSCALE: 1, BZERO: zero }),
  };
  const cards = Object.entries(values).map(
    ([key, value]) => `${key.padEnd(8)}= ${String(value).padStart(20)}`,
  );
  const header = [...cards, 'END'].map((card) => card.padEnd(CARD_BYTES)).join('');
  const dataBytes = (cube.width * cube.height * cube.bands * bitDepth) / 8;
  return joined(
    header.padEnd(BLOCK_BYTES),
    bandAfterBand(shifted(cube, zero), bitDepth),
    new Uint8Array(roundUp(dataBytes, BLOCK_BYTES) - dataBytes),
  );
}
