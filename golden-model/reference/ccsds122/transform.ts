// CCSDS 122.0-B-1, section 3: from an image to ten subbands of integers.
import { from } from '../bits.js';
import { type Matrix, type Parameters, type Subband, SUBBANDS } from './parameters.js';

/** The low-pass and high-pass coefficients of a signal. */
type Filter = (x: number[]) => { C: number[]; D: number[] };

/** 3.2.4: copies of the last column and the last row bring both sides to a multiple of eight. */
function pad(image: Matrix): Matrix {
  const extend = <Item>(items: Item[]): Item[] =>
    from(0, 8 * Math.ceil(items.length / 8) - 1).map((i) => items[Math.min(i, items.length - 1)]);
  return extend(image.map(extend));
}

/** Table 3-1, by |i|. */
const h = [0.852698679009, 0.377402855613, -0.110624404418, -0.02384946502, 0.037828455507];
const g = [-0.788485616406, 0.418092273222, 0.040689417609, -0.064538882629];

/** 3.3.1: equation 3, on the signal as equation 4 mirrors it. */
function floatFilter(x: number[]): ReturnType<Filter> {
  const N = x.length / 2;
  const last = 2 * N - 1;
  const mirrored = (m: number): number => (m < 0 ? x[-m] : m > last ? x[last - (m - last)] : x[m]);
  const sum = (terms: number[]): number => terms.reduce((a, b) => a + b);
  return {
    C: from(0, N - 1).map((j) => sum(from(-4, 4).map((n) => h[Math.abs(n)] * mirrored(2 * j + n)))),
    D: from(0, N - 1).map((j) => sum(from(-3, 3).map((n) => g[Math.abs(n)] * mirrored(2 * j + 1 + n)))),
  };
}

/** 3.3.2: equations 5 and 6. Sixteenths are exact in floating point. */
function integerFilter(x: number[]): ReturnType<Filter> {
  const { floor } = Math;
  const N = x.length / 2;
  const [C, D]: Matrix = [[], []];

  D[0] = x[1] - floor((9 / 16) * (x[0] + x[2]) - (1 / 16) * (x[2] + x[4]) + 1 / 2);
  for (const j of from(1, N - 3)) {
    D[j] =
      x[2 * j + 1] -
      floor((9 / 16) * (x[2 * j] + x[2 * j + 2]) - (1 / 16) * (x[2 * j - 2] + x[2 * j + 4]) + 1 / 2);
  }
  D[N - 2] =
    x[2 * N - 3] -
    floor((9 / 16) * (x[2 * N - 4] + x[2 * N - 2]) - (1 / 16) * (x[2 * N - 6] + x[2 * N - 2]) + 1 / 2);
  D[N - 1] = x[2 * N - 1] - floor((9 / 8) * x[2 * N - 2] - (1 / 8) * x[2 * N - 4] + 1 / 2);

  C[0] = x[0] - floor(-D[0] / 2 + 1 / 2);
  for (const j of from(1, N - 1)) C[j] = x[2 * j] - floor(-(D[j - 1] + D[j]) / 4 + 1 / 2);
  return { C, D };
}

export function transpose(matrix: Matrix): Matrix {
  return matrix[0].map((_, column) => matrix.map((row) => row[column]));
}

/** 3.5: the rows first, and then the columns of both results. A subband's first letter is for its rows. */
function oneLevel(image: Matrix, filter: Filter): Record<'LL' | 'HL' | 'LH' | 'HH', Matrix> {
  const filterRows = (matrix: Matrix): Matrix[] => {
    const rows = matrix.map(filter);
    return [rows.map(({ C }) => C), rows.map(({ D }) => D)];
  };
  const filterColumns = (matrix: Matrix): Matrix[] => filterRows(transpose(matrix)).map(transpose);
  const [L, H] = filterRows(image);
  const [LL, LH] = filterColumns(L);
  const [HL, HH] = filterColumns(H);
  return { LL, HL, LH, HH };
}

/** 3.7: each of three levels takes the LL subband of the one before. */
function threeLevels(image: Matrix, filter: Filter): Record<Subband, Matrix> {
  const { LL: LL1, HL: HL1, LH: LH1, HH: HH1 } = oneLevel(image, filter);
  const { LL: LL2, HL: HL2, LH: LH2, HH: HH2 } = oneLevel(LL1, filter);
  const { LL: LL3, HL: HL3, LH: LH3, HH: HH3 } = oneLevel(LL2, filter);
  return { HH1, HL1, LH1, HH2, HL2, LH2, HH3, HL3, LH3, LL3 };
}

/** Table 3-3, as powers of two. */
const STANDARD_WEIGHTS = { HH1: 0, HL1: 1, LH1: 1, HH2: 1, HL2: 2, LH2: 2, HH3: 2, HL3: 3, LH3: 3, LL3: 3 };

/** 3.9: a subband's weight is 2^BitShift. The float DWT has no weights. */
export function bitShift(subband: Subband, { dwt, customWeights }: Parameters): number {
  if (dwt === 'float') return 0;
  return customWeights ? customWeights[SUBBANDS.indexOf(subband)] : STANDARD_WEIGHTS[subband];
}

/** 3.1: the bit plane encoder takes the float DWT's values rounded, and the integer DWT's weighted. */
export function transform(image: Matrix, parameters: Parameters): Record<Subband, Matrix> {
  const float = parameters.dwt === 'float';
  const subbands = threeLevels(pad(image), float ? floatFilter : integerFilter);
  for (const name of SUBBANDS) {
    const weight = 2 ** bitShift(name, parameters);
    subbands[name] = subbands[name].map((row) => row.map((x) => (float ? Math.round(x) : x * weight)));
  }
  return subbands;
}
