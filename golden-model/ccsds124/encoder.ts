// The encoding step (5.3).
import { BitWriter } from '../bit-writer.js';
import { InputError, requireInteger } from '../errors.js';
import { writeCounter, writeRuns } from './codes.js';
import { MaskState } from './mask.js';
import {
  checkSettings,
  DEFAULT_SETTINGS,
  FlagScheduler,
  type PacketSettings,
  type Schedule,
  settingsOf,
} from './schedule.js';
import {
  checkPadding,
  countPackets,
  lowestOne,
  MAX_PACKET_BITS,
  newVector,
  packetBytes,
  type Packets,
  splitPackets,
  topWordMask,
  type Vector,
  viewOf,
} from './vectors.js';

/** The largest V_t, which is also how far back the encoder remembers. */
export const MAX_EFFECTIVE_ROBUSTNESS = 15;
const ROBUSTNESS_BITS = 4;

export interface Ccsds124Parameters extends Schedule {
  /** M_0 in hex, laid out like a packet. By default all zeros. */
  initialMask?: string | null;
}

export interface OutputVector {
  /** Zero padded to a whole byte. */
  bytes: Uint8Array;
  /** The bits at which q_t and u_t start, and the length without the padding. */
  qStart: number;
  uStart: number;
  bits: number;
}

/** Compresses packets one at a time. */
export class PacketEncoder {
  private readonly state: MaskState;
  private readonly scheduler = new FlagScheduler();
  private readonly writer = new BitWriter();
  /** Bit i: D_t-1-i was not zero. The time before t = 0 counts as a change, which keeps V_t within t. */
  private changes = -1;
  /** Bit i: p_t-i. */
  private newMasks = 0;
  /** Where the latest vector's q_t and u_t start in its writer. */
  private qStart = 0;
  private uStart = 0;
  private readonly scratch: Vector;
  private readonly allWords: Int32Array;

  constructor(
    readonly packetBits: number,
    initialMask?: string | null,
  ) {
    requireInteger('packetBits', packetBits, 1, MAX_PACKET_BITS);
    this.state = new MaskState(packetBits, initialMask);
    this.scratch = newVector(packetBits);
    this.allWords = this.scratch.map((_, i) => i);
  }

  encode(packet: Uint8Array, given: Partial<PacketSettings> = {}): OutputVector {
    const { packetBits, writer } = this;
    const settings = { ...DEFAULT_SETTINGS, ...given };
    checkSettings(settings);
    if (packet.length !== packetBytes(packetBits)) {
      throw new InputError(
        `a packet has ${packet.length} bytes; packetBits ${packetBits} needs ${packetBytes(packetBits)}`,
      );
    }
    checkPadding(packet[packet.length - 1], packetBits, 'a packet');
    writer.clear();
    this.write(writer, viewOf(packet), 0, settings);
    return { bytes: writer.toBytes(), qStart: this.qStart, uStart: this.uStart, bits: writer.position };
  }

  /** Appends the vector of the packet that starts at byte `start`. Packet and settings must be valid. */
  write(writer: BitWriter, packets: DataView, start: number, settings: PacketSettings): void {
    const { newMask, sendMask, uncompressed } = this.scheduler.next(settings);
    this.state.update(packets, start, settings.robustness, newMask);

    const withRecent = this.writeChanges(writer, settings.robustness, newMask);
    const plain = !sendMask && !uncompressed;
    writer.put(plain ? 1 : 0, 1); // d_t
    this.qStart = writer.position;
    if (!plain) writer.put(sendMask ? 1 : 0, 1); // f_t
    if (sendMask) this.writeMask(writer);
    this.uStart = writer.position;
    if (!plain) writer.put(uncompressed ? 1 : 0, 1); // r_t
    if (uncompressed) this.writeWholePacket(writer);
    else this.writeUnpredictable(writer, withRecent);
  }

