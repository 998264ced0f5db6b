// The module that walks the pairing tree, and what it tells the others of each slot.
import { treeLevels } from '../../golden-model/pot/tree.js';
import { rom, type Rom } from '../common/tables.js';
import type { DesignBuilder } from '../design-builder.js';
import { binary, bitsFor, literal, resize, slice, zeroExtend } from '../verilog.js';
import type { Sizes } from './sizes.js';
import { addTable } from './table.js';

export interface SlotField {
  name: string;
  bits: number;
  meaning: string;
  users: ('engine' | 'statistics')[];
}

export function slotFields(sizes: Sizes): SlotField[] {
  const { pairBits, workBits, bandBits, bitDepth, entryBits, tBits, slotBits } = sizes;
  const fields = (users: SlotField['users'], list: [string, number, string][]): SlotField[] =>
    list.map(([name, bits, meaning]) => ({ name, bits, meaning, users }));
  return [
    ...fields([], [['pair', pairBits, 'within its level']]),
    ...fields(
      ['engine', 'statistics'],
      [
        ['last_pixel', 4, 'of the batch'],
        ['from_input', 1, 'level 0'],
        ['lone', 1, 'an odd last band, with no partner'],
        ['top', 1, "the batch's last slot"],
        ['negate', 1, 'both outputs'],
      ],
    ),
    ...fields(
      ['engine'],
      [
        ['input_end', 1, "level 0's last slot"],
        ['x_address', workBits, 'in the work RAMs'],
        ['y_address', workBits, 'in the work RAMs'],
        ['to_y', 1, 'the principal is a y'],
        ['to_address', workBits, 'of the principal'],
        ['band', bandBits, 'of the detail'],
        ['mean_x', bitDepth, 'at level 0'],
        ['mean_y', bitDepth, 'at level 0'],
        ['entry', entryBits, '{beta, w1, w2, w3}'],
      ],
    ),
    ...fields(
      ['statistics'],
      sizes.trains
        ? [
            ['t', tBits, 'its code'],
            ['index', slotBits, 'within the batch'],
            ['unbalanced', 1, 'y skipped a level'],
            ['region_start', 1, "a region's first batch"],
            ['measured', 1, 'the batch counts towards training'],
            ['trains', 1, 'and is the last that does'],
          ]
        : [],
    ),
  ];
}

function levelTable({ bands, pairs, pairBits, bandBits }: Sizes, levelBits: number): Rom {
  const tree = treeLevels(bands);
  const levels = Math.max(tree.length, 1);
  const comment =
    "A level's {last pair, first detail's band, is the top, skips its first, takes a first, takes a last, next skips its first, its last}.";
  return rom(
    { name: 'level_shape', comment, keyBits: levelBits, valueBits: pairBits + bandBits + 6 },
    (level) => {
      if (level >= levels) return undefined;
      const skips = (offset: number, side: string): boolean => tree[level + offset]?.setAside === side;
      const flags = [
        level === levels - 1,
        skips(0, 'first'),
        skips(-1, 'first'),
        skips(-1, 'last'),
        skips(1, 'first'),
        skips(1, 'last'),
      ];
      const lastPair = (level === 0 ? pairs : tree[level].pairs) - 1;
      const flagBits = binary(
        6,
        flags.reduce((bits, flag) => 2 * bits + Number(flag), 0),
      );
      return `{${literal(pairBits, lastPair)}, ${literal(bandBits, tree[level]?.firstDetailBand ?? 0)}, ${flagBits}}`;
    },
  );
}

export function addSchedule(design: DesignBuilder, sizes: Sizes, style: 'logic' | 'block'): void {
  const { bands, pairBits, workBits, bandBits, parameterBits, kinds, variant } = sizes;
  const levelBits = bitsFor(Math.max(treeLevels(bands).length - 1, 0));
  design.addModule('pot/schedule', {
    ...sizes,
    isorange: variant === 'isorange',
    slotFields: slotFields(sizes),
    levelBits,
    levelTable: levelTable(sizes, levelBits),
    tables: kinds.map((kind) => ({ kind, module: addTable(design, kind, sizes, style) })),
    entry: kinds.length > 1 ? `unpaired ? ${kinds[1]}_entry : ${kinds[0]}_entry` : `${kinds[0]}_entry`,
    meanIndex: zeroExtend('{pair_q, tick[0]}', pairBits + 1, parameterBits),
    placeBits: workBits + 1,
    placeTop: workBits,
    placePair: slice(1, workBits),
    widePair: resize('pair_q', pairBits, workBits + 1),
    workPair: resize('pair_q', pairBits, workBits),
    bandPair: resize('pair_q', pairBits, bandBits),
    takenSpare: zeroExtend('takes_first_q', 1, workBits),
    givenSpare: zeroExtend('(next_skips_first_q && first_pair_q)', 1, workBits),
  });
}
