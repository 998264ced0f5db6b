// One level's pass along the rows: a window of samples, and the filters' taps in it.
import type { FixedFilter } from '../../golden-model/ccsds122/fixed-filter.js';
import type { DesignBuilder } from '../design-builder.js';
import type { Parameters } from '../modules/frame.js';
import { concatenate, count, rangeBits } from '../verilog.js';
import { addLifting, filterInputs, type LiftingContext } from './filters.js';
import type { Pass } from './passes.js';
import type { LevelFormat } from './subband-format.js';

/** The register that holds the sample at this distance from the start of group 0. */
function register(place: number): string {
  return place < 0 ? `before_${-place}_q` : `sample_${place}_q`;
}

/** The sample at `place`, or its mirror image if the line starts with group 0 or ends before that place. */
function mirrored(place: number, groupSize: number): string {
  if (place < 0) return `first_q[0] ? ${register(-place)} : ${register(place)}`;
  const ends = count(Math.floor(place / groupSize)).map(
    (group) => `last_q[${group}] ? ${register(2 * ((group + 1) * groupSize - 1) - place)} : `,
  );
  return ends.join('') + register(place);
}

/** The context of the `pass` partial. */
export interface PassContext extends LiftingContext {
  window: string;
  parameters: Parameters;
}

function addWindow(design: DesignBuilder, lanes: number, ways: number, fixed?: FixedFilter): string {
  const inputs = Object.entries(filterInputs(fixed));
  const groupSize = 2 * ways;
  const groups = 1 + Math.ceil(3 / groupSize);
  const size = groups * groupSize;
  const arriving = (lane: number): string =>
    lanes === 1 ? ['even_in_q', 'in_data'][lane] : `in_data[${lane}*BITS +: BITS]`;
  const earlier = inputs.map(([, place]) => place).filter((place) => place < 0);
  const context = {
    lanes,
    serial: lanes === 1,
    ways,
    several: ways > 1,
    groups,
    window: [...earlier, ...count(size)].map((place) => ({
      name: register(place),
      holds: `x[2j${place === 0 ? '' : place < 0 ? place : `+${place}`}]`,
      from: place + groupSize < size ? register(place + groupSize) : arriving(place + groupSize - size),
    })),
    taps: inputs.map(([name, place]) => ({
      name,
      value: concatenate(count(ways).map((way) => mirrored(2 * way + place, groupSize))),
    })),
  };
  return design.addModule('dwt/rows', context, lanes === 1 ? 'rows' : `rows_by${lanes}`);
}

export function addRows(
  design: DesignBuilder,
  { level, lanes, columns: ways }: LevelFormat,
  pass: Pass,
): PassContext {
  return {
    window: addWindow(design, lanes, ways, pass.fixed),
    parameters: { BITS: rangeBits(pass.input) },
    ...addLifting(design, { ...pass, level, ways }),
  };
}
