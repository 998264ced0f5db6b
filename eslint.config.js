import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** Imports point one way: each folder lists the folders that it must not reach. */
const forbidden = {
  'golden-model': ['generators', 'constraints', 'formats', 'sim', 'synthesis', 'sweep', 'cli'],
  generators: ['formats', 'sim', 'synthesis', 'sweep', 'cli'],
  constraints: ['formats', 'sim', 'synthesis', 'sweep', 'cli'],
  formats: ['sim', 'synthesis', 'sweep', 'cli'],
  sim: ['synthesis', 'sweep', 'cli'],
  synthesis: ['sim', 'sweep', 'cli'],
  sweep: ['cli'],
};

const THE_REFERENCE = {
  group: ['**/reference/**'],
  message: 'Only tests import the reference, so that it cannot share a mistake with what it checks.',
};
const refuseImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default tseslint.config(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts', 'test-support/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['examples/**/*.mjs'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } },
  },
  // CommonJS has no other way to import with types.
  { files: ['**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.{ts,cts}'],
    ignores: ['**/*.test.ts', 'test-support/**'],
    rules: refuseImports(THE_REFERENCE),
  },
  Object.entries(forbidden).map(([folder, others]) => ({
    files: [`${folder}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: refuseImports({ group: others.map((other) => `**/${other}/**`) }, THE_REFERENCE),
  })),
  // A path may lead down from its file, or, from a standard's folder, up to the reference's own.
  Object.entries({ '*.ts': '\\.', '*/**/*.ts': '\\.\\.?' }).map(([files, start]) => ({
    files: [`golden-model/reference/${files}`],
    ignores: ['**/*.test.ts'],
    rules: {
      ...refuseImports({
        regex: `^(?!${start}(/[\\w-]+)+\\.js$)`,
        message: 'The reference imports only its own files.',
      }),
      'no-restricted-syntax': ['error', 'ImportExpression', 'TSImportType'],
    },
  })),
);
