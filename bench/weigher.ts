// Loaded into a process by `runWeighed`. As the process ends, it writes what was used as the last line of standard error.
import fs from 'node:fs';

export interface Usage {
  /** Of the process alone, on all its threads. */
  cpuSeconds: number;
  mebibytes: number;
  /** The peak of its largest child, such as a simulator. Only Linux tells it. */
  childMebibytes: number;
}

const WATCH_MILLISECONDS = 200;

/** Empty where there is no /proc, or the process has just ended. */
function procFile(name: string): string {
  try {
    return fs.readFileSync(`/proc/${name}`, 'utf8');
  } catch {
    return '';
  }
}

function peakKibibytes(pid: number | string): number {
  return Number(/VmHWM:\s*(\d+)/.exec(procFile(`${pid}/status`))?.[1] ?? 0);
}

let childPeak = 0;
setInterval(() => {
  const children = procFile(`${process.pid}/task/${process.pid}/children`).match(/\d+/g) ?? [];
  childPeak = Math.max(childPeak, ...children.map(peakKibibytes));
}, WATCH_MILLISECONDS).unref();

process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage: Usage = {
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    // On Linux, maxRSS starts from the size of the parent process, and VmHWM does not.
    mebibytes: (peakKibibytes(process.pid) || maxRSS) / 1024,
    childMebibytes: childPeak / 1024,
  };
  console.error(JSON.stringify(usage));
});
