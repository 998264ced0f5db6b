// How fast a core with external memory takes the worst data, for sizing a sensor's FIFO.
import { BLOCK_SIDE, BLOCK_SIZE } from '../../golden-model/ccsds122/blocks.js';
import { type Appetite, leastWideLine } from '../video/sizing.js';
import type { Contents } from './layout.js';
import { mostFetchClocks, mostTileClocks, mostTraffic } from './pace.js';
import { RING_LINES, TILE_LINES } from './tiling.js';

/** The slowest memory for which nothing may be lost. */
export const PROMISED_LATENCY = 100;
/** The stores take turns on a channel, and each loses some time in waiting for its own. */
const USABLE_BUS_SHARE = 3 / 4;
/** Between two images, the last writes are answered before the window may move. */
const END_CLOCKS = 2 * PROMISED_LATENCY + 64;

/** `plain` is the appetite of the same core with its lines on chip. The ring of lines takes up its pauses. */
export function throughMemory(plain: Appetite, axiBits: number, contents: Contents): Appetite {
  const { input, coded } = contents;
  const { bands = 1 } = (input ?? coded)!;
  // Narrow lines make short bursts.
  const leastWidth = leastWideLine(plain);
  const busClocks = (width: number): number => {
    const { written, read } = mostTraffic(axiBits, contents, width);
    return (bands * width * Math.max(written, read)) / ((USABLE_BUS_SHARE * axiBits) / 8);
  };
  // A cube's line is written and read back before its place is free for another.
  const turnClocks = input ? PROMISED_LATENCY : 0;
  const intakeClocks = (width: number): number =>
    Math.max(plain.lineBeats(width), busClocks(width), turnClocks);
  const intake: Appetite = {
    ...plain,
    leastWidth,
    condition: `the memory answers within ${PROMISED_LATENCY} clocks and never stalls`,
    intakeClocks,
    lineClocks: intakeClocks,
    endClocks: () => END_CLOCKS,
    waitingBeats: () => 0,
  };
  if (!coded) return intake;

  // The core has two images in hand at most, so one must have left by the time the next has come.
  const segmentStrips = Math.ceil((coded.maxBlocksPerSegment * BLOCK_SIDE) / leastWidth);
  const leastHeight = RING_LINES + BLOCK_SIDE * segmentStrips;
  const fetchClocks = (width: number): number =>
    (bands * Math.ceil(width / BLOCK_SIDE) * BLOCK_SIDE * mostFetchClocks(axiBits, coded)) / BLOCK_SIZE;
  const slowest = (width: number): number =>
    Math.max(
      intakeClocks(width),
      mostTileClocks(axiBits, coded, width) / TILE_LINES,
      fetchClocks(width),
      plain.lineClocks(width),
    );
  return {
    ...intake,
    leastHeight,
    lineClocks: (width) => slowest(width) + plain.endClocks(width) / leastHeight,
  };
}
