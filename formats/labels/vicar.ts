// VICAR: a label of LBLSIZE bytes, some records of binary header, and then records that may each have a binary prefix.
import type { ByteSource } from '../../golden-model/byte-source.js';
import type { CubeShape, CubeSource } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { latin1 } from '../text.js';
import { Fields } from './fields.js';
import { type Interleave, openRaster, type Strides, stridesOf } from './raster.js';

const LABEL = 'VICAR label';
const LABEL_SIZE = /^LBLSIZE *= *(\d+)/;
const MAX_LABEL_BYTES = 2 ** 20;
const DEPTHS = { BYTE: 8, HALF: 16, WORD: 16, FULL: 32, LONG: 32 };

export function looksLikeVicar(start: Uint8Array): boolean {
  return LABEL_SIZE.test(latin1(start));
}

/** The system items. Properties and history follow them, and may use the same keys. */
function systemFields(source: ByteSource): Fields {
  const head = latin1(source.read(0, MAX_LABEL_BYTES));
  const text = head.slice(0, Number(LABEL_SIZE.exec(head)![1])).split('\0')[0];
  const values = new Map<string, string>();
  for (const [, key, value] of text.matchAll(/\b(\w+) *= *('[^']*'|\([^)]*\)|\S+)/g)) {
    if (key === 'PROPERTY' || key === 'TASK') break;
    if (!values.has(key)) values.set(key, value.replaceAll("'", '').trim());
  }
  return new Fields(LABEL, values);
}

/** A record holds one band's line, or in BIP one pixel. Some programs put a line of all bands in it. */
function recordStrides(shape: CubeShape, order: Interleave, recordBytes: number, prefix: number): Strides {
  const { width, height, bands, bitDepth } = shape;
  const [record, held] = [8 * recordBytes, (8 * (recordBytes - prefix)) / bitDepth];
  if (order !== 'bsq' && held === width * bands) return stridesOf(shape, order, prefix);
  if (held < (order === 'bip' ? bands : width))
    throw new InputError(`in the ${LABEL}, a RECSIZE of ${recordBytes} is too small for its samples`);
  if (order === 'bip') return { column: record, line: width * record, band: bitDepth };
  if (order === 'bil') return { column: bitDepth, line: bands * record, band: record };
  return { column: bitDepth, line: record, band: height * record };
}

export function readVicar(source: ByteSource): CubeSource {
  const fields = systemFields(source);
  const [format, compression] = [fields.text('FORMAT'), fields.text('COMPRESS', 'NONE')];
  if (/^(REAL|DOUB|COMP)/i.test(format))
    throw new InputError(`by its ${LABEL} its samples are ${format}, not integers`);
  if (compression !== 'NONE')
    throw new InputError(`by its ${LABEL} it has ${compression} compression; save it uncompressed`);
  const bitDepth = fields.choice('FORMAT', DEPTHS);
  const [width, height, bands] = [fields.whole('NS', 1), fields.whole('NL', 1), fields.whole('NB', 1, 1)];
  const shape = { width, height, bands, bitDepth, signed: bitDepth > 8 };
  const order = fields.choice<Interleave>('ORG', { BSQ: 'bsq', BIL: 'bil', BIP: 'bip' }, 'BSQ');
  const [recordBytes, prefix] = [fields.whole('RECSIZE', 1), fields.whole('NBB', 0, 0)];
  const raster = {
    ...shape,
    byteOrder: fields.choice('INTFMT', { LOW: 'little', HIGH: 'big' } as const, 'LOW'),
    offset: fields.whole('LBLSIZE', 1) + fields.whole('NLB', 0, 0) * recordBytes + prefix,
    strides: recordStrides(shape, order, recordBytes, prefix),
  };
  return openRaster(source, raster, LABEL);
}
