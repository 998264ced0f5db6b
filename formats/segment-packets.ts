// CCSDS 122.0 segments in space packets. Each packet ends with a CRC, and a long segment takes several.
import type { ByteSource } from '../golden-model/byte-source.js';
import type { FramedSegment } from '../golden-model/ccsds122/stream-decoder.js';
import {
  apidAt,
  countsBetween,
  hasSecondaryHeader,
  HEADER_BYTES,
  IDLE_APID,
  MAX_DATA_BYTES,
  packetHeader,
  packetLengthAt,
  sequenceCountAt,
  unknownSecondaryHeader,
} from './space-packets.js';

const CRC_BYTES = 2;
const PIECE_BYTES = MAX_DATA_BYTES - CRC_BYTES;
/** The first four bits of a telemetry packet. */
const VERSION_AND_TYPE = 0;
/** The sequence flags. */
const [FIRST, LAST] = [0b01, 0b10];
/** Bytes that the search for packets may check in vain, for each byte of the stream. That keeps noise from stalling it. */
const SEARCH_EFFORT = 64;

const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1;
  return crc;
});

/** CRC-16/CCITT-FALSE, the usual packet error control. Over a packet with its CRC it is zero. */
export function crc16(bytes: Uint8Array): number {
  let crc = 0xffff;
  for (let i = 0; i < bytes.length; i++) crc = ((crc << 8) & 0xffff) ^ CRC_TABLE[(crc >> 8) ^ bytes[i]];
  return crc;
}

export function* frameSegments(segments: Iterable<Uint8Array>, apid: number = 0): Generator<Uint8Array> {
  let count = 0;
  for (const segment of segments) {
    for (let at = 0; at < segment.length; at += PIECE_BYTES) {
      const piece = segment.subarray(at, at + PIECE_BYTES);
      const flags = (at === 0 ? FIRST : 0) | (at + piece.length === segment.length ? LAST : 0);
      const packet = Buffer.concat([
        packetHeader(apid, count++, piece.length + CRC_BYTES, flags),
        piece,
        Buffer.alloc(CRC_BYTES),
      ]);
      packet.writeUInt16BE(crc16(packet.subarray(0, -CRC_BYTES)), packet.length - CRC_BYTES);
      yield packet;
    }
  }
}

interface Packet {
  offset: number;
  flags: number;
  count: number;
  data: Uint8Array;
}

/** The telemetry packets with a good CRC, of the APID that `wanted` gives or else of any. It finds them again after damage. */
function* goodPackets(
  source: ByteSource,
  wanted: () => number | undefined,
): Generator<[offset: number, packet: Uint8Array]> {
  let effort = SEARCH_EFFORT * source.length + 2 ** 24;
  for (let offset = 0; offset + HEADER_BYTES + CRC_BYTES < source.length && effort > 0;) {
    const header = source.read(offset, HEADER_BYTES);
    const [apid, length] = [apidAt(header, 0), packetLengthAt(header, 0)];
    const plausible =
      header[0] >> 4 === VERSION_AND_TYPE &&
      apid !== IDLE_APID &&
      apid === (wanted() ?? apid) &&
      length > HEADER_BYTES + CRC_BYTES &&
      offset + length <= source.length;
    const packet = plausible ? source.read(offset, length) : undefined;
    if (packet && crc16(packet) === 0) {
      yield [offset, packet];
      offset += length;
    } else {
      effort -= packet?.length ?? 0;
      offset++;
    }
  }
}

/** The good packets of one APID. Unless it is given, it is that of the first whose data can be found. */
function* streamPackets(source: ByteSource, apid?: number, secondaryHeaderBytes?: number): Generator<Packet> {
  const unreadable = new Set<number>();
  for (const [offset, packet] of goodPackets(source, () => apid)) {
    const skipped = hasSecondaryHeader(packet, 0) ? secondaryHeaderBytes : 0;
    if (skipped === undefined) unreadable.add(apidAt(packet, 0));
    else apid = apidAt(packet, 0);
    if (apid !== undefined && unreadable.has(apid)) throw unknownSecondaryHeader(apid);
    if (skipped === undefined) continue;
    const data = packet.subarray(HEADER_BYTES + skipped, -CRC_BYTES);
    yield { offset, flags: packet[2] >> 6, count: sequenceCountAt(packet, 0), data };
  }
  if (apid === undefined && unreadable.size > 0) throw unknownSecondaryHeader([...unreadable][0]);
}

/** The segments whose packets all arrived. An exact repeat of the packet before is passed over. */
export function* unframeSegments(
  source: ByteSource,
  apid?: number,
  secondaryHeaderBytes?: number,
): Generator<FramedSegment> {
  let before: Packet | undefined;
  let pieces: Packet[] = [];
  let packetsLost = 0;
  for (const packet of streamPackets(source, apid, secondaryHeaderBytes)) {
    if (packet.count === before?.count && Buffer.compare(packet.data, before.data) === 0) continue;
    // Streams that were written apart and joined each count from zero.
    const restarts = packet.count === 0 && Boolean(packet.flags & FIRST) && packet.data[0] >= 0x80;
    const gap = restarts ? 0 : countsBetween(before?.count ?? -1, packet.count);
    before = packet;
    if (gap > 0 || packet.flags & FIRST) packetsLost += gap + pieces.splice(0).length;
    if (pieces.length === 0 && !(packet.flags & FIRST)) packetsLost++;
    else pieces.push(packet);
    if (!(packet.flags & LAST) || pieces.length === 0) continue;
    yield {
      bytes: Buffer.concat(pieces.map(({ data }) => data)),
      offset: pieces[0].offset,
      packetsLost,
      single: pieces.length === 1,
    };
    [pieces, packetsLost] = [[], 0];
  }
}
