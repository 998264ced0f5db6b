// How fast the image cores take the worst data, for sizing a sensor's FIFO.
import { BLOCK_SIDE, BLOCK_SIZE } from '../../golden-model/ccsds122/blocks.js';
import { MIN_IMAGE_SIDE, MIN_SEGMENT_BLOCKS } from '../../golden-model/ccsds122/parameters.js';
import { throughMemory } from '../memory/appetite.js';
import { isExternal } from '../memory/keys.js';
import { rateClocks } from '../rate-control/clocks.js';
import type { Appetite } from '../video/sizing.js';
import { spareShare } from './capacity.js';
import { CODER_BYTES, mostBlockClocks } from './clocks.js';
import type { ImageCoreConfig, ImageHardware } from './config.js';
import { largestSegment } from './largest-segment.js';
import { planeCount } from './segment-buffer.js';
import { floatClocks } from './sheet.js';
import { subbandFormat } from './subband-format.js';

/** After an image the input waits for up to seven lines of padding, and three that mirror the last. */
const [PADDING_LINES, MIRROR_LINES] = [7, 3];
/** For an image's first beat to pass the column correction and have its settings checked, and for the turn from one image to the next. */
const IMAGE_CLOCKS = 32;

/** The blocks that a line brings, of each band. */
function lineBlocks(width: number): number {
  return Math.ceil(width / BLOCK_SIDE) / BLOCK_SIDE;
}

/** `coderClocks` is what follows the transform takes for a block. */
export function transformAppetite(config: ImageHardware, coderClocks: number = 0): Appetite {
  const { pixelsPerClock, bands = 1 } = config;
  const rate = rateClocks(config);
  const lineClocks = (width: number): number =>
    Math.max(
      (bands * lineBlocks(width) * BLOCK_SIZE) / pixelsPerClock,
      bands * lineBlocks(width) * coderClocks + rate.line,
    );
  // The mirrored lines bring no blocks, so the coder has their time for an image's budget.
  const mirrorClocks = (width: number): number => Math.max(MIRROR_LINES * lineClocks(width), rate.image);
  return {
    leastWidth: MIN_IMAGE_SIDE,
    maxWidth: config.maxWidth,
    lineBeats: (width) => bands * Math.ceil(width / pixelsPerClock),
    lineClocks,
    endClocks: (width) =>
      PADDING_LINES * lineClocks(width) + mirrorClocks(width) + IMAGE_CLOCKS + floatClocks(config),
    waitingBeats: () => 0,
  };
}

/** The shortest segments are the slowest, and the longest need the most room. */
export function encoderAppetite(config: ImageHardware): Appetite {
  const { coders = 1, bands = 1, maxBlocksPerSegment, outputBits, pixelsPerClock } = config;
  const shortest = largestSegment({ ...config, maxBlocksPerSegment: MIN_SEGMENT_BLOCKS });
  const outputClocks = shortest.bytes / MIN_SEGMENT_BLOCKS / (outputBits / 8);
  // A coder works on while its bytes leave, unless a narrower port holds it up.
  const heldUp = outputBits / 8 < CODER_BYTES ? outputClocks : 0;
  const coderClocks = Math.max(mostBlockClocks(config, MIN_SEGMENT_BLOCKS) / coders + heldUp, outputClocks);
  const spare = spareShare(config, planeCount(config, subbandFormat(config)));
  const segmentBeats = (bands * maxBlocksPerSegment * BLOCK_SIZE) / pixelsPerClock;
  return {
    ...transformAppetite(config, coderClocks),
    // What comes while a segment is coded, less the room that the segment buffer has for it.
    waitingBeats: (width, sensorLine) =>
      segmentBeats * Math.max(0, (bands * lineBlocks(width) * coderClocks) / sensorLine - spare),
  };
}

export function imageAppetite(config: ImageCoreConfig): Appetite {
  const plain = encoderAppetite(config);
  return isExternal(config) ? throughMemory(plain, config.axiBits, { coded: config }) : plain;
}
