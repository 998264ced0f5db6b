// What must hold between the lowered functions and the modules that they land in.
import { expect, test } from 'vitest';
import { CORES, GUARDED_CONFIGS, PACKET_CONFIGS, POT_CONFIGS } from '../../test-support/cores.js';
import { RESERVED_WORDS } from '../config/reserved-words.js';
import { generate } from '../generate.js';
import { identifiers } from '../modules/names.js';

const configs = [
  CORES.odd,
  CORES.four,
  { ...CORES.float, axiLite: true },
  PACKET_CONFIGS.odd,
  ...POT_CONFIGS.slice(2, 7),
  ...GUARDED_CONFIGS,
];
const modules = configs.flatMap((config) => [...generate(config).files]);

const LOWERED = /^ *\/\/ Lowered from [^]*?endfunction|^ *task [^]*?endtask/gm;
const declaredIn = (text) =>
  [...text.matchAll(/^ +(?:input|reg) +(?:\[.*?\] )?(\w+);/gm)].map(([, name]) => name);

test('no two names of a module differ only in letter case', () => {
  const clashes = modules.flatMap(([file, text]) => {
    const names = [...new Set(identifiers(text))].filter((name) => !RESERVED_WORDS.has(name));
    return names
      .filter((name) => names.some((other) => other !== name && other.toLowerCase() === name.toLowerCase()))
      .map((name) => `${file.replace(/^[^_]*_/, '')}: ${name}`);
  });
  expect([...new Set(clashes)]).toEqual([]);
});

test("a lowered function's names are not reserved or numbered, and hide none of the module's", () => {
  let seen = 0;
  for (const [file, text] of modules) {
    const outside = new Set(identifiers(text.replace(LOWERED, '')));
    for (const name of (text.match(LOWERED) ?? []).flatMap(declaredIn)) {
      seen++;
      expect(outside.has(name) || RESERVED_WORDS.has(name) || /_\d/.test(name), `${file}: ${name}`).toBe(
        false,
      );
    }
  }
  expect(seen).toBeGreaterThan(500);
});

test('every call of a function with an assumed range has an assertion on the same inputs', () => {
  let seen = 0;
  for (const [file, text] of modules) {
    for (const [, name] of text.matchAll(/function \S+ (\w+);.*assumed/g)) {
      seen++;
      const inputsOf = (callee) =>
        [...text.replace(/".*"/g, '').matchAll(new RegExp(`\\b${callee}\\((.*?)\\)(?=[;,}])`, 'g'))]
          .map(([, inputs]) => inputs)
          .sort();
      expect(inputsOf(name), `${file}: ${name}`).not.toEqual([]);
      expect(inputsOf(`check_${name}`), `${file}: ${name}`).toEqual(inputsOf(name));
    }
  }
  expect(seen).toBeGreaterThan(50);
});
