// Keeps a stream's frames in two scratches, one of their bytes and one of what is known of each.
import type { FramedSegment } from '../ccsds122/stream-decoder.js';
import type { Host } from '../host.js';
import { appendNumbers, readNumbers, type Scratch } from '../scratch.js';

/** Counts of packets give only bounds on the frames that a gap took, since a frame may take several. */
export interface Gap {
  least: number;
  most: number;
}

/** A `header` has the first region's side record after it. */
const KINDS = ['header', 'side', 'tag', 'segment'] as const;

export interface KnownFrame extends Pick<FramedSegment, 'offset' | 'packetsLost'> {
  kind: (typeof KINDS)[number];
  length: number;
  framesLost: Gap;
  /** Of a segment: its group, and whether it is its band's last. */
  group: number;
  last: boolean;
}

export interface LoggedFrame extends KnownFrame {
  /** Reads them back. */
  bytes(): Uint8Array;
}

/** The frames from number `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}

const FIELDS = 9;

export class FrameLog {
  length = 0;
  private readonly contents: Scratch;
  private readonly records: Scratch;
  private readonly record = new Float64Array(FIELDS);

  constructor(host: Host) {
    [this.contents, this.records] = [host.openScratch(), host.openScratch()];
  }

  add({ kind, length, offset, packetsLost, framesLost, group, last }: KnownFrame, bytes: Uint8Array): void {
    const { least, most } = framesLost;
    const at = this.contents.length;
    this.record.set([KINDS.indexOf(kind), at, length, offset, packetsLost, least, most, group, Number(last)]);
    appendNumbers(this.records, this.record);
    this.contents.append(bytes);
    this.length++;
  }

  at(index: number): LoggedFrame {
    const record = readNumbers(this.records, index * FIELDS, this.record);
    const [kind, at, length, offset, packetsLost, least, most, group, last] = record;
    const bytes = (): Uint8Array => this.contents.read(at, length);
    return {
      kind: KINDS[kind],
      length,
      offset,
      packetsLost,
      framesLost: { least, most },
      group,
      last: last === 1,
      bytes,
    };
  }

  *frames({ start, end }: Span): Generator<LoggedFrame> {
    for (let index = start; index < end; index++) yield this.at(index);
  }

  close(): void {
    this.contents.close();
    this.records.close();
  }
}
