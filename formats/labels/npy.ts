// NumPy's .npy files: a Python dictionary, and then an array's bytes.
import type { ByteSource } from '../../golden-model/byte-source.js';
import { MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import { InputError } from '../../golden-model/errors.js';
import { sampleReader, type OpenReading, type SampleType } from '../samples.js';
import { latin1 } from '../text.js';
import { endOf, openRaster } from './raster.js';

const LABEL = 'NumPy header';
const MAGIC = '\x93NUMPY';
const MAX_HEADER_BYTES = 2 ** 20;

/** Sizes that the user has given, which can tell the axes apart. */
type Known = { width?: number; bands?: number };

export function looksLikeNpy(start: Uint8Array): boolean {
  return latin1(start).startsWith(MAGIC);
}

/** The version's two bytes follow the magic, and then the dictionary's length: two bytes in version 1, else four. */
function dictionaryOf(source: ByteSource): { text: string; end: number } {
  const start = source.read(0, 12);
  if (start.length < 12) throw new InputError(`it ends inside its ${LABEL}`);
  const lengthBytes = start[MAGIC.length] === 1 ? 2 : 4;
  const length = sampleReader(start.subarray(8), {
    bitDepth: 8 * lengthBytes,
    signed: false,
    byteOrder: 'little',
  })(0);
  const text = latin1(source.read(8 + lengthBytes, Math.min(length, MAX_HEADER_BYTES)));
  return { text: text.replaceAll('"', "'"), end: 8 + lengthBytes + length };
}

function typeOf(dictionary: string): SampleType {
  const name = /'descr'\s*:\s*'([^']*)'/.exec(dictionary)?.[1];
  const [, order, kind, bytes] = /^([<>|=]?)([iub])([1248])$/.exec(name ?? '') ?? [];
  if (!kind) throw new InputError(`by its ${LABEL} its values are ${name ?? 'records'}, not integers`);
  return { bitDepth: 8 * Number(bytes), signed: kind === 'i', byteOrder: order === '>' ? 'big' : 'little' };
}

/** The axes that count, and the bits between neighbours along each. */
function axesOf(dictionary: string, bitDepth: number): { size: number; stride: number }[] {
  const shape = /'shape'\s*:\s*\(([^)]*)\)/.exec(dictionary)?.[1] ?? '';
  const all = (shape.match(/\d+/g) ?? []).map(Number);
  const sizes = all.length > 3 ? all.filter((size) => size !== 1) : all;
  if (sizes.length < 2 || sizes.length > 3 || sizes.includes(0))
    throw new InputError(`its ${LABEL} gives the shape (${shape}); an image has two axes, and a cube three`);
  const isFortran = /'fortran_order'\s*:\s*True/.test(dictionary);
  return sizes.map((size, i) => ({
    size,
    stride: (isFortran ? sizes.slice(0, i) : sizes.slice(i + 1)).reduce((a, b) => a * b, bitDepth),
  }));
}

/** An array does not say which axis is the bands. It is the first, unless the sizes show that it is the last. */
function hasBandsLast([first, middle, last]: number[], { width, bands }: Known): boolean {
  if (bands !== undefined && first !== last) return bands === last;
  if (width !== undefined && middle !== last) return width === middle;
  return last < MIN_IMAGE_SIDE && last < first;
}

export function readNpy(source: ByteSource, known: Known): OpenReading {
  const { text, end } = dictionaryOf(source);
  const type = typeOf(text);
  const axes = axesOf(text, type.bitDepth);
  if (axes.length === 2) axes.unshift({ size: 1, stride: 0 });
  else if (
    hasBandsLast(
      axes.map(({ size }) => size),
      known,
    )
  )
    axes.unshift(axes.pop()!);
  const [band, line, column] = axes;
  const raster = {
    ...type,
    width: column.size,
    height: line.size,
    bands: band.size,
    offset: end,
    strides: { band: band.stride, line: line.stride, column: column.stride },
  };
  const warnings = [];
  if (band.size >= MIN_IMAGE_SIDE && known.bands === undefined && known.width === undefined)
    warnings.push(
      `its first axis is taken as ${band.size} bands; if the last is the bands, give --bands ${column.size}`,
    );
  if (source.length > endOf(raster))
    warnings.push(`${source.length - endOf(raster)} bytes follow its first NumPy array, and are left out`);
  return { ...openRaster(source, raster, LABEL), warnings };
}
