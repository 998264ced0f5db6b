// The paper's error analysis (section IV): the weight precision that keeps the output within three more bits.
import { treeLevels } from './tree.js';
import { type OperationKind, realWeights, type Variant, type Weights } from './weights.js';

export const MAX_THETA = 20;
/** The paper's table is for 16 levels, which is 65536 bands. */
export const PAPER_LEVELS = 16;

/** Equation 16, as the larger of equations 28 and 32, for inputs of magnitude up to `peak`. */
function liftingError(peak: number, theta: number, weights: Weights): number {
  const [w1, w2, w3] = weights.map(Math.abs);
  const k = 2 ** (-theta - 1);
  const km = k * peak;
  const first = km + w1 * km + (w2 + k) * (km + 0.5) + 0.5;
  return Math.max(first, 2 * km + (w2 + w2 * w1) * km + (w3 + k) * first + 1);
}

/** The maxima lie at the ends of each solution's interval or are flat, so a grid that holds the ends finds them. */
const GRID = 1000;

/** Every check of a format asks for the same few of these. */
const knownErrors = new Map<string, number>();

/** Equation 17: the worst error of one operation, for any t and any threshold from 0.3 to 0.8. */
export function operationError(kind: OperationKind, peak: number, theta: number): number {
  const key = `${kind} ${peak} ${theta}`;
  if (knownErrors.has(key)) return knownErrors.get(key)!;
  let worst = 0;
  for (let step = -GRID; step <= GRID; step++) {
    const t = step / GRID;
    if (Math.abs(t) >= 0.3) worst = Math.max(worst, liftingError(peak, theta, realWeights(kind, false, t)));
    if (Math.abs(t) <= 0.8) worst = Math.max(worst, liftingError(peak, theta, realWeights(kind, true, t)));
  }
  knownErrors.set(key, worst);
  return worst;
}

/** Equation 21, which is equation 19 at 16 levels: the error that each level may add. */
export function errorBudget(signedBits: number, levels: number): number {
  return (
    (2 ** (signedBits + 1) - 2 ** (signedBits + 0.5) - 1) / ((Math.max(levels, 1) - 1) * 2 * Math.SQRT2 + 1)
  );
}

/** Equation 20, or null if no precision is enough. `signedBits` is the paper's B. */
export function leastTheta(signedBits: number, levels: number): number | null {
  const budget = errorBudget(signedBits, levels);
  // Above the first level an input can need B + 1 bits.
  const peak = 2 ** signedBits;
  for (let theta = 1; theta <= MAX_THETA; theta++) {
    if (
      Math.max(operationError('balanced', peak, theta), operationError('unbalanced', peak, theta)) <= budget
    )
      return theta;
  }
  return null;
}

/** The largest magnitudes in the transform, whatever the samples, means and t. */
export interface Peaks {
  /** Of an input to any operation, and so of any principal. */
  operand: number;
  output: number;
}

/** Follows the bound level by level, as equation 18 does, for any variant and precision. */
export function peaks(variant: Variant, bitDepth: number, bands: number, theta: number): Peaks {
  // The largest row sums of Q, and of Q_R and Q_U.
  const [principalGain, detailGain] = variant === 'original' ? [Math.SQRT2, Math.SQRT2] : [1, Math.sqrt(6)];
  const kinds: OperationKind[] = variant === 'original' ? ['original'] : ['balanced', 'unbalanced'];
  let operand = 2 ** bitDepth - 1;
  let output = operand;
  for (let level = treeLevels(bands).length; level > 0; level--) {
    const error = Math.max(...kinds.map((kind) => operationError(kind, operand, theta)));
    output = Math.floor(detailGain * operand + error);
    operand = Math.floor(principalGain * operand + error);
  }
  return { operand, output };
}
