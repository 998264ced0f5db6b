// POCKET+ output vectors on disk, back to back or in space packets.
import type { PacketConfig } from '../generators/ccsds124/config.js';
import { type CountedVector, placeVectors } from '../golden-model/ccsds124/losses.js';
import {
  collectPackets,
  type DecodedPackets,
  type PacketAccount,
  type PacketSink,
  streamConcatenation,
  streamVectors,
} from '../golden-model/ccsds124/streams.js';
import { DamagedDataError, InputError } from '../golden-model/errors.js';
import { type SpacePacket, splitSpacePackets } from './capture.js';
import type { PacketLayout } from './packet-file.js';
import {
  describeApids,
  hasSecondaryHeader,
  HEADER_BYTES,
  IDLE_APID,
  joinSpacePackets,
  SEQUENCE_MODULUS,
  unknownSecondaryHeader,
} from './space-packets.js';

export type StreamLayout = PacketLayout &
  Partial<Pick<PacketConfig, 'framing' | 'streamApid' | 'secondaryHeaderBytes'>>;

/** Output vectors as a stream. */
export function frameVectors(
  vectors: readonly Uint8Array[],
  { framing, streamApid, apid }: StreamLayout,
): Uint8Array {
  return framing === 'space-packets'
    ? joinSpacePackets(vectors, streamApid ?? apid ?? 0)
    : Buffer.concat(vectors);
}

/** One config serves `encode`, whose input has the prefixes, and `decode`, whose input has them only if it was recorded too. */
function splitStream(stream: Uint8Array, prefixBytes: number = 0): ReturnType<typeof splitSpacePackets> {
  const plain = splitSpacePackets(stream);
  if (prefixBytes === 0) return plain;
  const prefixed = splitSpacePackets(stream, prefixBytes);
  if (!plain.fault !== !prefixed.fault) return plain.fault ? prefixed : plain;
  return prefixed.packets.length > plain.packets.length ? prefixed : plain;
}

function pickApid(packets: SpacePacket[], wanted?: number): SpacePacket[] {
  const chosen = packets.filter(({ apid }) => (wanted === undefined ? apid !== IDLE_APID : apid === wanted));
  if (chosen.length > 0 && chosen.every(({ apid }) => apid === chosen[0].apid)) return chosen;
  const counts = new Map<number, number>();
  for (const { apid } of packets) counts.set(apid, (counts.get(apid) ?? 0) + 1);
  throw new InputError(
    `set streamApid (--stream-apid) to one of the stream's APIDs: ${describeApids(counts)}`,
  );
}

function decodeFramed(packets: SpacePacket[], layout: StreamLayout, sink: PacketSink): PacketAccount {
  const { packetBits, secondaryHeaderBytes = 0 } = layout;
  const vectors = packets.map(({ bytes, sequenceCount }): CountedVector => ({
    bytes: bytes.subarray(HEADER_BYTES + (hasSecondaryHeader(bytes, 0) ? secondaryHeaderBytes : 0)),
    count: sequenceCount,
  }));
  return streamVectors(placeVectors(vectors, SEQUENCE_MODULUS), sink, packetBits);
}

/** Throws if the length of the secondary headers is what keeps the packets from being decoded. */
function checkSecondaryHeaders(packets: SpacePacket[], layout: StreamLayout): void {
  if (!packets.some(({ bytes }) => hasSecondaryHeader(bytes, 0))) return;
  let runs: PacketAccount['runs'] = [];
  try {
    ({ runs } = decodeFramed(packets, layout, () => {}));
  } catch (error) {
    if (!(error instanceof DamagedDataError)) throw error;
  }
  const has = (wanted: string): boolean => runs.some(({ status }) => status === wanted);
  const given = layout.secondaryHeaderBytes;
  // Some senders set the flag and put nothing there.
  if (given === undefined && (has('undecodable') || !has('recovered')))
    throw unknownSecondaryHeader(packets[0].apid);
  if (!has('recovered')) {
    throw new DamagedDataError(
      `no packet can be decoded after a secondary header of ${given} bytes; is --secondary-header-bytes right?`,
    );
  }
}

/** Recovers what it can of a stream, and says what became of each packet. */
export function recoverPackets(stream: Uint8Array, layout: StreamLayout, sink: PacketSink): PacketAccount {
  if (layout.framing !== 'space-packets' || stream.length === 0)
    return streamConcatenation(stream, sink, layout.packetBits);
  const { packets, fault } = splitStream(stream, layout.packetPrefixBytes);
  if (fault && packets.length === 0)
    throw new DamagedDataError(
      `${fault}; is framing right? Vectors that lie back to back need --framing none`,
    );
  const chosen = pickApid(packets, layout.streamApid ?? layout.apid);
  checkSecondaryHeaders(chosen, layout);
  const decoded = decodeFramed(chosen, layout, sink);
  const { first, count } = decoded.runs[decoded.runs.length - 1];
  if (fault) decoded.runs.push({ first: first + count, count: 1, status: 'undecodable', reason: fault });
  return decoded;
}

/** The same into memory. */
export function decodePacketStream(stream: Uint8Array, layout: StreamLayout = {}): DecodedPackets {
  return collectPackets((sink) => recoverPackets(stream, layout, sink));
}
