// CCSDS 122.0-B-1, 4.2: the parts of a segment header. `binary` takes each number modulo its field.
import { binary, type Bits, concatenate, flag } from '../bits.js';
import { bitDepthAc, bitDepthDc, type Block } from './blocks.js';
import type { Image, Parameters } from './parameters.js';

/** Parts 2, 3 and 4. One that is left out is empty. */
export type OptionalParts = Bits[];

export interface Place {
  /** The segments of this image before this one. */
  segmentCount: number;
  last: boolean;
}

/** 4.2.1.3: a part may be left out when the decoder has its values already. */
export function partsToSend(
  parts: OptionalParts,
  inForce: OptionalParts,
  { headerParts }: Parameters,
): Bits[] {
  return parts.map((part, i) => (headerParts === 'all' || part !== inForce[i] ? part : ''));
}

/** 4.2.2.2: table 4-4. */
export function part1A(segment: Block[], { segmentCount, last }: Place, sent: OptionalParts): Bits {
  return [
    flag(segmentCount === 0), // StartImgFlag
    flag(last), // EndImgFlag
    binary(8, segmentCount),
    binary(5, bitDepthDc(segment)),
    binary(5, bitDepthAc(segment)),
    '0', // reserved
    concatenate(sent, (part) => flag(part !== '')), // Part2Flag, Part3Flag, Part4Flag
  ].join('');
}

/** 4.2.2.3: only the last segment has it. */
export function part1B({ rows }: Image, { last }: Place): Bits {
  const padRows = 8 * Math.ceil(rows.length / 8) - rows.length;
  return last ? binary(3, padRows) + '00000' : '';
}

/** 4.2.3.2: table 4-5. */
export function part2({ segByteLimit, dcStop, bitPlaneStop, stageStop, useFill }: Parameters): Bits {
  return [
    binary(27, segByteLimit),
    flag(dcStop),
    binary(5, bitPlaneStop),
    binary(2, stageStop - 1),
    flag(useFill),
    '0000', // reserved
  ].join('');
}

/** 4.2.4.2: table 4-6. */
export function part3(segment: Block[], { optDcSelect, optAcSelect }: Parameters): Bits {
  return [
    binary(20, segment.length), // S
    flag(optDcSelect),
    flag(optAcSelect),
    '00', // reserved
  ].join('');
}

/** 4.2.5.2: table 4-7. Issue 2 gives a meaning to two reserved bits, which are zero within the limits of Issue 1. */
export function part4({ rows, bitDepth, signed }: Image, parameters: Parameters): Bits {
  const { dwt, transpose, codeWordBits, customWeights } = parameters;
  return [
    flag(dwt === 'integer'), // DWTtype
    '0', // reserved
    flag(bitDepth > 16), // Issue 2: ExtendedPixelBitDepthFlag
    flag(signed), // SignedPixels
    binary(4, bitDepth), // PixelBitDepth
    binary(20, rows[0].length), // ImageWidth
    flag(transpose), // TransposeImg
    binary(2, codeWordBits / 8 - 1), // CodeWordLength
    flag(codeWordBits > 32), // Issue 2: four bytes more in a word
    flag(customWeights !== null), // CustomWtFlag
    customWeights ? concatenate(customWeights, (weight) => binary(2, weight)) : '0'.repeat(20),
    '0'.repeat(11), // reserved
  ].join('');
}
