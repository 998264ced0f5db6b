// What a bench expects of a core with a packetizer.
import { outputFrames, type PacketizerConfig } from '../generators/packetizer/keys.js';
import { CRC_BYTES, HEADER_BYTES, OVERHEAD_BYTES } from '../golden-model/packetizer.js';
import type { Expectation } from './frame-checker.js';
import { ReadAhead } from './read-ahead.js';

interface ExpectedPacket {
  bytes: Uint8Array;
  /** The frame that it carries a piece of, and the byte at which that piece starts. */
  frame: number;
  start: number;
}

function* expectedPackets({ frames }: Expectation, config: PacketizerConfig): Generator<ExpectedPacket> {
  let [frame, start] = [0, 0];
  function* inTurn(): Generator<Uint8Array> {
    for (let next; (next = frames.at(frame)); frame++, start = 0) yield next.bytes;
  }
  for (const bytes of outputFrames(inTurn(), config)) {
    yield { bytes, frame, start };
    start += bytes.length - OVERHEAD_BYTES;
  }
}

/** The same frames, in packets if the config asks for them. */
export function asOutput(config: PacketizerConfig, plain: Expectation): Expectation {
  if (!config.packetizer) return plain;
  const packets = new ReadAhead(expectedPackets(plain, config));
  return {
    noun: 'space packet',
    frames: packets,
    release(index) {
      plain.release?.(packets.at(index)?.frame ?? 0);
      packets.release(index);
    },
    marksEnd: plain.marksEnd,
    locate(index, bit) {
      const { bytes, frame, start } = packets.at(index)!;
      const inData = bit >= 8 * HEADER_BYTES && bit < 8 * (bytes.length - CRC_BYTES);
      const { part, place } = plain.locate(frame, 8 * start + (inData ? bit - 8 * HEADER_BYTES : 0));
      if (inData) return { part: `${plain.noun} ${frame}, ${part}`, place };
      const field = bit < 8 * HEADER_BYTES ? 'packet header' : 'CRC';
      return { part: `${plain.noun} ${frame}, ${field}`, place: { ...place, plane: null, stage: null } };
    },
  };
}
