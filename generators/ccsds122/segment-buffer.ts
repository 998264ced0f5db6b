// The modules that hold the subbands, from the transform until their last plane is coded.
import { BLOCK_MEMBERS } from '../../golden-model/ccsds122/blocks.js';
import { weightsOf } from '../../golden-model/ccsds122/parameters.js';
import { bitShift, FAMILIES, type Level } from '../../golden-model/ccsds122/subbands.js';
import { bandContext } from '../common/bands.js';
import { addFifo, addRam } from '../common/storage.js';
import type { ImageHardware } from './config.js';
import type { DesignBuilder } from '../design.js';
import { bitsFor, count, slice, zeroExtend } from '../verilog.js';
import { blocksHeld, LEAD_LINES } from './capacity.js';
import { KERNELS } from './kernels.js';
import type { LevelFormat, SubbandFormat } from './subband-format.js';

/** Where each level lies in a family's 21 bits. */
const FIRST_MEMBER: Record<Level, number> = { 1: 0, 2: 16, 3: 20 };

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

/** Where a level lies in a family's coefficients. */
function levelSlice({ levels }: SubbandFormat, format: LevelFormat): string {
  const below = levels.slice(0, format.level - 1).reduce((total, level) => total + levelBits(level), 0);
  return slice(below, levelBits(format));
}

/** Each coefficient of a level's share: its bit in a plane, and its place in what the store gives. */
function membersOf({ level, bits }: LevelFormat): { bit: number; magnitude: string; sign: number }[] {
  const side = LEAD_LINES[level].length;
  const last = side * side - 1;
  return BLOCK_MEMBERS.filter(({ subband }) => subband === `HL${level}`).map(({ row, column }, i) => {
    const low = (last - (row * side + column)) * bits;
    return { bit: last - i, magnitude: slice(low, bits - 1), sign: low + bits - 1 };
  });
}

function addStore(design: DesignBuilder, config: ImageHardware, format: LevelFormat, planes: number): string {
  const { level, bits, columns, detailBits, doubled } = format;
  const side = LEAD_LINES[level].length;
  const wordBits = side * bits;
  const wide = config.pixelsPerClock > 1;
  const capacities = LEAD_LINES[level].map((lines) => blocksHeld(config, planes, lines));
  const rows = capacities.map((blocks, row) => {
    const name = `level ${level} subbands, row ${row} of each block`;
    if (wide) addRam(design, name, FAMILIES.length * wordBits, blocks);
    else addRam(design, name, wordBits, FAMILIES.length * blocks * bandContext(config).bands);
    return {
      parameters: `#(${wide ? '.WIDTH(3 * WORD_BITS), .WORDS(1)' : '.WIDTH(WORD_BITS)'}, .BLOCKS(${blocks}))`,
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
      shifts: shifts(config, level),
      members: membersOf(format),
      anyWide: zeroExtend('any', bits - 1, planes),
    },
    `level${level}_store`,
  );
}

export function addSegmentBuffer(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): void {
  const planes = planeCount(config, format);
  design.addModule('bpe/replay_fifo', bandContext(config));
  design.addModule('bpe/segment_buffer', {
    ...bandContext(config),
    shared: (config.coders ?? 1) > 1,
    // The family with which a block's last word is read.
    lastRead: config.pixelsPerClock > 1 ? 0 : 2,
    planes,
    familyBits: familyBits(format),
    levels: format.levels.map((level) => ({
      ...level,
      slice: levelSlice(format, level),
      store: addStore(design, config, level, planes),
    })),
  });
}

export function addPlaneReader(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): void {
  const levels = format.levels.map((levelFormat) => {
    const { level, bits } = levelFormat;
    const members = membersOf(levelFormat);
    const slicer = design.addModule(
      'bpe/slicer',
      {
        level,
        count: members.length,
        familyBits: levelBits(levelFormat),
        magnitudeBits: bits - 1,
        planes: planeCount(config, format),
        shifts: shifts(config, level),
        members,
      },
      `level${level}_slicer`,
    );
    const place = {
      slice: levelSlice(format, levelFormat),
      members: slice(FIRST_MEMBER[level], members.length),
    };
    return { level, slicer, ...place };
  });
  const [shared, words] = [(config.coders ?? 1) > 1, FAMILIES.length * config.maxBlocksPerSegment];
  design.addModule('bpe/plane_reader', {
    levels,
    shared,
    familyBits: familyBits(format),
    addrBits: bitsFor(words - 1),
    segment: shared ? addRam(design, 'the segment', familyBits(format), words) : null,
  });
}

export function addDcStore(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): void {
  const { dcBits } = format;
  const blocks = blocksHeld(config, planeCount(config, format), 0);
  addRam(design, 'DC coefficients', dcBits, blocks * bandContext(config).bands);
  design.addModule('bpe/dc_store', {
    ...bandContext(config),
    dcBits,
    values: { parameters: `#(.WIDTH(${dcBits}), .WORDS(1), .BLOCKS(${blocks}))` },
    marks: addFifo(design, 'marks of the last block', 4, blocks),
  });
}
