// Tells what each frame of a cube stream is, and which cube it belongs to, where frames may be missing.
import { BitReader } from '../bit-reader.js';
import { readPart } from '../ccsds122/header.js';
import type { FramedSegment } from '../ccsds122/stream-decoder.js';
import { GROUP_TAG, HEADER_BYTES, isCubeStream, SIDE_TAG } from './container.js';
import type { FrameLog, Gap, KnownFrame, Span } from './frame-log.js';

export interface ReceivedFrame extends FramedSegment {
  framesLost: Gap;
}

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
  /** The first frame of each cube. */
  readonly starts = [0];
  private sideBytes?: number;
  private latest?: KnownFrame;
  /** The cube's latest segment. */
  private segment?: KnownFrame;
  /** Since that segment: the most frames that can have been lost, and the frame at which another cube would have begun. */
  private mostLost = 0;
  private afterGap = 0;

  constructor(private readonly log: FrameLog) {}

  add(frame: ReceivedFrame): void {
    const { bytes, offset, packetsLost, framesLost } = frame;
    const kind = this.kindOf(frame);
    this.mostLost += framesLost.most;
    if (framesLost.most > 0) this.afterGap = this.log.length;
    const known = { kind, length: bytes.length, offset, packetsLost, framesLost, group: 0, last: false };
    if (kind === 'segment') {
      this.segment = Object.assign(known, this.placeSegment(bytes));
      [this.mostLost, this.afterGap] = [0, this.log.length + 1];
    } else {
      if (kind !== 'tag') this.sideBytes = bytes.length - (kind === 'header' ? HEADER_BYTES : 0);
      if (kind === 'header' || this.segment?.last) this.startCube(this.log.length);
    }
    this.log.add((this.latest = known), bytes);
  }

  private startCube(first: number): void {
    this.starts.push(first);
    this.segment = undefined;
  }

  /** A band's last segment can start with the byte that marks a side record. */
  private kindOf({ bytes, framesLost }: ReceivedFrame): KnownFrame['kind'] {
    if (isCubeStream(bytes)) return 'header';
    if (isTag(bytes)) return 'tag';
    if (bytes[0] !== SIDE_TAG) return 'segment';
    const before = framesLost.most === 0 ? this.latest : undefined;
    const inLastGroup = before?.kind === 'tag' || before?.last;
    return inLastGroup || bytes.length !== (this.sideBytes ?? bytes.length) ? 'segment' : 'side';
  }

  /** A count that the gaps since the latest segment cannot explain belongs to a cube whose start was lost in one. */
  private placeSegment(bytes: Uint8Array): Pick<KnownFrame, 'group' | 'last'> {
    const { start, end, count } = segmentStart(bytes);
    const { segment: before } = this;
    const last = end === 1;
    if (before) {
      const step = (count - (before.group % COUNT_MODULUS) + COUNT_MODULUS) % COUNT_MODULUS;
      const follows = before.last ? step === 0 && last : step <= this.mostLost + 1;
      if (follows && (!start || before.group + step === 0)) return { group: before.group + step, last };
      this.startCube(this.afterGap);
    }
    return { group: count, last };
  }
}

/** Puts the frames in an empty log, and returns those of each cube. */
export function sortFrames(frames: Iterable<ReceivedFrame>, log: FrameLog): Span[] {
  const sorter = new Sorter(log);
  for (const frame of frames) sorter.add(frame);
  const spans = sorter.starts.map((start, i) => ({ start, end: sorter.starts[i + 1] ?? log.length }));
  return spans.filter(({ start, end }) => start < end);
}
