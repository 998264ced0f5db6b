// How fast the cube encoder takes the worst data, for sizing a sensor's FIFO.
import { encoderAppetite } from '../ccsds122/appetite.js';
import { throughMemory } from '../memory/appetite.js';
import { isExternal } from '../memory/keys.js';
import { behindSpectral } from '../pot/appetite.js';
import type { CubeCoreConfig } from '../pot/config.js';
import { sizesOf } from '../pot/sizes.js';
import type { Appetite } from '../video/sizing.js';
import { BEAT_BITS, largestRecord } from './container.js';
import { codedBands, storedBands } from './core.js';

export function multispectralAppetite(config: CubeCoreConfig): Appetite {
  const sizes = sizesOf(config);
  const outputBits = Math.min(config.outputBits, BEAT_BITS);
  const coder = encoderAppetite({ ...codedBands(config, sizes), outputBits });
  const after = isExternal(config) ? throughMemory(coder, config.axiBits, storedBands(config)) : coder;
  return behindSpectral(config, after, largestRecord(sizes).bytes / (outputBits / 8));
}
