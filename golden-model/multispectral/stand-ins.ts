// What stands in for a cube's header, or for side records, that were lost.
import { BitWriter } from '../bit-writer.js';
import type { ImageFormat } from '../ccsds122/stream-header.js';
import type { CubeShape } from '../cube.js';
import { DamagedDataError, InputError } from '../errors.js';
import { startingRegion } from '../pot/chip-training.js';
import { ISORANGE_GROWTH, transformedBits } from '../pot/format.js';
import { type PotParameters, resolveFormat } from '../pot/parameters.js';
import type { Region } from '../pot/transform.js';
import { quantizeT } from '../pot/weights.js';
import { type CubeHeader, writeSide } from './container.js';
import type { KnownFrame } from './frame-log.js';

/** What the user's config says of the cubes. */
export type AssumedCube = PotParameters & Partial<CubeShape> & { blocksPerSegment?: number };

/** With its tag. */
function sideBytes(header: CubeHeader): number {
  const writer = new BitWriter();
  writeSide(writer, startingRegion(header), header);
  return 1 + writer.toBytes().length;
}

/** The most segments that came in a row. */
function likelyBands(frames: Iterable<KnownFrame>): number {
  let [most, inRow] = [1, 0];
  for (const { kind, framesLost } of frames) {
    inRow = kind !== 'segment' ? 0 : framesLost.most > 0 ? 1 : inRow + 1;
    most = Math.max(most, inRow);
  }
  return most;
}

function firstSide(frames: Iterable<KnownFrame>): KnownFrame | undefined {
  for (const frame of frames) if (frame.kind === 'side') return frame;
  return undefined;
}

/** That of another cube in the stream, or else the config's, with what it leaves open taken from the frames. It must suit them. */
export function standInHeader(
  frames: () => Iterable<KnownFrame>,
  coded: ImageFormat,
  assumed: AssumedCube,
  other?: CubeHeader,
): CubeHeader {
  const {
    bands = likelyBands(frames()),
    bitDepth = coded.bitDepth - ISORANGE_GROWTH,
    signed = false,
  } = assumed;
  try {
    const format = other ?? resolveFormat({ bands, bitDepth, signed }, assumed);
    const header: CubeHeader = { ...format, contents: 'segments', width: coded.width };
    const side = firstSide(frames());
    if (transformedBits(header) === coded.bitDepth && (!side || side.length === sideBytes(header)))
      return header;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new DamagedDataError('its header is lost; give the config that it was made with (--config)');
}

/** On-chip training always starts from the same values, and external ones may be in the config. */
function knownFirstRegion(header: CubeHeader, { training, means, t }: AssumedCube): Region | undefined {
  if (means?.length === header.bands && t?.length === header.bands - 1)
    return {
      means: [...means],
      rotations: t.map((value) => ({ t: quantizeT(value, header.tBits), negate: false })),
    };
  return training === 'region' ? undefined : startingRegion(header);
}

/** Each of `count` regions. One that lacks its record takes that of the one before. */
export function* fillRegions(
  received: (region: number) => Region | undefined,
  count: number,
  header: CubeHeader,
  assumed: AssumedCube,
): Generator<Region> {
  let latest = received(0) ?? knownFirstRegion(header, assumed);
  for (let region = 1; !latest && region < count; region++) latest = received(region);
  latest ??= startingRegion(header);
  for (let region = 0; region < count; region++) yield (latest = received(region) ?? latest);
}
