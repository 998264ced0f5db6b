// CCSDS 122.0-B-1, 4.1: blocks, their families, gaggles and bit depths.
import { ceilLog2, runsOf } from '../bits.js';
import type { Matrix, Parameters, Subband } from './parameters.js';
import { bitShift } from './transform.js';

export interface Coefficient {
  value: number;
  /** BitShift of its subband: so many low bits are zero because of the weight. */
  bitShift: number;
}

export interface Family {
  /** The parent. */
  p: Coefficient;
  /** The four children. */
  C: Coefficient[];
  /** The grandchildren, in four groups of four. */
  H: Coefficient[][];
}

export interface Block {
  dc: Coefficient;
  families: Family[];
}

/** Table 4-2: the subbands of each family's parent, children and grandchildren. */
const FAMILIES: Subband[][] = [
  ['HL3', 'HL2', 'HL1'],
  ['LH3', 'LH2', 'LH1'],
  ['HH3', 'HH2', 'HH1'],
];

/** 4.1: a block for each coefficient of LL3, in raster order, with the members of table 4-1. */
export function blocksOf(subbands: Record<Subband, Matrix>, parameters: Parameters): Block[] {
  const at = (subband: Subband, r: number, c: number): Coefficient => ({
    value: subbands[subband][r][c],
    bitShift: bitShift(subband, parameters),
  });
  const square = (subband: Subband, r: number, c: number): Coefficient[] => [
    at(subband, r, c),
    at(subband, r, c + 1),
    at(subband, r + 1, c),
    at(subband, r + 1, c + 1),
  ];
  const block = (r: number, c: number): Block => ({
    dc: at('LL3', r, c),
    families: FAMILIES.map(([parents, children, grandchildren]) => ({
      p: at(parents, r, c),
      C: square(children, 2 * r, 2 * c),
      H: [
        square(grandchildren, 4 * r, 4 * c),
        square(grandchildren, 4 * r, 4 * c + 2),
        square(grandchildren, 4 * r + 2, 4 * c),
        square(grandchildren, 4 * r + 2, 4 * c + 2),
      ],
    })),
  });
  return subbands.LL3.flatMap((row, r) => row.map((_, c) => block(r, c)));
}

/** A block's 63 AC coefficients: the parents, then each family's children, then each family's grandchildren. */
export function acCoefficients({ families }: Block): Coefficient[] {
  return [
    ...families.map(({ p }) => p),
    ...families.flatMap(({ C }) => C),
    ...families.flatMap(({ H }) => H.flat()),
  ];
}

/** 4.1: a gaggle is 16 blocks, or those that remain of the segment. */
export function gagglesOf<PerBlock>(segment: PerBlock[]): PerBlock[][] {
  return runsOf(16, segment);
}

function maximum(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b));
}

/** 4.1: BitDepthDC, the most bits that a DC coefficient needs in two's complement (equation 12). */
export function bitDepthDc(segment: Block[]): number {
  return maximum(segment.map(({ dc: { value: c } }) => (c < 0 ? 1 + ceilLog2(-c) : 1 + ceilLog2(1 + c))));
}

/** 4.1: BitDepthAC_Block, the most bits in the magnitude of a block's AC coefficients (equation 13). */
export function bitDepthAcBlock(block: Block): number {
  return ceilLog2(1 + maximum(acCoefficients(block).map(({ value }) => Math.abs(value))));
}

/** 4.1: BitDepthAC (equation 14). */
export function bitDepthAc(segment: Block[]): number {
  return maximum(segment.map(bitDepthAcBlock));
}
