// A matrix is a config in which a key may have a list of values, with a few keys of its own.
import path from 'node:path';
import * as z from 'zod/mini';
import { TARGET_NAMES, type TargetName } from '../constraints/targets.js';
import { readConfigFile } from '../formats/config-file.js';
import { ALL_KEYS, FAMILIES } from '../generators/config/families.js';
import { integer, oneOf } from '../generators/config/key.js';
import { looseValue } from '../generators/config/loose-values.js';
import { InputError } from '../golden-model/errors.js';
import { MAX_STALL } from '../sim/streams.js';

export const MAX_JOBS = 100_000;

export type Keys = Record<string, unknown>;

export interface Matrix {
  /** The values of each config key. */
  axes: Record<string, unknown[]>;
  /** None: each job gets made-up data. */
  inputs: string[];
  /** None: each job gets its own shares at random. */
  stalls: number[];
  /** So many jobs are drawn, in place of every combination. */
  random?: number;
  seed: number;
  target?: TargetName;
  /** Where a key was given, for errors. */
  placeOf(key: string): string;
}

const OWN_KEYS = {
  inputs: { schema: z.array(z.string()), allowed: 'a file, or a list of files' },
  stall: {
    schema: z.array(z.number().check(z.gte(0), z.lte(MAX_STALL))),
    allowed: `0 to ${MAX_STALL}, or a list`,
  },
  random: integer(1, MAX_JOBS),
  seed: integer(0, 2 ** 32 - 1),
  target: oneOf(...TARGET_NAMES),
};

/** How deep the lists in one value of a key lie. */
const LIST_DEPTHS: Record<string, number> = { customWeights: 1, means: 1, t: 1, perPacket: 2 };

function depthOf(value: unknown): number {
  return Array.isArray(value) ? 1 + Math.max(0, ...value.map(depthOf)) : 0;
}

/** A value as a config would take it, so that draws, digests and pages all see one spelling. */
function respelt(name: string, value: unknown): unknown {
  const spellings = FAMILIES.filter(({ keys }) => Object.hasOwn(keys, name)).map(({ keys }) =>
    looseValue(keys[name], value),
  );
  const changed = spellings.filter((spelling) => spelling !== value);
  return changed.length > 0 ? changed[0] : value;
}

/** `overrides` take the place of the file's own keys. */
export function readMatrix(file: string, overrides: Keys = {}): Matrix {
  const lines = new Map<string, number>();
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  const keys: Keys = { ...readConfigFile(file, lines), ...Object.fromEntries(given) };
  const placeOf = (key: string): string =>
    lines.has(key) && overrides[key] === undefined ? `${file}, line ${lines.get(key)}: ` : '';
  function own<T>(
    name: string,
    { schema, allowed }: { schema: z.ZodMiniType<T>; allowed: string },
  ): T | undefined {
    if (keys[name] === undefined) return undefined;
    const value = schema.def.type === 'array' ? [keys[name]].flat() : keys[name];
    const parsed = schema.safeParse(looseValue({ schema }, value));
    if (parsed.success) return parsed.data;
    throw new InputError(`${placeOf(name)}${name} is ${JSON.stringify(keys[name])}; allowed: ${allowed}`);
  }
  const axes = Object.entries(keys)
    .filter(([name]) => !Object.hasOwn(OWN_KEYS, name))
    .map(([name, value]): [string, unknown[]] => {
      const values = depthOf(value) > (LIST_DEPTHS[name] ?? 0) ? (value as unknown[]) : [value];
      if (values.length === 0) throw new InputError(`${placeOf(name)}${name} has an empty list`);
      return [name, values.map((item) => respelt(name, item))];
    });
  return {
    axes: Object.fromEntries(axes),
    inputs: (own('inputs', OWN_KEYS.inputs) ?? []).map((input) => path.resolve(path.dirname(file), input)),
    stalls: own('stall', OWN_KEYS.stall) ?? [],
    random: own('random', OWN_KEYS.random),
    seed: own('seed', OWN_KEYS.seed) ?? 1,
    target: own('target', OWN_KEYS.target),
    placeOf,
  };
}

/** Leaves out the keys that are there for another of the matrix's cores. */
export function ownKeys(keys: Keys, cores: readonly unknown[]): Keys {
  const has = (core: unknown, name: string): boolean =>
    FAMILIES.some(
      (family) => family.cores.some((own) => own === String(core).toLowerCase()) && name in family.keys,
    );
  const isForeign = (name: string): boolean =>
    ALL_KEYS.has(name) && !has(keys.core, name) && cores.some((core) => has(core, name));
  return Object.fromEntries(Object.entries(keys).filter(([name]) => !isForeign(name)));
}

/** Every combination, with the last key changing fastest. */
export function combinations(axes: Matrix['axes']): Keys[] {
  const count = Object.values(axes).reduce((product, values) => product * values.length, 1);
  if (count > MAX_JOBS)
    throw new InputError(
      `the matrix has ${count} combinations; allowed: ${MAX_JOBS}, or set random to draw some`,
    );
  return Object.entries(axes).reduce<Keys[]>(
    (sofar, [name, values]) => sofar.flatMap((keys) => values.map((value) => ({ ...keys, [name]: value }))),
    [{}],
  );
}
