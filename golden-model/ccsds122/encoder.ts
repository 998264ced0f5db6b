import { InputError } from '../errors.js';
import { type Image, type ImageSource, sourceOf, transposeImage } from '../image.js';
import { checkRateSettings, RateController, type RateSettings } from '../rate-control/controller.js';
import { giveBack, partOf, takeArray } from '../spare-arrays.js';
import { BLOCK_SIZE, blockCount, memberShifts } from './blocks.js';
import {
  type Ccsds122Parameters,
  checkShape,
  MAX_BIT_DEPTH,
  MIN_SEGMENT_BYTES,
  resolveParameters,
  weightsOf,
} from './parameters.js';
import { type EncodedSegment, encodeSegment, type SegmentInput } from './segment-encoder.js';
import { transformStrips } from './strips.js';
import type { Size } from './subbands.js';

/** What header parts 2 and 3 hold. */
const PART2_KEYS = ['segByteLimit', 'dcStop', 'bitPlaneStop', 'stageStop', 'useFill'] as const;
const PART3_KEYS = ['blocksPerSegment', 'optDcSelect', 'optAcSelect'] as const;
export type SegmentSettings = Pick<Ccsds122Parameters, (typeof PART2_KEYS | typeof PART3_KEYS)[number]>;

export interface EncodeParameters extends Partial<Ccsds122Parameters>, RateSettings {
  /** By segment number, the settings that change with that segment. They stay in force. */
  changes?: Record<number, Partial<SegmentSettings>>;
}

/** Transforms an image and cuts it into segments, whose sizes `blocksIn` gives. */
export function* segmentInputs(
  image: Image | ImageSource,
  parameters: Ccsds122Parameters,
  blocksIn: (index: number) => number = () => parameters.blocksPerSegment,
): Generator<SegmentInput> {
  checkShape(image, parameters.dwt);
  if (parameters.dwtPrecision !== null && image.bitDepth > MAX_BIT_DEPTH)
    throw new InputError(`bitDepth is ${image.bitDepth}; allowed: 1 to ${MAX_BIT_DEPTH} with dwtPrecision`);
  const strips = transformStrips(sourceOf(image), parameters, memberShifts(weightsOf(parameters)));
  let ready: Int32Array = new Int32Array(0);
  const take = (most: number): Int32Array => {
    if (ready.length === 0) ready = strips.next().value;
    const part = partOf(ready, 0, most);
    ready = ready.subarray(part.length);
    return part;
  };
  for (let left = blockCount(image), index = 0; left > 0; index++) {
    const size = Math.min(blocksIn(index), left) * BLOCK_SIZE;
    let blocks = take(size);
    if (blocks.length < size) {
      const whole = takeArray(size);
      for (let filled = 0; filled < size; filled += blocks.length) {
        if (filled > 0) blocks = take(size - filled);
        whole.set(blocks, filled);
      }
      blocks = whole;
    }
    left -= blocks.length / BLOCK_SIZE;
    yield { image, index, last: left === 0, blocks };
  }
}

/** The byte limits that share a rate out evenly over the blocks. A short last segment gets a smaller one. */
function limitsForRate(
  size: Size,
  rate: number,
  parameters: Ccsds122Parameters,
): EncodeParameters['changes'] {
  const { blocksPerSegment, codeWordBits, segByteLimit } = parameters;
  if (segByteLimit !== 0) throw new InputError('rate and segByteLimit both set the size; give one of them');
  const word = codeWordBits / 8;
  const inWords = (bytes: number): number => Math.floor(Math.min(bytes, 2 ** 27) / word) * word;
  const least = Math.ceil(MIN_SEGMENT_BYTES / word) * word;
  const [blocks, budget] = [blockCount(size), (rate * size.width * size.height) / 8];
  const [whole, rest] = [Math.floor(blocks / blocksPerSegment), blocks % blocksPerSegment];
  const needed = least * Math.ceil(blocks / blocksPerSegment);
  if (!(budget >= needed)) {
    const leastRate = Math.ceil((8000 * needed) / (size.width * size.height)) / 1000;
    throw new InputError(`rate is ${rate}, but the headers need ${leastRate}; raise it or blocksPerSegment`);
  }
  const last = rest === 0 ? 0 : Math.max(least, inWords((budget * rest) / blocks));
  return {
    0: { segByteLimit: inWords((budget - last) / whole) },
    ...(rest > 0 ? { [whole]: { segByteLimit: last } } : {}),
  };
}

function* controlledSegments(
  image: Image | ImageSource,
  given: EncodeParameters,
  rate: number,
): Generator<EncodedSegment> {
  checkRateSettings(given);
  const parameters = resolveParameters(image, given);
  const layout = { ...given, ...parameters, bands: 1 };
  const controller = new RateController(rate, image, parameters, layout);
  for (const segment of segmentInputs(image, parameters)) {
    yield* controller.codeGroup([segment]);
    giveBack(segment.blocks);
  }
}

/** Compresses an image a segment at a time. It holds only some strips of it, unless `transpose` is set. */
export function* streamSegments(
  input: Image | ImageSource,
  given: EncodeParameters = {},
): Generator<EncodedSegment> {
  const image = given.transpose ? transposeImage(input) : input;
  checkShape(image, given.dwt);
  if (given.rate !== undefined && given.changes) throw new InputError('rate and changes cannot be combined');
  if (given.rateControl && given.rate !== undefined)
    return yield* controlledSegments(image, given, given.rate);
  // The limits of a rate come later, and fill needs one.
  const start = resolveParameters(image, given.rate === undefined ? given : { ...given, useFill: false });
  const changes = given.rate === undefined ? given.changes : limitsForRate(image, given.rate, start);
  let now = { ...start, useFill: given.useFill ?? start.useFill };
  let before = now;
  const advance = (index: number): number => {
    before = now;
    if (changes?.[index]) now = resolveParameters(image, { ...now, ...changes[index] });
    return now.blocksPerSegment;
  };
  const changed = (keys: readonly (keyof SegmentSettings)[]): boolean =>
    keys.some((key) => now[key] !== before[key]);
  for (const segment of segmentInputs(image, start, advance)) {
    yield encodeSegment({ ...segment, ownLimit: changed(PART2_KEYS), ownSize: changed(PART3_KEYS) }, now);
    giveBack(segment.blocks);
  }
}

/** Compresses an image, and tells where each part of each segment lies. */
export function encodeSegments(image: Image, parameters?: EncodeParameters): EncodedSegment[] {
  return [...streamSegments(image, parameters)];
}

/** Compresses an image to a CCSDS 122.0 stream. With no parameters it is lossless, in strip segments. */
export function encodeImage(image: Image, parameters?: EncodeParameters): Uint8Array {
  return Buffer.concat(Array.from(streamSegments(image, parameters), ({ bytes }) => bytes));
}
