// Walks a stream of images, whole or damaged, and hands on their lines.
import { BitReader } from '../bit-reader.js';
import { type ByteSource, bytesInMemory } from '../byte-source.js';
import { DamagedDataError, InputError } from '../errors.js';
import { ImageDecoder, type LineSink, type Loss, PixelBudget } from './image-decoder.js';
import { MIN_SEGMENT_BYTES, stripSegment } from './parameters.js';
import { type ReadSegment, SegmentReader } from './segment-reader.js';
import {
  type Assumed,
  HeaderReader,
  type ImageFormat,
  type SegmentHeader,
  withLastSize,
} from './stream-header.js';
import { LEAST_STRIPS } from './strip-restorer.js';

export interface DecodeOptions {
  assume?: Assumed;
  /** Only this project's encoders can have written the segments, so no other reading of the standard is tried. */
  ownOnly?: boolean;
  /** Called with each segment that was read, and its place in the stream. */
  onSegment?: (segment: SegmentHeader & { offset: number; bytes: number }) => void;
}

export interface DecodedShape extends ImageFormat {
  height: number;
  /** Empty if the image is whole. */
  losses: Loss[];
}

/** A segment that came whole out of a framing. */
export interface FramedSegment {
  bytes: Uint8Array;
  offset: number;
  /** The packets that are missing or damaged before it, which bounds the segments lost. */
  packetsLost: number;
  /** It took one packet, as its neighbours probably did. */
  single: boolean;
}

const NO_GAP = { packets: 0, reason: 'lost, or damaged in transit' };

export class StreamDecoder {
  readonly images: DecodedShape[] = [];
  /** Damage that belongs to no image. */
  readonly faults: string[] = [];
  private readonly headers: HeaderReader;
  private readonly segments: SegmentReader;
  private image?: ImageDecoder;
  private before?: SegmentHeader;
  /** What has been lost since the latest framed segment that could be read. */
  private gap = NO_GAP;
  private unusable?: InputError;

  /** `open` is called as each image begins. Decoders that share a stream share its `budget`. */
  constructor(
    private readonly budget: PixelBudget,
    private readonly open: (format: ImageFormat) => LineSink,
    private readonly options: DecodeOptions = {},
  ) {
    this.headers = new HeaderReader(options.assume);
    this.segments = new SegmentReader(options.ownOnly);
  }

  /** The lines that the image under way has reached; 0 between images. */
  get linesReached(): number {
    return this.image?.linesReached ?? 0;
  }

  /** Reads segments that lie back to back, up to the first fault. */
  readAll(source: ByteSource): void {
    try {
      for (let offset = 0; offset < source.length;) offset = this.readNext(source, offset);
      this.breakOff("the stream ends before the image's last segment");
    } catch (error) {
      if (!(error instanceof DamagedDataError) || (!this.image && this.images.length === 0)) throw error;
      if (this.image) this.breakOff(error.message);
      else this.faults.push(`what follows the last image is not one: ${error.message}`);
    }
  }

  /** Reads the segment at `offset`, and returns the offset after it. A cut-off one is kept, and then thrown for. */
  readNext(source: ByteSource, offset: number): number {
    try {
      const reader = new BitReader(source.read(offset, MIN_SEGMENT_BYTES));
      const header = this.sized(this.headers.read(reader, !this.image));
      if (this.image && header.first)
        throw new DamagedDataError('it starts a new image before the last one has ended');
      const due = this.image ? (this.before!.count + 1) % 256 : header.count;
      if (header.count !== due)
        throw new DamagedDataError(`its segment count is ${header.count} where ${due} is due`);
      const segment = this.decode(source, offset, header, reader.position);
      if (offset + segment.length > source.length) {
        const reason = 'the stream ends inside it';
        this.begin(header).loseEnd(this.placed(offset, reason));
        this.image!.add(segment);
        this.before = header;
        throw new DamagedDataError(reason);
      }
      this.accept(header, segment, offset);
      return offset + segment.length;
    } catch (error) {
      throw error instanceof DamagedDataError
        ? new DamagedDataError(this.placed(offset, error.message))
        : error;
    }
  }

