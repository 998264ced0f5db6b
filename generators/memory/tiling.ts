// How an image in the external memory is cut up, so that one small wavelet transform can do all of it.
import { roundUp } from '../../golden-model/bits.js';
import { BLOCK_SIDE } from '../../golden-model/ccsds122/blocks.js';
import { MIN_SEGMENT_BLOCKS } from '../../golden-model/ccsds122/parameters.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { MAX_PIXELS_PER_CLOCK } from '../ccsds122/keys.js';
import { REACH_LINES } from '../ccsds122/sheet.js';
import { bandContext } from '../common/bands.js';
import { count } from '../verilog.js';

/** The wavelet reaches as far before a block's first pixel as after it. A margin before it must be whole blocks. */
export const MARGIN_BEFORE = roundUp(REACH_LINES, BLOCK_SIDE);
export const MARGIN_AFTER = REACH_LINES + 1 - BLOCK_SIDE;

/** With its margins, a tile is read and transformed 1.7 times over, which twice the input's speed leaves time for. */
export const TILE_LINES = 80;
export const TALLEST_TILE = MARGIN_BEFORE + TILE_LINES + MARGIN_AFTER;

/** A tile, and the lines that come while it is read. */
export const RING_LINES = 224;

export const LANE_BLOCKS = 128;
export const BLOCKS_AFTER = Math.ceil(MARGIN_AFTER / BLOCK_SIDE);
/** The last lane has no margin on its right, and keeps that much more instead. */
export const WIDEST_LANE = BLOCK_SIDE * (LANE_BLOCKS + BLOCKS_AFTER);

/** The most blocks of a band that are stored together. */
const BAND_PIECE_BLOCKS = 32;

export interface Tiling {
  /** A lane is a range of an image's columns. Otherwise it is a band. */
  laned: boolean;
  lanes: number;
  /** The most blocks in a strip of a lane that are kept. */
  keptBlocks: number;
  pieceBlocks: number;
  /** What transforms a lane of a tile, and aligns its subbands. */
  hardware: ImageHardware;
}

/** The pixels that are read for each lane of an image of this width, margins included. */
export function laneWidths(config: ImageHardware, width: number): number[] {
  const { laned, lanes } = tilingOf(config);
  if (!laned) return Array<number>(lanes).fill(width);
  const step = BLOCK_SIDE * LANE_BLOCKS;
  return count(1 + Math.max(0, Math.ceil((width - WIDEST_LANE) / step))).map(
    (lane) => (lane > 0 ? MARGIN_BEFORE : 0) + Math.min(WIDEST_LANE, width - lane * step),
  );
}

export function tilingOf(config: ImageHardware): Tiling {
  const { bands } = bandContext(config);
  const laned = bands === 1 && config.maxWidth > WIDEST_LANE;
  return {
    laned,
    lanes: laned ? 1 + Math.ceil((config.maxWidth - WIDEST_LANE) / (BLOCK_SIDE * LANE_BLOCKS)) : bands,
    keptBlocks: Math.ceil((laned ? WIDEST_LANE : config.maxWidth) / BLOCK_SIDE),
    pieceBlocks: laned ? WIDEST_LANE / BLOCK_SIDE : BAND_PIECE_BLOCKS,
    hardware: {
      ...config,
      bands: 1,
      maxWidth: laned ? MARGIN_BEFORE + WIDEST_LANE : config.maxWidth,
      pixelsPerClock: Math.min(
        2 * config.pixelsPerClock,
        MAX_PIXELS_PER_CLOCK,
      ) as typeof config.pixelsPerClock,
      // Each block is read once and then freed, as it is for coders that take turns.
      coders: 2,
      maxBlocksPerSegment: MIN_SEGMENT_BLOCKS,
    },
  };
}
