// Predicts a group's bytes at each level, from the depths of its blocks alone.
//
// A block starts to cost when the level falls to its depth. What each further eighth of a plane costs then rises towards
// a byte, a sixteenth of the way each step, as more of its coefficients become significant.
import { binOf } from './kernels.js';

export const LOWEST_LEVEL = -32;
/** A bin is half a plane. */
export const LEVELS_PER_BIN = 4;
/** Bits after the point in the curve's bytes. */
export const CURVE_FRACTION_BITS = 4;

export class Curve {
  /** The blocks of all bands by depth, each band's raised by its offset. Those of depth 0 cost nothing. */
  private readonly bins: number[] = [];

  add(blockDepths: Uint8Array, offset: number): void {
    for (const depth of blockDepths.filter((depth) => depth > 0)) {
      const bin = binOf(depth, offset);
      this.bins[bin] = (this.bins[bin] ?? 0) + 1;
    }
  }

  /** The level of the deepest block. */
  get top(): number {
    return LEVELS_PER_BIN * Math.max(0, this.bins.length - 1);
  }

  /** The highest level at which the group takes more than `bytes`. */
  levelFor(bytes: number): number {
    let [blocks, slope, total, level] = [0, 0, 0, this.top];
    for (; level > LOWEST_LEVEL; level--) {
      if (level % LEVELS_PER_BIN === 0) blocks += this.bins[level / LEVELS_PER_BIN] ?? 0;
      slope += blocks - Math.floor(slope / 2 ** CURVE_FRACTION_BITS);
      total += slope;
      if (total > bytes * 2 ** CURVE_FRACTION_BITS) break;
    }
    return level;
  }
}
