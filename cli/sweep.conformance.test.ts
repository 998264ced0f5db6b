import fs from 'node:fs';
import path from 'node:path';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { breakingVerilator, SMALL_MATRIX } from '../test-support/sweeps.js';
import { workspace } from '../test-support/workspace.js';

test('a matrix is verified, lint-checked and reported, and an interrupted run is resumed', () => {
  const { cwd, run, read } = workspace({ 'm.yaml': `${SMALL_MATRIX}target: ice40\n` });
  const { status, json } = run('sweep m.yaml -o out --json');
  expect([status, json]).toMatchObject([0, { total: 4, passed: 4, resumed: 0 }]);
  const [free, stalled] = json.jobs;
  expect(stalled.samplesPerClock).toBeLessThan(0.8 * free.samplesPerClock);
  expect(json.jobs[2].luts).toBeGreaterThan(free.luts);
  expect(
    read('out/junit.xml')
      .toString()
      .match(/<testcase /g),
  ).toHaveLength(4);
  expect(
    read('out/index.html')
      .toString()
      .match(/<circle /g),
  ).toHaveLength(4);

  const resultOf = ({ id }) => path.join(cwd, 'out', 'jobs', id, 'result.json');
  fs.rmSync(resultOf(free));
  fs.writeFileSync(resultOf(stalled), '{"stat');
  const again = run('sweep m.yaml -o out --json').json;
  expect(again).toMatchObject({ passed: 4, resumed: 2 });
  expect(again.jobs.slice(2)).toEqual(json.jobs.slice(2));
});

test.each([
  ['mismatch', 's/out_valid <= |count_q ||/out_valid <= 1 ||/', /./],
  ['hang', 's/out_valid <= |count_q ||/out_valid <= 0 \\&\\&/', /time-out/],
  ['lint', 's/^endmodule/wire spare; endmodule/', /UNUSED/],
])('a %s fails its job, with a command that repeats it', (kind, edit, message) => {
  const { cwd, run, read } = workspace({ 'm.yaml': 'core: line-fifo\nbitDepth: 4\nmaxWidth: 20\n' });
  const env = breakingVerilator(cwd, edit);
  const { status, json } = run("sweep m.yaml -o it's<&> --json", env);
  expect([status, json.failed, json.jobs[0].status]).toEqual([1, 1, kind]);
  expect(json.jobs[0].message).toMatch(message);
  expect(read("it's<&>/junit.xml").toString()).toContain(`<failure type="${kind}"`);
  for (const form of ['junit.xml', 'index.html'])
    expect(read(`it's<&>/${form}`).toString()).not.toContain('<&>');

  const repeated = spawnSync(json.jobs[0].repeat, {
    shell: true,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  expect(repeated.status).toBe(1);
  expect(repeated.stdout).toContain(json.jobs[0].message.split('\n')[0]);
});

test.each([
  ['bitDepth: [8, 40]\nmaxWidth: 32\n', '', 2, /m\.yaml, line 1: bitDepth is 40/],
  ['bitDepth: 8\nmaxWidth: 32\nstall: [0, 2]\n', '', 2, /line 3: stall is \[0,2\]/],
  ['bitDepth: []\n', '', 2, /empty list/],
  ['bitDepht: [8]\n', '', 2, /bitDepth/],
  ['inputs: [none.pgm]\n', '', 2, /none\.pgm/],
  [SMALL_MATRIX, ' --sbatch=--partition=long', 2, /needs --runner slurm/],
])('%j%s is refused before anything is written', (matrix, flags, exitCode, message) => {
  const { run, list } = workspace({ 'm.yaml': matrix });
  const { status, stderr } = run(`sweep m.yaml -o out${flags}`);
  expect([status, list()]).toEqual([exitCode, ['m.yaml']]);
  expect(stderr).toMatch(message);
});

test.each([
  ['local', /install verilator/i],
  ['slurm', /sbatch was not found/],
])('the %s runner names the tool that it lacks', (runner, message) => {
  const { cwd, run } = workspace({ 'm.yaml': SMALL_MATRIX });
  const { status, stderr } = run(`sweep m.yaml -o out --runner ${runner}`, { PATH: cwd });
  expect(status).toBe(3);
  expect(stderr).toMatch(message);
});
