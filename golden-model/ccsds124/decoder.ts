// The standard defines no decoder. This one gives the right packet or none; docs/cores/ccsds124.md has its rules.
import { BitReader, EndOfBits } from '../bit-reader.js';
import { DamagedDataError, requireInteger } from '../errors.js';
import { VectorHeader } from './vector-header.js';
import { MAX_PACKET_BITS, newVector, type Vector, vectorBytes } from './vectors.js';

export type DecodedVector =
  | { status: 'recovered'; packet: Uint8Array; length: number }
  /** `length`, in bytes, is null where it cannot be told without the mask. */
  | { status: 'undecodable'; reason: string; length: number | null };

/** The time of a vector that is not known. */
const NEVER = -Infinity;

/** Why a sound vector gives no packet. Without the mask, its end is not known either. */
export const NO_MASK = 'the mask is not known';
const NO_PACKET = 'no packet within its robustness is known';

function maskFromEdges(mask: Vector, { maskEdges, edgeCount }: VectorHeader, packetBits: number): void {
  mask.fill(0);
  for (let i = 0; i < edgeCount; i += 2) {
    const end = i + 1 < edgeCount ? maskEdges[i + 1] : packetBits;
    for (let bit = maskEdges[i]; bit < end; bit++) mask[bit >> 5] |= 1 << bit;
  }
}

function applyChanges(
  mask: Vector,
  { recent, recentCount, v, anyPredictable, predictable }: VectorHeader,
): void {
  for (let i = 0; i < recentCount; i++) {
    const bit = recent[i];
    if (v === 0) mask[bit >> 5] ^= 1 << bit;
    else mask[bit >> 5] = (mask[bit >> 5] | (1 << bit)) ^ ((anyPredictable ? predictable[i] : 0) << bit);
  }
}

/** Decodes output vectors one at a time, across losses. It needs neither R nor M_0. */
export class PacketDecoder {
  /** The latest packet that was recovered. */
  packet: Vector;
  private mask: Vector;
  private t = 0;
  /** The mask and the packet are restored by different vectors, so each has its own time. */
  private maskTime = NEVER;
  private packetTime = NEVER;
  /** What a vector gives. They replace the two above only once it has proved sound. */
  private nextMask: Vector;
  private nextPacket: Vector;
  private readonly scratch: Vector;
  private readonly header: VectorHeader;

  constructor(readonly packetBits: number) {
    requireInteger('packetBits', packetBits, 1, MAX_PACKET_BITS);
    const zeros = (): Vector => newVector(packetBits);
    [this.packet, this.mask, this.nextPacket, this.nextMask] = [zeros(), zeros(), zeros(), zeros()];
    this.scratch = zeros();
    this.header = new VectorHeader(packetBits);
  }

  /** Notes that `count` vectors were lost. The stream itself cannot show this. */
  skip(count: number): void {
    requireInteger('the number of lost vectors', count, 0, Number.MAX_SAFE_INTEGER);
    this.t += count;
  }

  /**
   * Decodes the vector at the start of `bytes`; if `whole` is set, it must fill them.
   * A damaged vector throws, and counts as lost.
   */
  decode(bytes: Uint8Array, whole: boolean = true): DecodedVector {
    const reader = new BitReader(bytes);
    const reason = this.read(reader, whole);
    const length = reader.position / 8;
    if (reason === null)
      return { status: 'recovered', packet: vectorBytes(this.packet, this.packetBits), length };
    return { status: 'undecodable', reason, length: reason === NO_MASK ? null : length };
  }

  /** The same from a reader at position 0, into `packet`. It returns null, or why there is no packet. */
  read(reader: BitReader, whole: boolean): string | null {
    try {
      return this.readVector(reader, whole, this.t++);
    } catch (error) {
      throw error instanceof EndOfBits ? new DamagedDataError('it is cut off') : error;
    }
  }

  private readVector(reader: BitReader, whole: boolean, t: number): string | null {
    const { packetBits, mask, packet } = this;
    const header = this.header.read(reader);
    if (header.packetBits !== null && header.packetBits !== packetBits) {
      throw new DamagedDataError(`it gives a packet length of ${header.packetBits} bits, not ${packetBits}`);
    }
    const hasMask = this.findMask(t - this.maskTime - 1 <= header.v);
    const hasPacket = header.packetBits !== null || t - this.packetTime - 1 <= header.v;
    if (header.packetBits !== null) this.readWholePacket(reader);
    else if (hasMask) this.readUnpredictable(reader);
    else return NO_MASK;

    if (reader.take(-reader.position & 7) !== 0) throw new DamagedDataError('its padding is not zero');
    if (whole && reader.left > 0)
      throw new DamagedDataError(
        `it ends after ${reader.position / 8} of its ${(reader.position + reader.left) / 8} bytes`,
      );
    if (hasMask) {
      this.mask = this.nextMask;
      this.nextMask = mask;
      this.maskTime = t;
    }
    if (!hasPacket) return NO_PACKET;
    this.packet = this.nextPacket;
    this.nextPacket = packet;
    this.packetTime = t;
    return null;
  }

  /** Sets `nextMask`, if the header and an earlier mask that is `inReach` allow. */
  private findMask(inReach: boolean): boolean {
    const { header, nextMask, scratch } = this;
    nextMask.set(this.mask);
    applyChanges(nextMask, header);
    if (!header.sendsMask) return inReach;
    maskFromEdges(scratch, header, this.packetBits);
    if (inReach && nextMask.some((word, i) => word !== scratch[i])) {
      // The fault may lie in an earlier vector, so nothing that is held can be trusted.
      this.maskTime = this.packetTime = NEVER;
      throw new DamagedDataError(
        'its mask contradicts the vectors before it: data is damaged, or a loss went unseen',
      );
    }
    nextMask.set(scratch);
    return true;
  }

  private readWholePacket(reader: BitReader): void {
    const { nextPacket } = this;
    for (let i = nextPacket.length - 1; i >= 0; i--) {
      const bits = Math.min(32, this.packetBits - 32 * i);
      nextPacket[i] = (reader.take(Math.max(0, bits - 16)) << 16) | reader.take(Math.min(bits, 16));
    }
  }

  /** It reads the bits even with no packet in reach to put them in, to find the vector's end. */
  private readUnpredictable(reader: BitReader): void {
    const { header, packet, nextPacket } = this;
    let positions = this.nextMask;
    if (header.withRecent) {
      this.scratch.set(positions);
      positions = this.scratch;
      for (let i = 0; i < header.recentCount; i++) positions[header.recent[i] >> 5] |= 1 << header.recent[i];
    }
    reader.readPicked(nextPacket, positions, packet);
  }
}