  /** Reads a segment whose bounds are known, so that a fault costs only its own. `endFramed` follows the last. */
  readFramed(frame: FramedSegment): void {
    const gap = this.gap.packets + frame.packetsLost;
    try {
      this.readFrame(frame, gap, this.gap.reason);
      this.gap = NO_GAP;
    } catch (error) {
      // With no header parts in force yet, a later segment may still bring them.
      if (error instanceof InputError && gap > 0 && !this.before) this.unusable = error;
      else if (!(error instanceof DamagedDataError)) throw error;
      this.gap = { packets: gap + 1, reason: `at byte ${frame.offset}: ${error.message}` };
    }
  }

  endFramed(): void {
    const { packets: gap, reason } = this.gap;
    if (this.image) this.breakOff(gap > 0 ? reason : "the stream ends before the image's last segment");
    else if (this.images.length === 0)
      throw this.unusable ?? new DamagedDataError(`no segment can be read${gap > 0 ? `: ${reason}` : ''}`);
    else if (gap > 0) this.faults.push(`what follows the last image is not one: ${reason}`);
  }

  /** Ends the image under way, if there is one, for want of its last segment. It gets `lines`, or the assumed height, if that is enough. */
  breakOff(reason: string, lines?: number): void {
    const { image } = this;
    if (!image) return;
    if (image.losses.at(-1)?.segments !== null) image.loseEnd(reason);
    const padRows = this.before?.last ? this.before.padRows : 0;
    if (lines) this.budget.claim(Math.max(0, Math.ceil(lines / 8) * image.stripBlocks - image.blocks));
    const height = lines ?? this.options.assume?.height ?? 0;
    this.end(height > image.linesReached - 8 ? height : image.linesReached - padRows);
  }

  private readFrame({ bytes, offset, single }: FramedSegment, gap: number, reason: string): void {
    const reader = new BitReader(bytes);
    const header = this.sized(this.headers.read(reader));
    const skip = this.image ? (header.count - this.before!.count + 255) % 256 : Infinity;
    const continues = !header.first && skip <= gap;
    let lost = continues ? skip : header.first ? 0 : header.count;
    if (continues && single) lost += 256 * Math.floor((gap - skip) / 256);
    const lostBlocks = lost * (continues ? this.before!.blocks : this.usualSize(header));
    if (continues) this.image!.check(header, lostBlocks);
    this.budget.claim(header.blocks + lostBlocks);
    const segment = this.segments.read(bytesInMemory(bytes), 0, header, reader.position);
    if (segment.length !== bytes.length)
      throw new DamagedDataError('its length does not agree with its contents');

    if (!continues && this.image) this.breakOff(reason);
    else if (header.first && gap > 0 && this.before)
      this.faults.push(`${gap} packet(s) before byte ${offset} are ${reason}`);
    if (lost > 0) this.begin(header).lose(lost, lostBlocks, reason);
    this.accept(header, segment, offset);
  }

  /** The likely size of the segments before the first that arrived. A last one may be short. */
  private usualSize({ last, blocks, image }: SegmentHeader): number {
    return last
      ? Math.max(blocks, this.options.assume?.blocksPerSegment ?? stripSegment(image.width))
      : blocks;
  }

  private sized(header: SegmentHeader): SegmentHeader {
    return withLastSize(header, this.image?.blocks ?? 0, this.options.assume?.height);
  }

  private decode(source: ByteSource, offset: number, header: SegmentHeader, headerBits: number): ReadSegment {
    this.budget.claim(header.blocks);
    (this.image ?? new ImageDecoder(header.image, () => {})).check(header);
    return this.segments.read(source, offset, header, headerBits);
  }

  private begin({ image }: SegmentHeader): ImageDecoder {
    // However little of it comes, an image is restored from some whole strips.
    if (!this.image) this.budget.claim(LEAST_STRIPS * Math.ceil(image.width / 8));
    return (this.image ??= new ImageDecoder(image, this.open(image)));
  }

  private accept(header: SegmentHeader, segment: ReadSegment, offset: number): void {
    this.begin(header).add(segment);
    this.headers.adopt(header);
    this.before = header;
    this.options.onSegment?.({ ...header, offset, bytes: segment.length });
    if (header.last) this.end(this.image!.linesReached - header.padRows);
  }

  private end(height: number): void {
    const { format, losses } = this.image!;
    this.image!.finish(height);
    this.images.push({ ...format, height, losses });
    this.image = undefined;
  }

  private placed(offset: number, reason: string): string {
    const cut = this.image?.losses.at(-1);
    return cut?.segments === null
      ? cut.reason
      : `segment ${this.image?.segments ?? 0}, at byte ${offset}: ${reason}`;
  }
}
