// What the benches of the cores that take a cube have in common.
import { RATE_NEEDS_CONTROL } from '../../generators/ccsds122/config.js';
import type { CubeCoreConfig } from '../../generators/pot/config.js';
import type { Cube } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { transformCube } from '../../golden-model/pot/parameters.js';
import type { Bench, Streams } from '../bench.js';
import { coderIdleClocks } from '../ccsds122/image-bench.js';
import type { SendOptions } from '../ccsds122/pixels.js';
import type { CoreBench } from '../core-bench.js';
import { sendCube, sendParameters } from './cubes.js';

/** What training and reporting may take for each band. */
const BAND_IDLE_CLOCKS = 2000;

/** Loads the means and t first, if the core takes them from outside. */
export function feed(
  source: Streams['source'],
  config: CubeCoreConfig,
  cube: Cube,
  options: SendOptions = {},
): Promise<void> {
  const send = (): void => sendCube(source('s_axis'), cube, { ...options, interleave: config.interleave });
  if (config.training !== 'external') return Promise.resolve(send());
  const { regions, format } = transformCube(cube, config);
  const load = source('s_axis_load');
  sendParameters(load, regions[0], format);
  return load.drained().then(send);
}

export function onCube(
  bench: (config: CubeCoreConfig, cube: Cube) => Bench,
): CoreBench<CubeCoreConfig, Cube> {
  return {
    takes: 'a cube',
    accepts: (data) => data !== undefined && 'samples' in data,
    prepare(config, given) {
      if (config.rate !== undefined && !config.rateControl) throw new InputError(RATE_NEEDS_CONTROL);
      const cube = { ...given, bitDepth: config.bitDepth, signed: config.signed };
      const idleLimit = Math.min(config.bands * (BAND_IDLE_CLOCKS + coderIdleClocks(config)), 2 ** 31);
      return { bench: bench(config, cube), samples: cube.samples.length, idleLimit };
    },
  };
}
