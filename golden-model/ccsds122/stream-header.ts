// Reads segment headers in turn. Parts 2 to 4 stay in force until sent again.
import { type BitReader, EndOfBits } from '../bit-reader.js';
import { DamagedDataError, InputError } from '../errors.js';
import type { PixelFormat } from '../image.js';
import { memberShifts } from './blocks.js';
import { type Part, type PartName, readPart, unpackWeights } from './header.js';
import {
  type Ccsds122Parameters,
  DEFAULT_PARAMETERS,
  deepestPixel,
  MAX_BIT_DEPTH,
  MAX_IMAGE_WIDTH,
  MAX_SEGMENT_BLOCKS,
  MIN_IMAGE_SIDE,
  stripSegment,
  weightsOf,
} from './parameters.js';
import type { SegmentDepths } from './segment-plan.js';

type Limits = Pick<Ccsds122Parameters, 'segByteLimit' | 'dcStop' | 'bitPlaneStop' | 'stageStop' | 'useFill'>;
type Coding = Pick<Ccsds122Parameters, 'optDcSelect' | 'optAcSelect'> & { blocks: number };
/** What holds for a whole image: part 4. */
export type ImageFormat = PixelFormat & { width: number } & Pick<
    Ccsds122Parameters,
    'dwt' | 'transpose' | 'codeWordBits' | 'customWeights'
  >;

/** A header's fields, under the config's names, with those that earlier headers left in force. */
export interface SegmentHeader extends SegmentDepths, Limits, Coding {
  first: boolean;
  last: boolean;
  /** Modulo 256. */
  count: number;
  padRows: number;
  /** Which of parts 2 to 4 it has. */
  parts: number[];
  image: ImageFormat;
  shifts: Uint8Array;
}

/** Stands in for the header parts that a stream lacks. `height` gives the size of a last segment, or of a cut-off image. */
export type Assumed = Partial<Ccsds122Parameters & PixelFormat & { width: number; height: number }>;

function readCheckedPart<P extends PartName>(reader: BitReader, name: P): Part<P> {
  try {
    const part = readPart(reader, name);
    if (part.reserved)
      throw new DamagedDataError('its header has reserved bits set; is this a CCSDS 122.0 stream?');
    return part;
  } catch (error) {
    throw error instanceof EndOfBits ? new DamagedDataError('the stream ends inside its header') : error;
  }
}

function readLimits(reader: BitReader): Limits {
  const { segByteLimit, dcStop, bitPlaneStop, stageStop, useFill } = readCheckedPart(reader, 'part2');
  return {
    segByteLimit,
    dcStop: dcStop === 1,
    bitPlaneStop,
    stageStop: stageStop + 1,
    useFill: useFill === 1,
  };
}

function readCoding(reader: BitReader): Coding {
  const { blocks, optDcSelect, optAcSelect } = readCheckedPart(reader, 'part3');
  return {
    blocks: blocks || MAX_SEGMENT_BLOCKS,
    optDcSelect: optDcSelect === 1,
    optAcSelect: optAcSelect === 1,
  };
}

function readFormat(reader: BitReader): ImageFormat {
  const part = readCheckedPart(reader, 'part4');
  const format: ImageFormat = {
    width: part.width || MAX_IMAGE_WIDTH,
    bitDepth: (part.bitDepth || MAX_BIT_DEPTH) + part.extendedDepth * MAX_BIT_DEPTH,
    signed: part.signed === 1,
    dwt: part.integerDwt ? 'integer' : 'float',
    transpose: part.transpose === 1,
    codeWordBits: 8 * (part.wordLength + 1) + 32 * part.longWords,
    customWeights: part.customWeights ? unpackWeights(part.weights) : null,
  };
  if (format.width < MIN_IMAGE_SIDE)
    throw new DamagedDataError(`its header gives a width of ${format.width}; the least is ${MIN_IMAGE_SIDE}`);
  if (format.bitDepth > deepestPixel(format))
    throw new DamagedDataError(
      `its header gives ${format.bitDepth}-bit pixels; the most is ${deepestPixel(format)}`,
    );
  return format;
}

function lacking(part: number, keys: string): never {
  throw new InputError(
    `the stream lacks header part ${part}; give the config that it was made with, or ${keys}`,
  );
}

/** A short last segment without part 3 has its size from the height that was given. */
export function withLastSize(header: SegmentHeader, blocksBefore: number, height?: number): SegmentHeader {
  if (!header.last || header.parts.includes(3) || height === undefined) return header;
  const left = Math.ceil(height / 8) * Math.ceil(header.image.width / 8) - blocksBefore;
  return left > 0 && left < header.blocks ? { ...header, blocks: left } : header;
}

export class HeaderReader {
  private limits?: Limits;
  private coding?: Coding;
  private format?: ImageFormat;

  constructor(private readonly assumed?: Assumed) {}

  /** Reads a header. Its parts come into force only with `adopt`, so that a damaged one changes nothing. */
  read(reader: BitReader, mustStart: boolean = false): SegmentHeader {
    const part1 = readCheckedPart(reader, 'part1a');
    if (mustStart && !part1.start)
      throw new DamagedDataError('it does not start an image; is this a CCSDS 122.0 stream?');
    const padRows = part1.end ? readCheckedPart(reader, 'part1b').padRows : 0;
    const limits = part1.part2 ? readLimits(reader) : this.limits;
    const coding = part1.part3 ? readCoding(reader) : this.coding;
    const image = (part1.part4 ? readFormat(reader) : this.format) ?? this.assumeFormat();
    return {
      first: part1.start === 1,
      last: part1.end === 1,
      count: part1.count,
      padRows,
      // Issue 2 writes this modulo 32.
      bitDepthDc: part1.bitDepthDc || 32,
      bitDepthAc: part1.bitDepthAc,
      parts: [part1.part2, part1.part3, part1.part4].flatMap((present, i) => (present ? [i + 2] : [])),
      ...(limits ?? this.assumeLimits()),
      ...(coding ?? this.assumeCoding(image)),
      image,
      shifts: memberShifts(weightsOf(image)),
    };
  }

  adopt({
    segByteLimit,
    dcStop,
    bitPlaneStop,
    stageStop,
    useFill,
    blocks,
    optDcSelect,
    optAcSelect,
    image,
  }: SegmentHeader): void {
    this.limits = { segByteLimit, dcStop, bitPlaneStop, stageStop, useFill };
    this.coding = { blocks, optDcSelect, optAcSelect };
    this.format = image;
  }

  private get defaults(): Omit<Ccsds122Parameters, 'blocksPerSegment'> & Assumed {
    return { ...DEFAULT_PARAMETERS, ...this.assumed };
  }

  private assumeLimits(): Limits {
    if (!this.assumed) lacking(2, 'segByteLimit and the stops');
    const { segByteLimit, dcStop, bitPlaneStop, stageStop, useFill } = this.defaults;
    return { segByteLimit, dcStop, bitPlaneStop, stageStop, useFill };
  }

  private assumeCoding({ width }: ImageFormat): Coding {
    if (!this.assumed) lacking(3, 'blocksPerSegment');
    const { blocksPerSegment = stripSegment(width), optDcSelect, optAcSelect } = this.defaults;
    return { blocks: blocksPerSegment, optDcSelect, optAcSelect };
  }

  private assumeFormat(): ImageFormat {
    const { width, bitDepth, signed = false, dwt, transpose, codeWordBits, customWeights } = this.defaults;
    if (width === undefined || bitDepth === undefined) lacking(4, 'width and bitDepth');
    return { width, bitDepth, signed, dwt, transpose, codeWordBits, customWeights };
  }
}
