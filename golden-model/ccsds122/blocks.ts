// Blocks of 64 coefficients (4.1). A block is held as 16 groups of four, in the order of stage 4:
// the DC coefficient with the three parents, three groups of children, twelve of grandchildren.
import type { Coefficients, Samples } from './dwt.js';
import { bitShift, FAMILIES, type Size, type Subband, subbandArea, type Weights } from './subbands.js';

/** A block stands for a square of so many pixels a side. */
export const BLOCK_SIDE = 8;
export const BLOCK_SIZE = 64;
export const GAGGLE_BLOCKS = 16;

export interface BlockMember {
  subband: Subband;
  /** Position within the block's square of that subband. */
  row: number;
  column: number;
}

const QUAD = [0, 1, 2, 3].map((i) => ({ row: i >> 1, column: i & 1 }));

/** Table 4-1. */
export const BLOCK_MEMBERS: readonly BlockMember[] = [
  { subband: 'LL3', row: 0, column: 0 },
  ...FAMILIES.map((family): BlockMember => ({ subband: `${family}3`, row: 0, column: 0 })),
  ...FAMILIES.flatMap((family) => QUAD.map((at): BlockMember => ({ subband: `${family}2`, ...at }))),
  ...FAMILIES.flatMap((family) =>
    QUAD.flatMap((group) =>
      QUAD.map((at): BlockMember => ({
        subband: `${family}1`,
        row: 2 * group.row + at.row,
        column: 2 * group.column + at.column,
      })),
    ),
  ),
];

export function blockCount({ width, height }: Size): number {
  return Math.ceil(width / 8) * Math.ceil(height / 8);
}

/** BitShift for each member of a block. */
export function memberShifts(customWeights: Weights | null): Uint8Array {
  return new Uint8Array(BLOCK_MEMBERS.map(({ subband }) => bitShift(customWeights, subband)));
}

/** Calls `visit` for each member of `count` blocks from `first` on, with its place in the blocks and in the image. */
function forEachMember(
  size: Size,
  first: number,
  count: number,
  visit: (inBlocks: number, inImage: number) => void,
): void {
  const blocksPerStrip = size.width / 8;
  BLOCK_MEMBERS.forEach(({ subband, row, column }, member) => {
    const area = subbandArea(subband, size);
    const side = area.width / blocksPerStrip;
    const origin = (area.top + row) * size.width + area.left + column;
    for (let m = 0; m < count; m++) {
      const strip = Math.floor((first + m) / blocksPerStrip);
      const offset = first + m - strip * blocksPerStrip;
      visit(m * BLOCK_SIZE + member, origin + (strip * size.width + offset) * side);
    }
  });
}

/** Takes `count` blocks from `first` on out of a transformed image, and weights them (3.9). */
export function gatherBlocks(
  from: Coefficients,
  first: number,
  count: number,
  shifts: Uint8Array,
): Int32Array {
  const blocks = new Int32Array(count * BLOCK_SIZE);
  forEachMember(from, first, count, (inBlocks, inImage) => {
    blocks[inBlocks] = from.values[inImage] << shifts[inBlocks % BLOCK_SIZE];
  });
  return blocks;
}

/** Puts unweighted blocks into a transformed image, from block `first` on. */
export function scatterBlocks(into: Coefficients<Samples>, first: number, blocks: Samples): void {
  forEachMember(into, first, blocks.length / BLOCK_SIZE, (inBlocks, inImage) => {
    into.values[inImage] = blocks[inBlocks];
  });
}
