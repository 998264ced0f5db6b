// The module that merges side information and segments into the cube stream.
import {
  containerBytes,
  GROUP_TAG,
  SIDE_TAG,
  WORD_BITS,
} from '../../golden-model/multispectral/container.js';
import { STRIP_LAG } from '../../golden-model/multispectral/frame-order.js';
import { columnBits } from '../ccsds122/front.js';
import { blockIndexBits } from '../ccsds122/settings.js';
import { addBitBuffer, addFifo } from '../common/storage.js';
import type { OutputBound } from '../delivery/sheet.js';
import type { DesignBuilder } from '../design-builder.js';
import { isExternal } from '../memory/keys.js';
import { RING_LINES } from '../memory/tiling.js';
import type { CubeCoreConfig } from '../pot/config.js';
import type { Sizes } from '../pot/sizes.js';
import { bitsFor, padLow, slice, zeroExtend } from '../verilog.js';

export const BEAT_BITS = 32;

/** A record waits while the coder finishes the groups before it, which takes about this many lines, and those in an external memory. */
const CODER_BACKLOG_LINES = 16;

export function addContainer(design: DesignBuilder, config: CubeCoreConfig, sizes: Sizes): void {
  const { bands, bitDepth, tBits, regionLines } = sizes;
  const [widthBits, indexBits] = [columnBits(config.maxWidth), blockIndexBits(config)];
  const strip = Math.ceil(config.maxWidth / 8);
  const creditBits =
    2 + Math.max(widthBits, bitsFor(Math.ceil(regionLines / 8 + 1) * strip + config.maxBlocksPerSegment));
  const recordWords = Math.ceil((bands * (bitDepth + tBits + 1)) / BEAT_BITS) + 6;
  const backlog =
    (CODER_BACKLOG_LINES * config.maxBlocksPerSegment) / strip + (isExternal(config) ? RING_LINES : 0);
  const records = regionLines > 0 ? Math.ceil(backlog / regionLines) : 1;
  const chunk = (bits: number): string => padLow(`side_data${slice(0, bits)}`, bits, WORD_BITS);
  design.addModule('multispectral/container', {
    ...sizes,
    columnBits: widthBits,
    indexBits,
    creditBits,
    lineBits: 1 + bitsFor(regionLines + STRIP_LAG),
    stripLag: STRIP_LAG,
    sideTag: SIDE_TAG,
    groupTag: GROUP_TAG,
    meanChunk: chunk(bitDepth),
    rotationChunk: chunk(tBits + 1),
    rotationBits: tBits + 1,
    wideLastBlock: zeroExtend('last_block', indexBits, creditBits),
    wideLastColumn: zeroExtend('last_column', widthBits, creditBits),
    records: addBitBuffer(design, 'records of side information', {
      width: BEAT_BITS,
      capacity: records * recordWords,
      latency: 1,
    }),
    shapes: addFifo(design, 'shapes of cubes', widthBits + indexBits, 2),
  });
}

export function largestRecord(sizes: Sizes): OutputBound {
  const { headerBytes, recordBytes } = containerBytes(sizes);
  return {
    name: 'side',
    bytes: headerBytes + recordBytes,
    about: "A region's side information, with its tag and the stream's header",
  };
}
