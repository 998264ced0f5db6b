// Follows the space packets of a recording, past what recorders add: a prefix or a sync marker before each, and zeros as fill.
import { scanFile } from './file-source.js';
import { checkPacketCount } from './size-limit.js';
import {
  apidAt,
  countsBetween,
  HEADER_BYTES,
  IDLE_APID,
  isVersionZero,
  MAX_DATA_BYTES,
  packetLengthAt,
  sequenceCountAt,
} from './space-packets.js';

/** The attached sync marker of CCSDS 131.0-B. */
const MARKER = [0x1a, 0xcf, 0xfc, 0x1d];
const LEAST_PACKET_BYTES = HEADER_BYTES + 1;
/** The two bytes that hold the APID may both be zero. */
const ID_BYTES = 2;
/** A header whose count jumps further than this is more likely other bytes. */
const LIKELY_GAP = 64;

/** Is given each packet. `bytes` are its own only during the call. */
export type PacketVisitor = (bytes: Uint8Array, start: number, length: number) => void;

/** Why a capture cannot be followed to its end. */
export interface CaptureFault {
  /** It only ends inside a packet, as a recording that was stopped does. */
  isCut: boolean;
  message: string;
}

/** What comes before each packet. */
interface Lead {
  bytes: number;
  markerAt?: number;
}

function hasMarker(bytes: Uint8Array, at: number): boolean {
  return MARKER.every((byte, i) => bytes[at + i] === byte);
}

/**
 * A marker may follow the prefix, start it, or come before it. A packet can start with the marker's bytes too, so a second
 * marker must bear out the first.
 */
function findLead(bytes: Uint8Array, prefix: number): Lead {
  const longer = prefix + MARKER.length;
  const leads = [
    { bytes: longer, markerAt: prefix },
    ...(prefix >= MARKER.length ? [{ bytes: prefix, markerAt: 0 }] : []),
    { bytes: longer, markerAt: 0 },
  ].filter(({ markerAt }) => hasMarker(bytes, markerAt));
  const rest = (lead: Lead): Uint8Array => bytes.subarray(lead.bytes + packetLengthAt(bytes, lead.bytes));
  return (
    leads.find((lead) => hasMarker(rest(lead), lead.markerAt)) ??
    leads.find((lead) =>
      rest(lead)
        .subarray(0, lead.bytes)
        .every((byte) => byte === 0),
    ) ?? { bytes: prefix }
  );
}

export class CaptureWalker {
  fault?: CaptureFault;
  /** The zeros that were passed over. */
  fillBytes = 0;
  private lead?: Lead;
  private inFill = false;
  /** The latest sequence count of each APID, or -1. */
  private readonly counts = new Int16Array(IDLE_APID + 1).fill(-1);

  constructor(
    private readonly prefixBytes: number,
    private readonly visit: PacketVisitor,
  ) {}

  get hasMarkers(): boolean {
    return this.lead?.markerAt !== undefined;
  }

  /** Takes the bytes from `offset` on, and returns how many it has used. The rest must come again, with more. */
  take(bytes: Uint8Array, offset: number, ended: boolean): number {
    const lookAhead = 2 * (this.prefixBytes + MARKER.length) + HEADER_BYTES + MAX_DATA_BYTES;
    if (!this.lead && !ended && bytes.length < lookAhead) return 0;
    const lead = (this.lead ??= findLead(bytes, this.prefixBytes));
    let at = 0;
    while (at < bytes.length && !this.fault) {
      at = this.passFill(bytes, at, ended);
      if (this.inFill || at === bytes.length) return at;
      const start = at + lead.bytes;
      const length = start + HEADER_BYTES <= bytes.length ? packetLengthAt(bytes, start) : Infinity;
      if (!ended && start + LEAST_PACKET_BYTES > bytes.length) return at;
      const wrong = this.faultAt(bytes, at, offset);
      if (wrong) this.fault = { isCut: false, message: wrong };
      else if (start + length <= bytes.length) {
        this.counts[apidAt(bytes, start)] = sequenceCountAt(bytes, start);
        this.visit(bytes, start, length);
        at = start + length;
      } else if (!ended) return at;
      else {
        const rest = `a remainder of ${bytes.length - at} bytes, at byte ${offset + at}`;
        this.fault = { isCut: true, message: `the last space packet is cut off: ${rest}` };
      }
    }
    return bytes.length;
  }

