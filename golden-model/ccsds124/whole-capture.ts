// A whole capture of space packets through POCKET+, with an encoder for each APID and length. docs/cores/ccsds124.md has the format.
import { BitReader } from '../bit-reader.js';
import { DamagedDataError, InputError } from '../errors.js';
import { HEADER_BYTES } from '../packetizer.js';
import { PacketDecoder } from './decoder.js';
import { PacketEncoder } from './encoder.js';
import type { PacketSettings } from './schedule.js';
import type { PacketSink } from './streams.js';
import { MAX_PACKET_BITS, vectorBytes } from './vectors.js';

/** "PKTC" */
const MAGIC = [0x50, 0x4b, 0x54, 0x43];
const VERSION = 1;
/** A record starts with one of these, or with FIRST_CHANNEL plus its channel's number. */
const [END, UNCODED, FIRST_CHANNEL] = [0, 1, 2];
/** This bounds the memory that a capture, or a stream, can ask for. */
const MAX_CHANNELS = 1024;
/** A record's code takes a second byte from here up. */
const LONG_CODE = 0x80;
const MAX_CODED_BYTES = Math.floor(MAX_PACKET_BITS / 8);

export function isCaptureStream(stream: Uint8Array, at: number = 0): boolean {
  return MAGIC.every((byte, i) => stream[at + i] === byte);
}

function codeBytes(code: number): number[] {
  return code < LONG_CODE ? [code] : [LONG_CODE | (code >> 8), code & 0xff];
}

export class CaptureEncoder {
  private readonly channels = new Map<string, { code: number; encoder: PacketEncoder }>();

  constructor(
    private readonly settings: PacketSettings,
    private readonly write: (bytes: Uint8Array) => void,
  ) {
    write(Uint8Array.of(...MAGIC, VERSION));
  }

  add(apid: number, packet: Uint8Array): void {
    const { channels, write } = this;
    const key = `${apid} ${packet.length}`;
    const isNew = !channels.has(key);
    if (isNew && (packet.length > MAX_CODED_BYTES || channels.size === MAX_CHANNELS))
      return write(Buffer.concat([Uint8Array.of(UNCODED), packet]));
    if (isNew)
      channels.set(key, {
        code: FIRST_CHANNEL + channels.size,
        encoder: new PacketEncoder(8 * packet.length),
      });
    const { code, encoder } = channels.get(key)!;
    const lead = [...codeBytes(code), ...(isNew ? [packet.length >> 8, packet.length & 0xff] : [])];
    write(Buffer.concat([Uint8Array.from(lead), encoder.encode(packet, this.settings).bytes]));
  }

  end(): void {
    this.write(Uint8Array.of(END));
  }
}

class CaptureReader {
  packets = 0;
  at = 0;
  private readonly bits: BitReader;

  constructor(
    private readonly stream: Uint8Array,
    private readonly sink: PacketSink,
  ) {
    this.bits = new BitReader(stream);
  }

  readCapture(): void {
    if (!isCaptureStream(this.take(MAGIC.length))) throw new DamagedDataError('it does not start a capture');
    const [version] = this.take(1);
    if (version !== VERSION)
      throw new InputError(`it is a capture of version ${version}; this release reads version ${VERSION}`);
    const channels: PacketDecoder[] = [];
    for (let code; (code = this.code()) !== END; this.packets++)
      this.sink(code === UNCODED ? this.uncoded() : this.coded(code - FIRST_CHANNEL, channels));
  }

  private take(count: number): Uint8Array {
    if (this.at + count > this.stream.length) throw new DamagedDataError('the stream is cut off');
    return this.stream.subarray(this.at, (this.at += count));
  }

  private code(): number {
    const [first] = this.take(1);
    return first < LONG_CODE ? first : ((first - LONG_CODE) << 8) | this.take(1)[0];
  }

  private uncoded(): Uint8Array {
    const header = this.take(HEADER_BYTES);
    const [high, low] = header.subarray(-2);
    return Buffer.concat([header, this.take(((high << 8) | low) + 1)]);
  }

  private coded(channel: number, channels: PacketDecoder[]): Uint8Array {
    if (channel > channels.length || channel >= MAX_CHANNELS)
      throw new DamagedDataError(`its channel is ${channel}, of ${channels.length} so far`);
    if (channel === channels.length) {
      const [high, low] = this.take(2);
      const length = (high << 8) | low;
      if (length <= HEADER_BYTES || length > MAX_CODED_BYTES)
        throw new DamagedDataError(`its channel has packets of ${length} bytes`);
      channels.push(new PacketDecoder(8 * length));
    }
    const decoder = channels[channel];
    this.bits.restart(this.at);
    const reason = decoder.read(this.bits, false);
    if (reason !== null) throw new DamagedDataError(reason);
    this.at += this.bits.position >> 3;
    return vectorBytes(decoder.packet, decoder.packetBits);
  }
}

/** Gives the packets in their order, up to the first fault. Streams may follow one another. */
export function decodeCapture(stream: Uint8Array, sink: PacketSink): { packets: number; fault?: string } {
  const reader = new CaptureReader(stream, sink);
  try {
    do reader.readCapture();
    while (reader.at < stream.length);
    return { packets: reader.packets };
  } catch (error) {
    if (!(error instanceof DamagedDataError)) throw error;
    return { packets: reader.packets, fault: `${error.message}, near byte ${reader.at}` };
  }
}
