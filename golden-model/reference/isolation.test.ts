import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { packagePath } from '../../generators/package-root.js';

const linter = new ESLint({ cwd: packagePath() });

test.each([
  ['golden-model/reference/pot.ts', './bits.js', true],
  ['golden-model/reference/pot.ts', '../bits.js', false],
  ['golden-model/reference/pot.ts', './../bits.js', false],
  ['golden-model/reference/pot.ts', 'zod', false],
  ['golden-model/reference/ccsds122/words.ts', '../bits.js', true],
  ['golden-model/reference/ccsds122/words.ts', '../../ccsds122/code-tables.js', false],
  ['golden-model/ccsds122/encoder.ts', '../reference/bits.js', false],
  ['golden-model/image.ts', './reference/bits.js', false],
  ['generators/generate.ts', '../golden-model/reference/ccsds122/words.js', false],
  ['cli/encode.ts', '../golden-model/reference/pot.js', false],
  ['golden-model/ccsds122/encoder.test.ts', '../reference/bits.js', true],
])('%s importing %s passes the linter: %s', async (filePath, module, passes) => {
  const [{ messages }] = await linter.lintText(`export * from '${module}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(passes ? [] : ['no-restricted-imports']);
});
