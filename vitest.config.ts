import { defineConfig } from 'vitest/config';

// A test may have to build a core with Verilator, on a busy machine.
const project = (name: string, include: string[], exclude: string[] = [], more: object = {}): object => ({
  test: {
    name,
    include,
    exclude: ['node_modules', 'dist', ...exclude],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    ...more,
  },
});

const LONG = '**/*.{conformance,soak,formal,coverage,mutation,slurm,ecosystem}.test.ts';

/** These build many cores of their own, so they run with `conformance`, to keep `test` short. */
const SLOW = [
  'sim/ccsds122/share-of-vectors.test.ts',
  'sim/rate-control.test.ts',
  'generators/{reset,redundancy/guards}.test.ts',
  'synthesis/netlist.test.ts',
];

/** The part of `test` that needs no simulator and no synthesis. */
const QUICK = [
  '{golden-model,scripts}/**/*.test.ts',
  'formats/**/!(other-formats|reader).test.ts',
  'generators/{config,templates}/*.test.ts',
  'generators/generated-sample.test.ts',
  'cli/{float,inputs,stored}.test.ts',
  'sweep/plan.test.ts',
];

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project('test', ['**/*.test.ts'], [LONG, ...SLOW]),
      project('quick', QUICK, [LONG]),
      project('conformance', ['**/{vectors,*.conformance}.test.ts', ...SLOW]),
      project('ecosystem', ['ecosystem/*.test.ts'], [], { globalSetup: 'test-support/install-ecosystem.ts' }),
      ...['soak', 'formal', 'coverage', 'mutation', 'slurm'].map((name) =>
        project(name, [`**/*.${name}.test.ts`]),
      ),
    ],
  },
});
