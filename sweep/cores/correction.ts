// The column correction, in a sweep of the cores that take images.
import { CORRECTION_CLOCKS } from '../../generators/correction/stage.js';
import { MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import { columnEntries, type ColumnTable, offsetRange } from '../../golden-model/correction/columns.js';
import type { Dice } from '../dice.js';
import type { Keys } from '../matrix.js';

const CORRECTED_SHARE = 0.15;
const MOST_GAIN_PERCENT = 399;

/** Adds a table to some draws. It is short enough for any core. */
export function withTable(dice: Dice, fixed: Keys, drawn: Keys): Keys {
  if (!(fixed.columnCorrection ?? dice.chance(CORRECTED_SHARE))) return drawn;
  const { min, max } = offsetRange(Number(fixed.bitDepth ?? drawn.bitDepth));
  return {
    ...drawn,
    columnCorrection: true,
    columnOffsets: dice.list(MIN_IMAGE_SIDE, () => dice.cornerOr([min, 0, max], min, max)),
    columnGains: dice.list(MIN_IMAGE_SIDE, () => dice.cornerOr([0, 100], 0, MOST_GAIN_PERCENT) / 100),
  };
}

/** What loading the table and correcting add to an image's clocks. */
export function correctionClocks(
  config: ColumnTable & { columnCorrection?: boolean; bitDepth: number },
): number {
  return config.columnCorrection ? columnEntries(config, config.bitDepth).length + 1 + CORRECTION_CLOCKS : 0;
}
