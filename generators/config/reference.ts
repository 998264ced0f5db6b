import { FAMILIES } from './families.js';
import type { Key, KeyGroup } from './key.js';
import type { Family } from './rules.js';

export const GROUP_TITLES: Record<KeyGroup, string> = {
  hardware: 'Fixed in the hardware',
  'run-time': 'Set at run time',
  files: 'Files',
};

const INTRODUCTION = `A config is a YAML or JSON file with flat keys. Each key is also a flag that overrides the file:
\`--bit-depth 12\`, \`--custom-weights 0,1,1,1,2,2,2,3,3,3\`, \`--signed\`, \`--no-signed\` or \`--signed false\`.
Editors can check a config against [config.schema.json](../config.schema.json).

\`core\` decides which keys apply. A building block ignores those of its family that do not concern it, so one config
serves them all. \`generate\` needs the keys whose default comes from the input. Run-time keys do not change the Verilog, unless \`presetRegisters\` is set:
\`verify\` drives them on the ports, and \`encode\` gives them to the model.`;

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]+/g, (letters) => `-${letters.toLowerCase()}`)}`;
}

function familySection({ title, keys }: Family): string[] {
  const extendsImages = keys !== FAMILIES[0].keys && 'blocksPerSegment' in keys;
  const inherited = (name: string, key: Key): boolean => extendsImages && FAMILIES[0].keys[name] === key;
  const tables = Object.entries(GROUP_TITLES).flatMap(([group, groupTitle]) => {
    const rows = Object.entries(keys)
      .filter(([name, key]) => key.group === group && !inherited(name, key))
      .map(([name, { help, allowed, fallback }]) => `| \`${name}\` | ${help} | ${allowed} | ${fallback} |`);
    return [
      `### ${groupTitle}`,
      ['| key | meaning | allowed | default |', '| --- | --- | --- | --- |', ...rows].join('\n'),
    ];
  });
  return [`## ${title}`, ...(extendsImages ? ['The keys of [images](#images) apply too.'] : []), ...tables];
}

/** The text of docs/using/configuration.md. */
export function referencePage(): string {
  const origin = '<!-- Written by `make docs` from generators/*/keys.ts. -->';
  return `${['# Configuration', origin, INTRODUCTION, ...FAMILIES.flatMap(familySection)].join('\n\n')}\n`;
}
