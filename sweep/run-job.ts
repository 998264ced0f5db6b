// Runs one job: verifies with the very command that would repeat it, then lints and, with a target, reports.
import { execFile } from 'node:child_process';
import { parseConfig, resolveCore } from '../generators/config/config.js';
import { packagePath } from '../generators/package-root.js';
import { memoryBits } from '../generators/design.js';
import { CcsdsError, ToolError } from '../golden-model/errors.js';
import { cachedCore } from '../sim/cached-core.js';
import { lint } from '../sim/lint.js';
import { type JobResult, NO_FIGURES, readJob, verifyArguments, writeResult } from './job-folder.js';
import type { Job } from './plan.js';
import { sweepOf } from './registry.js';

export const PROGRAM = [process.execPath, packagePath('dist', 'cli', 'bin.cjs')];

/** Below this, optimizing the build takes longer than it saves. */
const QUICK_SAMPLES = 200_000;

interface Verified {
  error?: string;
  mismatch: { message: string } | null;
  timedOut: boolean;
  cycles: number;
  bytes: number;
  samplesPerClock: number;
  bitsPerSample: number;
  hardware: Job['config'];
}

function runVerify(folder: string, job: Job): Promise<Verified> {
  const { size } = job.recipe ?? {};
  const isLong =
    job.input !== undefined ||
    (size && size.width * size.height * Number(job.config.bands ?? 1) > QUICK_SAMPLES);
  const args = [
    ...PROGRAM.slice(1),
    ...verifyArguments(folder, job),
    '--json',
    ...(isLong ? [] : ['--quick-build']),
  ];
  return new Promise((resolve, reject) =>
    execFile(PROGRAM[0], args, (error, stdout, stderr) => {
      try {
        resolve(JSON.parse(stdout));
      } catch {
        reject(
          new ToolError(
            `verify ended with ${error?.signal ?? `status ${error?.code}`}:\n${stderr.slice(-2000)}`,
          ),
        );
      }
    }),
  );
}

async function check(folder: string, job: Job, result: JobResult): Promise<void> {
  const { error, mismatch, timedOut, cycles, bytes, samplesPerClock, bitsPerSample, hardware } =
    await runVerify(folder, job);
  if (error) throw new ToolError(error);
  if (mismatch)
    return void Object.assign(result, { status: timedOut ? 'hang' : 'mismatch', message: mismatch.message });

  const config = resolveCore(parseConfig({ ...job.config, ...hardware }));
  const core = await cachedCore(config);
  Object.assign(result, { samplesPerClock, bitsPerSample, memoryBits: memoryBits(core) });
  const most =
    job.recipe && job.inputStall + job.outputStall === 0 && !sweepOf(config).cannotWait?.(config)
      ? sweepOf(config).mostClocks?.(config, job.recipe, bytes)
      : undefined;
  if (most !== undefined && cycles > most)
    return void Object.assign(result, {
      status: 'slow',
      message: `it took ${cycles} clocks, where ${most} should do`,
    });
  const warnings = await lint({ top: core.wrapper ?? core.top, files: core.files });
  if (warnings) return void Object.assign(result, { status: 'lint', message: warnings });

  if (!job.target) return;
  const { reportCore } = await import('../synthesis/report.js');
  const { luts, area, criticalPathNs } = await reportCore(config, { target: job.target });
  Object.assign(result, { luts: area === null ? luts : null, area, criticalPathNs });
}

/** Runs the job in a folder, and leaves its result there. */
export async function runJob(folder: string): Promise<JobResult> {
  const [job, start] = [readJob(folder), performance.now()];
  const result: JobResult = { status: 'pass', message: null, seconds: 0, ...NO_FIGURES };
  try {
    await check(folder, job, result);
  } catch (error) {
    if (!(error instanceof CcsdsError)) throw error;
    Object.assign(result, { status: 'error', message: error.message });
  }
  result.seconds = Math.round(performance.now() - start) / 1000;
  writeResult(folder, result);
  return result;
}
