// How fast the image cores take the worst data, for sizing a sensor's FIFO.
import { BLOCK_SIZE } from '../../golden-model/ccsds122/blocks.js';
import { MIN_SEGMENT_BLOCKS } from '../../golden-model/ccsds122/parameters.js';
import type { Appetite } from '../video/sizing.js';
import { spareShare } from './capacity.js';
import { CODER_BYTES, mostBlockClocks } from './clocks.js';
import type { ImageCoreConfig } from './config.js';
import { largestSegment } from './largest-segment.js';
import { planeCount } from './segment-buffer.js';
import { floatClocks } from './sheet.js';
import { subbandFormat } from './subband-format.js';

/** For an image's first beat to pass the column correction and have its settings checked, and for the turn from one image to the next. */
const IMAGE_CLOCKS = 32;

export function transformAppetite(config: ImageCoreConfig): Appetite {
  const { maxWidth, pixelsPerClock } = config;
  return {
    maxWidth,
    pixelsPerClock,
    blockClocks: BLOCK_SIZE / pixelsPerClock,
    imageClocks: IMAGE_CLOCKS + floatClocks(config),
    waitingBlocks: () => 0,
  };
}

/** The shortest segments are the slowest, and the longest need the most room. */
export function encoderAppetite(config: ImageCoreConfig): Appetite {
  const { coders, maxBlocksPerSegment, outputBits } = config;
  const transform = transformAppetite(config);
  const shortest = largestSegment({ ...config, maxBlocksPerSegment: MIN_SEGMENT_BLOCKS });
  const outputClocks = shortest.bytes / MIN_SEGMENT_BLOCKS / (outputBits / 8);
  // A coder works on while its bytes leave, unless a narrower port holds it up.
  const heldUp = outputBits / 8 < CODER_BYTES ? outputClocks : 0;
  const coderClocks = Math.max(mostBlockClocks(config, MIN_SEGMENT_BLOCKS) / coders + heldUp, outputClocks);
  const spare = spareShare(config, planeCount(config, subbandFormat(config)));
  return {
    ...transform,
    blockClocks: Math.max(transform.blockClocks, coderClocks),
    // What comes while a segment is coded, less the room that the segment buffer has for it.
    waitingBlocks: (clocksApart) => maxBlocksPerSegment * Math.max(0, coderClocks / clocksApart - spare),
  };
}
