// ENVI headers, which describe a data file beside them.
import { type Cube, type CubeSource, cubeSource } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import type { PixelFormat } from '../../golden-model/image.js';
import type { Content } from '../content.js';
import { bandAfterBand } from '../raw-writer.js';
import { decodeText } from '../text.js';
import { Fields } from './fields.js';
import { type Interleave, type Raster, stridesOf } from './raster.js';

const INTEGER_TYPES: Record<string, PixelFormat> = {
  1: { bitDepth: 8, signed: false },
  2: { bitDepth: 16, signed: true },
  3: { bitDepth: 32, signed: true },
  12: { bitDepth: 16, signed: false },
  13: { bitDepth: 32, signed: false },
  14: { bitDepth: 64, signed: true },
  15: { bitDepth: 64, signed: false },
};
const OTHER_TYPES: Record<string, string> = { 4: 'float32', 5: 'float64', 6: 'complex', 9: 'complex' };

/** What a `.hdr` file says. */
export interface Header extends Raster {
  interleave: Interleave;
  /** The length of a data file that has nothing to spare. */
  fileBytes: number;
  warnings?: string[];
}

export function looksLikeEnvi(text: string): boolean {
  return /^\s*ENVI/i.test(text);
}

/** Keys in lower case. A value in braces may run over lines, and hold what looks like keys. */
function parseFields(text: string): Fields {
  if (!looksLikeEnvi(text)) throw new InputError('it is not an ENVI header, which starts with ENVI');
  const pairs = text.matchAll(/^[ \t]*([^;=\s][^=\n]*)=[ \t]*(\s*\{[^}]*\}|[^\n]*)/gm);
  const values = Array.from(pairs, ([, key, value]): [string, string] => [
    key.trim().toLowerCase().replace(/\s+/g, ' '),
    value.replace(/;.*/, '').replace(/^["'{\s]+|["'}\s]+$/g, ''),
  ]);
  return new Fields('ENVI header', new Map(values));
}

/** The bytes before and after each line. Programs agree on what a frame is only for the major frames of BIL and BIP. */
function frameOffsets(fields: Fields, interleave: Interleave): number[] {
  const [major, minor] = ['major', 'minor'].map((kind) => fields.text(`${kind} frame offsets`, '0, 0'));
  if (!/[1-9]/.test(major + minor)) return [0, 0];
  if (/^\d+\s*,\s*\d+$/.test(major) && !/[1-9]/.test(minor) && interleave !== 'bsq')
    return major.split(',').map(Number);
  throw new InputError(
    `its frame offsets (major {${major}}, minor {${minor}}) cannot be followed in ${interleave.toUpperCase()}; save the cube without them`,
  );
}

export function parseEnviHeader(bytes: Uint8Array): Header {
  const fields = parseFields(decodeText(bytes));
  const type = fields.whole('data type', 1);
  if (!INTEGER_TYPES[type])
    throw new InputError(
      `its samples are ${OTHER_TYPES[type] ?? 'unknown'} (data type ${type}), not integers`,
    );
  const interleave = fields.choice<Interleave>('interleave', { bsq: 'bsq', bil: 'bil', bip: 'bip' }, 'bsq');
  if (fields.text('file compression', '0') !== '0')
    throw new InputError('its data file is compressed; unpack it and remove "file compression"');
  const [width, height, bands] = ['samples', 'lines', 'bands'].map((key) => fields.whole(key, 1));
  const shape = { ...INTEGER_TYPES[type], width, height, bands };
  const start = fields.whole('header offset', 0, 0);
  const [before, after] = frameOffsets(fields, interleave);
  return {
    ...shape,
    interleave,
    byteOrder: fields.choice('byte order', { 0: 'little', 1: 'big' } as const, '0'),
    offset: start + before,
    strides: stridesOf(shape, interleave, before + after),
    fileBytes: start + height * (before + after + (width * bands * shape.bitDepth) / 8),
  };
}

/** A header, and its little-endian BSQ data under the same name with `.raw`. */
export function formatEnvi(headerFile: string, cube: Cube | CubeSource): Map<string, Content> {
  const holds = ([, type]: [string, PixelFormat]): boolean =>
    type.signed === cube.signed && type.bitDepth >= cube.bitDepth;
  const [code, type] = Object.entries(INTEGER_TYPES).find(holds)!;
  const fields = {
    samples: cube.width,
    lines: cube.height,
    bands: cube.bands,
    'header offset': 0,
    'file type': 'ENVI Standard',
    'data type': code,
    interleave: 'bsq',
    'byte order': 0,
  };
  return new Map<string, Content>([
    [headerFile, ['ENVI', ...Object.entries(fields).map((field) => field.join(' = ')), ''].join('\n')],
    [`${headerFile.slice(0, -'.hdr'.length)}.raw`, bandAfterBand(cubeSource(cube), type.bitDepth, 'little')],
  ]);
}
