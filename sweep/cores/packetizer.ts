// What `packetizer` adds to a core's sweep.
import type { PacketizerConfig } from '../../generators/packetizer/keys.js';
import { blockCount } from '../../golden-model/ccsds122/blocks.js';
import { MIN_SEGMENT_BLOCKS } from '../../golden-model/ccsds122/parameters.js';
import { MAX_PACKET_BYTES, MIN_PACKET_BYTES } from '../../golden-model/packetizer.js';
import { IDLE_APID } from '../../formats/space-packets.js';
import type { CoreSweep } from '../core-sweep.js';

const SHARE = 0.25;
/** Beyond a packet's beats: its short chunks, and filling and emptying the pipeline. */
const PACKET_CLOCKS = 12;

export function withPackets<Config extends PacketizerConfig & { outputBits: number; packetBytes: number }>(
  sweep: CoreSweep<Config>,
): CoreSweep<Config> {
  const { draw, mostClocks } = sweep;
  return {
    ...sweep,
    draw: (dice, fixed) => ({
      ...draw(dice, fixed),
      ...((fixed.packetizer ?? dice.chance(SHARE))
        ? {
            packetizer: true,
            packetBytes: dice.cornerOr([MIN_PACKET_BYTES, 24, 1024, MAX_PACKET_BYTES], MIN_PACKET_BYTES, 300),
            streamApid: dice.cornerOr([0, IDLE_APID - 1], 0, IDLE_APID - 1),
          }
        : {}),
    }),
    // At worst, none of the packetizer's work overlaps the core's.
    mostClocks:
      mostClocks &&
      ((config, recipe, bytes) => {
        const plain = mostClocks(config, recipe, bytes);
        if (!config.packetizer) return plain;
        const packets = bytes / config.packetBytes + Math.ceil(blockCount(recipe.size!) / MIN_SEGMENT_BLOCKS);
        return plain + Math.ceil((8 * bytes) / config.outputBits + PACKET_CLOCKS * packets);
      }),
  };
}
