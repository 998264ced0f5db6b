import type { Hierarchy } from './modules/module.js';

/** The suffix of the RAM module that has a clock for each port. */
export const TWO_CLOCK_RAM = 'ram_2clk';

export interface Memory {
  /** What it holds. */
  name: string;
  width: number;
  depth: number;
}

/** A generated core. */
export interface Design extends Hierarchy {
  /** Verilog text by file name, one module a file. */
  files: ReadonlyMap<string, string>;
  /** Every RAM instance. */
  memories: readonly Memory[];
  /** With `memory: external`: what the core may touch, from `cfg_memory_base` up. */
  window?: { bytes: number };
}

export function memoryBits({ memories }: Pick<Design, 'memories'>): number {
  return memories.reduce((total, { width, depth }) => total + width * depth, 0);
}

/** The name under which `generate` saves the config beside the Verilog. */
export function configFileName(top: string): string {
  return `${top}.config.json`;
}
