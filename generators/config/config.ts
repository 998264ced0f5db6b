// A config's way from what the user wrote to what the Verilog depends on. Each step is taken once, at the edge.
import { closest } from 'fastest-levenshtein';
import { InputError } from '../../golden-model/errors.js';
import { basePortValue, type MemoryConfig } from '../memory/keys.js';
import { apidPortValue } from '../packetizer/keys.js';
import { ALL_KEYS, type CheckedFamily, FAMILIES, familyOf } from './families.js';
import type { Key } from './key.js';
import { looseValue } from './loose-values.js';
import { checkOptions } from './options.js';
import { type Config, type ConfigInput, type CoreConfig, rulesOf } from './registry.js';

/** Letter case and separators count for nothing, so that bit_depth leads to bitDepth. */
function nearestKey(name: string, { keys }: CheckedFamily): string {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const nearest = closest(plain(name.slice(0, 100)), Object.keys(keys).map(plain));
  return Object.keys(keys).find((key) => plain(key) === nearest)!;
}

function unknownKey(name: string, family: CheckedFamily): string {
  const owner = FAMILIES.find(({ keys }) => Object.hasOwn(keys, name));
  if (owner)
    return `${name} is a key of ${owner.cores[0]}, not of ${family.cores[0]}; is core right? Try --core ${owner.cores[0]}`;
  return `${name} is not a key; the nearest is ${nearestKey(name, family)}`;
}

function show(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : String(JSON.stringify(value));
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** Checks each key, and names every one that is wrong with what it allows. `placeOf` says where a key was given. */
export function parseConfig(input: unknown, placeOf: (key: string) => string = () => ''): Config {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new InputError('a config must be a set of "key: value" pairs');
  }
  const given = input as Record<string, unknown>;
  const core = typeof given.core === 'string' ? given.core.trim().toLowerCase() : given.core;
  const family = familyOf(core);
  const keyOf = (name: string): Key | undefined =>
    Object.hasOwn(family.keys, name) ? family.keys[name] : undefined;
  const values = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [name, looseValue(keyOf(name), value)]),
  );
  for (const [name, value] of Object.entries(family.implied?.(values) ?? {})) values[name] ??= value;
  const result = family.schema.safeParse(values);
  if (result.success) {
    checkOptions(result.data as Config);
    return result.data as Config;
  }
  const wrongCore = result.error.issues.filter(({ path }) => path[0] === 'core');
  const problems = (wrongCore.length > 0 ? wrongCore : result.error.issues).flatMap((issue) => {
    if (issue.code === 'unrecognized_keys')
      return issue.keys.map((name) => placeOf(name) + unknownKey(name, family));
    const name = String(issue.path[0]);
    return `${placeOf(name)}${name} is ${show(values[name])}; allowed: ${(name === 'core' ? ALL_KEYS.get(name)! : family.keys[name]).allowed}`;
  });
  throw new InputError([...new Set(problems)].join('\n'));
}

/** Settles the hardware. What the config leaves open is taken from the input, if there is one. */
export function resolveCore(config: Config, input?: object): CoreConfig {
  if (config.presetRegisters && !config.axiLite)
    throw new InputError('presetRegisters is true, but there are no registers; set axiLite too');
  const settled: Config = config.redundancy === 'triple' ? { ...config, ecc: 'secded' } : config;
  return rulesOf(settled).resolve(settled, input);
}

/** What to drive on all the `cfg_` ports for an input. With none, for the size that the config gives. */
export function portValues(config: CoreConfig, input?: object): Record<string, number> {
  return {
    ...rulesOf(config).portValues(config, input),
    ...apidPortValue(config),
    ...basePortValue(config as MemoryConfig),
  };
}

/** The keys that the delivered files depend on. */
export function hardwareKeys(config: CoreConfig): ConfigInput {
  const values: Record<string, unknown> = config;
  const keys = Object.entries(familyOf(config.core).keys).filter(
    ([name, { group, preset }]) =>
      values[name] !== undefined && (group === 'hardware' || (config.presetRegisters && preset)),
  );
  return Object.fromEntries(keys.map(([name]) => [name, values[name]]));
}

/** The same hardware, with every other key at its default. */
export function withDefaultSettings(config: CoreConfig): CoreConfig {
  const others = Object.entries(familyOf(config.core).keys).filter(([, { group }]) => group !== 'hardware');
  const plain = {
    ...config,
    ...Object.fromEntries(others.map(([name, { schema }]) => [name, schema.parse(undefined)])),
  };
  return { ...plain, ...familyOf(config.core).implied?.(plain) };
}
