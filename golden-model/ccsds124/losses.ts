// Tells losses from a link's sequence counts. The count may start anywhere, and it jumps where two streams were joined.
import { MAX_ROBUSTNESS } from './schedule.js';
import type { ReceivedVector } from './streams.js';
import { VectorHeader } from './vector-header.js';
import { MAX_PACKET_BITS } from './vectors.js';
import { readWholeVector, type WholeVector } from './whole-vector.js';

export interface CountedVector {
  bytes: Uint8Array;
  count: number;
}

class Placer {
  private readonly header = new VectorHeader(MAX_PACKET_BITS);
  /** The latest vector of each count. */
  private readonly seen = new Map<number, Uint8Array>();
  private initialMask = '';
  private last?: number;

  constructor(
    private readonly vectors: readonly CountedVector[],
    private readonly modulus: number,
  ) {}

  /** Undefined for a vector that has come before. */
  place(index: number): ReceivedVector | undefined {
    const { bytes, count } = this.vectors[index];
    const gap = this.last === undefined ? undefined : (count - this.last - 1 + this.modulus) % this.modulus;
    const goesBack = gap !== undefined && gap >= this.modulus / 2;
    const isRepeat = goesBack && Buffer.compare(bytes, this.seen.get(count) ?? new Uint8Array()) === 0;
    if (isRepeat && count === this.last) return undefined;
    const lostAtStart = this.lostAtStart(index, gap === undefined, goesBack);
    if (isRepeat && lostAtStart !== 0) return undefined;
    if (lostAtStart !== undefined) this.seen.clear();
    this.seen.set(count, bytes);
    this.last = count;
    return { bytes, lostBefore: lostAtStart ?? gap ?? 0, restarts: lostAtStart !== undefined };
  }

  /** If a stream starts here, or just before, the number of its vectors that are missing. */
  private lostAtStart(index: number, isFirst: boolean, goesBack: boolean): number | undefined {
    const whole = this.wholeAt(index);
    if (!whole || whole.v > MAX_ROBUSTNESS) return undefined;
    const { count } = this.vectors[index];
    const knownMask = isFirst || whole.mask === '' || whole.mask === this.initialMask;
    if (!whole.hasChanges && (count === 0 || (knownMask && this.staysWhole(index, whole.v)))) {
      this.initialMask = whole.mask;
      return 0;
    }
    // A stream that was counted from 0, and has lost some of its first R + 1 vectors.
    return count > 0 && count <= whole.v && (isFirst || goesBack) ? count : undefined;
  }

  /** Whether the R vectors after this one are whole too, as far as they came. */
  private staysWhole(index: number, robustness: number): boolean {
    const { count } = this.vectors[index];
    return this.vectors
      .slice(index + 1, index + 1 + robustness)
      .every(
        (next, i) =>
          next.count !== (count + i + 1) % this.modulus || this.wholeAt(index + i + 1)?.v === robustness,
      );
  }

  private wholeAt(index: number): WholeVector | undefined {
    return readWholeVector(this.header, this.vectors[index].bytes);
  }
}

/** A gap in the counts, which wrap at `modulus`, is a loss unless a stream starts after it. Exact repeats are passed over. */
export function placeVectors(vectors: readonly CountedVector[], modulus: number): ReceivedVector[] {
  const placer = new Placer(vectors, modulus);
  return vectors.flatMap((_, index) => placer.place(index) ?? []);
}
