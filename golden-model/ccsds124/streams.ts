// Decodes whole streams, and accounts for every packet.
import { BitReader, EndOfBits } from '../bit-reader.js';
import { DamagedDataError, InputError } from '../errors.js';
import { NO_MASK, PacketDecoder } from './decoder.js';
import { VectorHeader } from './vector-header.js';
import { MAX_PACKET_BITS, packetBytes, type Packets, storeVector, viewOf } from './vectors.js';
import { readWholeVector } from './whole-vector.js';

export type PacketStatus = 'recovered' | 'lost' | 'undecodable';

/** Packets in a row that met the same fate. `first` counts from 0. */
export interface PacketRun {
  first: number;
  count: number;
  status: PacketStatus;
  reason?: string;
}

/** The recovered packets back to back, and what became of each packet. */
export interface DecodedPackets extends Packets {
  runs: PacketRun[];
}

/** An output vector, with the number that were lost just before it. */
export interface ReceivedVector {
  bytes: Uint8Array;
  lostBefore: number;
  /** It belongs to a new stream, to which nothing before it applies. */
  restarts?: boolean;
}

/** What became of each packet, when the packets themselves went to a `PacketSink`. */
export type PacketAccount = Omit<DecodedPackets, 'bytes'>;

/** Takes recovered packets, some at a time. The bytes are its own only during the call. */
export type PacketSink = (bytes: Uint8Array) => void;

const PIECE_BYTES = 2 ** 18;

/** Decodes vectors, and notes what comes of each. */
class Ledger {
  decoder: PacketDecoder;
  private readonly runs: PacketRun[] = [];
  private total = 0;
  private readonly piece = new Uint8Array(PIECE_BYTES);
  private readonly view = viewOf(this.piece);
  private filled = 0;

  constructor(
    private readonly packetBits: number,
    private readonly sink: PacketSink,
  ) {
    this.decoder = new PacketDecoder(packetBits);
  }

  restart(): void {
    this.decoder = new PacketDecoder(this.packetBits);
  }

  note(status: PacketStatus, count: number, reason?: string): void {
    const last = this.runs.length > 0 ? this.runs[this.runs.length - 1] : undefined;
    if (last?.status === status && last.reason === reason) last.count += count;
    else if (count > 0) this.runs.push({ first: this.total, count, status, ...(reason ? { reason } : {}) });
    this.total += count;
  }

  /** Decodes and notes a vector. If its end cannot be found, it notes nothing and returns why. */
  read(reader: BitReader, whole: boolean): string | null {
    let reason: string | null;
    try {
      reason = this.decoder.read(reader, whole);
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
      return error.message;
    }
    if (reason === NO_MASK) return reason;
    if (reason === null) this.keepPacket();
    this.note(reason === null ? 'recovered' : 'undecodable', 1, reason ?? undefined);
    return null;
  }

  close(): PacketAccount {
    this.flush();
    return { packetBits: this.packetBits, runs: this.runs };
  }

  private keepPacket(): void {
    const size = packetBytes(this.packetBits);
    if (this.filled + size > PIECE_BYTES) this.flush();
    storeVector(this.decoder.packet, this.view, this.filled, this.packetBits);
    this.filled += size;
  }

  private flush(): void {
    if (this.filled > 0) this.sink(this.piece.subarray(0, this.filled));
    this.filled = 0;
  }
}

/** Runs a decoding, and keeps its packets in memory. */
export function collectPackets(decode: (sink: PacketSink) => PacketAccount): DecodedPackets {
  const pieces: Uint8Array[] = [];
  const account = decode((bytes) => pieces.push(bytes.slice()));
  return { ...account, bytes: Buffer.concat(pieces) };
}

/** F from the first of the vectors that is uncompressed. */
function findPacketBits(vectors: Uint8Array[]): number {
  const header = new VectorHeader(MAX_PACKET_BITS);
  for (const bytes of vectors) {
    try {
      const { packetBits } = header.read(new BitReader(bytes));
      if (packetBits) return packetBits;
    } catch (error) {
      if (!(error instanceof EndOfBits || error instanceof DamagedDataError)) throw error;
    }
  }
  throw new DamagedDataError(
    'no uncompressed packet was found to start from; is this a CCSDS 124.0 stream, and is framing right?',
  );
}

/** Decodes vectors whose boundaries and losses the link has told. Without `packetBits`, the stream gives it. */
export function streamVectors(
  vectors: readonly ReceivedVector[],
  sink: PacketSink,
  packetBits?: number,
): PacketAccount {
  const ledger = new Ledger(packetBits ?? findPacketBits(vectors.map(({ bytes }) => bytes)), sink);
  for (const { bytes, lostBefore, restarts } of vectors) {
    if (restarts) ledger.restart();
    ledger.decoder.skip(lostBefore);
    ledger.note('lost', lostBefore);
    const fault = ledger.read(new BitReader(bytes), true);
    if (fault !== null) ledger.note('undecodable', 1, fault);
  }
  return ledger.close();
}

/** Whether the vector at `offset` starts a stream as the first does, as where two were joined. */
function startsAgain(stream: Uint8Array, offset: number): boolean {
  const header = new VectorHeader(MAX_PACKET_BITS);
  const [first, here] = [0, offset].map((at) => readWholeVector(header, stream.subarray(at)));
  return first !== undefined && here?.hasChanges === false && here.v === first.v && here.mask === first.mask;
}

/** Decodes vectors that lie back to back. It stops at one whose end cannot be found, and reports that as undecodable. */
export function streamConcatenation(
  stream: Uint8Array,
  sink: PacketSink,
  packetBits?: number,
): PacketAccount {
  if (stream.length === 0) throw new InputError('the stream is empty');
  const ledger = new Ledger(packetBits ?? findPacketBits([stream]), sink);
  const reader = new BitReader(stream);
  for (let offset = 0; offset < stream.length; offset += reader.position >> 3) {
    reader.restart(offset);
    let fault = ledger.read(reader, false);
    if (fault !== null && startsAgain(stream, offset)) {
      ledger.restart();
      reader.restart(offset);
      fault = ledger.read(reader, false);
    }
    if (fault === null) continue;
    const rest = `the ${stream.length - offset} bytes from byte ${offset} on`;
    ledger.note('undecodable', 1, `${fault}, so ${rest} cannot be followed`);
    break;
  }
  return ledger.close();
}

/** `streamVectors` into memory. */
export function decodeVectors(vectors: readonly ReceivedVector[], packetBits?: number): DecodedPackets {
  return collectPackets((sink) => streamVectors(vectors, sink, packetBits));
}

/** `streamConcatenation` into memory. */
export function decodeConcatenation(stream: Uint8Array, packetBits?: number): DecodedPackets {
  return collectPackets((sink) => streamConcatenation(stream, sink, packetBits));
}

/** The inverse of `encodePackets`. Throws unless every packet is recovered. */
export function decodePackets(stream: Uint8Array, packetBits?: number): Packets {
  const { runs, ...packets } = decodeConcatenation(stream, packetBits);
  const failed = runs.find(({ status }) => status !== 'recovered');
  if (failed) throw new DamagedDataError(`packet ${failed.first}: ${failed.reason}`);
  return packets;
}
