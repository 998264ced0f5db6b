// The inverse integer filter for coefficients of which some are guesses, with fractions. The encoder's rounding cannot be repeated
// from a guess, and a second rounding would only add error, so such a step takes the mean that rounding gives.
import { type InverseSteps, mirrorEven } from './integer-filter.js';
import { update } from './kernels.js';

/** `sum` is that of the two high-pass neighbours. */
function guessUpdate(sum: number): number {
  return Number.isInteger(sum) ? update(sum, 0) : (0.5 - sum) / 4;
}

function guessPrediction(before: number, even: number, next: number, after: number): number {
  const sum = 9 * (even + next) - before - after;
  return Number.isInteger(sum) ? Math.floor((sum + 8) / 16) : (sum + 0.5) / 16;
}

export const GUESS_STEPS: InverseSteps = {
  line: (width) => new Float64Array(width),
  evens(even, previous, high) {
    for (let x = 0; x < even.length; x++) even[x] += guessUpdate(previous[x] + high[x]);
  },
  odds(odd, high, [before, even, next, after]) {
    for (let x = 0; x < odd.length; x++)
      odd[x] = high[x] + guessPrediction(before[x], even[x], next[x], after[x]);
  },
  row(bands, line, half) {
    for (let j = 0; j < half; j++)
      line[2 * j] = bands[j] + guessUpdate(bands[half + Math.max(j - 1, 0)] + bands[half + j]);
    const even = (j: number): number => line[2 * mirrorEven(j, half)];
    for (let j = 0; j < half; j++)
      line[2 * j + 1] = bands[half + j] + guessPrediction(even(j - 1), even(j), even(j + 1), even(j + 2));
  },
};
