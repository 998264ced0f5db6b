// Cuts a stream to a lower rate with no recoding (CCSDS 120.1-G-2, 3.4.3). A segment is an embedded code, so its first bytes
// are a segment too, once its header gives that length as the byte limit.
//
// Every segment is cut at the same level: four to a bit plane and one to a stage, moved by its band's weight.
import { BitReader } from './bit-reader.js';
import { BitWriter } from './bit-writer.js';
import { roundUp } from './bits.js';
import { HEADER_PARTS, type PartName, readPart, writePart } from './ccsds122/header.js';
import type { Assumed } from './ccsds122/stream-header.js';
import { InputError } from './errors.js';
import { bandWeights } from './multispectral/encoder.js';
import { type WalkedFrame, type WalkedPicture, type WalkedSegment, walkStream } from './stream-walk.js';

const STAGES = 4;
/** Beyond any plane of any band, either way. */
const LEVEL_REACH = 512;
/** Halvings of that range, after which a step of the level is far less than a byte. */
const SEARCH_STEPS = 40;

function partBytes(part: PartName): number {
  return Object.values<number>(HEADER_PARTS[part]).reduce((sum, bits) => sum + bits, 0) / 8;
}

/** Bits that are taken in proportion as the level falls from `top` by `span`. */
interface Step {
  bits: number;
  top: number;
  span: number;
}

/** What may be kept of a segment, in bytes, with header part 2. */
interface Choice {
  wordBytes: number;
  /** The header and the quantized DC coefficients, as bits and in whole words. */
  baseBits: number;
  least: number;
  whole: number;
  steps: Step[];
}

function choiceOf(bytes: Uint8Array, segment: WalkedSegment, levelOffset: number): Choice {
  const { header, sections, sectionEnds, complete } = segment;
  const wordBytes = header.image.codeWordBits / 8;
  const added = header.parts.includes(2) ? 0 : partBytes('part2');
  const ends = complete ? sectionEnds : [...sectionEnds, 8 * bytes.length];
  // Zeros after a cut would be read as data, so only a complete segment can be padded.
  const kept = Math.ceil(ends.at(-1)! / 8) + added;
  const padded = complete ? roundUp(kept, wordBytes) : kept - (kept % wordBytes);
  const whole = padded < segment.headerBytes + added ? kept : padded;
  const steps: Step[] = [];
  // The block depths and a plane's DC bits go with the stage after them.
  for (let i = 1, from = ends[0]; i < ends.length; i++) {
    const section = sections[i];
    if (!('plane' in section) || (section.kind === 'stage' && section.stage === 0)) continue;
    const planeTop = STAGES * (section.plane + 1) + levelOffset;
    const [top, span] = section.kind === 'stage' ? [planeTop + 1 - section.stage, 1] : [planeTop, STAGES];
    steps.push({ bits: ends[i] - from, top, span });
    from = ends[i];
  }
  const baseBits = ends[0] + 8 * added;
  return { wordBytes, baseBits, least: Math.min(whole, roundUp(baseBits, 8 * wordBytes) / 8), whole, steps };
}

function bytesAt({ wordBytes, baseBits, least, whole, steps }: Choice, level: number): number {
  let bits = baseBits;
  for (const { bits: own, top, span } of steps) {
    if (level > top - span) {
      bits += (own * Math.max(0, top - level)) / span;
      return Math.min(whole, Math.max(least, wordBytes * Math.floor(bits / (8 * wordBytes))));
    }
    bits += own;
  }
  return whole;
}

/** The segment's first bytes, under a header that gives their number as its limit. */
function cut(bytes: Uint8Array, { header }: WalkedSegment, length: number): Uint8Array {
  const [reader, writer] = [new BitReader(bytes), new BitWriter()];
  const part1 = readPart(reader, 'part1a');
  writePart(writer, 'part1a', { ...part1, part2: true });
  if (part1.end) writePart(writer, 'part1b', readPart(reader, 'part1b'));
  writePart(writer, 'part2', {
    ...header,
    segByteLimit: length,
    stageStop: header.stageStop - 1,
    useFill: false,
  });
  const rest = bytes.subarray(reader.position / 8 + (part1.part2 ? partBytes('part2') : 0));
  return Buffer.concat([writer.toBytes(), rest], length);
}

export interface TruncateOptions {
  assume?: Assumed;
  /** What a frame of so many bytes takes on the link. By default, just those. */
  cost?: (frameBytes: number) => number;
}

function samplesOf({ width, height, cube }: WalkedPicture): number {
  return width * height * (cube?.header.bands ?? 1);
}

function truncatePicture(
  picture: WalkedPicture,
  rate: number,
  cost: (bytes: number) => number,
  mayKeep: boolean,
): Uint8Array[] {
  const { frames, cube } = picture;
  const budget = (rate * samplesOf(picture)) / 8;
  const total = (lengths: number[]): number => lengths.reduce((sum, length) => sum + cost(length), 0);
  if (mayKeep && total(frames.map(({ bytes }) => bytes.length)) <= budget)
    return frames.map(({ bytes }) => bytes);

  // A weight is of squared error, and a plane doubles the error itself.
  const offsets = cube ? bandWeights(cube.header).map((weight) => (STAGES * Math.log2(weight)) / 2) : [0];
  const choices = frames.map(
    ({ bytes, segment }) => segment && choiceOf(bytes, segment, offsets[segment.band]),
  );
  const lengthsAt = (level: number): number[] =>
    choices.map((choice, i) => (choice ? bytesAt(choice, level) : frames[i].bytes.length));
  const least = total(lengthsAt(LEVEL_REACH));
  if (least > budget) {
    const needed = Math.ceil((8000 * least) / samplesOf(picture)) / 1000;
    throw new InputError(`rate is ${rate}, but the headers and the DC coefficients need ${needed}`);
  }
  let [over, within] = [-LEVEL_REACH, LEVEL_REACH];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const level = (over + within) / 2;
    if (total(lengthsAt(level)) <= budget) within = level;
    else over = level;
  }
  const lengths = lengthsAt(within);
  return frames.map(({ bytes, segment }, i) => (segment ? cut(bytes, segment, lengths[i]) : bytes));
}

/** It does not lean on the limit that the picture before left in force. */
function statesOwnLimit(frames: WalkedFrame[]): boolean {
  return frames.find(({ segment }) => segment)!.segment!.header.parts.includes(2);
}

/** The frames of a plain stream, with each image or cube held to `rate` bits a sample. One that is within it stays as it is. */
export function truncateFrames(
  stream: Uint8Array,
  rate: number,
  { assume, cost = (bytes) => bytes }: TruncateOptions = {},
): { frames: Uint8Array[]; samples: number } {
  if (!(rate > 0)) throw new InputError(`rate is ${rate}; allowed: above 0`);
  const pictures = walkStream(stream, { assume });
  return {
    frames: pictures.flatMap((picture, i) =>
      truncatePicture(picture, rate, cost, i === 0 || statesOwnLimit(picture.frames)),
    ),
    samples: pictures.reduce((sum, picture) => sum + samplesOf(picture), 0),
  };
}

/** Cuts a plain stream of images or cubes to at most `rate` bits a sample. */
export function truncateStream(stream: Uint8Array, rate: number): Uint8Array {
  return Buffer.concat(truncateFrames(stream, rate).frames);
}
