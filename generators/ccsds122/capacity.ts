// How many blocks the segment buffer must hold for the input never to wait, whatever the width and S.
import { BLOCK_SIZE } from '../../golden-model/ccsds122/blocks.js';
import { FAMILIES, type Level } from '../../golden-model/ccsds122/subbands.js';
import type { ImageHardware } from './config.js';

const STRIP_LINES = 8;

/**
 * For each row of a block: the input lines by which it is ahead of the block's DC coefficient. Row r of a level needs
 * row 2r + 4 of the level before, so strip k's rows come with lines 8k + 4 + 2r, 8k + 12 + 4r and 8k + 28.
 */
export const LEAD_LINES: Record<Level, number[]> = { 1: [24, 22, 20, 18], 2: [16, 12], 3: [0] };

/** A strip's blocks all arrive within one line, so they are up to this many lines ahead of an even flow. */
const BURST_LINES = STRIP_LINES - 1;

/** What arrives while the pipelines between the transform and the first pass fill. */
const PIPELINE_BLOCKS = 2;

/** The share of a segment that an even flow at the full rate brings during one's passes, the last left out. */
function passShare({ pixelsPerClock }: ImageHardware, planes: number): number {
  return Math.min(1, (FAMILIES.length * (planes - 1) * pixelsPerClock) / BLOCK_SIZE);
}

/** The share of a segment for which there is room while the coders are busy. */
export function spareShare(config: ImageHardware, planes: number): number {
  return (config.coders ?? 1) > 1 ? 1 / 2 : passShare(config, planes);
}

/**
 * A segment stays from its first block's arrival until its last pass starts. So there must be room for it, for what
 * an even flow brings during the other passes, and for the row's lead and burst. Segments that are out of step with the
 * strips meet all of these at once. Several coders keep their segments themselves, and wait only for one to be free.
 */
export function blocksHeld(config: ImageHardware, planes: number, leadLines: number): number {
  const { maxWidth, maxBlocksPerSegment: segment, coders = 1 } = config;
  const strip = Math.ceil(maxWidth / STRIP_LINES);
  const ahead = (strip * (leadLines + BURST_LINES)) / STRIP_LINES;
  const spare = segment * spareShare(config, planes);
  return Math.ceil((coders > 1 ? spare : segment + spare) + ahead) + PIPELINE_BLOCKS;
}
