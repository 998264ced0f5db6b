// The port on which the table is loaded, and its beats.
import { roundUp } from '../../golden-model/bits.js';
import {
  columnEntries,
  type ColumnTable,
  GAIN_BITS,
  UNIT_GAIN,
} from '../../golden-model/correction/columns.js';
import type { Beats } from '../beats.js';
import { type PortGroup, stream } from '../ports.js';

export const TABLE_PORT = 's_axis_columns';

export function entryBits(bitDepth: number): number {
  return GAIN_BITS + bitDepth + 1;
}

export function tablePortBits(bitDepth: number): number {
  return roundUp(entryBits(bitDepth), 8);
}

export function tablePorts(bitDepth: number): PortGroup {
  const data = `a column's {offset, gain}: ${bitDepth + 1} bits with a sign, over ${GAIN_BITS} in which ${UNIT_GAIN} is one`;
  return stream(TABLE_PORT, { data: [tablePortBits(bitDepth), data], last: 'ends the table' });
}

export function tableBeats(table: ColumnTable, bitDepth: number): Beats {
  const entries = columnEntries(table, bitDepth);
  return {
    data: entries.map(({ offset, gain }) => offset * 2 ** GAIN_BITS + gain),
    last: entries.map((_, column) => Number(column === entries.length - 1)),
  };
}
