// examples/generated/ holds all that one small config delivers, so that any change to the output shows in a diff.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readConfigFile } from '../formats/config-file.js';
import { deliver } from './delivery/files.js';
import { generate } from './generate.js';
import { packagePath } from './package-root.js';

test('examples/generated is what its config delivers; `make generated` writes it', () => {
  const folder = packagePath('examples', 'generated');
  const files = deliver(generate(readConfigFile(`${folder}/sample.config.json`)));
  const stored = fs.readdirSync(folder, { recursive: true }).filter((name) => name.includes('.'));
  expect(stored.sort()).toEqual([...files.map(({ path }) => path), 'sample.manifest.json'].sort());
  for (const { path, text } of files) expect(fs.readFileSync(`${folder}/${path}`, 'utf8'), path).toBe(text);
});
