import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { splitPackets } from '../golden-model/ccsds124/vectors.js';
import { packetHeader } from '../golden-model/packetizer.js';

export const spacePacket = (apid, count, data) =>
  Buffer.concat([packetHeader(apid, count, data.length), data]);

/** Three APIDs in turn, of which the last has two lengths. */
export function mixedPackets(rounds) {
  const data = [160, 64, 96].map((bits) => splitPackets(housekeepingPackets(bits, rounds)));
  return data[0].flatMap((_, t) => [
    spacePacket(17, t, data[0][t]),
    ...(t % 3 ? [] : [spacePacket(900, t / 3, data[1][t])]),
    spacePacket(5, t, data[2][t].subarray(0, t % 4 ? 12 : 7)),
  ]);
}
