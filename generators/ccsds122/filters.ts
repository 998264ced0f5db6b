// The arithmetic of one pass of the transform: the integer filter, or the float one in fixed point.
import type { Direction } from '../../golden-model/ccsds122/dwt.js';
import type { Factors, FixedFilter } from '../../golden-model/ccsds122/fixed-filter.js';
import type { Range } from '../../golden-model/image.js';
import type { DesignBuilder } from '../design.js';
import type { LoweredKernel } from '../lowering/kernel-file.js';
import { rangeBits, slice } from '../verilog.js';
import { KERNELS } from './kernels.js';

/** A filter's inputs, each with its sample's distance from even sample j. */
const INTEGER_TAPS = { even_before: -2, even: 0, odd: 1, even_next: 2, even_after: 4 };
const FIXED_TAPS = { ...INTEGER_TAPS, odd_before: -1, odd_after: 3 };

export function filterInputs(fixed?: FixedFilter): Record<string, number> {
  return fixed ? FIXED_TAPS : INTEGER_TAPS;
}

function integerContext(input: Range, output: Range): object {
  const tapSum = KERNELS.lower('tapSum', [input, input]);
  const prediction = KERNELS.lower('prediction', [tapSum.range, tapSum.range]);
  const highPass = KERNELS.lower('lift', [input, prediction.range], { as: 'high_pass', result: output });
  const update = KERNELS.lower('update', [output, output]);
  const lowPass = KERNELS.lower('lift', [input, update.range], { as: 'low_pass', result: output });
  return { kernels: { tapSum, prediction, highPass, update, lowPass } };
}

function fixedContext(input: Range, output: Range, fixed: FixedFilter, direction: Direction): object {
  const excess = KERNELS.lower('tapExcess', [input, input, input]);
  const highSum = KERNELS.lower('tapSum', [output, output], { as: 'high_sum' });
  const weigh = (name: keyof Factors, range: Range): LoweredKernel =>
    KERNELS.lower('weigh', [range, fixed.factors[direction][name], 2 ** fixed.precision], {
      as: `weigh_${name}`,
    });
  const parts = {
    near: weigh('near', excess.range),
    middle: weigh('middle', excess.range),
    far: weigh('far', excess.range),
    even: weigh('even', input),
    odds: weigh('odds', excess.range),
    evens: weigh('evens', excess.range),
    highs: weigh('highs', highSum.range),
  };
  const ranges = (...kernels: LoweredKernel[]): Range[] => kernels.map(({ range }) => range);
  const partSum = KERNELS.lower('partSum', ranges(parts.even, parts.odds, parts.evens));
  const finish = (kernel: string, as: string, ...inputs: LoweredKernel[]): LoweredKernel =>
    KERNELS.lower(kernel, ranges(...inputs), { as, result: output });
  const highPass = finish('fixedHighPass', 'high_pass', parts.near, parts.middle, parts.far);
  const lowPass = finish('fixedLowPass', 'low_pass', partSum, parts.highs);
  return {
    fixed,
    kernels: { excess, highSum, ...parts, partSum, highPass, lowPass },
    products: Object.entries(parts).map(([name, { bits }]) => ({ name, bits })),
  };
}

export interface Lifting {
  level: number;
  column: boolean;
  input: Range;
  output: Range;
  /** Filters side by side. */
  ways: number;
  fixed?: FixedFilter;
}

/** Adds a filter and the module that runs it. `context` describes the line of a pass over columns. */
export function addLifting(design: DesignBuilder, lifting: Lifting, context: object = {}): string {
  const { level, column, input, output, ways, fixed } = lifting;
  const [inBits, outBits, pass] = [rangeBits(input), rangeBits(output), column ? 'column' : 'row'];
  const direction = column ? 'columns' : 'rows';
  const shared = { level, direction, inBits, outBits, taps: Object.keys(filterInputs(fixed)) };
  const filter = design.addModule(
    fixed ? 'dwt/float_filter' : 'dwt/integer_filter',
    { ...shared, ...(fixed ? fixedContext(input, output, fixed, direction) : integerContext(input, output)) },
    `level${level}_${pass}_filter`,
  );
  const result = (way: number): string => slice(way * outBits, outBits);
  return design.addModule(
    'dwt/lifting',
    {
      ...context,
      ...shared,
      filter,
      column,
      clocks: fixed ? 6 : 5,
      several: ways > 1,
      tapBits: ways * inBits,
      resultBits: ways * outBits,
      lastWay: result(ways - 1),
      ways: Array.from({ length: ways }, (_, way) => ({
        input: slice(way * inBits, inBits),
        output: result(way),
        highBefore:
          column || way === 0
            ? `first_q[3] ? high${result(way)} : held${result(way)}`
            : `high${result(way - 1)}`,
      })),
    },
    `level${level}_${pass}_lifting`,
  );
}
