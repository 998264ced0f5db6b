// Wall time and peak memory of whole processes.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '../generators/package-root.js';
import type { Usage } from './weigher.js';

export type CommandLine = [program: string, ...args: string[]];

const WEIGHER = new URL('weigher.js', import.meta.url).href;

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
export function runWeighed([node, ...args]: CommandLine): Usage & { seconds: number; stdout: string } {
  const { seconds, stdout, stderr } = runTimed([node, '--import', WEIGHER, ...args]);
  return { seconds, stdout, ...(JSON.parse(stderr.trim().split('\n').at(-1)!) as Usage) };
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
