// CCSDS 124.0-R-1, from input vectors to output vectors, in the standard's own symbols.
// The reference takes its inputs as valid, and checks nothing.
import { binary, type Bits, ceilLog2, concatenate, fillWord, flag, from, toBytes } from './bits.js';

/** What the user gives at a time index (3.2, 3.3.2). */
export interface Input {
  /** The input vector, of F bits. */
  I: Bits;
  /** The minimum required effective robustness level. */
  R: number;
  /** The new mask flag. */
  p: boolean;
  /** The send mask flag. */
  f: boolean;
  /** The uncompressed flag. */
  r: boolean;
}

/** A time index after the mask update, with its build, mask and change vectors. */
interface Cycle extends Input {
  B: Bits;
  M: Bits;
  D: Bits;
}

// The notation of 1.6.1. A vector's leftmost bit is its MSB.
const zeros = (length: number): Bits => '0'.repeat(length);
const isZero = (a: Bits): boolean => !a.includes('1');
const shiftLeft = (a: Bits): Bits => a.slice(1) + '0';
const reverse = (a: Bits): Bits => [...a].reverse().join('');
const invert = (a: Bits): Bits => concatenate([...a], (bit) => flag(bit === '0'));
const or = (a: Bits, b: Bits): Bits => concatenate([...a], (bit, i) => flag(bit === '1' || b[i] === '1'));
const xor = (a: Bits, b: Bits): Bits => concatenate([...a], (bit, i) => flag(bit !== b[i]));

/** 3.3.2: the mask and the whole input are sent while t <= R_t, whatever the user asks. */
function withRequiredFlags(t: number, input: Input): Input {
  return t <= input.R ? { ...input, f: true, r: true } : input;
}

/** 3.3.1 and 4.2: at t = 0 the mask is the user's, and the build and change vectors are zero. */
function firstCycle(input: Input, M0: Bits): Cycle {
  const F = input.I.length;
  return { ...input, B: zeros(F), M: M0, D: zeros(F) };
}

/** 4.2: equations 6, 7 and 8, for t > 0. */
function nextCycle(input: Input, before: Cycle): Cycle {
  const { I, p } = input;
  const B = p ? zeros(I.length) : or(xor(I, before.I), before.B);
  const M = or(xor(I, before.I), p ? before.B : before.M);
  const D = xor(M, before.M);
  return { ...input, B, M, D };
}

/**
 * 5.2.2: COUNT, by table 5-1. The second row includes 2 and 33. Equation 9 has a floor, so that it counts the
 * bits of A - 2; other encoders agree on both.
 */
export function count(A: number): Bits {
  if (A === 1) return '0';
  if (A <= 33) return '110' + binary(5, A - 2);
  const leastBits = ceilLog2(1 + (A - 2));
  const E = 2 * leastBits - 6;
  return '111' + binary(E, A - 2);
}

/** 5.2.3: RLE (equation 10). Each 1 counts itself and the zeros before it; zeros after the last 1 are not coded. */
function rle(a: Bits): Bits {
  const zerosBeforeEachOne = a.split('1').slice(0, -1);
  return concatenate(zerosBeforeEachOne, (run) => count(run.length + 1)) + '10';
}

/** 5.2.4: BE (equation 11). It numbers the ones of b from the MSB and starts with the last, so it reverses. */
function be(a: Bits, b: Bits): Bits {
  return reverse(concatenate([...a], (bit, i) => (b[i] === '1' ? bit : '')));
}

/** 5.3.2.1: d_t (equation 13). */
function neitherFlag({ f, r }: Cycle): boolean {
  return !f && !r;
}

/** 5.3.2.2: V_t (equation 14). C counts the cycles with no change, back from the first that R_t does not cover. */
function effectiveRobustness(t: number, cycles: Cycle[]): number {
  const { R } = cycles[t];
  if (t - R <= 0) return R;
  let C = 0;
  while (C + 1 <= Math.min(t, 15) - R && isZero(cycles[t - R - (C + 1)].D)) C++;
  return R + C;
}

/** 5.3.3.1: X_t (equation 16). D_0 is zero, so the equation's three cases are one. */
function recentChanges(t: number, cycles: Cycle[]): Bits {
  const changes = from(Math.max(0, t - cycles[t].R), t).map((i) => cycles[i].D);
  return reverse(changes.reduce(or));
}

/** 5.3.3.1: h_t (equation 15, with 17 to 20), and two of its terms that u_t needs. */
function maskChanges(t: number, cycles: Cycle[]): { h: Bits; X: Bits; c: Bits } {
  const V = effectiveRobustness(t, cycles);
  const X = recentChanges(t, cycles);
  const y = be(reverse(invert(cycles[t].M)), X);
  const e = V === 0 || isZero(X) ? '' : isZero(y) ? '0' : '1';
  const k = V === 0 || isZero(X) || isZero(y) ? '' : y;
  const newMasks = from(Math.max(0, t - V), t).filter((i) => cycles[i].p).length;
  const c = k === '' ? '' : newMasks <= 1 ? '0' : '1';
  const d = flag(neitherFlag(cycles[t]));
  return { h: rle(X) + binary(4, V) + e + k + c + d, X, c };
}

/** 5.3.3.2: q_t (equation 21). */
function wholeMask(cycle: Cycle): Bits {
  const { M, f } = cycle;
  if (neitherFlag(cycle)) return '';
  if (f) return '1' + rle(reverse(xor(M, shiftLeft(M))));
  return '0';
}

/** 5.3.3.3: u_t (equation 22). */
function unpredictableBits(cycle: Cycle, X: Bits, c: Bits): Bits {
  const { I, M, f, r } = cycle;
  const d = neitherFlag(cycle);
  if (d && c === '1') return be(I, or(reverse(X), M));
  if (d && c !== '1') return be(I, M);
  if (r) return '1' + count(I.length) + I;
  if (!r && f && c === '1') return '0' + be(I, or(reverse(X), M));
  return '0' + be(I, M);
}

/** 5.3.1: o_t (equation 12). */
function outputVector(t: number, cycles: Cycle[]): Bits {
  const { h, X, c } = maskChanges(t, cycles);
  const q = wholeMask(cycles[t]);
  const u = unpredictableBits(cycles[t], X, c);
  return h + q + u;
}

/** 3.2: an output vector for each input vector. */
export function outputVectors(inputs: Input[], M0: Bits): Bits[] {
  const cycles: Cycle[] = [];
  return inputs.map((given, t) => {
    const input = withRequiredFlags(t, given);
    cycles[t] = t === 0 ? firstCycle(input, M0) : nextCycle(input, cycles[t - 1]);
    return outputVector(t, cycles);
  });
}

/** The standard has no framing. Like other encoders, this fills each output vector to a whole byte. */
export function encodePackets(inputs: Input[], M0: Bits): Uint8Array {
  return toBytes(concatenate(outputVectors(inputs, M0), (o) => fillWord(8, o)));
}
