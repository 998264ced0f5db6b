// What a core says of its configs. config/registry.ts has one for each name.
import type { z } from 'zod/mini';
import type { KeyTable, schemaOf } from './key.js';

/** Cores that take the same keys and the same input. */
export interface Family<Keys extends KeyTable = KeyTable, Title extends string = string> {
  title: Title;
  keys: Keys;
  /** Defaults that follow from other keys, given a config that is not yet checked. */
  implied?(values: Record<string, unknown>): object;
}

type Schema<Keys extends KeyTable> = ReturnType<typeof schemaOf<Keys>>;
/** A config as the user writes it, and once it is checked. */
export type Given<Keys extends KeyTable> = z.input<Schema<Keys>>;
export type Checked<Keys extends KeyTable> = z.output<Schema<Keys>> & { core: string };

/** `Shape` is what an input says of itself: its size and depth, say. */
export interface CoreRules<Of extends Family, Resolved, Shape> {
  family: Of;
  /** Settles the hardware. What the config leaves open is taken from the input, if there is one. */
  resolve(config: Checked<Of['keys']>, input?: Shape): Resolved;
  /** What to drive on the `cfg_` ports for an input. With none, for the size that the config gives. */
  portValues(config: Resolved, input?: Shape): Record<string, number>;
}
