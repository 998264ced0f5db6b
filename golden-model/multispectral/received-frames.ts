// Tells what each frame of a cube stream is, and which cube it belongs to, where frames may be missing.
import { BitReader } from '../bit-reader.js';
import { readPart } from '../ccsds122/header.js';
import type { FramedSegment } from '../ccsds122/stream-decoder.js';
import { GROUP_TAG, HEADER_BYTES, isCubeStream, SIDE_TAG } from './container.js';

/** Counts of packets give only bounds on the frames that a gap took, since a frame may take several. */
export interface Gap {
  least: number;
  most: number;
}

export interface ReceivedFrame extends FramedSegment {
  framesLost: Gap;
}

/** A `header` has the first region's side record after it. */
export type KnownFrame = ReceivedFrame &
  ({ kind: 'header' | 'side' | 'tag' } | { kind: 'segment'; group: number; last: boolean });
export type SegmentFrame = KnownFrame & { kind: 'segment' };

/** A segment's count is modulo this. */
const COUNT_MODULUS = 256;
const PART_1A_BYTES = 3;

export function isTag(bytes: Uint8Array): boolean {
  return bytes.length === 1 && bytes[0] === GROUP_TAG;
}

/** The fields that every segment starts with. */
export function segmentStart(bytes: Uint8Array): { start: number; end: number; count: number } {
  const padded = new Uint8Array(PART_1A_BYTES);
  padded.set(bytes.subarray(0, PART_1A_BYTES));
  return readPart(new BitReader(padded), 'part1a');
}

class Sorter {
  readonly cubes: KnownFrame[][] = [[]];
  private sideBytes?: number;
  /** The cube's latest segment. */
  private segment?: SegmentFrame;

  add(frame: ReceivedFrame): void {
    const kind = this.kindOf(frame);
    if (kind === 'segment') return this.addSegment(frame);
    if (kind !== 'tag') this.sideBytes = frame.bytes.length - (kind === 'header' ? HEADER_BYTES : 0);
    if (kind === 'header' || this.segment?.last) this.startCube([]);
    this.cube.push({ ...frame, kind });
  }

  private get cube(): KnownFrame[] {
    return this.cubes.at(-1)!;
  }

  private startCube(frames: KnownFrame[]): void {
    this.cubes.push(frames);
    this.segment = undefined;
  }

  /** A band's last segment can start with the byte that marks a side record. */
  private kindOf({ bytes, framesLost }: ReceivedFrame): KnownFrame['kind'] {
    if (isCubeStream(bytes)) return 'header';
    if (isTag(bytes)) return 'tag';
    if (bytes[0] !== SIDE_TAG) return 'segment';
    const before = framesLost.most === 0 ? this.cube.at(-1) : undefined;
    const inLastGroup = before?.kind === 'tag' || (before?.kind === 'segment' && before.last);
    return inLastGroup || bytes.length !== (this.sideBytes ?? bytes.length) ? 'segment' : 'side';
  }

  /** A count that the gaps since the latest segment cannot explain belongs to a cube whose start was lost in one. */
  private addSegment(frame: ReceivedFrame): void {
    const { start, end, count } = segmentStart(frame.bytes);
    const { segment: before, cube } = this;
    let group = count;
    if (before) {
      const step = (count - (before.group % COUNT_MODULUS) + COUNT_MODULUS) % COUNT_MODULUS;
      const since = [...cube.slice(cube.lastIndexOf(before) + 1), frame];
      const mostLost = since.reduce((total, { framesLost }) => total + framesLost.most, 0);
      const follows = before.last ? step === 0 && end === 1 : step <= mostLost + 1;
      const afterGap = since.findLastIndex(({ framesLost }) => framesLost.most > 0);
      if (follows && (!start || before.group + step === 0)) group = before.group + step;
      else this.startCube(cube.splice(cube.length + 1 - since.length + Math.max(afterGap, 0)));
    }
    this.segment = { ...frame, kind: 'segment', group, last: end === 1 };
    this.cube.push(this.segment);
  }
}

/** The frames of each cube. */
export function sortFrames(frames: Iterable<ReceivedFrame>): KnownFrame[][] {
  const sorter = new Sorter();
  for (const frame of frames) sorter.add(frame);
  return sorter.cubes.filter((cube) => cube.length > 0);
}
