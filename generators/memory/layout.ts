// Where everything lies in the window. Places and lengths are in beats of the AXI bus.
import { roundUp } from '../../golden-model/bits.js';
import { BLOCK_SIDE } from '../../golden-model/ccsds122/blocks.js';
import { MIN_SEGMENT_BLOCKS } from '../../golden-model/ccsds122/parameters.js';
import { InputError } from '../../golden-model/errors.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { subbandFormat } from '../ccsds122/subband-format.js';
import { bandContext } from '../common/bands.js';
import { blockFormat, WORD_BITS } from './block-format.js';
import { type Bus, busOf } from './bus.js';
import { ADDRESS_BITS } from './keys.js';
import { BURST_BEATS } from './ports.js';
import { RING_LINES, TILE_LINES, tilingOf } from './tiling.js';

/** The pixels of one band that are moved together, where the bands come or go a pixel at a time. */
export const CHUNK_PIXELS = 64;

/** One is written, one read, and the others cover the memory's latency. */
export const INPUT_LINES = 4;

const PAGE_BYTES = 4096;

/** Lines of samples, each with its bands one after another. */
export interface Ring {
  start: number;
  lines: number;
  finalLine: number;
  lineBeats: number;
  bandBeats: number;
  /** What a sample takes up. */
  slotBits: number;
}

/** Slots for blocks, each with a piece for every lane. */
export interface Slots {
  start: number;
  slots: number;
  pieceWords: number;
  pieceBeats: number;
}

type Lines = Pick<ImageHardware, 'bands' | 'bitDepth' | 'maxWidth'>;

export interface Contents {
  /** The samples as they come, if that is by line. */
  input?: Lines;
  /** The bands or the image that are coded. */
  coded?: ImageHardware;
}

export interface Layout {
  bus: Bus;
  bytes: number;
  input?: Ring;
  coded?: { lines: Ring; pieces: Slots };
}

export function slotBits(bitDepth: number): number {
  return bitDepth <= 8 ? 8 : bitDepth <= 16 ? 16 : 32;
}

/**
 * Room for one tile to be written while the one before is coded, and for a segment that the tile before that left unfinished.
 * A band's pieces are most when its segments are shortest. Each tile adds one at each end.
 */
function slotCount(config: ImageHardware): number {
  const { laned, keptBlocks } = tilingOf(config);
  const strips = (2 * TILE_LINES) / BLOCK_SIDE;
  const pieces = laned ? strips : (strips * keptBlocks + config.maxBlocksPerSegment) / MIN_SEGMENT_BLOCKS;
  return Math.ceil(pieces) + 4;
}

export function layOut(axiBits: number, { input, coded }: Contents): Layout {
  let end = 0;
  const place = (beats: number): number => (end += roundUp(beats, BURST_BEATS)) - roundUp(beats, BURST_BEATS);

  const ring = (shape: Lines, lines: number): Ring => {
    const bits = slotBits(shape.bitDepth);
    const bandBeats = (roundUp(shape.maxWidth, CHUNK_PIXELS) * bits) / axiBits;
    const lineBeats = bandContext(shape).bands * bandBeats;
    const start = place(lines * lineBeats);
    return { start, lines, finalLine: start + (lines - 1) * lineBeats, lineBeats, bandBeats, slotBits: bits };
  };
  const slots = (config: ImageHardware): Slots => {
    const { lanes, pieceBlocks } = tilingOf(config);
    const pieceWords = pieceBlocks * blockFormat(config, subbandFormat(config)).words;
    const pieceBeats = roundUp(Math.ceil((pieceWords * WORD_BITS) / axiBits), BURST_BEATS);
    const slots = slotCount(config);
    return { start: place(slots * lanes * pieceBeats), slots, pieceWords, pieceBeats };
  };

  const parts = {
    input: input && ring(input, INPUT_LINES),
    coded: coded && { lines: ring(coded, RING_LINES), pieces: slots(coded) },
  };
  // The base is rounded up to a whole burst.
  const bytes = roundUp(((end + BURST_BEATS) * axiBits) / 8, PAGE_BYTES);
  if (bytes > 2 ** ADDRESS_BITS) {
    throw new InputError(
      `memory is external, and the window would be ${(bytes / 2 ** 30).toFixed(1)} GiB; ${ADDRESS_BITS}-bit addresses reach ${2 ** (ADDRESS_BITS - 30)}. Lower maxWidth, bands or maxBlocksPerSegment`,
    );
  }
  return { bus: busOf(axiBits, end), bytes, ...parts };
}
