// Writes outputs that take long to make. The work is synchronous, so no handler of a signal could tidy up after it.
import { type ChildProcess, spawn } from 'node:child_process';
import type { Content } from '../formats/content.js';
import { stagingOf, writeFiles } from '../formats/files.js';

/** Its input ends when this process does, however that happens. A line first says that there is nothing to do. */
const SWEEPER = 'trap "" HUP INT TERM; read -r _ || rm -f -- "$@"';

/** Where there is no shell, or there are too many files for a command line, the work goes on without it. */
function startSweeper(files: string[]): ChildProcess | undefined {
  const ignore = (): void => {};
  try {
    const sweeper = spawn('/bin/sh', ['-c', SWEEPER, 'sweeper', ...files], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    });
    sweeper.on('error', ignore).stdin.on('error', ignore);
    return sweeper;
  } catch {
    return undefined;
  }
}

/** As `writeFiles`, and the unfinished files are removed even if the process is interrupted or killed. */
export function writeOutputs(files: ReadonlyMap<string, Content>): void {
  const sweeper = startSweeper([...files.keys()].flatMap((file) => stagingOf(file)?.temporary ?? []));
  try {
    writeFiles(files);
  } finally {
    sweeper?.stdin?.end('\n');
  }
}
