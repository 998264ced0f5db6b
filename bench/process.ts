// Wall time and peak memory of whole processes.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '../generators/package-root.js';

export type CommandLine = [program: string, ...args: string[]];

/** On Linux, maxRSS starts from the size of the parent process, and VmHWM does not. */
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`import fs from 'node:fs';
const status = () => (fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '');
process.on('exit', () => console.error(/VmHWM:\\s*(\\d+)/.exec(status())?.[1] ?? String(process.resourceUsage().maxRSS)));`)}`;

export function ours(...args: string[]): CommandLine {
  return [process.execPath, packagePath('dist/cli/bin.cjs'), ...args];
}

export function runTimed([program, ...args]: CommandLine): {
  seconds: number;
  stdout: string;
  stderr: string;
} {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program}: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

/** For a command line from `ours`. */
export function runWeighed([node, ...args]: CommandLine): { seconds: number; mebibytes: number } {
  const { seconds, stderr } = runTimed([node, '--import', REPORT_MEMORY, ...args]);
  return { seconds, mebibytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

/** The median, then the least and the greatest: `0.80 (0.78 to 0.91)`. */
export function spread(values: number[], digits: number): string {
  const sorted = values.toSorted((a, b) => a - b).map((value) => value.toFixed(digits));
  return `${sorted[sorted.length >> 1]} (${sorted[0]} to ${sorted.at(-1)})`;
}

/** Gives `work` a function that names files in a folder, which is removed afterwards. */
export async function withScratch(work: (file: (name: string) => string) => Promise<void>): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ccsds-rtl-bench-'));
  await work((name) => path.join(folder, name)).finally(() => fs.rmSync(folder, { recursive: true }));
}
