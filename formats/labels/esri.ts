// ESRI's headers for BIL, BIP and BSQ files: a key and its value on each line.
import type { CubeShape } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { decodeText } from '../text.js';
import type { Header } from './envi.js';
import { Fields } from './fields.js';
import { endOf, type Interleave, type Strides } from './raster.js';

const BYTE_ORDERS = { I: 'little', M: 'big', LSBFIRST: 'little', MSBFIRST: 'big' } as const;
const DEPTHS = Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8, 16, 32].map((bits) => [bits, bits]));

export function looksLikeEsri(text: string): boolean {
  return /^[ \t]*NROWS[ \t]+\d/im.test(text) && /^[ \t]*NCOLS[ \t]+\d/im.test(text);
}

function esriStrides(fields: Fields, shape: CubeShape, interleave: Interleave): Strides {
  const { width, height, bands, bitDepth } = shape;
  const bits = (key: string, least: number): number =>
    8 * fields.whole(key, Math.ceil(least / 8), Math.ceil(least / 8));
  if (interleave === 'bip')
    return {
      column: bands * bitDepth,
      line: bits('TOTALROWBYTES', width * bands * bitDepth),
      band: bitDepth,
    };
  const row = bits('BANDROWBYTES', width * bitDepth);
  if (interleave === 'bil') return { column: bitDepth, line: bits('TOTALROWBYTES', bands * row), band: row };
  return { column: bitDepth, line: row, band: height * row + bits('BANDGAPBYTES', 0) };
}

export function parseEsriHeader(bytes: Uint8Array): Header {
  const pairs = decodeText(bytes).matchAll(/^[ \t]*(\w+)[ \t]+(\S+)/gm);
  const fields = new Fields(
    'ESRI header',
    new Map(Array.from(pairs, ([, key, value]) => [key.toUpperCase(), value])),
  );
  // The header of a float grid has no NBITS, and its own words for the byte order.
  const isGrid = !fields.has('NBITS') && /FIRST$/i.test(fields.text('BYTEORDER', ''));
  if (/^F/i.test(fields.text('PIXELTYPE', isGrid ? 'FLOAT' : '')))
    throw new InputError('by its ESRI header its samples are floats, not integers');
  // Elevation models often show their sign only by their mark for no data.
  const impliedType = Number(fields.text('NODATA', '0')) < 0 ? 'SIGNEDINT' : 'UNSIGNEDINT';
  const bitDepth = fields.choice('NBITS', DEPTHS, '8');
  const shape = {
    width: fields.whole('NCOLS', 1),
    height: fields.whole('NROWS', 1),
    bands: fields.whole('NBANDS', 1, 1),
    bitDepth,
    signed: fields.choice(
      'PIXELTYPE',
      { SIGNEDINT: true, UNSIGNEDINT: false },
      bitDepth > 8 ? impliedType : 'UNSIGNEDINT',
    ),
  };
  const interleave = fields.choice<Interleave>('LAYOUT', { BIL: 'bil', BIP: 'bip', BSQ: 'bsq' }, 'BIL');
  const raster = {
    ...shape,
    byteOrder: fields.choice('BYTEORDER', BYTE_ORDERS, 'I'),
    offset: fields.whole('SKIPBYTES', 0, 0),
    strides: esriStrides(fields, shape, interleave),
  };
  const unordered = bitDepth > 8 && !fields.has('BYTEORDER');
  return {
    ...raster,
    interleave,
    fileBytes: Math.max(endOf(raster), raster.offset + (shape.height * raster.strides.line) / 8),
    warnings: unordered ? ['its ESRI header has no BYTEORDER, so it is read as little-endian'] : [],
  };
}
