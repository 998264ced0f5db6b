import { type BitReader, EndOfBits } from '../bit-reader.js';
import { DamagedDataError } from '../errors.js';
import { giveBack, takeFloats } from '../spare-arrays.js';
import { BitPlanes } from './bit-planes.js';
import { BLOCK_SIZE } from './blocks.js';
import type { Dialect } from './corners.js';
import type { DwtKind, Samples } from './dwt.js';
import { estimate } from './estimate.js';
import { PlaneDecoder } from './plane-decoder.js';
import { decodeSequence } from './rice.js';
import { planSegment, type QualityLimit, type Section, type SegmentDepths } from './segment-plan.js';

export interface SegmentFormat extends SegmentDepths, QualityLimit {
  blocks: number;
  shifts: Uint8Array;
  image: { dwt: DwtKind };
  /** Give each block as its DC coefficient alone, which saves much of the work. */
  dcAlone?: boolean;
}

export interface DecodedSegment {
  /** Unweighted. They are an `Int32Array` if the segment told every bit. */
  blocks: Samples;
  /** The blocks whose DC coefficient the bits reached. */
  withDc: number;
  /** False if the bits ended before the quality limit was reached. */
  complete: boolean;
  /** The sections up to the quality limit, and the bit after each that was read to its end. */
  sections: Section[];
  sectionEnds: number[];
}

/** What is known of a segment's weighted coefficients. Unknown bits are zero. */
interface Known {
  /** In two's complement, for the blocks that the bits reached. */
  dc: number[];
  lowestDcPlanes: Uint8Array;
  ac: BitPlanes;
  acDecoder?: PlaneDecoder;
  sections: Section[];
  sectionEnds: number[];
}

function readQuantizedDc(reader: BitReader, known: Known, count: number, q: number, n: number): void {
  try {
    decodeSequence(reader, known.dc, count, { n, signed: true });
  } finally {
    known.dc = known.dc.map((value) => value << q);
    known.lowestDcPlanes.fill(q);
  }
}

function readSections(reader: BitReader, known: Known, format: SegmentFormat, dialect: Dialect): void {
  for (const section of known.sections) {
    if (section.kind === 'quantized DC') {
      readQuantizedDc(reader, known, format.blocks, section.q, section.n);
    } else if (section.kind === 'block depths') {
      const depths: number[] = [];
      decodeSequence(reader, depths, format.blocks, { n: section.n, signed: false });
      if (depths.some((depth) => depth > format.bitDepthAc)) {
        throw new DamagedDataError(`a block is deeper than the header's BitDepthAC, ${format.bitDepthAc}`);
      }
      known.acDecoder = new PlaneDecoder(
        reader,
        known.ac,
        new Uint8Array(depths),
        format.shifts,
        dialect.zeroTranB,
      );
    } else if (section.kind === 'extra DC plane' || section.stage === 0) {
      for (let m = 0; m < format.blocks; m++) {
        known.dc[m] |= reader.readBit() << section.plane;
        known.lowestDcPlanes[m] = section.plane;
      }
    } else {
      known.acDecoder?.readStage(section.plane, section.stage);
    }
    known.sectionEnds.push(reader.position);
  }
}

function exactBlocks({ dc, ac }: Known, { shifts }: SegmentFormat): Int32Array {
  const blocks = ac.unload(shifts);
  for (let m = 0; m < dc.length; m++) blocks[m * BLOCK_SIZE] = dc[m] >> shifts[0];
  return blocks;
}

function estimatedBlocks(known: Known, { shifts, image: { dwt } }: SegmentFormat): Float64Array {
  const values = known.ac.unload(new Uint8Array(BLOCK_SIZE));
  const blocks = takeFloats(values.length).fill(0);
  for (let m = 0; m < known.dc.length; m++) {
    blocks[m * BLOCK_SIZE] = estimate(known.dc[m], known.lowestDcPlanes[m], shifts[0], true, dwt);
    for (let member = 1, at = m * BLOCK_SIZE + 1; member < BLOCK_SIZE; member++, at++) {
      if (values[at] === 0) continue;
      const lowest = known.acDecoder!.lowestPlane(at, values[at]);
      blocks[at] = estimate(values[at], lowest, shifts[member], false, dwt);
    }
  }
  giveBack(values);
  return blocks;
}

function estimatedDc(
  { dc, lowestDcPlanes, ac }: Known,
  { shifts, image: { dwt } }: SegmentFormat,
): Float64Array {
  ac.release();
  return new Float64Array(dc.map((value, m) => estimate(value, lowestDcPlanes[m], shifts[0], true, dwt)));
}

/** Reads what follows a segment's header. */
export function decodeSegment(
  reader: BitReader,
  format: SegmentFormat,
  dialect: Dialect = {},
): DecodedSegment {
  const sections = planSegment(format, format, format.shifts[0], dialect.depthsAboveTop);
  const known = {
    sections,
    sectionEnds: [],
    dc: [],
    lowestDcPlanes: new Uint8Array(format.blocks),
    ac: new BitPlanes(format.blocks),
  };
  let complete = true;
  try {
    readSections(reader, known, format, dialect);
  } catch (error) {
    if (!(error instanceof EndOfBits)) throw error;
    complete = false;
  }
  const everyBit =
    complete &&
    !format.dcStop &&
    format.bitPlaneStop === 0 &&
    format.stageStop === 4 &&
    known.lowestDcPlanes[0] <= format.shifts[0];
  const blocks = (format.dcAlone ? estimatedDc : everyBit ? exactBlocks : estimatedBlocks)(known, format);
  return { blocks, withDc: known.dc.length, complete, sections, sectionEnds: known.sectionEnds };
}
