// The choices that a decoder must share with the encoder, and the widths that follow from them.
import { bitLength } from '../bits.js';
import { MAX_BANDS } from '../cube.js';
import { InputError, requireInteger } from '../errors.js';
import type { PixelFormat } from '../image.js';
import { leastTheta, MAX_THETA, PAPER_LEVELS, peaks } from './bounds.js';
import { treeLevels } from './tree.js';
import type { Precision, Variant } from './weights.js';

export const MAX_POT_DEPTH = 16;
export const T_BITS = { min: 4, max: 13, usual: 10 };
export const DEFAULT_REGION_LINES = 8;
export const MAX_REGION_LINES = 2 ** 16 - 1;
/** The isorange transform adds one bit for the mean and two for the lifting. */
export const ISORANGE_GROWTH = 3;
/** A lifting step's intermediate needs two bits more, and the model holds values in 32. */
const MAX_OUTPUT_BITS = 28;

export interface PotFormat extends PixelFormat, Precision {
  bands: number;
  variant: Variant;
  /** Lines that share their means and t; 0 is the whole cube. */
  regionLines: number;
}

export interface ThetaChoice {
  theta?: number | 'auto';
  /** Accept a theta that is too small for the guarantee. */
  allowLowTheta?: boolean;
}

export function levelCount(bands?: number): number {
  return bands === undefined ? PAPER_LEVELS : treeLevels(bands).length;
}

/** The least theta for an image's depth. Where none is enough, the samples count as the least depth that has one (section IV). */
export function neededTheta(bitDepth: number, bands?: number): number {
  return leastTheta(bitDepth + 1, levelCount(bands)) ?? neededTheta(bitDepth + 1, bands);
}

export function chooseTheta(
  { theta = 'auto', allowLowTheta }: ThetaChoice,
  bitDepth: number,
  bands?: number,
): number {
  const needed = neededTheta(bitDepth, bands);
  if (theta === 'auto') return needed;
  if (theta < needed && !allowLowTheta) {
    throw new InputError(
      `theta is ${theta}; at bitDepth ${bitDepth}${bands ? ` and ${bands} bands` : ''} the range is guaranteed from ${needed} up. ` +
        'Set allowLowTheta to use it with wider outputs',
    );
  }
  return theta;
}

/** The signed bits that hold every output, whatever the samples, means and t. */
export function transformedBits({
  variant,
  bitDepth,
  bands,
  theta,
}: Omit<PotFormat, 'tBits' | 'regionLines' | 'signed'>): number {
  const needed = leastTheta(bitDepth + 1, levelCount(bands)) ?? Infinity;
  if (variant === 'isorange' && theta >= needed) return bitDepth + ISORANGE_GROWTH;
  const { output } = peaks(variant, bitDepth, bands, theta);
  if (output >= 2 ** (MAX_OUTPUT_BITS - 1)) {
    throw new InputError(`theta is ${theta}, which lets the outputs pass ${MAX_OUTPUT_BITS} bits; raise it`);
  }
  return Math.max(1 + bitLength(output), variant === 'isorange' ? bitDepth + ISORANGE_GROWTH : 0);
}

export function checkFormat(format: PotFormat): PotFormat {
  requireInteger('bands', format.bands, 1, MAX_BANDS);
  requireInteger('bitDepth', format.bitDepth, 1, MAX_POT_DEPTH);
  requireInteger('theta', format.theta, 1, MAX_THETA);
  requireInteger('tBits', format.tBits, T_BITS.min, T_BITS.max);
  requireInteger('regionLines', format.regionLines, 0, MAX_REGION_LINES);
  if (format.variant !== 'isorange' && format.variant !== 'original') {
    throw new InputError(`variant is ${String(format.variant)}; allowed: isorange, original`);
  }
  transformedBits(format);
  return format;
}

/** The lines of each region, as [first, end). */
export function regionsOf(regionLines: number, height: number): [number, number][] {
  const lines = regionLines || height;
  return Array.from({ length: regionCount(regionLines, height) }, (_, r) => [
    r * lines,
    Math.min((r + 1) * lines, height),
  ]);
}

export function regionCount(regionLines: number, height: number): number {
  return regionLines === 0 ? 1 : Math.ceil(height / regionLines);
}

/** The first line of the region that holds `line`, and the line after that region in a cube that does not end. */
export function regionAround(regionLines: number, line: number): [first: number, end: number] {
  if (regionLines === 0) return [0, Infinity];
  const first = line - (line % regionLines);
  return [first, first + regionLines];
}
