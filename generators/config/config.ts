import { closest } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { InputError } from '../../golden-model/errors.js';
import {
  type ImageConfig,
  type ImageConfigInput,
  type ImageCoreConfig,
  imageSchema,
  resolveImageCore,
} from '../ccsds122/config.js';
import { IMAGE_CORES, IMAGE_KEYS } from '../ccsds122/keys.js';
import {
  type PacketConfig,
  type PacketConfigInput,
  type PacketCoreConfig,
  packetSchema,
  resolvePacketCore,
} from '../ccsds124/config.js';
import { PACKET_CORES, PACKET_KEYS } from '../ccsds124/keys.js';
import {
  type CubeConfig,
  type CubeConfigInput,
  type CubeCoreConfig,
  cubeSchema,
  resolveCubeCore,
  resolveTableCore,
  type TableCoreConfig,
} from '../pot/config.js';
import { CUBE_CORES, CUBE_KEYS } from '../pot/keys.js';
import type { Key, KeyTable } from './key.js';
import { looseValue } from './loose-values.js';

/** A config as the user writes it, where most keys may be left out. */
export type ConfigInput = ImageConfigInput | PacketConfigInput | CubeConfigInput;
/** A checked config, with the fixed defaults filled in. */
export type Config = ImageConfig | PacketConfig | CubeConfig;
/** A config that says all that the Verilog depends on. */
export type CoreConfig = ImageCoreConfig | PacketCoreConfig | CubeCoreConfig | TableCoreConfig;

/** Cores that take the same keys and the same input. */
export interface Family {
  title: string;
  cores: readonly string[];
  keys: KeyTable;
  schema: z.ZodMiniType<Config>;
}

/** A config that names no core belongs to the first. */
export const FAMILIES: Family[] = [
  { title: 'Images', cores: IMAGE_CORES, keys: IMAGE_KEYS, schema: imageSchema },
  { title: 'Packets', cores: PACKET_CORES, keys: PACKET_KEYS, schema: packetSchema },
  { title: 'Cubes', cores: CUBE_CORES, keys: CUBE_KEYS, schema: cubeSchema },
];

export const CORE_NAMES = FAMILIES.flatMap(({ cores }) => cores);

/** Each key once, as the first family that has it describes it. */
export const ALL_KEYS: ReadonlyMap<string, Key> = new Map([
  ...FAMILIES.flatMap(({ keys }) => Object.keys(keys)).map((name): [string, Key] => [
    name,
    FAMILIES.find(({ keys }) => name in keys)!.keys[name],
  ]),
  ['core', { ...IMAGE_KEYS.core, allowed: CORE_NAMES.join(', ') }],
]);

function familyOf(core: unknown): Family {
  return FAMILIES.find(({ cores }) => cores.some((name) => name === core)) ?? FAMILIES[0];
}

export function isPacketConfig<C extends ConfigInput>(config: C): config is Extract<C, PacketConfigInput> {
  return familyOf(config.core).keys === PACKET_KEYS;
}

export function isCubeConfig<C extends ConfigInput>(config: C): config is Extract<C, CubeConfigInput> {
  return familyOf(config.core).keys === CUBE_KEYS;
}

export function configJsonSchema(): object {
  return z.toJSONSchema(z.union(FAMILIES.map(({ schema }) => schema)), { io: 'input' });
}

/** Letter case and separators count for nothing, so that bit_depth leads to bitDepth. */
function nearestKey(name: string, { keys }: Family): string {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const nearest = closest(plain(name.slice(0, 100)), Object.keys(keys).map(plain));
  return Object.keys(keys).find((key) => plain(key) === nearest)!;
}

function unknownKey(name: string, family: Family): string {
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
  // Any framed segment may be lost, the first too, so each needs its whole header.
  if (family.keys === IMAGE_KEYS && values.framing === 'space-packets') values.headerParts ??= 'all';
  const result = family.schema.safeParse(values);
  if (result.success) return result.data;
  const wrongCore = result.error.issues.filter(({ path }) => path[0] === 'core');
  const problems = (wrongCore.length > 0 ? wrongCore : result.error.issues).flatMap((issue) => {
    if (issue.code === 'unrecognized_keys')
      return issue.keys.map((name) => placeOf(name) + unknownKey(name, family));
    const name = String(issue.path[0]);
    return `${placeOf(name)}${name} is ${show(values[name])}; allowed: ${(name === 'core' ? ALL_KEYS.get(name)! : family.keys[name]).allowed}`;
  });
  throw new InputError([...new Set(problems)].join('\n'));
}

/** Checks a config, and settles the hardware from it alone. */
export function resolveCore(input: ConfigInput): CoreConfig {
  const config = parseConfig(input);
  if (isCubeConfig(config))
    return config.core === 'pot-lut' ? resolveTableCore(config) : resolveCubeCore(config);
  return isPacketConfig(config) ? resolvePacketCore(config) : resolveImageCore(config);
}

/** The keys that the Verilog depends on. */
export function hardwareKeys(config: CoreConfig): ConfigInput {
  const values: Record<string, unknown> = config;
  const keys = Object.entries(familyOf(config.core).keys).filter(([, { group }]) => group === 'hardware');
  return Object.fromEntries(
    keys.filter(([name]) => values[name] !== undefined).map(([name]) => [name, values[name]]),
  );
}
