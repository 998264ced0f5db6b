// A job on disk: all that is needed to run it on any machine that sees the folder, and its result.
import fs from 'node:fs';
import path from 'node:path';
import type { Content } from '../formats/content.js';
import { parseFile, writeFile, writeFiles } from '../formats/files.js';
import { parseConfig, resolveCore } from '../generators/config/config.js';
import { InputError } from '../golden-model/errors.js';
import type { Job } from './plan.js';
import { sweepOf } from './registry.js';

const [JOB, CONFIG, INPUT, RESULT] = ['job.json', 'config.json', 'input.raw', 'result.json'];

/** `slow` is a match below the rate that the core promises. `error` is a tool that failed or an input that was refused. */
export type Status = 'pass' | 'mismatch' | 'hang' | 'slow' | 'lint' | 'error';

export interface JobResult {
  status: Status;
  message: string | null;
  seconds: number;
  samplesPerClock: number | null;
  bitsPerSample: number | null;
  memoryBits: number | null;
  /** With a target. `area` is for `asic`. */
  luts: number | null;
  area: number | null;
  criticalPathNs: number | null;
}

export const NO_FIGURES = {
  samplesPerClock: null,
  bitsPerSample: null,
  memoryBits: null,
  luts: null,
  area: null,
  criticalPathNs: null,
};

export function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function jobFolder(sweepFolder: string, { id }: Job): string {
  return path.join(sweepFolder, 'jobs', id);
}

/** Any earlier result goes, so that it cannot be taken for that of the new run. */
export function writeJob(folder: string, job: Job): void {
  const files = new Map<string, Content>([
    [JOB, json(job)],
    [CONFIG, json(job.config)],
  ]);
  if (job.recipe) {
    const config = resolveCore(parseConfig(job.config));
    files.set(INPUT, sweepOf(config).input!.make(config, job.recipe));
  }
  writeFiles(new Map([...files].map(([name, content]) => [path.join(folder, name), content])));
  fs.rmSync(path.join(folder, RESULT), { force: true });
}

export function readJob(folder: string): Job {
  return parseFile(path.join(folder, JOB), (bytes) => {
    try {
      const job = JSON.parse(bytes.toString());
      if (typeof job.id === 'string' && typeof job.config === 'object') return job;
    } catch {
      // It is refused below.
    }
    throw new InputError('it is not a job that sweep wrote');
  });
}

export function writeResult(folder: string, result: JobResult): void {
  writeFile(path.join(folder, RESULT), json(result));
}

/** Null if the job has not ended, or the file did not survive a crash. */
export function readResult(folder: string): JobResult | null {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, RESULT), 'utf8'));
  } catch {
    return null;
  }
}

/** The arguments of the `verify` that is the job's simulation. */
export function verifyArguments(folder: string, job: Job): string[] {
  const input = job.recipe ? path.join(folder, INPUT) : job.input;
  const options = { '--input-stall': job.inputStall, '--output-stall': job.outputStall, '--seed': job.seed };
  return [
    'verify',
    path.join(folder, CONFIG),
    ...(input ? [input] : []),
    ...Object.entries(options).flat().map(String),
  ];
}

export function shellQuote(word: string): string {
  return /^[\w./=:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The one command that repeats a failure. */
export function repeatCommand(folder: string, job: Job, status: Status | undefined): string {
  const whole = path.resolve(folder);
  const args =
    status === 'mismatch' || status === 'hang' ? verifyArguments(whole, job) : ['sweep-job', whole];
  return ['ccsds-rtl', ...args].map(shellQuote).join(' ');
}
