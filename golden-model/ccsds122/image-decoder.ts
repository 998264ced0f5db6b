// Decodes one image a segment at a time, and keeps account of what is missing.
import { DamagedDataError, InputError } from '../errors.js';
import { partOf } from '../spare-arrays.js';
import { BLOCK_SIZE } from './blocks.js';
import { MIN_IMAGE_SIDE } from './parameters.js';
import type { DecodedSegment } from './segment-decoder.js';
import type { ImageFormat, SegmentHeader } from './stream-header.js';
import { StripRestorer } from './strip-restorer.js';

/** Any stream may claim this many pixels, and more only in proportion to its length. */
export const FREE_PIXELS = 2 ** 22;
/** A flat image takes a bit for each block, which is 512 pixels a byte. */
export const PIXELS_PER_BYTE = 4096;

/** Refuses a stream whose headers claim far more than it could describe, before the work is done. */
export class PixelBudget {
  private claimed = 0;

  constructor(private readonly streamBytes: number) {}

  claim(blocks: number): void {
    this.claimed += blocks * BLOCK_SIZE;
    const most = FREE_PIXELS + PIXELS_PER_BYTE * this.streamBytes;
    if (this.claimed > most)
      throw new InputError(
        `the stream claims ${this.claimed} samples, and one of ${this.streamBytes} bytes may have ${most}`,
      );
  }
}

/** What a damaged stream cost an image. */
export interface Loss {
  segment: number;
  /** Segments from that one on; null where the stream's end was lost, so that nothing tells; 0 for a cube's side record. */
  segments: number | null;
  /** The lines of their blocks, as they lie in the stream. The filters spread the harm up to 28 lines further. */
  firstRow: number;
  lastRow: number | null;
  reason: string;
}

/** Takes an image's lines as they are restored, before any transposing. */
export type LineSink = (pixels: Int32Array) => void;

export class ImageDecoder {
  readonly losses: Loss[] = [];
  /** Segments so far, lost ones included. */
  segments = 0;
  private readonly strips: StripRestorer;

  constructor(
    readonly format: ImageFormat,
    onLines: LineSink,
  ) {
    this.strips = new StripRestorer(format, onLines);
  }

  get blocks(): number {
    return this.strips.blocks;
  }

  get stripBlocks(): number {
    return this.strips.stripBlocks;
  }

  /** Throws unless the segment can be this image's next, after `skipped` blocks. */
  check({ image, last, blocks, padRows }: SegmentHeader, skipped: number = 0): void {
    if (JSON.stringify(image) !== JSON.stringify(this.format))
      throw new DamagedDataError("its header part 4 differs from that of the image's first segment");
    const total = this.blocks + skipped + blocks;
    // The sizes of lost segments are only a guess.
    if (!last || skipped > 0 || this.losses.length > 0) return;
    if (total % this.stripBlocks !== 0 || (8 * total) / this.stripBlocks - padRows < MIN_IMAGE_SIDE)
      throw new DamagedDataError(
        `it ends the image, but ${total} blocks do not make one ${image.width} wide`,
      );
  }

  add({ blocks, withDc }: DecodedSegment): void {
    // Rate allocation leaves a header alone where a transformed band is near zero, so zero is then the best guess.
    const known = withDc === 0 && this.format.signed ? blocks.length / BLOCK_SIZE : withDc;
    this.strips.add(partOf(blocks, 0, known * BLOCK_SIZE));
    this.strips.conceal(blocks.length / BLOCK_SIZE - known);
    this.segments++;
  }

  /** Stands in for segments of `blocks` in all. */
  lose(segments: number, blocks: number, reason: string): void {
    const firstRow = this.rowOf(this.blocks);
    this.strips.conceal(blocks);
    this.losses.push({
      segment: this.segments,
      segments,
      firstRow,
      lastRow: this.rowOf(this.blocks - 1) + 7,
      reason,
    });
    this.segments += segments;
  }

  /** Notes that the stream holds nothing whole from the next segment on. */
  loseEnd(reason: string): void {
    this.losses.push({
      segment: this.segments,
      segments: null,
      firstRow: this.rowOf(this.blocks),
      lastRow: null,
      reason,
    });
  }

  /** The lines of the strips that have begun. */
  get linesReached(): number {
    return 8 * Math.ceil(this.blocks / this.stripBlocks);
  }

  /** Gives out the remaining lines. `height` is at least `linesReached` less 7. */
  finish(height: number): void {
    this.strips.finish(height);
  }

  private rowOf(block: number): number {
    return 8 * Math.floor(block / this.stripBlocks);
  }
}
