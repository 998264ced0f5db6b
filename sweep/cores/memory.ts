// What `memory` and `interleave` add to a core's sweep.
import type { ImageCoreConfig } from '../../generators/ccsds122/config.js';
import { isExternal } from '../../generators/memory/keys.js';
import { mostPassageClocks } from '../../generators/memory/pace.js';
import { RING_LINES, WIDEST_LANE } from '../../generators/memory/tiling.js';
import { MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import type { Size } from '../../golden-model/ccsds122/subbands.js';
import type { CoreSweep } from '../core-sweep.js';
import type { Dice } from '../dice.js';
import type { Keys } from '../matrix.js';

const [SHARE, BY_LINE_SHARE, LANED_SHARE] = [0.2, 0.3, 0.15];

type Config = { memory?: string; height?: number };

/** The spectral transform alone holds lines only if they come by line. */
function draw(dice: Dice, fixed: Keys, drawn: Keys): Keys {
  const external = (fixed.memory ?? (dice.chance(SHARE) ? 'external' : 'internal')) === 'external';
  const isCube = drawn.bands !== undefined;
  const byLine = isCube && ((external && fixed.core === 'pot') || dice.chance(BY_LINE_SHARE));
  const laned = external && !isCube && dice.chance(LANED_SHARE);
  return {
    ...drawn,
    ...(byLine && { interleave: 'bil' }),
    ...(external && { memory: 'external', axiBits: dice.pick([32, 64, 128, 128, 256]) }),
    ...(laned && { maxWidth: dice.between(WIDEST_LANE, 2 * WIDEST_LANE + 100) }),
  };
}

export function withMemory<C extends Config>(sweep: CoreSweep<C>): CoreSweep<C> {
  const input = sweep.input!;
  return {
    ...sweep,
    draw: (dice, fixed) => draw(dice, fixed, sweep.draw(dice, fixed)),
    input: {
      ...input,
      // Tall enough, at times, for the ring of lines to wrap.
      size(config, dice, typical) {
        const { size } = input.size(config, dice, typical);
        const mayGrow =
          isExternal(config) && !typical && config.height === undefined && size!.height > MIN_IMAGE_SIDE;
        return {
          size: mayGrow ? { ...size!, height: size!.height + dice.between(0, 2 * RING_LINES) } : size,
        };
      },
    },
  };
}

/** At worst, nothing on the way through the memory overlaps the core's other work. */
export function memoryClocks(config: ImageCoreConfig, size: Size): number {
  return isExternal(config) ? mostPassageClocks(config.axiBits, config, size) : 0;
}
