// What the benches of the cores that take a cube have in common.
import { Spool } from '../../formats/spool.js';
import { RATE_NEEDS_CONTROL } from '../../generators/ccsds122/config.js';
import type { CubeCoreConfig } from '../../generators/pot/config.js';
import { checkCube, type Cube, type CubeSource, cubeSource } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import type { Host } from '../../golden-model/host.js';
import { CubeTransform } from '../../golden-model/pot/cube-transform.js';
import type { Bench, Streams } from '../bench.js';
import { coderIdleClocks } from '../ccsds122/image-bench.js';
import type { SendOptions } from '../ccsds122/pixels.js';
import type { CoreBench } from '../core-bench.js';
import { sendCube, sendParameters } from './cubes.js';

/** What training and reporting may take for each band. */
const BAND_IDLE_CLOCKS = 2000;

const ON_DISK: Host = { openScratch: () => new Spool() };

/** Loads the means and t first, if the core takes them from outside. */
export function feed(
  source: Streams['source'],
  config: CubeCoreConfig,
  transform: CubeTransform,
  options: SendOptions = {},
): Promise<void> {
  const { cube, format } = transform;
  const send = (): void => sendCube(source('s_axis'), cube, { ...options, interleave: config.interleave });
  if (config.training !== 'external') return Promise.resolve(send());
  const load = source('s_axis_load');
  sendParameters(load, transform.wholeRegion, format);
  return load.drained().then(send);
}

export function onCube(
  bench: (config: CubeCoreConfig, transform: CubeTransform) => Bench,
): CoreBench<CubeCoreConfig, Cube | CubeSource> {
  return {
    takes: 'a cube',
    accepts: (data) => data !== undefined && 'bands' in data,
    prepare(config, given) {
      if (config.rate !== undefined && !config.rateControl) throw new InputError(RATE_NEEDS_CONTROL);
      const cube = { ...cubeSource(given), bitDepth: config.bitDepth, signed: config.signed, checked: false };
      checkCube(cube);
      const transform = new CubeTransform({ ...cube, checked: true }, config, ON_DISK);
      const idleLimit = Math.min(config.bands * (BAND_IDLE_CLOCKS + coderIdleClocks(config)), 2 ** 31);
      return { bench: bench(config, transform), samples: cube.width * cube.height * cube.bands, idleLimit };
    },
  };
}
