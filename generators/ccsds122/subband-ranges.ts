// The extremes that each subband can reach. Plain interval arithmetic would lose over a bit a level,
// so the bounds come from the transform's impulse responses, plus a bound on its rounding.
import type { Direction, Samples } from '../../golden-model/ccsds122/dwt.js';
import { fixedAnalysis, type FixedFilter } from '../../golden-model/ccsds122/fixed-filter.js';
import { analyseRow } from '../../golden-model/ccsds122/integer-filter.js';
import type { Level } from '../../golden-model/ccsds122/subbands.js';
import type { Range } from '../../golden-model/image.js';
import { union } from '../lowering/ranges.js';

export type Pass = 'L' | 'H';

/** A filter's positive taps and its negative taps, each summed as magnitudes. */
interface Gain {
  positive: number;
  negative: number;
}

/**
 * A level of the integer filter divides by 64 at most, so its impulse passes three with no rounding. The fixed-point
 * filter's is so much larger than any sample that its rounding is within the margin of `FIXED_ROUNDING`.
 */
const [INTEGER_IMPULSE, FIXED_IMPULSE] = [2 ** 18, 2 ** 40];

/** The fixed-point filter differs between rows and columns. Without it, the integer filter, which does not. */
type FixedPass = [filter: FixedFilter, direction: Direction];

function impulseResponse(length: number, sample: number, level: Level, fixed?: FixedPass): number[] {
  const impulse = fixed ? FIXED_IMPULSE : INTEGER_IMPULSE;
  const line: Samples = fixed ? new Float64Array(length) : new Int32Array(length);
  line[sample] = impulse;
  for (let step = 1; step <= level; step++) {
    if (line instanceof Int32Array) analyseRow(line.slice(), line, length >> step);
    else fixedAnalysis(...fixed!)(line.slice(), line, length >> step);
  }
  return Array.from(line, (value) => value / impulse);
}

/** For each sample of a line, its weight in each output of one level and pass: `[output][sample]`. */
export function filterTaps(length: number, level: Level, pass: Pass, fixed?: FixedPass): number[][] {
  const outputs = length >> level;
  const responses = Array.from({ length }, (_, sample) => impulseResponse(length, sample, level, fixed));
  return Array.from({ length: outputs }, (_, i) =>
    responses.map((response) => response[(pass === 'H' ? outputs : 0) + i]),
  );
}

/** Mirroring changes the filters near an edge. Past the last of these lengths, no filter meets both edges. */
const LINE_LENGTHS = [24, 32, 40, 48, 56, 64, 72, 80];
const gainCache = new Map<string, Gain[]>();

/** The distinct gains of a pass, over every position in a line of any length. Level 0 is the line itself. */
function gains(level: Level | 0, pass: Pass, direction: Direction, filter?: FixedFilter): Gain[] {
  if (level === 0) return [{ positive: 1, negative: 0 }];
  const fixed: FixedPass | undefined = filter && [filter, direction];
  const key = [pass, level, filter?.precision, fixed?.[1]].join();
  if (!gainCache.has(key)) {
    const distinct = new Map<string, Gain>();
    for (const taps of LINE_LENGTHS.flatMap((length) => filterTaps(length, level, pass, fixed))) {
      const positive = taps.reduce((total, tap) => total + Math.max(tap, 0), 0);
      const negative = taps.reduce((total, tap) => total - Math.min(tap, 0), 0);
      distinct.set(`${positive} ${negative}`, { positive, negative });
    }
    gainCache.set(key, [...distinct.values()]);
  }
  return gainCache.get(key)!;
}

/** One pass's own rounding: a half for the prediction; for the update, a half and half of the former. */
const INTEGER_ROUNDING: Record<Pass, number> = { H: 0.5, L: 0.75 };
/** 3/4 for D; for C, 3/4 and 0.59 of two D's. Each has a margin. */
const FIXED_ROUNDING: Record<Pass, number> = { H: 1, L: 2 };

/** The passes alternate, starting along the rows. */
function roundingBound(passes: Pass[], fixed?: FixedFilter): number {
  const growth = (pass: Pass, i: number): number =>
    Math.max(
      ...gains(1, pass, i % 2 ? 'columns' : 'rows', fixed).map((gain) => gain.positive + gain.negative),
    );
  const rounding = fixed ? FIXED_ROUNDING : INTEGER_ROUNDING;
  return passes.reduce((error, pass, i) => error * growth(pass, i) + rounding[pass], 0);
}

/** The range after `level`'s pass along the rows, and then after its pass down the columns, if one is given. */
export function subbandRange(
  input: Range,
  level: Level,
  [row, column]: [Pass, Pass?],
  fixed?: FixedFilter,
): Range {
  const earlier = new Array<Pass>(2 * (level - 1)).fill('L');
  const error = roundingBound([...earlier, row, ...(column ? [column] : [])], fixed);
  const down = column
    ? gains(level, column, 'columns', fixed)
    : gains((level - 1) as Level | 0, 'L', 'columns', fixed);
  const ranges = gains(level, row, 'rows', fixed).flatMap((x) =>
    down.map((y) => {
      const positive = x.positive * y.positive + x.negative * y.negative;
      const negative = x.positive * y.negative + x.negative * y.positive;
      return {
        min: Math.floor(positive * input.min - negative * input.max - error),
        max: Math.ceil(positive * input.max - negative * input.min + error),
      };
    }),
  );
  return union(...ranges);
}
