// The pairwise orthogonal transform, forward and inverse, in exact integers. It works in place, on any run of pixels.
import { bandOf, type Cube, type Strip } from '../cube.js';
import { pixelRange } from '../image.js';
import { type PotFormat, regionsOf } from './format.js';
import { liftStep, negateIf, product, removeMean } from './kernels.js';
import { type Operation, treeOperations } from './tree.js';
import { operationKind, tableEntry } from './weights.js';

/** One operation's parameters. `negate` flips both outputs, so that they keep their sign from region to region. */
export interface Rotation {
  /** The code of t. */
  t: number;
  negate: boolean;
}

/** A region's side information. */
export interface Region {
  means: number[];
  /** In the order of `treeOperations`. */
  rotations: Rotation[];
}

/** Supplies the parameters of each region in turn. */
export interface Trainer {
  /** For the lines from `first` up to `end`. */
  region(first: number, end: number): Region;
  /** These see each input just before it is transformed, in runs that start at a `pixel` of the region. */
  seeBand?(band: number, samples: Int32Array, pixel: number): void;
  seePair?(index: number, x: Int32Array, y: Int32Array, pixel: number): void;
}

export interface Transformed {
  /** Signed, with the last principal as band 0. */
  cube: Cube;
  regions: Region[];
}

export function inputsOf({ left, right, unpaired }: Operation, slots: Strip): [Int32Array, Int32Array] {
  return unpaired === 'first' ? [slots[right], slots[left]] : [slots[left], slots[right]];
}

export function centre(samples: Int32Array, mean: number, slot: Int32Array): Int32Array {
  for (let i = 0; i < slot.length; i++) slot[i] = removeMean(samples[i], mean);
  return slot;
}

function restoreMean(slot: Int32Array, mean: number, min: number, max: number): void {
  for (let i = 0; i < slot.length; i++) slot[i] = Math.max(min, Math.min(max, slot[i] + mean));
}

/** One operation on a run of pixels. */
interface Lifting {
  x: Int32Array;
  y: Int32Array;
  outX: Int32Array;
  outY: Int32Array;
  negateX: number;
  negateY: number;
  weights: number[];
  half: number;
}

function liftingOf(format: PotFormat, operation: Operation, { t, negate }: Rotation, slots: Strip): Lifting {
  const { beta, weights } = tableEntry(operationKind(format.variant, operation.unpaired !== null), t, format);
  const [x, y] = inputsOf(operation, slots);
  const [principal, detail] = [slots[operation.left], slots[operation.right]];
  // Solution beta exchanges the outputs and negates the detail.
  const [outX, outY] = beta ? [detail, principal] : [principal, detail];
  const [negateX, negateY] = [Number(negate !== beta), Number(negate)];
  return { x, y, outX, outY, negateX, negateY, weights, half: 2 ** (format.theta - 1) };
}

export function lift(format: PotFormat, operation: Operation, rotation: Rotation, slots: Strip): void {
  const { x, y, outX, outY, negateX, negateY, weights, half } = liftingOf(format, operation, rotation, slots);
  const [w1, w2, w3] = weights;
  for (let i = 0; i < x.length; i++) {
    const y1 = liftStep(y[i], product(w1, x[i]), half);
    const x1 = liftStep(x[i], product(w2, y1), half);
    outY[i] = negateIf(liftStep(y1, product(w3, x1), half), negateY);
    outX[i] = negateIf(x1, negateX);
  }
}

/** The rounding is not symmetric, so the same terms are subtracted; a negated product would not do. */
function unlift(format: PotFormat, operation: Operation, rotation: Rotation, slots: Strip): void {
  const { x, y, outX, outY, negateX, negateY, weights, half } = liftingOf(format, operation, rotation, slots);
  const [w1, w2, w3] = weights;
  for (let i = 0; i < x.length; i++) {
    const x1 = negateIf(outX[i], negateX);
    const y1 = negateIf(outY[i], negateY) - liftStep(0, product(w3, x1), half);
    x[i] = x1 - liftStep(0, product(w2, y1), half);
    y[i] = y1 - liftStep(0, product(w1, x[i]), half);
  }
}

export class Pot {
  private readonly operations: Operation[];
  /** The transformed band that each input's slot ends up as. */
  private readonly outputBands = [0];

  constructor(private readonly format: PotFormat) {
    this.operations = treeOperations(format.bands);
    for (const { right, detailBand } of this.operations) this.outputBands[right] = detailBand;
  }

  /** Fills the bands of `output`. The run starts at a `pixel` of its region. */
  forward(input: Strip, output: Strip, { means, rotations }: Region, trainer: Trainer, pixel: number): void {
    const slots = this.slotsOf(output);
    input.forEach((samples, band) => {
      trainer.seeBand?.(band, samples, pixel);
      centre(samples, means[band], slots[band]);
    });
    this.operations.forEach((operation, index) => {
      trainer.seePair?.(index, ...inputsOf(operation, slots), pixel);
      lift(this.format, operation, rotations[index], slots);
    });
  }

  /** Returns the same arrays, in the order of the bands that they now hold. After lossy coding, samples are held to their range. */
  inverse(transformed: Strip, { means, rotations }: Region): Strip {
    const slots = this.slotsOf(transformed);
    for (let i = this.operations.length - 1; i >= 0; i--)
      unlift(this.format, this.operations[i], rotations[i], slots);
    const { min, max } = pixelRange(this.format);
    slots.forEach((slot, band) => restoreMean(slot, means[band], min, max));
    return slots;
  }

  /** The arrays of the transformed bands, in the order of the bands that they hold before and after. */
  slotsOf(transformed: Strip): Strip {
    return this.outputBands.map((band) => transformed[band]);
  }
}

/** Undoes `transformCube` exactly. */
export function inversePot({ cube, regions }: Transformed, format: PotFormat): Cube {
  const { bitDepth, signed, regionLines } = format;
  const pot = new Pot({ ...format, bands: cube.bands });
  const output = { ...cube, bitDepth, signed, samples: new Int32Array(cube.samples.length) };
  regionsOf(regionLines, cube.height).forEach(([first, end], r) => {
    const strip = Array.from({ length: cube.bands }, (_, band) =>
      bandOf(cube, band).pixels.slice(first * cube.width, end * cube.width),
    );
    pot
      .inverse(strip, regions[r])
      .forEach((lines, band) => bandOf(output, band).pixels.set(lines, first * cube.width));
  });
  return output;
}
