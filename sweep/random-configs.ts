// Draws configs from the whole space. A draw that is refused is drawn again.
import { parseConfig } from '../generators/config/config.js';
import { CORE_NAMES } from '../generators/config/registry.js';
import { RESETS } from '../generators/reset.js';
import type { Dice } from './dice.js';
import type { Keys } from './matrix.js';
import { sweepOf } from './registry.js';

/** Each as often as it should come up. */
export const WEIGHTED_CORES = CORE_NAMES.flatMap((core) =>
  Array<string>(sweepOf({ core }).weight).fill(core),
);

export function drawConfig(dice: Dice, fixed: Keys): Keys {
  const { hasSettings, draw } = sweepOf(parseConfig({ core: fixed.core }));
  const axiLite = hasSettings && dice.chance(0.15);
  return {
    core: fixed.core,
    outputBits: 8 * dice.cornerOr([1, 4, 16], 1, 16),
    reset: dice.pick(RESETS),
    ecc: dice.chance(0.25) ? 'secded' : 'none',
    axiLite,
    presetRegisters: Boolean(fixed.axiLite ?? axiLite) && dice.chance(0.5),
    ...draw(dice, fixed),
    redundancy: dice.chance(0.15) ? dice.pick(['parity', 'triple']) : 'none',
    ...fixed,
  };
}
