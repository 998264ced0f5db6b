// The hardware's training: each region's means and t come from the region before, in integers.
import { roundUp } from '../bits.js';
import { pixelRange } from '../image.js';
import type { PotFormat } from './format.js';
import { imbalance, product, rotate, scaleCovariance, spatialStep, square, turnedOver } from './kernels.js';
import type { Region, Trainer } from './transform.js';
import { treeOperations } from './tree.js';
import { quantizeT } from './weights.js';

/** The hardware takes each operation through this many pixels at a time. */
export const BATCH_PIXELS = 16;
/** A term of the statistics has at most 35 bits, so a sum of this many is exact in a double. */
const EXACT_PIXELS = 2 ** 17;

/** The lines of a region that are measured. The last is left out, so that training is done by the time it has passed. */
export function measuredLines(regionLines: number): number {
  return Math.max(regionLines - 1, 1);
}

/** What the first region uses: the middle of the range, and equal shares of both inputs. */
export function startingRegion({ bands, tBits, ...pixels }: PotFormat): Region {
  return {
    means: new Array(bands).fill(pixelRange(pixels).min + 2 ** (pixels.bitDepth - 1)),
    rotations: new Array(bands - 1).fill({ t: quantizeT(Math.SQRT1_2, tBits), negate: false }),
  };
}

export interface AngleFormat {
  /** The statistics are scaled by powers of 16 until they just fit this many signed bits. */
  fitBits: number;
  iterations: number;
  /** Fraction bits of the axis beyond those of t. */
  guardBits: number;
  /** The axis's starting length, which the rotations stretch to one. */
  unit: number;
  /** For `turnedOver`. */
  turnLimit: number;
}

export const SCALING_STEP = 4;

export function angleFormat(tBits: number): AngleFormat {
  const [iterations, guardBits] = [tBits + 1, 5];
  let stretch = 1;
  for (let i = 1; i <= iterations; i++) stretch *= Math.hypot(1, 2 ** -i);
  const one = 2 ** (tBits - 1);
  return {
    fitBits: tBits + 8,
    iterations,
    guardBits,
    unit: Math.round((one * 2 ** guardBits) / stretch),
    turnLimit: 1.25 * one,
  };
}

/**
 * The code of sin(atan2(2 xy, xx - yy) / 2), from the difference of the variances and the covariance, not both zero.
 * Each step turns the statistics towards zero twice and the axis once, which halves the angle with no table.
 */
export function solveT(difference: bigint, covariance: bigint, unbalanced: number, tBits: number): number {
  const { fitBits, iterations, guardBits, unit } = angleFormat(tBits);
  let wide = [difference << BigInt(fitBits), covariance << BigInt(fitBits + 1)];
  while (wide.some((value) => value !== BigInt.asIntN(fitBits, value)))
    wide = wide.map((value) => value >> BigInt(SCALING_STEP));
  let [u, v] = [Number(wide[0]), scaleCovariance(Number(wide[1]), unbalanced)];
  let [p, t] = [unit, 0];
  if (u < 0) [u, v, p, t] = [-u, -v, 0, v < 0 ? -unit : unit];
  for (let i = 1; i <= iterations; i++) {
    const [up, down] = v < 0 ? [0, 1] : [1, 0];
    for (let turn = 0; turn < 2; turn++) [u, v] = [rotate(u, v, i, down), rotate(v, u, i, up)];
    [p, t] = [rotate(p, t, i, up), rotate(t, p, i, down)];
  }
  // A code past either end wraps to the other, which is the same axis.
  return Number(BigInt.asIntN(tBits, BigInt((t + (1 << (guardBits - 1))) >> guardBits)));
}

/**
 * The statistics are of steps between neighbouring pixels, not of the pixels. The wavelet transform
 * codes such steps, so this t compresses better; and they need no mean, so one pass is enough.
 */
class StepStatistics {
  difference = 0n;
  covariance = 0n;
  /** The pixel before the next run. */
  private x = 0;
  private y = 0;

  constructor(readonly unbalanced: number) {}

  /** Takes `count` pixels, which start at a `pixel` of the region. No step leads into a batch. */
  add(x: Int32Array, y: Int32Array, pixel: number, count: number): void {
    const { unbalanced } = this;
    for (let start = 0; start < count; start += EXACT_PIXELS) {
      let difference = 0;
      let covariance = 0;
      let { x: xBefore, y: yBefore } = this;
      let inBatch = ((pixel + start) % BATCH_PIXELS) | 0;
      for (let i = start, end = Math.min(start + EXACT_PIXELS, count); i < end; i++) {
        if (inBatch > 0) {
          const dx = spatialStep(x[i], xBefore);
          const dy = spatialStep(y[i], yBefore);
          difference += imbalance(square(dx), square(dy), unbalanced);
          covariance += product(dx, dy);
        }
        xBefore = x[i];
        yBefore = y[i];
        if (++inBatch === BATCH_PIXELS) inBatch = 0;
      }
      [this.x, this.y] = [xBefore, yBefore];
      this.difference += BigInt(difference);
      this.covariance += BigInt(covariance);
    }
  }
}

export function sumOf(samples: Int32Array, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += samples[i];
  return sum;
}

export class ChipTrainer implements Trainer {
  /** The pixels of a region that count. */
  private readonly measured: number;
  private readonly unbalanced: number[];
  private now?: Region;
  private sums: number[] = [];
  private statistics: StepStatistics[] = [];

  constructor(
    private readonly format: PotFormat,
    private readonly width: number,
  ) {
    this.measured = roundUp(measuredLines(format.regionLines) * width, BATCH_PIXELS);
    this.unbalanced = treeOperations(format.bands).map(({ unpaired }) =>
      Number(unpaired !== null && format.variant === 'isorange'),
    );
  }

  region(): Region {
    this.now = this.now ? this.trained(this.now) : startingRegion(this.format);
    this.sums = new Array(this.format.bands).fill(0);
    this.statistics = this.unbalanced.map((unbalanced) => new StepStatistics(unbalanced));
    return this.now;
  }

  seeBand(band: number, samples: Int32Array, pixel: number): void {
    this.sums[band] += sumOf(samples, Math.min(samples.length, this.measured - pixel));
  }

  seePair(index: number, x: Int32Array, y: Int32Array, pixel: number): void {
    this.statistics[index].add(x, y, pixel, Math.min(x.length, this.measured - pixel));
  }

  /** From the region that has just passed. */
  private trained(before: Region): Region {
    const { regionLines, tBits } = this.format;
    const { turnLimit } = angleFormat(tBits);
    const count = Math.min(this.measured, regionLines * this.width);
    return {
      means: this.sums.map((sum) => Math.floor((sum + Math.floor(count / 2)) / count)),
      rotations: this.statistics.map(({ difference, covariance, unbalanced }, index) => {
        const now = before.rotations[index];
        // A flat region says nothing, so t stays.
        const t =
          difference === 0n && covariance === 0n ? now.t : solveT(difference, covariance, unbalanced, tBits);
        return { t, negate: now.negate !== (turnedOver(t, now.t, turnLimit) === 1) };
      }),
    };
  }
}
