// The transform's six passes. Those that take and give the same widths share one filter module.
import type { Direction } from '../../golden-model/ccsds122/dwt.js';
import type { FixedFilter } from '../../golden-model/ccsds122/fixed-filter.js';
import type { Range } from '../../golden-model/image.js';
import { union } from '../lowering/ranges.js';
import { rangeBits } from '../verilog.js';
import type { LevelFormat, SubbandFormat } from './subband-format.js';

export interface Pass {
  direction: Direction;
  input: Range;
  output: Range;
  fixed?: FixedFilter;
}

/** Such as `u12_to_s14`. The fixed-point filter's factors depend on the direction too. */
export function filterName({ direction, input, output, fixed }: Pass): string {
  const width = (range: Range): string => `${range.min < 0 ? 's' : 'u'}${rangeBits(range)}`;
  return `${fixed ? `${direction}_` : ''}${width(input)}_to_${width(output)}`;
}

function ownPass({ samples }: LevelFormat, direction: Direction, fixed?: FixedFilter): Pass {
  const [input, output] =
    direction === 'rows' ? [samples.input, samples.afterRows] : [samples.afterRows, samples.output];
  return { direction, input, output, fixed };
}

/** A level's pass, with ranges that hold those of every pass that shares its filter. */
export function passOf({ levels, fixed }: SubbandFormat, level: LevelFormat, direction: Direction): Pass {
  const own = ownPass(level, direction, fixed);
  const alike = levels
    .flatMap((other) => [ownPass(other, 'rows', fixed), ownPass(other, 'columns', fixed)])
    .filter((pass) => filterName(pass) === filterName(own));
  return {
    ...own,
    input: union(...alike.map(({ input }) => input)),
    output: union(...alike.map(({ output }) => output)),
  };
}