  /** h_t up to d_t (equation 15). Returns c_t, which counts as 0 where it is absent. */
  private writeChanges(writer: BitWriter, robustness: number, newMask: boolean): boolean {
    const { mask, changed, recent, recentWords, recentCount } = this.state;
    // Equation 14: R_t, and as many packets before those as left the mask unchanged.
    const changesOrLimit = this.changes | (1 << MAX_EFFECTIVE_ROBUSTNESS);
    const beyondRobustness = -1 << robustness;
    const v = lowestOne(changesOrLimit & beyondRobustness);
    this.changes = (this.changes << 1) | (changed ? 1 : 0);
    this.newMasks = (this.newMasks << 1) | (newMask ? 1 : 0);

    writeRuns(writer, recent, recentWords, recentCount);
    writer.put(v, ROBUSTNESS_BITS);
    if (v === 0 || recentCount === 0) return false;
    let predictable = 0;
    for (let i = 0; i < recentCount; i++) predictable |= recent[recentWords[i]] & ~mask[recentWords[i]];
    writer.put(predictable === 0 ? 0 : 1, 1); // e_t
    if (predictable === 0) return false;
    // BE reverses, and so did equation 17 before it: k_t runs from the packet's start, against the runs.
    for (let i = recentCount - 1; i >= 0; i--) {
      const kept = ~mask[recentWords[i]];
      let kinds = 0;
      let count = 0;
      for (let ones = recent[recentWords[i]]; ones !== 0; count++) {
        const bit = 31 - Math.clz32(ones);
        kinds = (kinds << 1) | ((kept >> bit) & 1);
        ones ^= 1 << bit;
      }
      writer.write(kinds, count); // k_t
    }
    // Equation 20: p_t and the V_t flags before it.
    const flagsInReach = this.newMasks & ((2 << v) - 1);
    const twoNewMasks = (flagsInReach & (flagsInReach - 1)) !== 0;
    writer.put(twoNewMasks ? 1 : 0, 1); // c_t
    return twoNewMasks;
  }

  /** The runs of M_t XOR its left shift (equation 21). */
  private writeMask(writer: BitWriter): void {
    const edges = this.scratch;
    const { mask } = this.state;
    for (let i = 0; i < mask.length; i++) {
      const carry = i > 0 ? mask[i - 1] >>> 31 : 0;
      edges[i] = mask[i] ^ ((mask[i] << 1) | carry);
    }
    edges[edges.length - 1] &= topWordMask(this.packetBits);
    writeRuns(writer, edges, this.allWords, edges.length);
  }

  private writeWholePacket(writer: BitWriter): void {
    const { input } = this.state;
    writeCounter(writer, this.packetBits);
    for (let i = input.length - 1; i >= 0; i--)
      writer.write(input[i], Math.min(32, this.packetBits - 32 * i));
  }

  /** BE reverses (equation 11), so the unpredictable bits run from the packet's end. */
  private writeUnpredictable(writer: BitWriter, withRecent: boolean): void {
    const { input, mask, recent } = this.state;
    for (let i = 0; withRecent && i < mask.length; i++) this.scratch[i] = mask[i] | recent[i];
    writer.putPicked(input, withRecent ? this.scratch : mask);
  }
}

/** Compresses packets, and returns an output vector for each. */
export function encodeVectors(packets: Packets, parameters: Ccsds124Parameters = {}): OutputVector[] {
  const list = splitPackets(packets);
  const settings = settingsOf(parameters, list.length);
  const encoder = new PacketEncoder(packets.packetBits, parameters.initialMask);
  return list.map((packet, t) => encoder.encode(packet, settings(t)));
}

/** Compresses checked packets, as they come, to their output vectors back to back, each padded to a whole byte. */
export class ConcatenationEncoder {
  private readonly encoder: PacketEncoder;
  private readonly writer = new BitWriter();
  private t = 0;

  constructor(
    packetBits: number,
    initialMask: Ccsds124Parameters['initialMask'],
    private readonly settings: (t: number) => PacketSettings,
  ) {
    this.encoder = new PacketEncoder(packetBits, initialMask);
  }

  /** The result is good only until the next call. */
  add(packets: Uint8Array): Uint8Array {
    const { encoder, writer } = this;
    const [view, size] = [viewOf(packets), packetBytes(encoder.packetBits)];
    writer.clear();
    for (let start = 0; start < packets.length; start += size) {
      encoder.write(writer, view, start, this.settings(this.t++));
      writer.align();
    }
    return writer.peekBytes();
  }
}

/** Compresses packets to their output vectors back to back. */
export function encodePackets(packets: Packets, parameters: Ccsds124Parameters = {}): Uint8Array {
  const settings = settingsOf(parameters, countPackets(packets));
  return Buffer.from(
    new ConcatenationEncoder(packets.packetBits, parameters.initialMask, settings).add(packets.bytes),
  );
}
