// What `verify` needs of each core. sim/registry.ts has one for each name.
import type { Bench } from './bench.js';

export interface Work {
  bench: Bench;
  samples: number;
  /** More clocks than a working core can pass with no beat on any stream. */
  idleLimit: number;
  /** The output depends on all that came before it, so the same input need not give the same output again. */
  remembers?: boolean;
}

export interface CoreBench<Config, Data> {
  /** What the core takes, in words, and how to tell it. */
  takes: string;
  accepts(data: object | undefined): boolean;
  /** Checks the input, and makes the bench. */
  prepare(config: Config, data: Data): Work;
}

/** Any core is allowed so many idle clocks. */
export const IDLE_CLOCKS = 10_000;
