// The families of cores, each with the schema that checks its configs.
import * as z from 'zod/mini';
import { type Key, key, oneOf, schemaOf } from './key.js';
import { CORE_NAMES, type CoreName, DEFAULT_CORE, rulesOf } from './registry.js';
import type { Family } from './rules.js';

export interface CheckedFamily extends Family {
  cores: CoreName[];
  schema: z.ZodMiniType;
}

/** A config must name its core, unless it is the default one. */
function coreKey(cores: CoreName[]): Key {
  const help = 'The core to build.';
  return cores.includes(DEFAULT_CORE)
    ? key('hardware', oneOf(...cores), DEFAULT_CORE, help)
    : { ...oneOf(...cores), group: 'hardware', fallback: 'none', help };
}

export const FAMILIES: CheckedFamily[] = [...new Set(CORE_NAMES.map((core) => rulesOf({ core }).family))].map(
  (family) => {
    const cores = CORE_NAMES.filter((core) => rulesOf({ core }).family === family);
    const keys = { core: coreKey(cores), ...family.keys };
    return { ...family, cores, keys, schema: schemaOf(keys) };
  },
);

/** What names no core belongs with the default one, whose check then says so. */
export function familyOf(core: unknown): CheckedFamily {
  return FAMILIES.find(({ cores }) => cores.includes(core as CoreName)) ?? familyOf(DEFAULT_CORE);
}

/** Each key once, as the first family that has it describes it. */
export const ALL_KEYS: ReadonlyMap<string, Key> = new Map([
  ...FAMILIES.flatMap(({ keys }) => Object.keys(keys)).map((name): [string, Key] => [
    name,
    FAMILIES.find(({ keys }) => name in keys)!.keys[name],
  ]),
  ['core', coreKey(CORE_NAMES)],
]);

export function configJsonSchema(): object {
  return z.toJSONSchema(z.union(FAMILIES.map(({ schema }) => schema)), { io: 'input' });
}
