// POCKET+ output vectors in the packetizer's packets, which have a CRC, and of which a vector may take several.
import { bytesInMemory } from '../golden-model/byte-source.js';
import type { CountedVector } from '../golden-model/ccsds124/losses.js';
import { DamagedDataError } from '../golden-model/errors.js';
import { crc16, SEQUENCE_MODULUS } from '../golden-model/packetizer.js';
import { type SpacePacket, splitSpacePackets } from './capture.js';
import type { StreamLayout } from './packet-stream.js';
import { unframe } from './segment-packets.js';

/** Enough to outvote a damaged packet, and a chance match. */
const VOTERS = 16;

/** Tells the packetizer's packets from those of `framing`, which have no CRC. */
export function haveCrcs(packets: SpacePacket[]): boolean {
  const voters = packets.slice(0, VOTERS);
  return 2 * voters.filter(({ bytes }) => crc16(bytes) === 0).length > voters.length;
}

/**
 * The vectors that came whole, numbered as if each had been one packet. A gap counts as the most vectors that it can
 * have held, since too few would let a packet be decoded from the wrong past.
 */
export function unframeVectors(
  stream: Uint8Array,
  apid: number | undefined,
  { secondaryHeaderBytes, packetPrefixBytes }: StreamLayout,
): { vectors: CountedVector[]; fault: string | null } {
  const frames = [...unframe(bytesInMemory(stream), apid, secondaryHeaderBytes)];
  const final = frames.at(-1);
  if (!final) {
    throw new DamagedDataError(
      `no whole vector was found in packets with a good CRC${apid === undefined ? '' : ` and APID ${apid}`}. ` +
        'For packets with no CRC, give --no-packetizer and --framing space-packets',
    );
  }
  let count = -1;
  const vectors = frames.map(({ bytes, framesLost }) => ({
    bytes,
    count: (count = (count + 1 + framesLost.most) % SEQUENCE_MODULUS),
  }));
  const rest = splitSpacePackets(stream.subarray(final.end), packetPrefixBytes);
  const more = rest.packets.some(
    ({ apid, sequenceCount }) => apid === final.apid && sequenceCount !== final.lastCount,
  );
  return {
    vectors,
    fault: more || rest.fault ? `the packets from byte ${final.end} on give no whole vector` : null,
  };
}
