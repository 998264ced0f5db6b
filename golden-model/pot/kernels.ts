// The arithmetic that the model and the hardware share. Each function is small enough for one clock. Flags are 0 or 1.

/** Mean correction (section II). */
export function removeMean(sample: number, mean: number): number {
  return sample - mean;
}

/** One multiplier: a weight times a value (figure 3), or a term of the covariance (equation 3). */
export function product(a: number, b: number): number {
  return a * b;
}

/** A term of a variance (equation 3). */
export function square(value: number): number {
  return value * value;
}

/** One lifting step (figure 3): adds a weighted value, rounded half up. `half` is 2^(theta - 1). */
export function liftStep(value: number, weighted: number, half: number): number {
  return Math.floor((2 * half * value + weighted + half) / (2 * half));
}

/** The sign change of solution beta (equation 4), and that of sign stabilizing. */
export function negateIf(value: number, negate: number): number {
  const onesIfNegating = -negate;
  const inverted = value ^ onesIfNegating;
  return inverted + negate;
}

/** The step from one pixel to the next, held to 18 bits so that a DSP block can square it. */
export function spatialStep(now: number, before: number): number {
  const step = now - before;
  return step > 131071 ? 131071 : step < -131071 ? -131071 : step;
}

/** The variance of x less that of y. An unpaired y has twice the gain in energy (equation 14). */
export function imbalance(xx: number, yy: number, unbalanced: number): number {
  const weightedXx = unbalanced ? 2 * xx : xx;
  return weightedXx - yy;
}

/** The covariance of an unbalanced operation takes a factor of the root of two (equation 14). */
export function scaleCovariance(covariance: number, unbalanced: number): number {
  const timesRootTwo = (181 * covariance) >> 7;
  return unbalanced ? timesRootTwo : covariance;
}

/** One coordinate of a CORDIC rotation by atan(2^-shift). */
export function rotate(own: number, other: number, shift: number, subtract: number): number {
  const shifted = other >> shift;
  const onesIfSubtracting = -subtract;
  const inverted = shifted ^ onesIfSubtracting;
  return own + inverted + subtract;
}

/** Whether t moved so far that the axis turned by more than about a right angle. `limit` is 1.25 as a code. */
export function turnedOver(t: number, before: number, limit: number): number {
  const rise = t - before;
  const fall = before - t;
  return rise > limit || fall > limit ? 1 : 0;
}
