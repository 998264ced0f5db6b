// The paper's training: each region from its own samples. It needs the whole region first, so it is for software.
// Each level of the tree is trained on the principals of the level before, which wait in a scratch.
import { type CubeSource, type Strip, stripSpans, visitLines } from '../cube.js';
import type { Host } from '../host.js';
import { appendNumbers, readNumbers, type Scratch } from '../scratch.js';
import { giveBack, takeArray } from '../spare-arrays.js';
import { sumOf } from './chip-training.js';
import type { PotFormat } from './format.js';
import { centre, inputsOf, lift, type Region, type Rotation, type Trainer } from './transform.js';
import { type Operation, treeLevels, treeOperations } from './tree.js';
import { quantizeT } from './weights.js';

/** The function f of equation 3: the t that puts the most variance in the principal. Sums of products will do for variances. */
export function bestT(xx: number, yy: number, xy: number): number {
  return Math.sin(Math.atan2(2 * xy + 0, xx - yy) / 2);
}

/** The sums of xx, yy and xy. */
type Products = [number, number, number];

function addProducts([xx, yy, xy]: Products, x: Int32Array, y: Int32Array): Products {
  for (let i = 0; i < x.length; i++) {
    xx += x[i] * x[i];
    yy += y[i] * y[i];
    xy += x[i] * y[i];
  }
  return [xx, yy, xy];
}

/** What one level of the tree takes, for the lines from `first` up to `end`. */
interface LevelInputs {
  first: number;
  end: number;
  slots: number[];
  /** One strip of the slot that has this place in `slots`. It is the caller's own. */
  read(place: number, first: number, count: number): Int32Array;
}

/** Each strip's first line, and its slots, which last until the next. */
function* stripsOf({ first, end, slots, read }: LevelInputs): Generator<[number, Strip]> {
  for (const [y, count] of stripSpans(first, end)) {
    const strip: Strip = [];
    slots.forEach((slot, place) => (strip[slot] = read(place, y, count)));
    yield [y, strip];
    strip.forEach(giveBack);
  }
}

export class RegionTrainer implements Trainer {
  private readonly levels: Operation[][];
  private earlier: Rotation[] = [];

  /** What is `given` is not trained. */
  constructor(
    private readonly cube: CubeSource,
    private readonly format: PotFormat,
    private readonly given: Partial<Region>,
    private readonly host: Host,
  ) {
    const operations = treeOperations(format.bands);
    this.levels = treeLevels(format.bands).map((_, i) => operations.filter(({ level }) => level === i));
  }

  region(first: number, end: number): Region {
    const means = this.given.means ?? this.meansOf(first, end);
    this.earlier = this.given.rotations ?? this.rotationsOf(means, first, end);
    return { means, rotations: this.earlier };
  }

  private meansOf(first: number, end: number): number[] {
    const sums: number[] = new Array(this.cube.bands).fill(0);
    const add = (samples: Int32Array, band: number, y: number): void => {
      sums[band] += sumOf(samples, samples.length);
      this.report('finding the means', y / end);
    };
    visitLines(this.cube, add, first, end);
    return sums.map((sum) => Math.floor(sum / ((end - first) * this.cube.width) + 0.5));
  }

  private rotationsOf(means: number[], first: number, end: number): Rotation[] {
    const rotations: Rotation[] = [];
    const scratches: Scratch[] = [];
    let inputs = this.centredBands(means, first, end);
    try {
      for (const [level, operations] of this.levels.entries()) {
        const pass = `training level ${level + 1} of ${this.levels.length}`;
        const sums = operations.map((): Products => [0, 0, 0]);
        for (const [y, slots] of stripsOf(inputs)) {
          operations.forEach(
            (operation, i) => (sums[i] = addProducts(sums[i], ...inputsOf(operation, slots))),
          );
          this.report(pass, y / end / 2);
        }
        const own = operations.map((operation, i) =>
          this.rotationOf(rotations.length + i, operation, sums[i]),
        );
        for (const rotation of own) rotations.push(rotation);
        if (level === this.levels.length - 1) break;

        const details = new Set(operations.map(({ right }) => right));
        const principals = inputs.slots.filter((slot) => !details.has(slot));
        const scratch = this.host.openScratch();
        scratches.push(scratch);
        for (const [y, slots] of stripsOf(inputs)) {
          operations.forEach((operation, i) => lift(this.format, operation, own[i], slots));
          for (const slot of principals) appendNumbers(scratch, slots[slot]);
          this.report(pass, (1 + y / end) / 2);
        }
        if (scratches.length > 1) scratches.shift()!.close();
        inputs = this.keptIn(scratch, principals, first, end);
      }
    } finally {
      for (const scratch of scratches) scratch.close();
    }
    return rotations;
  }

  private centredBands(means: number[], first: number, end: number): LevelInputs {
    const read = (band: number, y: number, count: number): Int32Array => {
      const samples = this.cube.lines(band, y, count);
      const centred = centre(samples, means[band], takeArray(samples.length));
      giveBack(samples);
      return centred;
    };
    return { first, end, slots: means.map((_, band) => band), read };
  }

  /** The scratch holds strip after strip, each with these slots in turn. */
  private keptIn(scratch: Scratch, slots: number[], first: number, end: number): LevelInputs {
    const { width } = this.cube;
    const read = (place: number, y: number, count: number): Int32Array =>
      readNumbers(scratch, ((y - first) * slots.length + place * count) * width, takeArray(count * width));
    return { first, end, slots, read };
  }

  /** Smaller regions are trained as the cube is coded, and count towards that. */
  private report(pass: string, share: number): void {
    if (this.format.regionLines === 0) this.host.onProgress?.(pass, share);
  }

  private rotationOf(index: number, { unpaired }: Operation, [xx, yy, xy]: Products): Rotation {
    const { variant, tBits } = this.format;
    const one = 2 ** (tBits - 1);
    const axis = (code: number): [number, number] => [Math.sqrt(1 - (code / one) ** 2), code / one];
    // Equation 14.
    const gain = unpaired && variant === 'isorange' ? Math.SQRT1_2 : 1;
    const t = quantizeT(bestT(xx, gain * gain * yy, gain * xy), tBits);
    // t jumps between +1 and -1 as the covariance changes sign, which the wavelet would see as an edge.
    const before = this.earlier[index] ?? { t, negate: false };
    const [[p, q], [pBefore, qBefore]] = [axis(t), axis(before.t)];
    return { t, negate: before.negate !== p * pBefore + q * qBefore < 0 };
  }
}
