// Values as people type them: numbers in quotes or in hexadecimal, and words in another letter case.
import type { Key } from './key.js';

function respell(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(respell);
  if (typeof value !== 'string') return value;
  const text = value.trim().toLowerCase();
  if (/^[+-]?(\d+|\d*\.\d+)$/.test(text)) return Number(text);
  const [, sign, hex] = /^([+-]?)(0x[\da-f]+)$/.exec(text) ?? [];
  if (hex) return sign === '-' ? -Number(hex) : Number(hex);
  const words: Record<string, unknown> = {
    true: true,
    yes: true,
    on: true,
    false: false,
    no: false,
    off: false,
    null: null,
  };
  return Object.hasOwn(words, text) ? words[text] : text;
}

/** The value as it is, unless only its respelling is allowed. A name or a mask is never respelt. */
export function looseValue(key: Pick<Key, 'schema' | 'verbatim'> | undefined, value: unknown): unknown {
  if (!key || key.verbatim || key.schema.safeParse(value).success) return value;
  const respelt = respell(value);
  return key.schema.safeParse(respelt).success ? respelt : value;
}
