// Pairs a config with an input: settles the hardware, checks the input, and picks the bench.
import { portValues, resolveCore } from '../generators/config/config.js';
import type { Config, CoreConfig } from '../generators/config/registry.js';
import type { Packets } from '../golden-model/ccsds124/vectors.js';
import type { Cube, CubeSource } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import type { Image } from '../golden-model/image.js';
import type { Work } from './core-bench.js';
import { benchOf } from './registry.js';

export type Input = Image | Cube | CubeSource | Packets;

export interface Job extends Work {
  config: CoreConfig;
  /** The values of the `cfg_` ports, for the registers of an AXI4-Lite wrapper. */
  settings: Record<string, number>;
}

export function prepareJob(checked: Config, data?: Input): Job {
  const bench = benchOf(checked);
  if (!bench.accepts(data)) throw new InputError(`the ${checked.core} core takes ${bench.takes}`);
  const config = resolveCore(checked, data);
  return { config, ...bench.prepare(config, data), settings: portValues(config, data) };
}
