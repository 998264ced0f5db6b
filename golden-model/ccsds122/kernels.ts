// The arithmetic that the model and the hardware share. The generator lowers these functions to
// Verilog, so they keep to the subset in docs/internals/architecture.md, and each is small enough for one clock.

/** Two taps of the symmetric filter that share a weight (3.3.2). */
export function tapSum(left: number, right: number): number {
  return left + right;
}

/** An odd sample as its four even neighbours predict it (3.3.2, equation 5): (9 near - far + 8) >> 4, in two additions. */
export function prediction(near: number, far: number): number {
  const bulge = (near - far) >> 3;
  const doubled = near + bulge + 1;
  return doubled >> 1;
}

/** What an even sample gives up to its two high-pass neighbours (3.3.2, equation 6). */
export function update(before: number, after: number): number {
  return (2 - (before + after)) >> 2;
}

/** One lifting step (3.3.2). */
export function lift(sample: number, correction: number): number {
  return sample - correction;
}

/** The magnitude that the bit planes hold (4.1). */
export function magnitude(value: number): number {
  return value < 0 ? -value : value;
}

/** The DC quantization q' (table 4-8). */
export function dcQuantization(bitDepthDc: number, bitDepthAc: number): number {
  const half = 1 + (bitDepthAc >> 1);
  const excess = bitDepthDc - half;
  return bitDepthDc <= 3 ? 0 : excess <= 1 ? bitDepthDc - 3 : excess > 10 ? bitDepthDc - 10 : half;
}

/** The step from one value of a sequence to the next (4.3.2.4, equation 18). */
export function difference(value: number, previous: number): number {
  return value - previous;
}

/** Theta of 4.3.2.4: the way to the nearer end of 0 to `max`, which is all ones. */
export function headroom(previous: number, max: number): number {
  const above = max ^ previous;
  return previous < above ? previous : above;
}

/** A difference, given as size and sign, mapped to a non-negative integer (4.3.2.4, equation 19). */
export function mapDifference(size: number, negative: number, theta: number): number {
  return size > theta ? theta + size : 2 * size - negative;
}

/** The factor that a gaggle's size gives to `uncodedThreshold` (table 4-10, row 1). */
export function uncodedWeight(count: number): number {
  return 23 * count;
}

/** The least sum of mapped differences at which the heuristic leaves a gaggle uncoded (table 4-10, row 1). */
export function uncodedThreshold(weight: number, n: number): number {
  const scaledWeight = weight << n;
  return (scaledWeight + 63) >> 6;
}

/** The heuristic takes the largest k for which count * 2^k does not pass this (table 4-10, rows 2 to 4). */
export function heuristicBudget(sum: number, count: number): number {
  return sum + ((49 * count) >> 7);
}

/** Two taps that share a weight, measured from the middle one, so that a flat line gives exactly zero. */
export function tapExcess(left: number, right: number, middle: number): number {
  return left + right - 2 * middle;
}

/** A product of the fixed-point filter, with two guard bits. `unit` stands for a factor of one. */
export function weigh(value: number, factor: number, unit: number): number {
  return Math.floor((4 * value * factor) / unit);
}

/** Three products together. */
export function partSum(first: number, second: number, third: number): number {
  return first + second + third;
}

/** D of the fixed-point filter. The 3 offsets what the products and this step round away, on average. */
export function fixedHighPass(near: number, middle: number, far: number): number {
  return Math.floor((near + middle + far + 3) / 4);
}

/** C of the fixed-point filter, from the samples' share and that of the two D beside it. */
export function fixedLowPass(samples: number, highs: number): number {
  return Math.floor((samples + highs + 3) / 4);
}

/** A fixed-point sample as the nearest whole coefficient (4.1). */
export function roundSample(sample: number, fractionBits: number): number {
  return (sample + (1 << (fractionBits - 1))) >> fractionBits;
}
