// What the datasheets of the cores that take images have in common.
import { roundUp } from '../../golden-model/bits.js';
import { stripSegment } from '../../golden-model/ccsds122/parameters.js';
import type { Sheet, Waves } from '../delivery/sheet.js';
import type { ImageCoreConfig, ImageHardware } from './config.js';

/** The three levels of the 9/7 filter reach this many lines past a strip's first. */
export const REACH_LINES = 28;

/** What the float filter's longer pipelines add to a latency. */
export function floatClocks({ dwt }: ImageHardware): number {
  return dwt === 'float' ? 20 : 0;
}

export function imageSummary({ signed, bitDepth, maxWidth }: ImageCoreConfig): string {
  return `${signed ? 'signed' : 'unsigned'} ${bitDepth}-bit images up to ${maxWidth} pixels wide`;
}

export interface FirstSegment {
  blocks: number;
  /** The input that it needs: whole lines, and of those the padded pixels up to its last block. */
  lines: number;
  pixels: number;
  size: string;
}

/** With the default settings. */
export function firstSegment({ maxWidth, maxBlocksPerSegment }: ImageHardware): FirstSegment {
  const line = roundUp(maxWidth, 8);
  const blocks = Math.min(stripSegment(maxWidth), maxBlocksPerSegment);
  const [strips, lastBlocks] = [Math.ceil((8 * blocks) / line), ((blocks - 1) % (line / 8)) + 1];
  const lines = REACH_LINES + 1 + 8 * (strips - 1);
  const size = `for lines of ${maxWidth} and segments of ${blocks} blocks`;
  return { blocks, lines, pixels: (lines - 1) * line + 8 * lastBlocks, size };
}

export const IMAGE_WAVES: Waves = {
  caption:
    "An image's first beats, a line's end and the image's end. The core pauses for two clocks to check the settings.",
  signals: {
    'cfg_*': '- set - - - - ~ - - ~ - -',
    s_axis_tvalid: '0 1 1 1 1 1 ~ 1 1 ~ 1 0',
    s_axis_tready: '1 1 0 0 1 1 ~ 1 1 ~ 1 1',
    s_axis_tdata: '- p0 p1 . . p2 ~ pn p0 ~ pn -',
    s_axis_tlast: '0 0 0 0 0 0 ~ 1 0 ~ 1 0',
    s_axis_tuser: '- 01 00 . . . ~ 00 . ~ 10 -',
  },
};

export const CODER_PATH: Sheet['path'] = [
  ['segment_buffer'],
  ['dc_coder', 'plane_coder'],
  ['joiner'],
  ['limiter'],
];
