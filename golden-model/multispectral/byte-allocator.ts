// `allocateBytes` for more segments than memory can hold. It cannot sort their steps, so it searches a scratch for the
// slope at which the budget runs out: steeper steps are taken, and shallower ones are not.
import { appendNumbers, readNumbers, type Scratch } from '../scratch.js';
import { slope, type TruncationPoint } from './rate-allocation.js';

/** A step is kept as its bytes and its slope. A segment starts with its header, which has this slope. */
const HEADER = Infinity;
const CHUNK_NUMBERS = 2 ** 16;

/** The steps on either side of a slope. */
interface Split {
  /** Of the steeper steps, headers included. */
  bytes: number;
  /** The nearest slope above, and the nearest that is not. */
  above: number;
  below: number;
}

export class ByteAllocator {
  /** What the headers take. */
  least = 0;

  constructor(
    private readonly scratch: Scratch,
    private readonly bands: number,
  ) {}

  /** Takes the curve of each band's next segment. */
  addGroup(curves: TruncationPoint[][]): void {
    const steps = curves.flatMap((curve) =>
      curve.flatMap((point, i) =>
        i === 0 ? [point.bytes, HEADER] : [point.bytes - curve[i - 1].bytes, slope(curve[i - 1], point)],
      ),
    );
    appendNumbers(this.scratch, Float64Array.from(steps));
    for (const [{ bytes }] of curves) this.least += bytes;
  }

  /** Each segment's byte limit, in the order in which they came. `budget` is at least `least`. */
  *limits(budget: number, wordBytes: number): Generator<number> {
    const usable = budget - ((budget - this.least) % wordBytes);
    const last = this.lastSlope(usable);
    const shares = this.shareOut(usable - this.split(last).bytes, last);
    let limit = 0;
    for (const [segment, bytes, steepness] of this.steps()) {
      if (steepness === HEADER && segment > 0) yield limit;
      if (steepness === HEADER) limit = 0;
      const band = segment % this.bands;
      const taken = steepness > last ? bytes : steepness < last ? 0 : Math.min(bytes, shares[band]);
      if (steepness === last) shares[band] -= taken;
      limit += taken;
    }
    yield limit;
  }

  /** The least slope that a step has, for which all steeper steps fit. */
  private lastSlope(budget: number): number {
    let [low, high] = [this.split(-Infinity).above, this.split(Number.MAX_VALUE).below];
    while (low < high) {
      const halfway = low + (high - low) / 2;
      const { bytes, above, below } = this.split(halfway < high ? halfway : low);
      if (bytes <= budget) high = below;
      else low = above;
    }
    return high;
  }

  /** What each band may spend on steps of just the last slope. Lower bands come first. */
  private shareOut(spare: number, last: number): number[] {
    const wanted: number[] = new Array(this.bands).fill(0);
    for (const [segment, bytes, steepness] of this.steps())
      if (steepness === last) wanted[segment % this.bands] += bytes;
    return wanted.map((bytes) => {
      const share = Math.min(bytes, spare);
      spare -= share;
      return share;
    });
  }

  private split(at: number): Split {
    let [bytes, above, below] = [0, Infinity, -Infinity];
    for (const chunk of this.chunks()) {
      for (let i = 0; i < chunk.length; i += 2) {
        if (chunk[i + 1] > at) {
          bytes += chunk[i];
          above = Math.min(above, chunk[i + 1]);
        } else {
          below = Math.max(below, chunk[i + 1]);
        }
      }
    }
    return { bytes, above, below };
  }

  private *steps(): Generator<[segment: number, bytes: number, slope: number]> {
    let segment = -1;
    for (const chunk of this.chunks()) {
      for (let i = 0; i < chunk.length; i += 2) {
        if (chunk[i + 1] === HEADER) segment++;
        yield [segment, chunk[i], chunk[i + 1]];
      }
    }
  }

  /** Each lasts until the next. */
  private *chunks(): Generator<Float64Array> {
    const count = this.scratch.length / Float64Array.BYTES_PER_ELEMENT;
    const chunk = new Float64Array(Math.min(count, CHUNK_NUMBERS));
    for (let first = 0; first < count; first += CHUNK_NUMBERS)
      yield readNumbers(this.scratch, first, chunk.subarray(0, count - first));
  }
}
