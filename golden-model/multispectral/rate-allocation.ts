// Post-compression rate-distortion allocation (section V of the paper): each segment may end after any
// stage, and bytes go to the stages that remove the most error for their size.
import { roundUp } from '../bits.js';
import { BLOCK_MEMBERS, BLOCK_SIZE, memberShifts } from '../ccsds122/blocks.js';
import { inverseDwt } from '../ccsds122/dwt.js';
import type { Ccsds122Parameters } from '../ccsds122/parameters.js';
import { estimate } from '../ccsds122/estimate.js';
import { encodeSegment, type Landmark, type SegmentInput } from '../ccsds122/segment-encoder.js';
import { type Subband, subbandArea, SUBBANDS } from '../ccsds122/subbands.js';

export interface TruncationPoint {
  bytes: number;
  /** The squared error that these bytes remove. */
  gain: number;
}

/** The squared error in the image that a unit of error in a subband makes. */
function synthesisEnergy(subband: Subband): number {
  const [size, impulse] = [128, 2 ** 16];
  const coefficients = { width: size, height: size, values: new Int32Array(size * size) };
  const { left, top, width, height } = subbandArea(subband, coefficients);
  coefficients.values[(top + height / 2) * size + left + width / 2] = impulse;
  return inverseDwt(coefficients).reduce((sum, value) => sum + (value / impulse) ** 2, 0);
}

let memberEnergies: number[] | undefined;

/** The squared error that each stage of each plane removes, at `5 * plane + stage`. Stage 0 stands for any DC bit. */
function stageGains(
  blocks: Int32Array,
  shifts: Uint8Array,
  q: number,
): { quantizedDc: number; stages: Float64Array } {
  memberEnergies ??= ((energies) => BLOCK_MEMBERS.map(({ subband }) => energies[SUBBANDS.indexOf(subband)]))(
    SUBBANDS.map(synthesisEnergy),
  );
  const stages = new Float64Array(5 * 32);
  let quantizedDc = 0;
  for (let at = 0; at < blocks.length; at++) {
    const member = at % BLOCK_SIZE;
    const [value, shift, energy] = [blocks[at], shifts[member], memberEnergies[member]];
    const error = (known: number, plane: number): number =>
      energy * ((value >> shift) - estimate(known, plane, shift, member === 0)) ** 2;
    let before = error(0, q);
    if (member === 0) quantizedDc += before - (before = error((value >> q) << q, q));
    const top = member === 0 ? q - 1 : 31 - Math.clz32(Math.abs(value));
    for (let plane = top; plane >= shift; plane--) {
      const known =
        member === 0 ? (value >> plane) << plane : Math.sign(value) * ((Math.abs(value) >> plane) << plane);
      const stage = member === 0 ? 0 : plane < top ? 4 : member < 4 ? 1 : member < 16 ? 2 : 3;
      stages[5 * plane + stage] += before - (before = error(known, plane));
    }
  }
  return { quantizedDc, stages };
}

/** The upper convex hull of where a segment can end, from its header alone to all of it. */
export function truncationPoints(
  input: SegmentInput,
  parameters: Ccsds122Parameters,
  weight: number,
): TruncationPoint[] {
  const { landmarks } = encodeSegment({ ...input, ownLimit: true }, parameters);
  const q = landmarks.find((landmark) => 'q' in landmark)!.q;
  const { quantizedDc, stages } = stageGains(input.blocks, memberShifts(parameters.customWeights), q);
  const gainOf = (landmark: Landmark): number =>
    'plane' in landmark
      ? stages[5 * landmark.plane + ('stage' in landmark ? landmark.stage : 0)]
      : 'q' in landmark
        ? quantizedDc
        : 0;

  const hull: TruncationPoint[] = [];
  let gain = 0;
  landmarks.slice(0, -1).forEach((landmark, i) => {
    gain += weight * gainOf(landmark);
    const point = { bytes: roundUp(landmarks[i + 1].startBit, parameters.codeWordBits) / 8, gain };
    if (hull.at(-1)?.bytes === point.bytes) hull.pop();
    while (
      hull.length > 1 &&
      slope(hull[hull.length - 2], hull[hull.length - 1]) <= slope(hull[hull.length - 1], point)
    )
      hull.pop();
    hull.push(point);
  });
  return hull;
}

export function slope(from: TruncationPoint, to: TruncationPoint): number {
  return (to.gain - from.gain) / (to.bytes - from.bytes);
}

/**
 * Each segment's byte limit. The step that no longer fits is taken in part, in whole words.
 * This is the plain form, which byte-allocator.ts must agree with.
 */
export function allocateBytes(curves: TruncationPoint[][], budget: number, wordBytes: number): number[] {
  const limits = curves.map((curve) => curve[0].bytes);
  let left = budget - limits.reduce((total, bytes) => total + bytes, 0);
  const steps = curves.flatMap((curve, segment) =>
    curve
      .slice(1)
      .map((point, i) => ({ segment, bytes: point.bytes - curve[i].bytes, slope: slope(curve[i], point) })),
  );
  for (const { segment, bytes } of steps.sort((a, b) => b.slope - a.slope)) {
    const taken = Math.min(bytes, left - (left % wordBytes));
    limits[segment] += taken;
    left -= taken;
  }
  return limits;
}
