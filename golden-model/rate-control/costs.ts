// What a stream costs before any data is coded, and what a rate brings in.
import { roundUp } from '../bits.js';
import { MIN_SEGMENT_BYTES } from '../ccsds122/parameters.js';
import { InputError } from '../errors.js';
import { MAX_PACKET_BYTES, OVERHEAD_BYTES } from '../packetizer.js';

/** `cfg_rate` counts in parts of a bit. */
export const RATE_FRACTION_BITS = 8;
export const RATE_BITS = 16;
/** Credit counts in the same parts of a bit, so a byte has three bits more. */
export const CREDIT_FRACTION_BITS = RATE_FRACTION_BITS + 3;
/** Bits after the point in `Costs.samplesScale`. */
export const SCALE_FRACTION_BITS = 8;

/** Header parts 1A and 2, and those with parts 1B and 3. */
const [MIDDLE_HEADER_BYTES, LAST_HEADER_BYTES] = [8, 12];

/** What the segments lie in. A group is one segment of each band. */
export interface Wrapping {
  bands: number;
  codeWordBits: number;
  /** The sizes of the cube container's header, of a group's tag and of a region's record. */
  container?: { headerBytes: number; tagBytes: number; recordBytes: number; regionLines: number };
  /** The stream goes in space packets of at most `packetBytes`, whose headers count too. */
  packetizer?: boolean;
  packetBytes?: number;
}

/** In bytes. */
export interface Costs {
  /** What is set aside for a segment's header, by its place in the image. */
  floors: { first: number; middle: number; last: number };
  /** Once an image, once a group, and once a region. With `regionLines` 0 there is one region, which `opening` pays for. */
  opening: number;
  group: number;
  record: number;
  regionLines: number;
  /** The samples of a pixel, less the share that goes to the packets' headers. */
  samplesScale: number;
}

export function costsOf(
  { bands, codeWordBits, container, packetizer, packetBytes = MAX_PACKET_BYTES }: Wrapping,
  allHeaders: boolean,
): Costs {
  const floor = (bytes: number): number => roundUp(allHeaders ? MIN_SEGMENT_BYTES : bytes, codeWordBits / 8);
  const [first, middle, last] = [MIN_SEGMENT_BYTES, MIDDLE_HEADER_BYTES, LAST_HEADER_BYTES].map(floor);
  // A frame starts a packet of its own. The packets that it then fills are paid for in `samplesScale`.
  const framed = (bytes: number): number => (bytes > 0 && packetizer ? bytes + OVERHEAD_BYTES : bytes);
  const payload = packetizer ? 1 - OVERHEAD_BYTES / packetBytes : 1;
  const { headerBytes = 0, tagBytes = 0, recordBytes = 0, regionLines = 0 } = container ?? {};
  const record = framed(recordBytes);
  return {
    floors: { first, middle, last },
    opening: headerBytes + bands * (first + last - 2 * middle) + (regionLines === 0 ? record : 0),
    group: framed(tagBytes) + bands * framed(middle),
    record: regionLines === 0 ? 0 : record,
    regionLines,
    samplesScale: Math.floor(bands * payload * 2 ** SCALE_FRACTION_BITS),
  };
}

/** The value of `cfg_rate`. It rounds down, so that the rate is never passed. */
export function ratePort(rate: number | undefined): number {
  if (rate === undefined) return 0;
  const [value, unit] = [Math.floor(rate * 2 ** RATE_FRACTION_BITS), 2 ** RATE_FRACTION_BITS];
  if (value >= 1 && value < 2 ** RATE_BITS) return value;
  throw new InputError(
    `rate is ${rate}; allowed with rateControl: from 1/${unit} to under ${2 ** RATE_BITS / unit}`,
  );
}

/** What a line of all bands brings in. */
export function lineCredit(rate: number, width: number, { samplesScale }: Costs): number {
  return Math.floor((ratePort(rate) * samplesScale) / 2 ** SCALE_FRACTION_BITS) * width;
}