  private faultAt(bytes: Uint8Array, at: number, offset: number): string | undefined {
    const { bytes: leadBytes, markerAt } = this.lead!;
    const start = at + leadBytes;
    if (start >= bytes.length) return undefined;
    if (markerAt !== undefined && !hasMarker(bytes, at + markerAt))
      return `byte ${offset + at + markerAt} does not start a sync marker, though the packets before it have one`;
    if (!isVersionZero(bytes, start))
      return `byte ${offset + start} does not start a space packet, whose version is 0`;
    return undefined;
  }

  /** Passes over zeros that would make a whole packet, or that reach the end. `inFill` is left set if it needs more bytes. */
  private passFill(bytes: Uint8Array, at: number, ended: boolean): number {
    const leadBytes = this.lead!.bytes;
    let end = at;
    while (end < bytes.length && bytes[end] === 0) end++;
    const toTheEnd = ended && end === bytes.length;
    if (!this.inFill && !toTheEnd && end - at < leadBytes + LEAST_PACKET_BYTES) return at;
    // The last zeros may belong to the next packet.
    const earliest = Math.max(at, end - leadBytes - ID_BYTES);
    this.inFill = !ended && end + leadBytes + HEADER_BYTES > bytes.length;
    const next = toTheEnd ? end : this.inFill ? earliest : this.resume(bytes, earliest, end);
    this.fillBytes += next - at;
    return next;
  }

  /** The likeliest start of a packet's lead: by its marker, or else by a header that is unsegmented and counts on from an earlier one. */
  private resume(bytes: Uint8Array, earliest: number, latest: number): number {
    const { bytes: leadBytes, markerAt } = this.lead!;
    const places = Array.from({ length: latest - earliest + 1 }, (_, i) => latest - i);
    if (markerAt !== undefined) return places.find((at) => hasMarker(bytes, at + markerAt)) ?? latest;
    const whole = places.filter(
      (at) => isVersionZero(bytes, at + leadBytes) && bytes[at + leadBytes + 2] >> 6 === 0b11,
    );
    return whole.find((at) => this.followsOn(bytes, at + leadBytes)) ?? whole[0] ?? latest;
  }

  private followsOn(bytes: Uint8Array, start: number): boolean {
    const last = this.counts[apidAt(bytes, start)];
    return last >= 0 && countsBetween(last, sequenceCountAt(bytes, start)) <= LIKELY_GAP;
  }
}

/** Visits the packets of a file or a pipe. */
export function walkCapture(file: string, prefixBytes: number, visit: PacketVisitor): CaptureWalker {
  const walker = new CaptureWalker(prefixBytes, visit);
  scanFile(file, (bytes, offset, ended) => walker.take(bytes, offset, ended));
  return walker;
}

export interface SpacePacket {
  apid: number;
  sequenceCount: number;
  /** With the header. */
  bytes: Uint8Array;
}

const COUNT_CHECK_PERIOD = 4096;

/** Splits a capture in memory. If it cannot be followed to its end, `fault` says why. */
export function splitSpacePackets(
  capture: Uint8Array,
  prefixBytes: number = 0,
): { packets: SpacePacket[]; fault: string | null } {
  const packets: SpacePacket[] = [];
  const walker = new CaptureWalker(prefixBytes, (bytes, start, length) => {
    if (packets.length % COUNT_CHECK_PERIOD === 0) checkPacketCount(packets.length);
    packets.push({
      apid: apidAt(bytes, start),
      sequenceCount: sequenceCountAt(bytes, start),
      bytes: bytes.subarray(start, start + length),
    });
  });
  walker.take(capture, 0, true);
  return { packets, fault: walker.fault?.message ?? null };
}
