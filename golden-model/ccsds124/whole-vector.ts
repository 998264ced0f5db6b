// A stream starts with R + 1 vectors that each have a whole mask and a whole packet (3.3.2), and the first has no changes.
import { BitReader, EndOfBits } from '../bit-reader.js';
import { DamagedDataError } from '../errors.js';
import type { VectorHeader } from './vector-header.js';

export interface WholeVector {
  v: number;
  hasChanges: boolean;
  /** Equal for equal masks, and empty for one of zeros. */
  mask: string;
}

/** Undefined unless `bytes` start with such a vector. `header` is used to read it. */
export function readWholeVector(header: VectorHeader, bytes: Uint8Array): WholeVector | undefined {
  try {
    const { sendsMask, packetBits, v, recentCount, maskEdges, edgeCount } = header.read(new BitReader(bytes));
    if (!sendsMask || packetBits === null) return undefined;
    return { v, hasChanges: recentCount > 0, mask: maskEdges.subarray(0, edgeCount).join() };
  } catch (error) {
    if (error instanceof EndOfBits || error instanceof DamagedDataError) return undefined;
    throw error;
  }
}
