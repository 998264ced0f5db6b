// The most clocks that an image takes with no stalls, from its first beat in to its last beat out. Sweeps hold the cores to these.
import { roundUp } from '../../golden-model/bits.js';
import { BLOCK_SIZE, blockCount } from '../../golden-model/ccsds122/blocks.js';
import { FAMILIES, type Size } from '../../golden-model/ccsds122/subbands.js';
import { lagClocks } from '../common/ecc.js';
import { rateClocks } from '../rate-control/clocks.js';
import { codingParameters, type ImageCoreConfig, type ImageHardware } from './config.js';
import { planeCount } from './segment-buffer.js';
import { subbandFormat } from './subband-format.js';

/** The lines that the three levels make up after the last, at the input's rate or faster. */
const MIRROR_LINES = 6;
const PIPELINE_CLOCKS = 200;
/** The strips that are completed only by the image's end. */
const LAST_STRIPS = 4;
/** Between one segment's last pass and the next one's first. */
const SEGMENT_CLOCKS = 24;
/** The bytes that one coder gives in a clock. */
export const CODER_BYTES = 4;

/** What one coder takes for a block with every plane in use, in segments of so many blocks. */
export function mostBlockClocks(config: ImageHardware, segment: number): number {
  const rate = rateClocks(config);
  const passes = planeCount(config, subbandFormat(config)) + 1;
  return (
    FAMILIES.length * passes + rate.block + (SEGMENT_CLOCKS + lagClocks(config) + rate.segment) / segment
  );
}

export function mostTransformClocks({ pixelsPerClock }: ImageCoreConfig, { width, height }: Size): number {
  return (roundUp(width, 8) * (roundUp(height, 8) + MIRROR_LINES)) / pixelsPerClock + PIPELINE_CLOCKS;
}

/** The slower of input and coders sets the pace. After the input, the last strips and the last segment are still to be coded. */
export function mostCoderClocks(config: ImageCoreConfig, size: Size, bytes: number): number {
  const { coders, pixelsPerClock, outputBits, useFill } = config;
  const blocks = blockCount(size);
  const segment = Math.min(blocks, codingParameters(config, size).blocksPerSegment);
  const blockClocks = mostBlockClocks(config, segment);
  const behind = blocks * Math.max(0, blockClocks / coders - BLOCK_SIZE / pixelsPerClock);
  const tail = ((LAST_STRIPS * Math.ceil(size.width / 8)) / coders + segment) * blockClocks;
  const outputBytes = Math.min(CODER_BYTES, outputBits / 8);
  const outputKeepsUp = outputBytes === CODER_BYTES && pixelsPerClock === 1 && !useFill;
  const output = outputKeepsUp ? 0 : bytes / outputBytes;
  const budget = rateClocks(config).image + rateClocks(config).line * size.height;
  return Math.ceil(mostTransformClocks(config, size) + behind + tail + output + budget + PIPELINE_CLOCKS);
}
