// Against scripts that stand in for Slurm's programs. `make test-slurm` uses the real ones.
import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { scratch } from '../test-support/folders.js';
import { runOnSlurm } from './slurm-runner.js';

afterEach(() => vi.unstubAllEnvs());

function run(sbatch, flags) {
  const folder = scratch({
    sbatch: `#!/bin/sh\n${sbatch}`,
    squeue: '#!/bin/sh\necho "states=$SQUEUE_STATES $*" > "$(dirname "$0")/asked"',
  });
  for (const name of ['sbatch', 'squeue']) fs.chmodSync(`${folder}/${name}`, 0o755);
  vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
  vi.stubEnv('SQUEUE_STATES', 'PENDING');
  const done = runOnSlurm([`${folder}/job`], { folder, sbatch: flags, onProgress() {} });
  return done.then(() => fs.readFileSync(`${folder}/asked`, 'utf8'));
}

test("the array is followed by its ID, whatever the user's defaults and --quiet would hide", async () => {
  const sbatch = 'case " $* " in *" --quiet "* | *" -Q "*) ;; *) echo Welcome; echo 42 ;; esac';
  expect(await run(sbatch, ['--quiet', '-Q'])).toMatch(/^states= .*--jobs=42$/m);
});

test('an sbatch that gives no ID is a failing tool', () =>
  expect(run('true', [])).rejects.toThrow(/no job ID/));
