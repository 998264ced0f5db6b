// Uncompressed samples whose place in a file a label gives. Each format's own file reads only its label.
import { type ByteSource, bytesInMemory } from '../../golden-model/byte-source.js';
import { type CubeShape, type CubeSource, shapeOf, stripSpans } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { takeArray } from '../../golden-model/spare-arrays.js';
import { readRow, type SampleType } from '../samples.js';
import { checkClaim, checkSizes } from '../size-limit.js';

export type Interleave = 'bsq' | 'bil' | 'bip';

/** The bits from one sample to the next along each axis. */
export interface Strides {
  column: number;
  line: number;
  band: number;
}

export interface Raster extends CubeShape, SampleType {
  /** The byte at which the first sample starts. */
  offset: number;
  strides: Strides;
}

/** The strides of samples with no gaps, but for `lineGap` bytes after each line: of one band in BSQ, of all bands otherwise. */
export function stridesOf(
  { width, height, bands, bitDepth }: CubeShape,
  interleave: Interleave,
  lineGap: number = 0,
): Strides {
  const line = width * bitDepth * (interleave === 'bsq' ? 1 : bands) + 8 * lineGap;
  if (interleave === 'bip') return { column: bands * bitDepth, line, band: bitDepth };
  return { column: bitDepth, line, band: interleave === 'bsq' ? height * line : width * bitDepth };
}

/** The byte after the last sample. */
export function endOf({ width, height, bands, bitDepth, offset, strides }: Raster): number {
  const last = (width - 1) * strides.column + (height - 1) * strides.line + (bands - 1) * strides.band;
  return offset + Math.ceil((last + bitDepth) / 8);
}

function readLines(
  source: ByteSource,
  raster: Raster,
  band: number,
  first: number,
  count: number,
): Int32Array {
  const { width, offset, strides } = raster;
  // Where a line has every band, each asks for the same bytes, so that the source reads them once.
  const [firstBand, bands] = strides.band < strides.line ? [0, raster.bands] : [band, 1];
  const samples = takeArray(count * width);
  for (const [top, height] of stripSpans(first, first + count)) {
    const start = top * strides.line + firstBand * strides.band;
    const bytes = source.read(
      offset + Math.floor(start / 8),
      1 + endOf({ ...raster, height, bands, offset: 0 }),
    );
    for (let y = 0; y < height; y++) {
      const bit = (start % 8) + y * strides.line + (band - firstBand) * strides.band;
      const at = (top + y - first) * width;
      readRow(bytes, raster, bit, strides.column, samples.subarray(at, at + width));
    }
  }
  return samples;
}

/** `label` is what errors call the raster's description. */
export function openRaster(source: ByteSource, raster: Raster, label: string): CubeSource {
  const { width, height, bands, bitDepth, strides } = raster;
  const end = endOf(raster);
  if (source.length < end) {
    throw new InputError(
      `it has ${source.length} bytes, but its ${label} (${width} x ${height} x ${bands}, ${bitDepth}-bit) calls for ${end}`,
    );
  }
  // Stored column after column, every line is spread over the whole file.
  const isHeld = strides.column > strides.line;
  (isHeld ? checkClaim : checkSizes)(raster);
  const data = isHeld ? bytesInMemory(source.read(0, end)) : source;
  return {
    ...shapeOf(raster),
    bitDepth: Math.min(bitDepth, 32),
    lines: (band, first, count) => readLines(data, raster, band, first, count),
  };
}
