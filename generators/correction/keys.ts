// The keys of the column correction.
import * as z from 'zod/mini';
import { type ColumnTable, MAX_GAIN } from '../../golden-model/correction/columns.js';
import { InputError } from '../../golden-model/errors.js';
import { boolean, derived } from '../config/key.js';

const offsets = { schema: z.array(z.int()), allowed: 'a list of whole numbers, one a column', list: true };
const gains = {
  schema: z.array(z.number().check(z.gte(0), z.lte(MAX_GAIN))),
  allowed: 'a list from 0 to just under 4, one a column',
  list: true,
};

// prettier-ignore
export const CORRECTION_KEYS = {
  columnCorrection: derived('hardware', boolean, 'false', "Correct each column's offset and gain before the transform, from a table that is loaded at run time."),
  columnOffsets: derived('run-time', offsets, 'all 0', "With columnCorrection: what is taken from each column's pixels. verify loads it, and encode uses it."),
  columnGains: derived('run-time', gains, 'all 1', 'The same for the factor that follows.'),
};

/** The table of a config. Throws if it has one that the core could not hold. */
export function columnTable(
  config: ColumnTable & { columnCorrection?: boolean; maxWidth?: number },
): ColumnTable {
  const { columnOffsets, columnGains, columnCorrection, maxWidth = Infinity } = config;
  const table = { columnOffsets, columnGains };
  for (const [name, values] of Object.entries(table)) {
    if (values && !columnCorrection)
      throw new InputError(`${name} is given, but nothing would use it; set columnCorrection too`);
    if (values && values.length > maxWidth)
      throw new InputError(`${name} has ${values.length} values; maxWidth allows at most ${maxWidth}`);
  }
  return table;
}
