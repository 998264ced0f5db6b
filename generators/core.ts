// What the generator needs of each core. generators/registry.ts has one for each name.
import type { Beats } from './beats.js';
import type { Bus } from './delivery/buses.js';
import type { DesignBuilder } from './design-builder.js';
import type { Stage } from './modules/shell.js';
import type { Keeper } from './redundancy/keepers.js';
import type { Sheet } from './delivery/sheet.js';

/** What a testbench sends and expects. */
export interface Vectors {
  /** What the input is, in words. */
  summary: string;
  /** The values of the `cfg_` ports, by name. */
  settings: Record<string, number>;
  /** By prefix. A missing field is zero. */
  streams: Record<string, Beats>;
  /** The stream that must be in before the pixels start. */
  loadedFirst?: string;
  /** Clocks with no beat that this input may need, beyond what any core is allowed. */
  extraIdleClocks?: number;
}

/** Only the hardware keys of `config` may count, so that a saved config gives the same files. */
export interface CoreGenerator<Config> {
  build(design: DesignBuilder, config: Config): void;
  /** What the config's options put around the core, from the innermost out. */
  stages?(config: Config): Stage[];
  /** What stands on its buses with `redundancy: parity`, where a keeper for each on its own would not do. */
  keepers?(design: DesignBuilder, config: Config, buses: Bus[]): Keeper[];
  vectors(config: Config): Vectors;
  sheet(config: Config): Sheet;
}
