// Runs a matrix, and writes what came of it.
import path from 'node:path';
import { checkFolder, writeFiles } from '../formats/files.js';
import {
  jobFolder,
  type JobResult,
  json,
  NO_FIGURES,
  readResult,
  repeatCommand,
  writeJob,
} from './job-folder.js';
import { junitXml } from './junit.js';
import { runLocally } from './local-runner.js';
import type { Matrix } from './matrix.js';
import { sweepPage } from './page.js';
import { type Job, planSweep } from './plan.js';
import { runOnSlurm } from './slurm-runner.js';

export interface RunnerOptions {
  folder: string;
  /** The most jobs at a time. */
  jobs?: number;
  /** More arguments for `sbatch`. */
  sbatch?: string[];
  onProgress: (done: number) => void;
}

export const RUNNERS = { local: runLocally, slurm: runOnSlurm };
export const SUMMARY_FILES = ['results.json', 'junit.xml', 'index.html'];

export interface SweepOptions extends Pick<RunnerOptions, 'jobs' | 'sbatch'> {
  runner?: keyof typeof RUNNERS;
  /** Jobs that an earlier run passed count as done. */
  onProgress?: (done: number, total: number) => void;
}

export type Outcome = Job & JobResult & { repeat: string | null };

export interface SweepResult {
  total: number;
  passed: number;
  failed: number;
  /** Jobs that an earlier run had passed, and that were not run again. */
  resumed: number;
  jobs: Outcome[];
}

const NO_RESULT: JobResult = {
  status: 'error',
  message: 'it ended with no result; with Slurm, see the logs in slurm/',
  seconds: 0,
  ...NO_FIGURES,
};

export async function sweep(
  matrix: Matrix,
  folder: string,
  options: SweepOptions = {},
): Promise<SweepResult> {
  checkFolder(folder);
  const plan = planSweep(matrix);
  const due = plan.filter((job) => readResult(jobFolder(folder, job))?.status !== 'pass');
  const resumed = plan.length - due.length;
  for (const job of due) writeJob(jobFolder(folder, job), job);
  const onProgress = (done: number): void => options.onProgress?.(resumed + done, plan.length);
  onProgress(0);
  const folders = due.map((job) => jobFolder(folder, job));
  if (due.length > 0) await RUNNERS[options.runner ?? 'local'](folders, { ...options, folder, onProgress });

  const jobs = plan.map((job): Outcome => {
    const own = jobFolder(folder, job);
    const result = readResult(own) ?? NO_RESULT;
    return {
      ...job,
      ...result,
      repeat: result.status === 'pass' ? null : repeatCommand(own, job, result.status),
    };
  });
  const passed = jobs.filter(({ status }) => status === 'pass').length;
  const result = { total: jobs.length, passed, failed: jobs.length - passed, resumed, jobs };
  const texts = [json(result), junitXml(result), sweepPage(result)];
  writeFiles(new Map(SUMMARY_FILES.map((name, i) => [path.join(folder, name), texts[i]])));
  return result;
}
