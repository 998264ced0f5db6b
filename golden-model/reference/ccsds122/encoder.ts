// CCSDS 122.0-B-1, from an image to its coded segments. Start here; the other files follow the standard's order:
// transform.ts (3), blocks.ts (4.1), header.ts (4.2), initial-coding.ts (4.3, 4.4), and then for 4.5
// bit-planes.ts, words.ts and entropy-coding.ts.
import { type Bits, fillWord, from, toBytes } from '../bits.js';
import { codeBitPlane } from './bit-planes.js';
import { bitDepthAc, type Block, blocksOf } from './blocks.js';
import { type OptionalParts, part1A, part1B, part2, part3, part4, partsToSend } from './header.js';
import {
  acDepths,
  additionalDcPlanes,
  codeSequence,
  dcQuantizationFactor,
  quantizedDc,
} from './initial-coding.js';
import type { Image, Parameters, SegmentParameters } from './parameters.js';
import { transform, transpose } from './transform.js';

/** 4.2.3.2.2 to 4.2.3.2.4: what follows the header (figure 4-2), as far as the quality limit. */
function segmentData(segment: Block[], parameters: Parameters): Bits {
  const { dcStop, bitPlaneStop, stageStop, optDcSelect, optAcSelect } = parameters;
  const topPlane = bitDepthAc(segment) - 1;
  const q = dcQuantizationFactor(segment);

  let bits = codeSequence(quantizedDc(segment, optDcSelect)) + additionalDcPlanes(segment);
  // The second test is the note to 4.2.3.2.3. It also covers 4.4 a), where there is no plane at all.
  if (dcStop || bitPlaneStop > topPlane) return bits;

  bits += codeSequence(acDepths(segment, optAcSelect));
  for (const b of from(bitPlaneStop, topPlane).reverse()) {
    const stages = codeBitPlane(b, segment, q);
    const lastStage = b === bitPlaneStop ? stageStop : 4;
    for (const stage of from(0, lastStage)) bits += stages[stage];
  }
  return bits;
}

/** 4.2.3.2.1 and 4.2.3.2.5: the byte limit cuts a segment anywhere. Zeros fill it to the limit, or else to a whole word. */
function cutAndFill(bits: Bits, { segByteLimit, useFill, codeWordBits }: Parameters): Bits {
  const limit = 8 * (segByteLimit === 0 ? 2 ** 27 : segByteLimit);
  const kept = bits.slice(0, limit);
  return useFill ? kept.padEnd(limit, '0') : fillWord(codeWordBits, kept);
}

/** The coded segments, one after the other. `changes` gives, by segment number, values that hold from there on. */
export function encodeImage(
  input: Image,
  initial: Parameters,
  changes: Record<number, Partial<SegmentParameters>> = {},
): Uint8Array {
  const image = initial.transpose ? { ...input, rows: transpose(input.rows) } : input;
  const blocks = blocksOf(transform(image.rows, initial), initial);

  let stream = '';
  let parameters = initial;
  let inForce: OptionalParts = [];
  for (let segmentCount = 0; blocks.length > 0; segmentCount++) {
    parameters = { ...parameters, ...changes[segmentCount] };
    const segment = blocks.splice(0, parameters.blocksPerSegment);
    const place = { segmentCount, last: blocks.length === 0 };

    const parts = [part2(parameters), part3(segment, parameters), part4(image, parameters)];
    const sent = partsToSend(parts, inForce, parameters);
    inForce = parts;

    const header = part1A(segment, place, sent) + part1B(image, place) + sent.join('');
    stream += cutAndFill(header + segmentData(segment, parameters), parameters);
  }
  return toBytes(stream);
}
