// An offset and a gain for each column, which take a sensor's stripes out of an image before it is coded.
import { InputError } from '../errors.js';
import { type Image, type ImageSource, type PixelFormat, pixelRange, type Range } from '../image.js';
import { amplified, clipped, levelled } from './kernels.js';

export const GAIN_BITS = 16;
/** A gain of one. */
export const UNIT_GAIN = 2 ** 14;
export const MAX_GAIN = (2 ** GAIN_BITS - 1) / UNIT_GAIN;

/** From the left. Either list may be missing or short: the other columns have an offset of 0, or a gain of 1. */
export interface ColumnTable {
  columnOffsets?: number[];
  columnGains?: number[];
}

/** As the hardware holds it. */
export interface ColumnEntry {
  offset: number;
  /** In units of 1 / `UNIT_GAIN`. */
  gain: number;
}

/** An offset has one bit more than a pixel, for its sign. */
export function offsetRange(bitDepth: number): Range {
  return { min: -(2 ** bitDepth), max: 2 ** bitDepth - 1 };
}

/** Checks a table, and rounds its gains. */
export function columnEntries(
  { columnOffsets = [], columnGains = [] }: ColumnTable,
  bitDepth: number,
): ColumnEntry[] {
  const { min, max } = offsetRange(bitDepth);
  return Array.from({ length: Math.max(columnOffsets.length, columnGains.length) }, (_, column) => {
    const [offset, gain] = [columnOffsets[column] ?? 0, columnGains[column] ?? 1];
    if (!(Number.isInteger(offset) && offset >= min && offset <= max))
      throw new InputError(
        `columnOffsets has ${offset} for column ${column}; allowed: ${min} to ${max} at ${bitDepth} bits`,
      );
    if (!(gain >= 0 && gain <= MAX_GAIN))
      throw new InputError(`columnGains has ${gain} for column ${column}; allowed: 0 to just under 4`);
    return { offset, gain: Math.round(gain * UNIT_GAIN) };
  });
}

function correctLines(
  pixels: Int32Array,
  shape: PixelFormat & { width: number },
  entries: ColumnEntry[],
): Int32Array {
  const { min, max } = pixelRange(shape);
  return pixels.map((pixel, at) => {
    const entry = entries[at % shape.width];
    // A pixel that does not fit the depth is left for the encoder to refuse.
    if (!entry || pixel < min || pixel > max) return pixel;
    return clipped(amplified(levelled(pixel, entry.offset), entry.gain, UNIT_GAIN), min, max);
  });
}

/** With no table it is the image itself. */
export function correctColumns(image: Image, table: ColumnTable): Image {
  const entries = columnEntries(table, image.bitDepth);
  return entries.length > 0 ? { ...image, pixels: correctLines(image.pixels, image, entries) } : image;
}

/** The same for an image that is read some lines at a time. */
export function correctSource(source: ImageSource, table: ColumnTable): ImageSource {
  const entries = columnEntries(table, source.bitDepth);
  if (entries.length === 0) return source;
  return { ...source, lines: (first, count) => correctLines(source.lines(first, count), source, entries) };
}
