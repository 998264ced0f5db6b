// What the mask update writes.
import { roundUp } from '../../golden-model/bits.js';
import { MaskState } from '../../golden-model/ccsds124/mask.js';
import { FlagScheduler, type PacketSettings } from '../../golden-model/ccsds124/schedule.js';
import { vectorBytes, viewOf } from '../../golden-model/ccsds124/vectors.js';
import type { PacketCoreConfig } from '../ccsds124/config.js';

/** The words of a `pocket-mask` beat, from the lowest up. */
export const MASK_LANES = [
  ['M_t', 'mask'],
  ['B_t', 'build'],
  ['D_t', 'change'],
  ['X_t', 'recent'],
] as const;

/** What `pocket-mask` writes for each packet. */
export function maskFrames(
  { packetBits, initialMask, inputBits }: PacketCoreConfig,
  packets: Uint8Array[],
  settings: (t: number) => PacketSettings,
): Uint8Array[] {
  const [state, scheduler] = [new MaskState(packetBits, initialMask), new FlagScheduler()];
  const wordBytes = inputBits / 8;
  return packets.map((packet, t) => {
    state.update(viewOf(packet), 0, settings(t).robustness, scheduler.next(settings(t)).newMask);
    const bytes = new Uint8Array(MASK_LANES.length * roundUp(packet.length, wordBytes));
    MASK_LANES.forEach(([, name], lane) =>
      vectorBytes(state[name], packetBits).forEach((byte, i) => {
        bytes[(Math.floor(i / wordBytes) * MASK_LANES.length + lane) * wordBytes + (i % wordBytes)] = byte;
      }),
    );
    return bytes;
  });
}
