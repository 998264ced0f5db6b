import { BitWriter } from '../bit-writer.js';
import { bitLength, roundUp } from '../bits.js';
import type { PixelFormat } from '../image.js';
import { BLOCK_SIZE, memberShifts } from './blocks.js';
import { packWeights, writePart } from './header.js';
import { type Ccsds122Parameters, MAX_BIT_DEPTH, MAX_SEGMENT_BYTES, weightsOf } from './parameters.js';
import { PlaneEncoder } from './plane-encoder.js';
import { encodeSequence } from './rice.js';
import { planSegment, type Section, type SegmentDepths } from './segment-plan.js';
import type { Size } from './subbands.js';

export interface SegmentInput {
  image: Size & PixelFormat;
  /** Counts from 0 within the image. */
  index: number;
  last: boolean;
  /** Weighted coefficients, block after block. */
  blocks: Int32Array;
  /** Its byte limit is its own, so it needs header part 2. */
  ownLimit?: boolean;
  /** The same for part 3. */
  ownSize?: boolean;
}

/** A stretch of a segment, which runs to the start of the next. */
export type Landmark = (Section | { kind: 'header' | 'padding' }) & { startBit: number };

export interface EncodedSegment {
  bytes: Uint8Array;
  landmarks: Landmark[];
}

function writeHeader(
  writer: BitWriter,
  { image, index, last, blocks, ownLimit = false, ownSize = false }: SegmentInput,
  depths: SegmentDepths,
  parameters: Ccsds122Parameters,
): void {
  const count = blocks.length / BLOCK_SIZE;
  const all = index === 0 || parameters.headerParts === 'all';
  const part2 = all || ownLimit;
  // Nothing but part 3 can tell a decoder the size of a short last segment.
  const part3 = all || ownSize || count !== parameters.blocksPerSegment;
  writePart(writer, 'part1a', {
    start: index === 0,
    end: last,
    count: index,
    ...depths,
    part2,
    part3,
    part4: all,
  });
  if (last) writePart(writer, 'part1b', { padRows: -image.height & 7 });
  if (part2) writePart(writer, 'part2', { ...parameters, stageStop: parameters.stageStop - 1 });
  if (part3) writePart(writer, 'part3', { ...parameters, blocks: count });
  if (!all) return;
  writePart(writer, 'part4', {
    ...image,
    integerDwt: parameters.dwt === 'integer',
    extendedDepth: image.bitDepth > MAX_BIT_DEPTH,
    transpose: parameters.transpose,
    wordLength: parameters.codeWordBits / 8 - 1,
    longWords: parameters.codeWordBits > 32,
    customWeights: parameters.customWeights !== null,
    weights: packWeights(parameters.customWeights),
  });
}

function writeDcPlane(writer: BitWriter, dc: Int32Array, plane: number): void {
  for (let m = 0; m < dc.length; m++) writer.put((dc[m] >> plane) & 1, 1);
}

/** The DC coefficients, and the segment's depths (equations 12 and 14). */
export function survey(blocks: Int32Array, blockDepths: Uint8Array): [Int32Array, SegmentDepths] {
  const dc = new Int32Array(blockDepths.length);
  let [dcBits, bitDepthAc] = [0, 0];
  for (let m = 0; m < dc.length; m++) {
    dc[m] = blocks[m * BLOCK_SIZE];
    dcBits |= dc[m] < 0 ? ~dc[m] : dc[m];
    bitDepthAc = Math.max(bitDepthAc, blockDepths[m]);
  }
  return [dc, { bitDepthDc: 1 + bitLength(dcBits), bitDepthAc }];
}

export function encodeSegment(input: SegmentInput, parameters: Ccsds122Parameters): EncodedSegment {
  const shifts = memberShifts(weightsOf(parameters));
  const acEncoder = new PlaneEncoder(input.blocks, shifts);
  const { blockDepths } = acEncoder;
  const [dc, depths] = survey(input.blocks, blockDepths);
  const limit = parameters.segByteLimit || MAX_SEGMENT_BYTES;
  const writer = new BitWriter(input.blocks.length);
  const landmarks: Landmark[] = [{ kind: 'header', startBit: 0 }];

  writeHeader(writer, input, depths, parameters);
  for (const section of planSegment(depths, parameters, shifts[0])) {
    if (writer.position >= limit * 8) break;
    landmarks.push({ ...section, startBit: writer.position });
    if (section.kind === 'quantized DC') {
      const quantized = dc.map((value) => value >> section.q);
      encodeSequence(writer, quantized, { n: section.n, signed: true }, parameters.optDcSelect);
    } else if (section.kind === 'block depths') {
      encodeSequence(
        writer,
        new Int32Array(blockDepths),
        { n: section.n, signed: false },
        parameters.optAcSelect,
      );
    } else if (section.kind === 'extra DC plane' || section.stage === 0) {
      writeDcPlane(writer, dc, section.plane);
    } else {
      if (section.stage === 1) acEncoder.beginPlane(section.plane);
      acEncoder.writeStage(writer, section.stage);
    }
  }
  acEncoder.planes.release();
  landmarks.push({ kind: 'padding', startBit: writer.position });

  // The limit cuts the bits wherever they stand, and the padding counts the header too (4.2.3.2).
  const padded = roundUp(writer.position, parameters.codeWordBits) / 8;
  return { bytes: writer.toBytes(parameters.useFill ? limit : Math.min(padded, limit)), landmarks };
}
