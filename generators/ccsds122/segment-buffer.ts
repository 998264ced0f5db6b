// The modules that hold the subbands, from the transform until their last plane is coded.
import { BLOCK_MEMBERS } from '../../golden-model/ccsds122/blocks.js';
import { weightsOf } from '../../golden-model/ccsds122/parameters.js';
import { bitShift, FAMILIES, type Level } from '../../golden-model/ccsds122/subbands.js';
import { bandContext } from '../common/bands.js';
import { addFifo, addPipedRam } from '../common/storage.js';
import type { ImageHardware } from './config.js';
import type { DesignBuilder } from '../design-builder.js';
import { scouts } from '../rate-control/requests.js';
import { bitsFor, count, slice, zeroExtend } from '../verilog.js';
import { blocksHeld, LEAD_LINES } from './capacity.js';
import { KERNELS } from './kernels.js';
import type { LevelFormat, SubbandFormat } from './subband-format.js';

function shifts(config: ImageHardware, level: Level): number[] {
  return FAMILIES.map((family) => bitShift(weightsOf(config), `${family}${level}`));
}

/** The most planes that weighted coefficients of this format can span. */
export function planeCount(config: ImageHardware, { levels }: SubbandFormat): number {
  return Math.max(...levels.map(({ level, bits }) => bits - 1 + Math.max(...shifts(config, level))));
}

/** The bits of a level's share of a family. */
function levelBits({ level, bits }: LevelFormat): number {
  return LEAD_LINES[level].length ** 2 * bits;
}

export function familyBits({ levels }: SubbandFormat): number {
  return levels.reduce((total, level) => total + levelBits(level), 0);
}

/** Where a level starts in a family's coefficients. */
export function levelStart({ levels }: SubbandFormat, { level }: LevelFormat): number {
  return levels.slice(0, level - 1).reduce((total, below) => total + levelBits(below), 0);
}

/** The lowest bit of each of a level's coefficients in what the store gives, in the order of table 4-1. */
export function memberPlaces({ level, bits }: LevelFormat): number[] {
  const side = LEAD_LINES[level].length;
  const members = BLOCK_MEMBERS.filter(({ subband }) => subband === `HL${level}`);
  return members.map(({ row, column }) => (members.length - 1 - (row * side + column)) * bits);
}

export function shiftParameters(config: ImageHardware, level: Level): Record<string, number> {
  return Object.fromEntries(shifts(config, level).map((shift, i) => [`SHIFT_${FAMILIES[i]}`, shift]));
}

export function addReplay(
  design: DesignBuilder,
  config: ImageHardware,
  name: string,
  width: number,
  words: number,
): void {
  addPipedRam(design, name, width, words * bandContext(config).bands, 'samples');
  design.addModule('bpe/replay', { ...bandContext(config), scouts: scouts(config) });
}

function addStore(design: DesignBuilder, config: ImageHardware, format: LevelFormat, planes: number): string {
  const { level, bits, columns, detailBits, doubled } = format;
  const side = LEAD_LINES[level].length;
  const wordBits = side * bits;
  const wide = config.pixelsPerClock > 1;
  const capacities = LEAD_LINES[level].map((lines) => blocksHeld(config, planes, lines));
  const rows = capacities.map((blocks, row) => {
    const name = `level ${level} subbands, row ${row} of each block`;
    if (wide) addReplay(design, config, name, FAMILIES.length * wordBits, blocks);
    else addReplay(design, config, name, wordBits, FAMILIES.length * blocks);
    return {
      parameters: {
        WIDTH: wide ? '3 * WORD_BITS' : 'WORD_BITS',
        WORDS: wide ? 1 : FAMILIES.length,
        BLOCKS: blocks,
      },
      slice: slice((side - 1 - row) * wordBits, wordBits),
    };
  });
  return design.addModule(
    'bpe/store',
    {
      ...bandContext(config),
      level,
      side,
      wide,
      doubled,
      beats: side / columns,
      gathers: side > columns,
      kept: slice(0, (side - columns) * bits),
      families: FAMILIES.map((family, i) => ({
        name: family.toLowerCase(),
        inputs: count(columns).map((column) => slice((FAMILIES.length * column + i) * bits, bits)),
      })),
      bits,
      wordBits,
      detailBits,
      familyBits: levelBits(format),
      countBits: bitsFor(capacities[side - 1]),
      magnitude: KERNELS.lower('magnitude', [format.range]),
      rows,
      planes,
      shifts: Object.entries(shiftParameters(config, level)).map(([name, shift]) => ({ name, shift })),
      anyWide: zeroExtend('any', bits - 1, planes),
    },
    `level${level}_store`,
  );
}

export function addSegmentBuffer(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): void {
  const planes = planeCount(config, format);
  design.addModule('bpe/segment_buffer', {
    ...bandContext(config),
    scouts: scouts(config),
    shared: (config.coders ?? 1) > 1,
    // The family with which a block's last word is read.
    lastRead: config.pixelsPerClock > 1 ? 0 : 2,
    planes,
    familyBits: familyBits(format),
    levels: format.levels.map((level) => ({
      ...level,
      slice: slice(levelStart(format, level), levelBits(level)),
      store: addStore(design, config, level, planes),
    })),
  });
}

export function addDcStore(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): void {
  const { dcBits } = format;
  const blocks = blocksHeld(config, planeCount(config, format), 0);
  addReplay(design, config, 'DC coefficients', dcBits, blocks);
  design.addModule('common/holder', {});
  design.addModule('bpe/dc_store', {
    ...bandContext(config),
    dcBits,
    values: { parameters: { WIDTH: dcBits, WORDS: 1, BLOCKS: blocks } },
    marks: addFifo(design, 'marks of the last block', 4, blocks),
  });
}
