// A configuration key is declared once. Validation, flags, help, the JSON Schema and the reference page all come from that.
import * as z from 'zod/mini';
import { InputError } from '../../golden-model/errors.js';
import { RESETS } from '../reset.js';
import { RESERVED_WORDS } from './reserved-words.js';

/** Fixed in the generated Verilog, driven on a `cfg_` port, or about the files that the commands read and write. */
export type KeyGroup = 'hardware' | 'run-time' | 'files';

interface Values<Schema extends z.ZodMiniType> {
  schema: Schema;
  /** In words, for errors and help. */
  allowed: string;
  /** Its value is text even where it looks like a number. */
  verbatim?: boolean;
  /** Its value is a list even where a flag gives one item. */
  list?: boolean;
}

export interface Key<Schema extends z.ZodMiniType = z.ZodMiniType> extends Values<Schema> {
  group: KeyGroup;
  help: string;
  /** In words. */
  fallback: string;
  /** With `presetRegisters`, it decides a register's reset value. */
  preset?: boolean;
}

export function integer(min: number, max: number): Values<z.ZodMiniNumberFormat> {
  return { schema: z.int().check(z.gte(min), z.lte(max)), allowed: `${min} to ${max}` };
}

export function oneOf<const T extends string | number>(...values: T[]): Values<z.ZodMiniLiteral<T>> {
  return { schema: z.literal(values), allowed: values.join(', ') };
}

export const BOOLEAN_VALUES = 'true, false';
export const boolean = { schema: z.boolean(), allowed: BOOLEAN_VALUES };

export function key<S extends z.ZodMiniType>(
  group: KeyGroup,
  values: Values<S>,
  fallback: z.util.NoUndefined<z.output<S>>,
  help: string,
): Key<z.ZodMiniDefault<S>> {
  return { ...values, group, schema: z._default(values.schema, fallback), fallback: String(fallback), help };
}

/** A key whose default depends on other keys or on the input. */
export function derived<S extends z.ZodMiniType>(
  group: KeyGroup,
  values: Values<S>,
  fallback: string,
  help: string,
): Key<z.ZodMiniOptional<S>> {
  return { ...values, group, schema: z.optional(values.schema), fallback, help };
}

/** Marks a key that gives a `cfg_` port its value. */
export function onPort<K extends Key>(key: K): K {
  return { ...key, preset: true };
}

const identifier = {
  schema: z.string().check(
    z.regex(/^[A-Za-z][A-Za-z0-9_]{0,63}$/),
    z.refine((name) => !RESERVED_WORDS.has(name)),
  ),
  allowed: 'a letter, then up to 63 letters, digits or _; no keyword, and no signal of the core',
  verbatim: true,
};
const outputBits = {
  schema: integer(8, 128).schema.check(z.multipleOf(8)),
  allowed: '8 to 128, a multiple of 8',
};

export const megahertz = { schema: z.number().check(z.gte(0.1), z.lte(2000)), allowed: '0.1 to 2000' };

// prettier-ignore
export const commonKeys = {
  name: derived('hardware', identifier, "the core's name", 'The top module. Every other module starts with this name.'),
  outputBits: key('hardware', outputBits, 32, 'The width of the output stream.'),
  reset: key('hardware', oneOf(...RESETS), 'sync-high', 'The kind of reset. The port is rst, or rst_n if it is active low.'),
  clockMHz: key('hardware', megahertz, 100, 'The clock that the SDC and XDC files and place and route ask for.'),
  axiLite: key('hardware', boolean, false, 'Add a wrapper that puts the cfg_ and status ports in AXI4-Lite registers, and a C header.'),
  presetRegisters: key('hardware', boolean, false, "With axiLite: the registers reset to this config's run-time keys, width and height, so the core runs with no processor."),
  ecc: key('hardware', oneOf('none', 'secded'), 'none', 'secded puts a code on every RAM that corrects one wrong bit in a word and flags two.'),
  redundancy: key('hardware', oneOf('none', 'parity', 'triple'), 'none', 'Protects the registers. parity flags an upset and recovers. triple outvotes it, and sets ecc to secded.'),
};

/** The APID above this marks idle packets. */
export const apid = integer(0, 2046);
export const secondaryHeaderBytes = derived(
  'files',
  integer(0, 65535),
  'none',
  "For decode: the length of the secondary header, in those of the stream's packets that flag one.",
);
export const framing = oneOf('none', 'space-packets');

export type KeyTable = Record<string, Key>;

/** The schema of a whole config with these keys and no others. */
export function schemaOf<Keys extends KeyTable>(
  keys: Keys,
): z.ZodMiniObject<{ [Name in keyof Keys]: Keys[Name]['schema'] }, z.core.$strict> {
  const shape = Object.entries(keys).map(([name, { schema, help }]) => [
    name,
    schema.register(z.globalRegistry, { description: help }),
  ]);
  return z.strictObject(Object.fromEntries(shape) as { [Name in keyof Keys]: Keys[Name]['schema'] });
}

/** Throws if a key that has no default is needed and was left out. */
export function required<T>(name: string, { allowed }: Key, value: T | undefined): T {
  if (value === undefined) throw new InputError(`${name} is missing; allowed: ${allowed}`);
  return value;
}

/** The top module's name. */
export function topName({ core, name }: { core: string; name?: string }): string {
  return name ?? core.replaceAll('-', '_');
}
