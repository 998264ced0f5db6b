import { MemoryScratch, type Scratch } from './scratch.js';

/** What the model asks of its caller, for a cube that may be too large for memory and slow to code. */
export interface Host {
  /** The model closes each one, whatever happens. */
  openScratch(): Scratch;
  /** Names the pass that is under way, and gives the share of it that is done. */
  onProgress?(pass: string, share: number): void;
}

export const IN_MEMORY: Host = { openScratch: () => new MemoryScratch() };
