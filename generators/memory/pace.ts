// The clocks and the bandwidth that the way through the external memory takes. Tests hold these to simulation.
import { roundUp } from '../../golden-model/bits.js';
import { BLOCK_SIDE, BLOCK_SIZE, blockCount } from '../../golden-model/ccsds122/blocks.js';
import type { Size } from '../../golden-model/ccsds122/subbands.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { firstSegment, REACH_LINES } from '../ccsds122/sheet.js';
import { subbandFormat } from '../ccsds122/subband-format.js';
import { lagClocks } from '../common/ecc.js';
import { DEFAULT_MEMORY_LATENCY } from '../delivery/test-memory.js';
import { scouts } from '../rate-control/requests.js';
import { blockFormat, WORD_BITS } from './block-format.js';
import { type Contents, slotBits } from './layout.js';
import { READ_AHEAD_BYTES } from './store-ports.js';
import { laneWidths, MARGIN_AFTER, TALLEST_TILE, TILE_LINES, tilingOf } from './tiling.js';

/** The lines that the transform makes up below a lane, and what it takes to turn to the next. */
const [MIRROR_LINES, LANE_CLOCKS] = [3, 64];
/** The packer takes so many clocks for a block beyond its words, and the unpacker so many. */
const [PACK_CLOCKS, UNPACK_CLOCKS] = [8, 3];
/** To write and to read back, through the master and the ports, with the testbenches' memory. */
export const ROUND_TRIP_CLOCKS = 2 * DEFAULT_MEMORY_LATENCY + 32;

/** Bytes that are moved for each sample. */
export interface Traffic {
  written: number;
  read: number;
}

function blockWords(coded: ImageHardware): number {
  return blockFormat(coded, subbandFormat(coded)).words;
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** For the worst data in a long strip of this width. */
export function mostTraffic(axiBits: number, { input, coded }: Contents, width: number): Traffic {
  const lineBytes = (pixels: number, bitDepth: number): number =>
    roundUp(pixels * slotBits(bitDepth), axiBits) / 8;
  const byLine = input ? lineBytes(width, input.bitDepth) / width : 0;
  if (!coded) return { written: byLine, read: byLine };
  const lanes = laneWidths(coded, width);
  const tiles = sum(lanes.map((lane) => lineBytes(lane, coded.bitDepth))) / ((coded.bands ?? 1) * width);
  const blocks = (blockWords(coded) * WORD_BITS * roundUp(width, BLOCK_SIDE)) / (8 * BLOCK_SIZE * width);
  return {
    written: byLine + lineBytes(width, coded.bitDepth) / width + blocks,
    read: byLine + (tiles * TALLEST_TILE) / TILE_LINES + (scouts(coded) ? 2 : 1) * blocks,
  };
}

/** The bus or the transform sets it. */
function tilePixelsAClock(axiBits: number, coded: ImageHardware): number {
  return Math.min(tilingOf(coded).hardware.pixelsPerClock, axiBits / slotBits(coded.bitDepth));
}

function laneClocks(axiBits: number, coded: ImageHardware, width: number, lines: number): number {
  const pixels = roundUp(width, BLOCK_SIDE) * (roundUp(lines, BLOCK_SIDE) + MIRROR_LINES);
  return pixels / tilePixelsAClock(axiBits, coded) + LANE_CLOCKS;
}

/** To turn a tile of the worst data into pieces. Blocks that take longer to pack than to transform hold the transform up. */
export function mostTileClocks(axiBits: number, coded: ImageHardware, width: number): number {
  const heldUp = Math.max(
    0,
    blockWords(coded) + PACK_CLOCKS + lagClocks(coded) - BLOCK_SIZE / tilePixelsAClock(axiBits, coded),
  );
  const blocks = ((coded.bands ?? 1) * Math.ceil(width / BLOCK_SIDE) * TILE_LINES) / BLOCK_SIDE;
  const lanes = laneWidths(coded, width).map((lane) => laneClocks(axiBits, coded, lane, TALLEST_TILE));
  return sum(lanes) + blocks * heldUp;
}

/** To bring one block of the worst data back to the coder. */
export function mostFetchClocks(axiBits: number, coded: ImageHardware): number {
  const clocks = blockWords(coded) * Math.max(1, WORD_BITS / axiBits) + UNPACK_CLOCKS;
  return (scouts(coded) ? 2 : 1) * clocks;
}

/** To write an image, turn it into pieces and bring those back, one step after another. */
export function mostPassageClocks(axiBits: number, coded: ImageHardware, size: Size): number {
  const writes =
    (8 * size.width * size.height * mostTraffic(axiBits, { coded }, size.width).written) / axiBits;
  const tile = mostTileClocks(axiBits, coded, size.width) + 2 * ROUND_TRIP_CLOCKS;
  const fetches = blockCount(size) * mostFetchClocks(axiBits, coded);
  return Math.ceil(writes + Math.ceil(size.height / TILE_LINES) * tile + fetches);
}

/** The lines that must be in before the first segment can start, with the default settings. */
export function firstLines(coded: ImageHardware): number {
  return roundUp(firstSegment(coded).lines - REACH_LINES, TILE_LINES) + MARGIN_AFTER;
}

/** Those lines, and the clocks from the first pixel until the first segment's blocks are back. Only the last lane completes a slot. */
export function firstTile(axiBits: number, coded: ImageHardware): { lines: number; clocks: number } {
  const [lines, segment] = [firstLines(coded), firstSegment(coded)];
  const lanes = laneWidths(coded, coded.maxWidth);
  const last = (segment.lines * roundUp(lanes.pop()!, BLOCK_SIDE)) / tilePixelsAClock(axiBits, coded);
  const earlier = sum(lanes.map((lane) => laneClocks(axiBits, coded, lane, lines)));
  const input = lines * Math.ceil(coded.maxWidth / coded.pixelsPerClock);
  // Typical data fills half of a block's words.
  const fetch = (segment.blocks * blockWords(coded) * Math.max(1, WORD_BITS / axiBits)) / 2;
  // Where the tile's reads fill the bus, the blocks queue behind them and then share it.
  const fillsBus = tilePixelsAClock(axiBits, coded) * slotBits(coded.bitDepth) === axiBits;
  const queue = fillsBus ? (2 * 8 * READ_AHEAD_BYTES) / axiBits : 0;
  return { lines, clocks: Math.round(input + earlier + last + fetch + queue + 2 * ROUND_TRIP_CLOCKS) };
}
