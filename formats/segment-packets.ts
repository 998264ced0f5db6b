// Finds segments, and other frames, in space packets that end with a CRC. golden-model/packetizer.ts writes them.
import type { ByteSource } from '../golden-model/byte-source.js';
import { isCubeStream } from '../golden-model/multispectral/container.js';
import type { ReceivedFrame } from '../golden-model/multispectral/received-frames.js';
import { crc16, CRC_BYTES, FIRST, LAST, packetize } from '../golden-model/packetizer.js';
import {
  apidAt,
  countsBetween,
  hasSecondaryHeader,
  HEADER_BYTES,
  IDLE_APID,
  packetLengthAt,
  sequenceCountAt,
  unknownSecondaryHeader,
} from './space-packets.js';

export { crc16, packetize as frameSegments };

const START_IMAGE_FLAG = 0x80;
/** The first four bits of a telemetry packet. */
const VERSION_AND_TYPE = 0;
/** Bytes that the search for packets may check in vain, for each byte of the stream. That keeps noise from stalling it. */
const SEARCH_EFFORT = 64;

export interface UnframedFrame extends ReceivedFrame {
  apid: number;
  /** The length of its first packet, which is its longest. */
  packetBytes: number;
  /** The offset after its last packet, and that packet's count. */
  end: number;
  lastCount: number;
}

interface Packet {
  offset: number;
  length: number;
  apid: number;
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
    yield {
      offset,
      length: packet.length,
      apid: apid!,
      flags: packet[2] >> 6,
      count: sequenceCountAt(packet, 0),
      data,
    };
  }
  if (apid === undefined && unreadable.size > 0) throw unknownSecondaryHeader([...unreadable][0]);
}

/**
 * The frames whose packets all arrived. An exact repeat of the packet before is passed over. Streams that were written apart
 * and joined each count from zero, which is no gap if `startsStream` knows the data.
 */
export function* unframe(
  source: ByteSource,
  apid?: number,
  secondaryHeaderBytes?: number,
  startsStream: (data: Uint8Array) => boolean = () => false,
): Generator<UnframedFrame> {
  let before: Packet | undefined;
  let pieces: Packet[] = [];
  // Of the packets that gave no frame, some are known to have started one, and some may have.
  let [packetsLost, starts, unknown] = [0, 0, 0];
  for (const packet of streamPackets(source, apid, secondaryHeaderBytes)) {
    if (packet.count === before?.count && Buffer.compare(packet.data, before.data) === 0) continue;
    const restarts = packet.count === 0 && Boolean(packet.flags & FIRST) && startsStream(packet.data);
    const gap = restarts ? 0 : countsBetween(before?.count ?? -1, packet.count);
    if (gap > 0)
      [starts, unknown] = [starts + Number(!before || Boolean(before.flags & LAST)), unknown + gap - 1];
    before = packet;
    if (gap > 0 || packet.flags & FIRST) {
      starts += Number(pieces.length > 0);
      packetsLost += gap + pieces.splice(0).length;
    }
    if (pieces.length === 0 && !(packet.flags & FIRST)) packetsLost++;
    else pieces.push(packet);
    if (!(packet.flags & LAST) || pieces.length === 0) continue;
    yield {
      bytes: Buffer.concat(pieces.map(({ data }) => data)),
      offset: pieces[0].offset,
      packetsLost,
      framesLost: { least: starts, most: starts + unknown },
      single: pieces.length === 1,
      apid: packet.apid,
      packetBytes: pieces[0].length,
      end: packet.offset + packet.length,
      lastCount: packet.count,
    };
    [pieces, packetsLost, starts, unknown] = [[], 0, 0, 0];
  }
}

/** The same for the streams of images and cubes. */
export function unframeSegments(
  source: ByteSource,
  apid?: number,
  secondaryHeaderBytes?: number,
): Generator<UnframedFrame> {
  return unframe(
    source,
    apid,
    secondaryHeaderBytes,
    (data) => data[0] >= START_IMAGE_FLAG || isCubeStream(data),
  );
}
