// The 9/7 float filter in fixed point, as the hardware has it. D is equation 3's sum. C's outer taps are a multiple of
// D's, so C is formed from the five middle samples and the two D beside it, which saves a line of memory.
//
// No rounded factor meets the image's level, or the error would grow with brightness. Each weighs a difference from the
// middle sample, and the gain of sqrt(2) a pass is shared out as exactly 2 along rows and 1 along columns.
import type { Direction, LineTransform } from './dwt.js';
import { ANALYSIS_HIGH, ANALYSIS_LOW } from './float-filter.js';
import { fixedHighPass, fixedLowPass, partSum, tapExcess, tapSum, weigh } from './kernels.js';

export const MIN_PRECISION = 8;
export const MAX_PRECISION = 20;
/** With these, the passes add under 0.1 dB to the noise of rounding a coefficient to a whole number. */
const MAX_FRACTION_BITS = 5;

/** Of 2^precision. The first three make D, and the rest C. */
export type Factors = Record<'near' | 'middle' | 'far' | 'even' | 'odds' | 'evens' | 'highs', number>;

export interface FixedFilter {
  /** Bits after the point in a factor. */
  precision: number;
  /** The same in a sample between the passes. */
  fractionBits: number;
  factors: Record<Direction, Factors>;
}

/** The factors of a pass whose low-pass output is `gain` times a flat line. */
function factorsFor(gain: number, precision: number): Factors {
  const [g, h] = [ANALYSIS_HIGH, ANALYSIS_LOW].map((taps) => taps.map((tap) => (tap * gain) / Math.SQRT2));
  const share = h[4] / g[3];
  const fixed = (factor: number): number => Math.round(factor * 2 ** precision);
  return {
    near: fixed(g[1]),
    middle: fixed(g[2]),
    far: fixed(g[3]),
    even: fixed(gain),
    odds: fixed(h[1] - share * (g[0] + g[2])),
    evens: fixed(h[2] - share * (g[1] + g[3])),
    highs: fixed(share),
  };
}

export function fixedFilter(precision: number): FixedFilter {
  return {
    precision,
    fractionBits: Math.min(precision >> 1, MAX_FRACTION_BITS),
    factors: { rows: factorsFor(2, precision), columns: factorsFor(1, precision) },
  };
}

export function fixedAnalysis(filter: FixedFilter, direction: Direction): LineTransform {
  const [unit, factors] = [2 ** filter.precision, filter.factors[direction]];
  return (line, bands, half) => {
    const last = 2 * half - 1;
    const x = (i: number): number => line[i < 0 ? -i : i > last ? 2 * last - i : i];
    for (let j = 0, i = 0; j < half; j++, i += 2) {
      bands[half + j] = fixedHighPass(
        weigh(tapExcess(x(i), x(i + 2), x(i + 1)), factors.near, unit),
        weigh(tapExcess(x(i - 1), x(i + 3), x(i + 1)), factors.middle, unit),
        weigh(tapExcess(x(i - 2), x(i + 4), x(i + 1)), factors.far, unit),
      );
      const samples = partSum(
        weigh(x(i), factors.even, unit),
        weigh(tapExcess(x(i - 1), x(i + 1), x(i)), factors.odds, unit),
        weigh(tapExcess(x(i - 2), x(i + 2), x(i)), factors.evens, unit),
      );
      const highs = tapSum(bands[half + Math.max(j - 1, 0)], bands[half + j]);
      bands[j] = fixedLowPass(samples, weigh(highs, factors.highs, unit));
    }
  };
}
