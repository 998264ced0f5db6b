// What a sweep needs of each core. sweep/registry.ts has one for each name.
import type { Content } from '../formats/content.js';
import type { Dice } from './dice.js';
import type { Recipe } from './made-up-input.js';
import type { Keys } from './matrix.js';

/** How to make up a core's input. */
export interface InputMaker<Config> {
  /** A typical input is large enough for its throughput to mean something. Any other is small, and may be extreme. */
  size(config: Config, dice: Dice, typical: boolean): Pick<Recipe, 'size' | 'packets'>;
  make(config: Config, recipe: Recipe): Content;
}

export interface CoreSweep<Config> {
  /** How often it comes up in a random sweep, beside the others. */
  weight: number;
  /** What it takes so many of a clock. */
  unit: string;
  /** It has `cfg_` ports to wrap. */
  hasSettings: boolean;
  /** Draws its own keys, small enough to simulate quickly. `fixed` has those of the matrix, so that the others can suit them. */
  draw(dice: Dice, fixed: Keys): Keys;
  input?: InputMaker<Config>;
  /** Its input sets the pace and cannot wait, so no output stalls are drawn and its clocks are not bounded. */
  cannotWait?(config: Config): boolean;
  /** The most clocks that a made-up input may take with no stalls, where the core promises a rate. `bytes` is its output. */
  mostClocks?(config: Config, recipe: Recipe, bytes: number): number;
}
