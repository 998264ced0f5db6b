// The three-level 9/7 wavelet transform (section 3).
import { roundUp } from '../bits.js';
import type { Image } from '../image.js';
import { fixedAnalysis, fixedFilter } from './fixed-filter.js';
import { analyseFloat, synthesiseFloat } from './float-filter.js';
import { GUESS_STEPS } from './guess-filter.js';
import { exactSteps, LineAnalyser, LineSynthesiser } from './integer-filter.js';
import { roundSample } from './kernels.js';
import { MAX_BIT_DEPTH } from './parameters.js';
import { LEVELS, type Size } from './subbands.js';

/** Unweighted coefficients of a padded image, laid out as `subbandArea` says. */
export interface Coefficients<Values = Int32Array> extends Size {
  values: Values;
}

export type DwtKind = 'integer' | 'float';
export interface Wavelet {
  dwt?: DwtKind;
  /** For the float filter: that of the hardware's fixed point. Without it, double precision. */
  dwtPrecision?: number | null;
}
export type Direction = 'rows' | 'columns';
export type Samples = Int32Array | Float64Array;
export type LineTransform = (from: Samples, to: Samples, half: number) => void;

/** Applies `transform` to the rows or the columns of the top-left area that `level` works on. */
function transformLines(
  { values, width, height }: Coefficients<Samples>,
  level: number,
  direction: Direction,
  transform: LineTransform,
): void {
  const rows = direction === 'rows';
  const length = (rows ? width : height) >> (level - 1);
  const lines = (rows ? height : width) >> (level - 1);
  const step = rows ? 1 : width;
  const [from, to] = [values.slice(0, length), values.slice(0, length)];
  for (let line = 0; line < lines; line++) {
    const start = rows ? line * width : line;
    for (let i = 0; i < length; i++) from[i] = values[start + i * step];
    transform(from, to, length / 2);
    for (let i = 0; i < length; i++) values[start + i * step] = to[i];
  }
}

/** Line `y` with the last column and row repeated as far as need be (3.2.4). `line` has the padded width, and may be used. */
export function padLine({ width, height, pixels }: Image, y: number, line: Int32Array): Int32Array {
  const start = Math.min(y, height - 1) * width;
  const own = pixels.subarray(start, start + width);
  if (width === line.length) return own;
  line.set(own);
  return line.fill(own[width - 1], width);
}

/** Row `j` of a level's low-pass and high-pass lines, as parts of a transformed image. */
function rowsIn({ width, height, values }: Coefficients, level: number, j: number): Int32Array[] {
  return [j, (height >> level) + j].map((row) =>
    values.subarray(row * width, row * width + (width >> (level - 1))),
  );
}

function synthesiseInteger(coefficients: Coefficients, bitDepth: number): Int32Array {
  const { width, height } = coefficients;
  const synthesiser = new LineSynthesiser(width, exactSteps(bitDepth), (level, j, low, high) => {
    const [storedLow, storedHigh] = rowsIn(coefficients, level, j);
    const first = level === 3 ? 0 : low.length / 2;
    low.set(storedLow.subarray(first), first);
    high.set(storedHigh);
  });
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) synthesiser.next(pixels.subarray(y * width), height);
  return pixels;
}

/** Pads and transforms an image. Rows come before columns, and the integer filter's rounding makes that order matter. */
export function forwardDwt(image: Image, { dwt = 'integer', dwtPrecision }: Wavelet = {}): Coefficients {
  const [width, height] = [roundUp(image.width, 8), roundUp(image.height, 8)];
  const padded = { width, height, values: new Int32Array(width * height) };
  const line = new Int32Array(width);
  if (dwt === 'integer') {
    const analyser = new LineAnalyser(width, height, image.bitDepth, (level, j, ...rows) =>
      rowsIn(padded, level, j).forEach((stored, i) => {
        const first = i === 0 && level < 3 ? stored.length / 2 : 0;
        stored.set(rows[i].subarray(first), first);
      }),
    );
    for (let y = 0; y < height; y++) analyser.push(padLine(image, y, line));
    return padded;
  }

  for (let y = 0; y < height; y++) padded.values.set(padLine(image, y, line), y * width);
  const fixed = dwtPrecision ? fixedFilter(dwtPrecision) : undefined;
  const scale = 2 ** (fixed?.fractionBits ?? 0);
  const work = { ...padded, values: new Float64Array(padded.values).map((value) => value * scale) };
  for (const level of LEVELS) {
    for (const direction of ['rows', 'columns'] as const)
      transformLines(work, level, direction, fixed ? fixedAnalysis(fixed, direction) : analyseFloat);
  }
  const values = padded.values.map((_, i) => {
    const value = work.values[i];
    return fixed ? roundSample(value, fixed.fractionBits) : Math.sign(value) * Math.round(Math.abs(value));
  });
  return { ...padded, values };
}

/** The padded image's pixels, in an array of the same kind. It uses the coefficients up. */
export function inverseDwt<Values extends Samples>(
  coefficients: Coefficients<Values>,
  dwt: DwtKind = 'integer',
  bitDepth: number = MAX_BIT_DEPTH,
): Values {
  const { values } = coefficients;
  if (dwt === 'integer' && values instanceof Int32Array)
    return synthesiseInteger({ ...coefficients, values }, bitDepth) as Values;
  for (const level of LEVELS.toReversed()) {
    for (const direction of ['columns', 'rows'] as const)
      transformLines(coefficients, level, direction, dwt === 'float' ? synthesiseFloat : GUESS_STEPS.row);
  }
  return values;
}
