// Runs the jobs as one Slurm job array. The nodes must see the sweep's folder, this package, Node and Verilator at the same paths.
import { execFile, spawnSync } from 'node:child_process';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { writeFile } from '../formats/files.js';
import { ToolError } from '../golden-model/errors.js';
import { readResult, shellQuote } from './job-folder.js';
import { PROGRAM } from './run-job.js';
import type { RunnerOptions } from './sweep.js';

/** Slurm's default MaxArraySize allows no more. Beyond it, a task takes several jobs. */
const MOST_TASKS = 1000;
const POLL_MS = { first: 1000, last: 30_000 };
/** A controller may be out of reach for a while. */
const MOST_FAILED_POLLS = 5;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** With this, sbatch would not print the job's ID. It may be abbreviated. */
const QUIET = /^(-Q|--qu(i|ie|iet)?)$/;

/** The user's defaults for squeue and scancel are filters, which could hide our own job. */
function unfiltered(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_/.test(name)));
}

async function slurm(program: string, args: string[], cwd?: string): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { cwd, env: unfiltered() })).stdout.trim();
  } catch (error) {
    const { code, stderr } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === 'ENOENT')
      throw new ToolError(`${program} was not found. Run this on a Slurm login node, or leave --runner out`);
    throw new ToolError(`${program} failed: ${stderr?.trim()}`, { cause: error });
  }
}

export function arrayScript(folders: string[], tasks: number): string {
  const cases = Array.from({ length: tasks }, (_, task) => {
    const own = folders
      .filter((_, i) => i % tasks === task)
      .map((folder) => shellQuote(path.resolve(folder)));
    return `  ${task}) set -- ${own.join(' ')} ;;`;
  });
  const run = `exec ${PROGRAM.map(shellQuote).join(' ')} sweep-job "$@"`;
  return ['#!/bin/sh', 'case $SLURM_ARRAY_TASK_ID in', ...cases, 'esac', run, ''].join('\n');
}

async function submit(flags: string[], work: string): Promise<{ id: string; cluster?: string }> {
  const printed = await slurm('sbatch', [...flags, 'array.sh'], work);
  // A site's wrapper may print lines of its own.
  const [, id, cluster] = /^(\d+)(?:;(\S+))?$/m.exec(printed) ?? [];
  if (id) return { id, cluster };
  throw new ToolError(
    `sbatch gave no job ID${printed && `, only "${printed}"`}, so the array cannot be followed. Check the --sbatch arguments, and with squeue whether it runs`,
  );
}

async function waitFor(id: string, onPoll: () => void): Promise<void> {
  for (let pause = POLL_MS.first, failures = 0; ; pause = Math.min(1.2 * pause, POLL_MS.last)) {
    await setTimeout(pause);
    onPoll();
    try {
      if ((await slurm('squeue', ['--noheader', '--format=%i', `--jobs=${id}`])) === '') return;
      failures = 0;
    } catch (error) {
      // Slurm forgets a job some time after its end.
      if (/invalid job id/i.test(String(error))) return;
      if (++failures === MOST_FAILED_POLLS) throw error;
    }
  }
}

export async function runOnSlurm(folders: string[], options: RunnerOptions): Promise<void> {
  const { jobs, sbatch = [], onProgress } = options;
  const work = path.join(options.folder, 'slurm');
  const tasks = Math.min(folders.length, MOST_TASKS);
  writeFile(path.join(work, 'array.sh'), arrayScript(folders, tasks));
  const array = `--array=0-${tasks - 1}${jobs ? `%${jobs}` : ''}`;
  // Slurm reads a percent sign anywhere in a log's path as a pattern.
  const logs = path.join(path.resolve(work).replaceAll('%', '%%'), '%A_%a.log');
  const flags = ['--parsable', '--job-name=ccsds-rtl-sweep', `--output=${logs}`, array];
  const { id, cluster } = await submit([...flags, ...sbatch.filter((flag) => !QUIET.test(flag))], work);
  if (cluster) process.env.SLURM_CLUSTERS = cluster;

  const cancel = (signal: NodeJS.Signals): void => {
    spawnSync('scancel', [id], { env: unfiltered() });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, cancel);
  let open = folders;
  const count = (): void => {
    open = open.filter((folder) => readResult(folder) === null);
    onProgress(folders.length - open.length);
  };
  try {
    await waitFor(id, count);
    count();
  } finally {
    for (const signal of SIGNALS) process.off(signal, cancel);
  }
}
