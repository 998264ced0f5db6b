// Takes an undamaged stream of images or cubes apart, with no inverse transform.
import { BitReader } from './bit-reader.js';
import { roundUp } from './bits.js';
import { bytesInMemory } from './byte-source.js';
import { PixelBudget } from './ccsds122/image-decoder.js';
import { MIN_IMAGE_SIDE, MIN_SEGMENT_BYTES } from './ccsds122/parameters.js';
import type { DecodedSegment } from './ccsds122/segment-decoder.js';
import { SegmentReader } from './ccsds122/segment-reader.js';
import { type Assumed, HeaderReader, type SegmentHeader, withLastSize } from './ccsds122/stream-header.js';
import { DamagedDataError, InputError } from './errors.js';
import {
  type CubeHeader,
  GROUP_TAG,
  isCubeStream,
  readHeader,
  reading,
  readSide,
  SIDE_TAG,
} from './multispectral/container.js';
import { regionCount } from './pot/format.js';
import type { Region } from './pot/transform.js';

export interface WalkedSegment extends Pick<DecodedSegment, 'sections' | 'sectionEnds' | 'complete'> {
  band: number;
  header: SegmentHeader;
  headerBytes: number;
  /** Unweighted, for each block that the bits reached. */
  dc: DecodedSegment['blocks'];
}

/** A segment, or else one of a cube's other frames. */
export interface WalkedFrame {
  bytes: Uint8Array;
  segment?: WalkedSegment;
}

export interface WalkedPicture {
  width: number;
  height: number;
  frames: WalkedFrame[];
  cube?: { header: CubeHeader; regions: Region[] };
}

export interface WalkOptions {
  assume?: Assumed;
  /** Read only the DC coefficients of a segment whose end is known: from its fill, or from these lengths by offset. */
  dcOnly?: ReadonlyMap<number, number>;
}

/** One image's segments, or one band's. */
class BandWalker {
  /** Known once the last segment has been read. */
  height?: number;
  private before?: SegmentHeader;
  private blocks = 0;
  private readonly segments: SegmentReader;

  constructor(
    private readonly stream: Uint8Array,
    private readonly budget: PixelBudget,
    private readonly headers: HeaderReader,
    private readonly options: WalkOptions,
    private readonly band?: number,
  ) {
    this.segments = new SegmentReader(band !== undefined);
  }

  read(offset: number): Required<WalkedFrame> {
    const { stream, options } = this;
    const reader = new BitReader(stream.subarray(offset, offset + MIN_SEGMENT_BYTES));
    const header = withLastSize(this.headers.read(reader, !this.before), this.blocks, options.assume?.height);
    if (this.before && (header.first || header.count !== (this.before.count + 1) % 256))
      throw new DamagedDataError('a segment does not follow the one before');
    if (this.before && JSON.stringify(header.image) !== JSON.stringify(this.before.image))
      throw new DamagedDataError("a segment's header part 4 differs from that of the one before");
    this.budget.claim(header.blocks);
    const known =
      options.dcOnly && (options.dcOnly.get(offset) ?? (header.useFill ? header.segByteLimit : 0));
    const format = { ...header, dcAlone: true, dcStop: header.dcStop || Boolean(known) };
    const read = this.segments.read(bytesInMemory(stream), offset, format, reader.position);
    const length = known || read.length;
    if (offset + length > stream.length) throw new DamagedDataError('the stream ends inside a segment');
    this.accept(header);
    const { sections, sectionEnds, complete, blocks: dc } = read;
    return {
      bytes: stream.subarray(offset, offset + length),
      segment: {
        band: this.band ?? 0,
        header,
        headerBytes: reader.position / 8,
        sections,
        sectionEnds,
        complete,
        dc,
      },
    };
  }

  private accept(header: SegmentHeader): void {
    this.headers.adopt(header);
    this.before = header;
    this.blocks += header.blocks;
    if (!header.last) return;
    const strips = this.blocks / Math.ceil(header.image.width / 8);
    this.height = 8 * strips - header.padRows;
    if (!Number.isInteger(strips) || this.height < MIN_IMAGE_SIDE)
      throw new DamagedDataError(`${this.blocks} blocks do not make an image ${header.image.width} wide`);
  }
}

class StreamWalker {
  offset = 0;
  private readonly budget: PixelBudget;
  /** Header parts stay in force from image to image. */
  private readonly imageHeaders: HeaderReader;

  constructor(
    private readonly stream: Uint8Array,
    private readonly options: WalkOptions,
  ) {
    this.budget = new PixelBudget(stream.length);
    this.imageHeaders = new HeaderReader(options.assume);
  }

  image(): WalkedPicture {
    const band = new BandWalker(this.stream, this.budget, this.imageHeaders, this.options);
    const frames = [];
    while (band.height === undefined) frames.push(this.segment(band));
    return { width: frames[0].segment.header.image.width, height: band.height, frames };
  }

  /** The header goes with the record after it, as it does in packets. */
  cube(): WalkedPicture {
    let start = this.offset;
    const header = this.fields('a header', readHeader);
    if (header.contents !== 'segments')
      throw new InputError(
        "it holds the pot core's samples, which are not coded; it takes a stream of segments",
      );
    const options = { dcOnly: this.options.dcOnly };
    const bands: BandWalker[] = [];
    const [frames, regions]: [WalkedFrame[], Region[]] = [[], []];
    for (; bands[0]?.height === undefined; start = this.offset) {
      const tag = this.fields('a cube', (reader) => reader.read(8));
      if (tag === SIDE_TAG) regions.push(this.fields('a side record', (reader) => readSide(reader, header)));
      else if (tag !== GROUP_TAG) throw new DamagedDataError('a byte does not start a record');
      frames.push({ bytes: this.stream.subarray(start, this.offset) });
      for (let band = 0; tag === GROUP_TAG && band < header.bands; band++) {
        bands[band] ??= new BandWalker(this.stream, this.budget, new HeaderReader(), options, band);
        const frame = this.segment(bands[band]);
        if (frame.segment.header.image.width !== header.width || bands[band].height !== bands[0].height)
          throw new DamagedDataError(`band ${band} is not of the cube's size`);
        frames.push(frame);
      }
    }
    const { height } = bands[0];
    if (regions.length !== regionCount(header.regionLines, height))
      throw new DamagedDataError('the side information is not that of the cube');
    return { width: header.width, height, frames, cube: { header, regions } };
  }

  private segment(band: BandWalker): Required<WalkedFrame> {
    const frame = band.read(this.offset);
    this.offset += frame.bytes.length;
    return frame;
  }

  private fields<T>(what: string, read: (reader: BitReader) => T): T {
    const reader = new BitReader(this.stream.subarray(this.offset));
    const value = reading(what, () => read(reader));
    this.offset += roundUp(reader.position, 8) / 8;
    return value;
  }
}

/** Each image or cube of a plain stream. Throws at any damage. */
export function walkStream(stream: Uint8Array, options: WalkOptions = {}): WalkedPicture[] {
  if (stream.length === 0) throw new InputError('the stream is empty');
  const walker = new StreamWalker(stream, options);
  const pictures: WalkedPicture[] = [];
  try {
    while (walker.offset < stream.length)
      pictures.push(isCubeStream(stream) ? walker.cube() : walker.image());
  } catch (cause) {
    if (!(cause instanceof DamagedDataError)) throw cause;
    throw new DamagedDataError(`at byte ${walker.offset} of the data: ${cause.message}`, { cause });
  }
  return pictures;
}
