// CCSDS 122.0-B-1, 4.3 and 4.4: what comes before the bit planes. DC values and AC depths share one code.
import { binary, bitAt, type Bits, ceilLog2, concatenate, from } from '../bits.js';
import { bitDepthAc, bitDepthAcBlock, bitDepthDc, type Block, gagglesOf } from './blocks.js';

/** A value of the code parameter k, or none. */
type CodeOption = number | 'uncoded';

/** Values of N bits, the least and greatest that they could be, and how their code options are selected. */
export interface Sequence {
  values: number[];
  N: number;
  xMin: number;
  xMax: number;
  optimum: boolean;
}

/** 4.3.1.2: q', by table 4-8. */
function qPrime(depthDc: number, depthAc: number): number {
  const halfAc = 1 + Math.floor(depthAc / 2);
  if (depthDc <= 3) return 0;
  if (depthDc - halfAc <= 1) return depthDc - 3;
  if (depthDc - halfAc > 10) return depthDc - 10;
  return halfAc;
}

/** 4.3.1.3: q, the low bits of a DC coefficient that its quantized value leaves out (equation 15). */
export function dcQuantizationFactor(segment: Block[]): number {
  return Math.max(qPrime(bitDepthDc(segment), bitDepthAc(segment)), segment[0].dc.bitShift);
}

/** 4.3.1.5: the quantized DC coefficients (equation 16), with N of equation 17 and the limits of 4.3.2.4. */
export function quantizedDc(segment: Block[], optimum: boolean): Sequence {
  const q = dcQuantizationFactor(segment);
  const N = Math.max(bitDepthDc(segment) - q, 1);
  const values = segment.map(({ dc }) => Math.floor(dc.value / 2 ** q));
  return { values, N, xMin: -(2 ** (N - 1)), xMax: 2 ** (N - 1) - 1, optimum };
}

/** 4.3.2.4: the step from `previous` to `value`, as a nonnegative integer (equations 18 and 19). */
function mappedDifference(value: number, previous: number, { xMin, xMax }: Sequence): number {
  const difference = value - previous;
  const theta = Math.min(previous - xMin, xMax - previous);
  if (0 <= difference && difference <= theta) return 2 * difference;
  if (-theta <= difference && difference < 0) return 2 * Math.abs(difference) - 1;
  return theta + Math.abs(difference);
}

/** 4.3.2.5: each gaggle's mapped differences. The first has one fewer, as the reference sample has none. */
export function differencesByGaggle(sequence: Sequence): number[][] {
  const { values } = sequence;
  return gagglesOf(from(0, values.length - 1)).map((gaggle) =>
    gaggle.filter((m) => m > 0).map((m) => mappedDifference(values[m], values[m - 1], sequence)),
  );
}

/** 4.3.2.7: the column of table 4-9 for this N. */
export function optionIdentifiers(N: number): { k: Bits[]; uncoded: Bits } {
  if (N === 2) return { k: ['0'], uncoded: '1' };
  if (N <= 4) return { k: ['00', '01', '10'], uncoded: '11' };
  if (N <= 8) return { k: ['000', '001', '010', '011', '100', '101', '110'], uncoded: '111' };
  return { k: ['0000', '0001', '0010', '0011', '0100', '0101', '0110', '0111', '1000'], uncoded: '1111' };
}

/** 4.3.2.8 to 4.3.2.10: a gaggle's differences as they are, or all their first parts and then all their second parts. */
function codeDifferences(deltas: number[], option: CodeOption, N: number): Bits {
  if (option === 'uncoded') return concatenate(deltas, (delta) => binary(N, delta));
  const k = option;
  const firstParts = concatenate(deltas, (delta) => '0'.repeat(Math.floor(delta / 2 ** k)) + '1');
  const secondParts = concatenate(deltas, (delta) => binary(k, delta));
  return firstParts + secondParts;
}

/** 4.3.2.11 a): the option with the fewest bits. By 4.3.2.13 uncoded wins a tie, and then the smallest k. */
function optimumOption(deltas: number[], N: number): CodeOption {
  const options: CodeOption[] = ['uncoded', ...optionIdentifiers(N).k.keys()];
  const lengths = options.map((option) => codeDifferences(deltas, option, N).length);
  return options[lengths.indexOf(Math.min(...lengths))];
}

/** 4.3.2.11 b): table 4-10. J counts the differences, so it is 15 in a whole first gaggle. */
function heuristicOption(deltas: number[], N: number): CodeOption {
  const J = deltas.length;
  const sum = deltas.reduce((a, b) => a + b, 0);
  if (64 * sum >= 23 * J * 2 ** N) return 'uncoded';
  if (207 * J > 128 * sum) return 0;
  if (J * 2 ** (N + 5) <= 128 * sum + 49 * J) return N - 2;
  return Math.max(...from(0, N - 2).filter((k) => J * 2 ** (k + 7) <= 128 * sum + 49 * J));
}

export function selectOption(deltas: number[], { N, optimum }: Sequence): CodeOption {
  return optimum ? optimumOption(deltas, N) : heuristicOption(deltas, N);
}

/** 4.3.2: single bits go as they are. Otherwise a gaggle is its identifier, any reference sample, and its differences. */
export function codeSequence(sequence: Sequence): Bits {
  const { values, N } = sequence;
  if (N === 1) return concatenate(values, (value) => binary(1, value));
  const identifiers = optionIdentifiers(N);
  return concatenate(differencesByGaggle(sequence), (deltas, gaggle) => {
    const option = selectOption(deltas, sequence);
    const identifier = option === 'uncoded' ? identifiers.uncoded : identifiers.k[option];
    const referenceSample = gaggle === 0 ? binary(N, values[0]) : '';
    return identifier + referenceSample + codeDifferences(deltas, option, N);
  });
}

/**
 * 4.3.3: the DC bit planes below q that lie above every AC bit plane.
 * Those that the weight makes zero are not sent (4.3.1.8), as Issue 2 also says in this clause.
 */
export function additionalDcPlanes(segment: Block[]): Bits {
  const lowest = Math.max(bitDepthAc(segment), segment[0].dc.bitShift);
  const planes = from(lowest, dcQuantizationFactor(segment) - 1).reverse();
  return concatenate(planes, (b) => concatenate(segment, ({ dc }) => bitAt(b, dc.value)));
}

/** 4.4: the blocks' AC depths, with N of equation 21 and the limits of equation 22. N is 1 in case b). */
export function acDepths(segment: Block[], optimum: boolean): Sequence {
  const N = ceilLog2(1 + bitDepthAc(segment));
  return { values: segment.map(bitDepthAcBlock), N, xMin: 0, xMax: 2 ** N - 1, optimum };
}
