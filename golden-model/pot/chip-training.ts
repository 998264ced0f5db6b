// The hardware's training: each region's means and t come from the region before, in integers.
import { pixelRange } from '../image.js';
import type { PotFormat } from './format.js';
import { imbalance, product, rotate, scaleCovariance, spatialStep, square, turnedOver } from './kernels.js';
import type { Region, Trainer } from './transform.js';
import { quantizeT } from './weights.js';

/** The hardware takes each operation through this many pixels at a time. */
export const BATCH_PIXELS = 16;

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
function measure(x: Int32Array, y: Int32Array, count: number, unbalanced: number): [bigint, bigint] {
  let [difference, covariance] = [0n, 0n];
  for (let start = 0; start < count; start += BATCH_PIXELS) {
    let [batchDifference, batchCovariance] = [0, 0];
    for (let i = start + 1; i < Math.min(start + BATCH_PIXELS, count); i++) {
      const dx = spatialStep(x[i], x[i - 1]);
      const dy = spatialStep(y[i], y[i - 1]);
      batchDifference += imbalance(square(dx), square(dy), unbalanced);
      batchCovariance += product(dx, dy);
    }
    difference += BigInt(batchDifference);
    covariance += BigInt(batchCovariance);
  }
  return [difference, covariance];
}

export function chipTrainer(format: PotFormat, width: number): Trainer {
  const { means, rotations } = startingRegion(format);
  const measured = Math.ceil((measuredLines(format.regionLines) * width) / BATCH_PIXELS) * BATCH_PIXELS;
  const { turnLimit } = angleFormat(format.tBits);
  return {
    mean(band, samples) {
      const part = samples.subarray(0, measured);
      const now = means[band];
      means[band] = Math.floor(
        (part.reduce((sum, sample) => sum + sample, 0) + Math.floor(part.length / 2)) / part.length,
      );
      return now;
    },
    rotation(index, { unpaired }, x, y) {
      const now = rotations[index];
      const unbalanced = Number(unpaired !== null && format.variant === 'isorange');
      const [difference, covariance] = measure(x, y, Math.min(measured, x.length), unbalanced);
      // A flat region says nothing, so t stays.
      const t =
        difference === 0n && covariance === 0n
          ? now.t
          : solveT(difference, covariance, unbalanced, format.tBits);
      rotations[index] = { t, negate: now.negate !== (turnedOver(t, now.t, turnLimit) === 1) };
      return now;
    },
  };
}
