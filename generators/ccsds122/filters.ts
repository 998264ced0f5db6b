// The arithmetic of one pass of the transform: the integer filter, or the float one in fixed point.
import type { Factors, FixedFilter } from '../../golden-model/ccsds122/fixed-filter.js';
import type { Range } from '../../golden-model/image.js';
import { bandContext } from '../common/bands.js';
import type { Storage } from '../common/storage.js';
import { lags } from '../common/ecc.js';
import type { DesignBuilder } from '../design-builder.js';
import type { LoweredKernel } from '../lowering/kernel-file.js';
import type { ModuleContexts } from '../templates/contexts.js';
import { bitsFor, count, rangeBits, slice } from '../verilog.js';
import { KERNELS } from './kernels.js';
import { filterName, type Pass } from './passes.js';

/** A filter's inputs, each with its sample's distance from even sample j. */
const INTEGER_TAPS = { even_before: -2, even: 0, odd: 1, even_next: 2, even_after: 4 };
const FIXED_TAPS = { ...INTEGER_TAPS, odd_before: -1, odd_after: 3 };

export function filterInputs(fixed?: FixedFilter): Record<string, number> {
  return fixed ? FIXED_TAPS : INTEGER_TAPS;
}

type FilterShape = Pick<ModuleContexts['dwt/integer_filter'], 'inBits' | 'outBits' | 'taps'>;

function addIntegerFilter(
  design: DesignBuilder,
  { input, output }: Pass,
  shape: FilterShape,
  suffix: string,
): string {
  const tapSum = KERNELS.lower('tapSum', [input, input]);
  const prediction = KERNELS.lower('prediction', [tapSum.range, tapSum.range]);
  const highPass = KERNELS.lower('lift', [input, prediction.range], { as: 'high_pass', result: output });
  const update = KERNELS.lower('update', [output, output]);
  const lowPass = KERNELS.lower('lift', [input, update.range], { as: 'low_pass', result: output });
  const kernels = { tapSum, prediction, highPass, update, lowPass };
  return design.addModule('dwt/integer_filter', { ...shape, kernels }, suffix);
}

function addFixedFilter(design: DesignBuilder, pass: Pass, shape: FilterShape, suffix: string): string {
  const { input, output, direction } = pass;
  const fixed = pass.fixed!;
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
  const kernels = { excess, highSum, ...parts, partSum, highPass, lowPass };
  const products = Object.entries(parts).map(([name, { bits }]) => ({ name, bits }));
  return design.addModule('dwt/float_filter', { ...shape, direction, fixed, kernels, products }, suffix);
}

export interface Lifting extends Pass {
  level: number;
  /** Filters side by side. */
  ways: number;
  /** Along columns: the RAM of high-pass samples, and the bands whose lines it holds. */
  line?: Storage;
  bands?: number;
}

/** The lifting's part in the context of the `pass` partial. */
export interface LiftingContext {
  lifting: string;
  taps: string[];
  tapBits: number;
  resultBits: number;
}

/** The marks of the stage in which the line of D[j-1] is read. */
const AT_READ = { valid: 'valid_q[READ]', first: 'first_q[READ]', end: 'line_end_q[READ]' };
const AT_TAPS = { valid: 'in_valid', first: 'in_first', end: 'in_line_end' };

/** Adds a filter and the module that runs it. */
export function addLifting(design: DesignBuilder, lifting: Lifting): LiftingContext {
  const { level, direction, input, output, ways, fixed, line } = lifting;
  const [inBits, outBits] = [rangeBits(input), rangeBits(output)];
  const shape = { inBits, outBits, taps: Object.keys(filterInputs(fixed)) };
  const widths = { taps: shape.taps, tapBits: ways * inBits, resultBits: ways * outBits };
  const result = (way: number): string => slice(way * outBits, outBits);
  const context = {
    ...shape,
    ...widths,
    direction,
    ...bandContext(lifting),
    filter: (fixed ? addFixedFilter : addIntegerFilter)(
      design,
      lifting,
      shape,
      `filter_${filterName(lifting)}`,
    ),
    line: line && { ...line, ...(lags(design.style) ? AT_TAPS : AT_READ), addrBits: bitsFor(line.depth - 1) },
    clocks: fixed ? 6 : 5,
    several: ways > 1,
    lastWay: result(ways - 1),
    ways: count(ways).map((way) => ({
      input: slice(way * inBits, inBits),
      output: result(way),
      highBefore:
        line || way === 0
          ? `first_q[HIGH_CLOCKS] ? high${result(way)} : held${result(way)}`
          : `high${result(way - 1)}`,
    })),
  };
  // Along columns it holds a line, whose length is the level's own.
  const suffix = line
    ? `level${level}_column_lifting`
    : `row_lifting_${filterName(lifting)}${ways > 1 ? `_by${ways}` : ''}`;
  return { ...widths, lifting: design.addModule('dwt/lifting', context, suffix) };
}
