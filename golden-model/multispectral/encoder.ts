// A cube through the POT and CCSDS 122.0, into one stream.
import { BitWriter } from '../bit-writer.js';
import { blockCount } from '../ccsds122/blocks.js';
import {
  type Ccsds122Parameters,
  DEFAULT_PARAMETERS,
  MAX_EXTENDED_DEPTH,
  resolveParameters,
} from '../ccsds122/parameters.js';
import type { EncodedSegment } from '../ccsds122/segment-encoder.js';
import type { Cube, CubeShape } from '../cube.js';
import { InputError } from '../errors.js';
import { CubeTransform } from '../pot/cube-transform.js';
import { type PotFormat, regionCount, transformedBits } from '../pot/format.js';
import type { PotParameters } from '../pot/parameters.js';
import type { Region } from '../pot/transform.js';
import { log2Gains } from '../pot/tree.js';
import type { Layout, RateSettings } from '../rate-control/controller.js';
import { bandOffsets } from '../rate-control/levels.js';
import {
  type Bands,
  type Budget,
  codeGroups,
  codeGroupsInOnePass,
  codeGroupsInTwoPasses,
} from './band-coder.js';
import {
  containerBytes,
  type CubeHeader,
  GROUP_TAG,
  headerWords,
  SIDE_TAG,
  WORD_BITS,
  writeSide,
} from './container.js';
import { sidesBefore } from './frame-order.js';

/** A rate is that of the whole stream, shared out over bands and segments. */
export interface MultispectralParameters extends PotParameters, Partial<Ccsds122Parameters>, RateSettings {}

/** A stream's parts, each of which the hardware ends with `tlast`. */
export type CubeFrame =
  | { kind: 'side'; region: number; bytes: Uint8Array }
  | { kind: 'tag'; bytes: Uint8Array }
  | ({ kind: 'segment'; band: number; index: number } & EncodedSegment);

/** The depth at which the bands are coded. Above 16 bits the segments are those of 122.0-B-2. */
export function codedDepth(format: PotFormat): number {
  const bits = transformedBits(format);
  if (bits > MAX_EXTENDED_DEPTH) {
    throw new InputError(
      `the transformed samples need ${bits} bits, and the coder takes ${MAX_EXTENDED_DEPTH}; use variant isorange, or a larger theta`,
    );
  }
  return bits;
}

/** For each band, what its squared error counts in the cube. */
export function bandWeights({ variant, bands }: PotFormat): number[] {
  return log2Gains(bands).map((gain) => (variant === 'isorange' ? 4 ** -gain : 1));
}

/** What rate control must know of a cube stream. */
export function cubeLayout(
  format: PotFormat,
  { codeWordBits = DEFAULT_PARAMETERS.codeWordBits, packetizer, packetBytes }: MultispectralParameters,
): Layout {
  const { bands, regionLines, variant } = format;
  const container = { ...containerBytes(format), tagBytes: 1, regionLines };
  const offsets = bandOffsets(log2Gains(bands).map((gain) => (variant === 'isorange' ? gain : 0)));
  return { bands, codeWordBits, packetizer, packetBytes, container, offsets };
}

function sideFrame(region: Region, index: number, header: CubeHeader): CubeFrame {
  const writer = new BitWriter();
  if (index === 0) for (const word of headerWords(header)) writer.write(word, WORD_BITS);
  writer.write(SIDE_TAG, 8);
  writeSide(writer, region, header);
  return { kind: 'side', region: index, bytes: writer.toBytes() };
}

function budgetFor(rate: number, cube: CubeShape, format: PotFormat, blocksPerSegment: number): Budget {
  if (!(rate > 0)) throw new InputError(`rate is ${rate}; allowed: above 0`);
  const samples = cube.width * cube.height * cube.bands;
  const { headerBytes, recordBytes } = containerBytes(format);
  const tags = Math.ceil(blockCount(cube) / blocksPerSegment);
  const overhead = headerBytes + recordBytes * regionCount(format.regionLines, cube.height) + tags;
  return {
    bytes: Math.floor((rate * samples) / 8) - overhead,
    weights: bandWeights(format),
    tooSmall(least) {
      const needed = Math.ceil((8000 * (least + overhead)) / samples) / 1000;
      throw new InputError(
        `rate is ${rate}, but headers and side information need ${needed}; raise it, blocksPerSegment or regionLines`,
      );
    },
  };
}

/** Compresses a cube a frame at a time. It holds only some strips of it, or a group of segments if that is more. */
export function* streamCubeFrames(
  transform: CubeTransform,
  parameters: MultispectralParameters = {},
): Generator<CubeFrame> {
  const { shape, format, host } = transform;
  codedDepth(format);
  const header: CubeHeader = { ...format, contents: 'segments', width: shape.width };
  const { blocksPerSegment } = resolveParameters(shape, parameters);
  const layout = { ...format, stripBlocks: Math.ceil(shape.width / 8), blocksPerSegment };
  const waiting: Region[] = [];
  const bands: Bands = {
    ...shape,
    open: (pass) => transform.inOrder(pass, pass === 'coding' ? (region) => waiting.push(region) : undefined),
  };
  const { rate } = parameters;
  const groups =
    rate === undefined
      ? codeGroups(bands, parameters)
      : parameters.rateControl
        ? codeGroupsInOnePass(bands, parameters, rate, cubeLayout(format, parameters))
        : codeGroupsInTwoPasses(bands, parameters, budgetFor(rate, shape, format, blocksPerSegment), host);

  const regions = regionCount(format.regionLines, shape.height);
  let [index, region] = [0, 0];
  for (const group of groups) {
    for (; region < sidesBefore(layout, index, regions); region++)
      yield sideFrame(waiting.shift()!, region, header);
    yield { kind: 'tag', bytes: Uint8Array.of(GROUP_TAG) };
    for (const [band, segment] of group.entries()) yield { kind: 'segment', band, index, ...segment };
    index++;
  }
}

export function encodeCubeFrames(cube: Cube, parameters?: MultispectralParameters): CubeFrame[] {
  return [...streamCubeFrames(new CubeTransform(cube, parameters), parameters)];
}

/** Compresses a cube. With no parameters it is lossless, and gives the bytes of the default `multispectral` core. */
export function encodeCube(cube: Cube, parameters?: MultispectralParameters): Uint8Array {
  return Buffer.concat(encodeCubeFrames(cube, parameters).map(({ bytes }) => bytes));
}
