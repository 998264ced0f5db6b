// What the benches of the cores that take an image have in common.
import type { ImageCoreConfig, ImageHardware } from '../../generators/ccsds122/config.js';
import { checkImage } from '../../golden-model/ccsds122/parameters.js';
import type { Image } from '../../golden-model/image.js';
import type { Bench } from '../bench.js';
import { type CoreBench, IDLE_CLOCKS } from '../core-bench.js';

/** A coder is silent longest while it reads a whole segment, plane by plane, past the byte limit. */
export function coderIdleClocks({ maxBlocksPerSegment, maxWidth }: ImageHardware): number {
  return 200 * maxBlocksPerSegment + 20 * maxWidth;
}

export function onImage(
  bench: (config: ImageCoreConfig, image: Image) => Bench,
): CoreBench<ImageCoreConfig, Image> {
  return {
    takes: 'an image',
    accepts: (data) => data !== undefined && 'pixels' in data,
    prepare(config, given) {
      const image = { ...given, bitDepth: config.bitDepth, signed: config.signed };
      checkImage(image);
      return {
        bench: bench(config, image),
        samples: image.pixels.length,
        idleLimit: IDLE_CLOCKS + coderIdleClocks(config),
      };
    },
  };
}
