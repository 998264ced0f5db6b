// Testbench vectors for the packet cores.
import { housekeepingPackets } from '../../golden-model/ccsds124/synthetic-packets.js';
import { type Packets, splitPackets } from '../../golden-model/ccsds124/vectors.js';
import { type Beats, frameBeats } from '../beats.js';
import type { Vectors } from '../core.js';
import { type PacketCoreConfig, packetPortValues } from './config.js';

const PACKETS = 16;
/** Each flag comes round within those packets. */
export const SCHEDULE = { robustness: 1, newMaskPeriod: 3, sendMaskPeriod: 7, uncompressedPeriod: 11 };

/** Makes up packets, of which `output` gives what a core writes. */
export function packetVectors(config: PacketCoreConfig, output: (input: Packets) => Beats): Vectors {
  const input = housekeepingPackets(config.packetBits, PACKETS);
  return {
    summary: `${PACKETS} made-up housekeeping packets`,
    settings: packetPortValues(SCHEDULE),
    streams: { s_axis: frameBeats(splitPackets(input), config.inputBits), m_axis: output(input) },
  };
}
