// Uncompressed samples whose place in a file a label gives. Each format's own file reads only its label.
import type { ByteSource } from '../../golden-model/byte-source.js';
import type { Cube, CubeShape } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { checkedSample, sampleReader, type SampleType } from '../samples.js';
import { checkClaim } from '../size-limit.js';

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

/** `label` is what errors call the raster's description. */
export function readRaster(source: ByteSource, raster: Raster, label: string): Cube {
  const { width, height, bands, bitDepth, signed, offset, strides } = raster;
  const end = endOf(raster);
  if (source.length < end) {
    throw new InputError(
      `it has ${source.length} bytes, but its ${label} (${width} x ${height} x ${bands}, ${bitDepth}-bit) calls for ${end}`,
    );
  }
  checkClaim(raster);
  const sampleAt = sampleReader(source.read(offset, end - offset), raster);
  const samples = new Int32Array(width * height * bands);
  for (let line = 0; line < height; line++) {
    for (let band = 0; band < bands; band++) {
      const [from, to] = [line * strides.line + band * strides.band, (band * height + line) * width];
      for (let x = 0; x < width; x++) samples[to + x] = checkedSample(sampleAt(from + x * strides.column));
    }
  }
  return { width, height, bands, bitDepth: Math.min(bitDepth, 32), signed, samples };
}
