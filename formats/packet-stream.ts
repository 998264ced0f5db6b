// POCKET+ output vectors on disk, back to back or in space packets.
import type { PacketConfig } from '../generators/ccsds124/config.js';
import { outputFrames } from '../generators/packetizer/keys.js';
import { type CountedVector, placeVectors } from '../golden-model/ccsds124/losses.js';
import {
  collectPackets,
  type DecodedPackets,
  type PacketAccount,
  type PacketSink,
  streamConcatenation,
  streamVectors,
} from '../golden-model/ccsds124/streams.js';
import { decodeCapture, isCaptureStream } from '../golden-model/ccsds124/whole-capture.js';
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
import { haveCrcs, unframeVectors } from './vector-packets.js';

export type StreamLayout = PacketLayout &
  Partial<
    Pick<PacketConfig, 'framing' | 'packetizer' | 'packetBytes' | 'streamApid' | 'secondaryHeaderBytes'>
  >;

function streamApidOf({ streamApid, apid }: StreamLayout): number | undefined {
  return streamApid ?? (apid === 'all' ? undefined : apid);
}

/** Output vectors as a stream. */
export function frameVectors(vectors: readonly Uint8Array[], layout: StreamLayout): Uint8Array {
  const streamApid = streamApidOf(layout) ?? 0;
  if (layout.framing === 'space-packets' && !layout.packetizer) return joinSpacePackets(vectors, streamApid);
  return Buffer.concat([...outputFrames(vectors, { ...layout, streamApid })]);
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

/** A fault that ends a stream counts as one more packet. */
function withFault(account: PacketAccount, fault?: string | null): PacketAccount {
  const { first = 0, count = 0 } = account.runs.at(-1) ?? {};
  if (fault) account.runs.push({ first: first + count, count: 1, status: 'undecodable', reason: fault });
  return account;
}

function decodeChecked(
  stream: Uint8Array,
  apid: number | undefined,
  layout: StreamLayout,
  sink: PacketSink,
): PacketAccount {
  const { vectors, fault } = unframeVectors(stream, apid, layout);
  return withFault(streamVectors(placeVectors(vectors, SEQUENCE_MODULUS), sink, layout.packetBits), fault);
}

/** Its packets are of any lengths, so `packetBits` is 0. */
function decodeWholeCapture(stream: Uint8Array, sink: PacketSink): PacketAccount {
  const { packets: count, fault } = decodeCapture(stream, sink);
  return withFault(
    { packetBits: 0, runs: count > 0 ? [{ first: 0, count, status: 'recovered' }] : [] },
    fault,
  );
}

/** Recovers what it can of a stream, and says what became of each packet. */
export function recoverPackets(stream: Uint8Array, layout: StreamLayout, sink: PacketSink): PacketAccount {
  if (isCaptureStream(stream)) return decodeWholeCapture(stream, sink);
  if (layout.packetizer && stream.length > 0)
    return decodeChecked(stream, streamApidOf(layout), layout, sink);
  if (layout.framing !== 'space-packets' || stream.length === 0)
    return streamConcatenation(stream, sink, layout.packetBits);
  const { packets, fault } = splitStream(stream, layout.packetPrefixBytes);
  if (fault && packets.length === 0)
    throw new DamagedDataError(
      `${fault}; is framing right? Vectors that lie back to back need --framing none`,
    );
  const chosen = pickApid(packets, streamApidOf(layout));
  if (haveCrcs(chosen)) return decodeChecked(stream, chosen[0].apid, layout, sink);
  checkSecondaryHeaders(chosen, layout);
  return withFault(decodeFramed(chosen, layout, sink), fault);
}

/** The same into memory. */
export function decodePacketStream(stream: Uint8Array, layout: StreamLayout = {}): DecodedPackets {
  return collectPackets((sink) => recoverPackets(stream, layout, sink));
}
