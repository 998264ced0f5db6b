// What `rateControl` adds to a core's sweep.
import { OVERHEAD_BYTES } from '../../golden-model/packetizer.js';
import type { CoreSweep } from '../core-sweep.js';
import type { Keys } from '../matrix.js';

const SHARE = 0.25;
const LEAST_HEIGHT = 40;

/** A rate that pays for the headers of a full-width input, whatever the other keys: those of the start, of each segment and of each region. */
function safeRate({ maxWidth, regionLines, packetizer, packetBytes }: Keys): number {
  const records = regionLines === undefined ? 0 : 110 / Math.max(1, Number(regionLines));
  const payload = packetizer ? 1 - OVERHEAD_BYTES / Number(packetBytes) : 1;
  return (0.6 + (40 + records) / Number(maxWidth)) / payload;
}

export function withRate<
  Config extends { rateControl: boolean; maxWidth: number; width?: number; height?: number },
>(sweep: CoreSweep<Config>): CoreSweep<Config> {
  const input = sweep.input!;
  return {
    ...sweep,
    draw(dice, fixed) {
      const drawn = sweep.draw(dice, fixed);
      if (!(fixed.rateControl ?? (fixed.rate !== undefined || dice.chance(SHARE)))) return drawn;
      const rate = Math.ceil(8 * safeRate({ ...drawn, ...fixed }) + dice.between(0, 24)) / 8;
      return { ...drawn, rateControl: true, rate, useFill: false };
    },
    input: {
      ...input,
      size(config, dice, typical) {
        if (!config.rateControl || typical) return input.size(config, dice, typical);
        const { width = config.maxWidth, height = dice.between(LEAST_HEIGHT, 300) } = config;
        return input.size({ ...config, width, height }, dice, typical);
      },
    },
  };
}
