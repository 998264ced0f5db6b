// What the harness's memory and the delivered testbench's have in common.
export const DEFAULT_MEMORY_LATENCY = 40;
export const MAX_MEMORY_LATENCY = 100_000;

/** It has the top bit set and lies just short of a 4 KiB boundary, so that a core's address arithmetic is tried. */
const AWKWARD_BASE = 0x8765_4e00;

/** A base at which a window of this size fits. */
export function testBase(windowBytes: number = 0): number {
  return AWKWARD_BASE + windowBytes <= 2 ** 32 ? AWKWARD_BASE : AWKWARD_BASE % 4096;
}
