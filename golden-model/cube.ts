import { bitLength } from './bits.js';
import { InputError, requireInteger } from './errors.js';
import { checkPixels, type Image, type ImageSource, type PixelFormat, type Range } from './image.js';
import { giveBack } from './spare-arrays.js';

export const MAX_BANDS = 2 ** 16;

export interface CubeShape extends PixelFormat {
  width: number;
  height: number;
  bands: number;
}

export interface Cube extends CubeShape {
  /** Band after band, each row after row. */
  samples: Int32Array;
}

/** A cube whose lines need not all be in memory. It is quickest to read a few lines of every band in turn. */
export interface CubeSource extends CubeShape {
  /** The caller must not change them, and may give them back. */
  lines(band: number, first: number, count: number): Int32Array;
  /** `lines` itself throws for a sample that does not fit the depth. */
  checked?: boolean;
}

/** The same lines of each band. */
export type Strip = Int32Array[];
export const STRIP_LINES = 8;

export function shapeOf({ width, height, bands, bitDepth, signed }: CubeShape): CubeShape {
  return { width, height, bands, bitDepth, signed };
}

/** One band, sharing the cube's memory. */
export function bandOf({ width, height, bitDepth, signed, samples }: Cube, band: number): Image {
  const size = width * height;
  return { width, height, bitDepth, signed, pixels: samples.subarray(band * size, (band + 1) * size) };
}

/** An image as a cube of one band. */
export function cubeOf({ width, height, bitDepth, signed, pixels }: Image): Cube {
  return { width, height, bands: 1, bitDepth, signed, samples: pixels };
}

export function cubeSource(cube: Cube | CubeSource): CubeSource {
  if ('lines' in cube) return cube;
  const { width, height, bands, samples } = cube;
  if (samples.length !== width * height * bands) {
    throw new InputError(
      `a ${width} x ${height} x ${bands} cube needs ${width * height * bands} samples, not ${samples.length}`,
    );
  }
  return {
    ...shapeOf(cube),
    lines: (band, first, count) =>
      samples.subarray((band * height + first) * width, (band * height + first + count) * width),
  };
}

/** Throws unless the sizes are allowed. The result throws in its turn, at a sample that does not fit the depth. */
export function checkedCube(cube: Cube | CubeSource): CubeSource {
  const shape = shapeOf(cube);
  requireInteger('bands', shape.bands, 1, MAX_BANDS);
  requireInteger('the cube width', shape.width, 1, 2 ** 20);
  requireInteger('the cube height', shape.height, 1, 2 ** 32 - 1);
  const source = cubeSource(cube);
  if (source.checked) return source;
  return {
    ...shape,
    checked: true,
    lines(band, first, count) {
      const pixels = source.lines(band, first, count);
      checkPixels({ ...shape, height: count, pixels }, `band ${band}, `, first);
      return pixels;
    },
  };
}

/** The first line and the number of lines of each strip, from line `first` up to `end`. */
export function* stripSpans(first: number, end: number): Generator<[first: number, count: number]> {
  for (let y = first; y < end; y += STRIP_LINES) yield [y, Math.min(STRIP_LINES, end - y)];
}

/** Shows `visit` the lines from `first` up to `end`, a strip at a time and band after band. It must not keep them. */
export function visitLines(
  source: CubeSource,
  visit: (samples: Int32Array, band: number, first: number) => void,
  first: number = 0,
  end: number = source.height,
): void {
  for (const [y, count] of stripSpans(first, end)) {
    for (let band = 0; band < source.bands; band++) {
      const samples = source.lines(band, y, count);
      visit(samples, band, y);
      giveBack(samples);
    }
  }
}

/** Throws, naming an offender, unless there is a sample for each position and all fit the depth. */
export function checkCube(cube: Cube | CubeSource): void {
  visitLines(checkedCube(cube), () => {});
}

/** Reads lines into memory, as a cube of their own. */
export function holdLines(source: CubeSource, first: number = 0, height: number = source.height): Cube {
  const { width, bands } = source;
  const samples = new Int32Array(width * height * bands);
  const hold = (lines: Int32Array, band: number, y: number): void =>
    samples.set(lines, (band * height + y - first) * width);
  visitLines(source, hold, first, first + height);
  return { ...shapeOf(source), height, samples };
}

/** A tall image as so many bands, one below another. */
export function unstack(stack: ImageSource, bands: number): CubeSource {
  const height = stack.height / bands;
  return {
    ...stack,
    height,
    bands,
    lines: (band, first, count) => stack.lines(band * height + first, count),
  };
}

/** One band of a source. */
export function bandSource(source: CubeSource, band: number): ImageSource {
  const { width, height, bitDepth, signed, checked } = source;
  return {
    width,
    height,
    bitDepth,
    signed,
    checked,
    lines: (first, count) => source.lines(band, first, count),
  };
}

/** The least and the greatest sample. */
export function sampleRange(source: CubeSource): Range {
  const range = { min: Infinity, max: -Infinity };
  visitLines(source, (samples) => {
    let [min, max] = [samples[0], samples[0]];
    for (let i = 1; i < samples.length; i++) {
      if (samples[i] < min) min = samples[i];
      if (samples[i] > max) max = samples[i];
    }
    [range.min, range.max] = [Math.min(range.min, min), Math.max(range.max, max)];
  });
  return range;
}

/** The least depth that holds these samples; signed if one is negative. */
export function leastFormat(samples: Int32Array): PixelFormat {
  const signed = samples.some((sample) => sample < 0);
  const ones = samples.reduce((all, sample) => all | (sample < 0 ? ~sample : sample), 0);
  return { bitDepth: Math.max(1, bitLength(ones) + Number(signed)), signed };
}
