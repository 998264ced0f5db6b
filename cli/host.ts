import { Spool } from '../formats/spool.js';
import type { Host } from '../golden-model/host.js';
import { keepHeapSmall } from './heap.js';
import { Progress } from './print.js';

/** Lends the model the temporary folder, and shows its progress if standard error is a terminal. */
export function withHost<T>(work: (host: Required<Host>) => T): T {
  keepHeapSmall();
  const progress = new Progress();
  const onProgress = (pass: string, share: number): void => {
    if (process.stderr.isTTY) progress.share(pass, share);
  };
  try {
    return work({ openScratch: () => new Spool(), onProgress });
  } finally {
    progress.end();
  }
}
