// A cube through the POT and CCSDS 122.0, into one stream.
import { BitWriter } from '../bit-writer.js';
import {
  type Ccsds122Parameters,
  DEFAULT_PARAMETERS,
  MAX_EXTENDED_DEPTH,
  resolveParameters,
} from '../ccsds122/parameters.js';
import type { EncodedSegment } from '../ccsds122/segment-encoder.js';
import type { Cube } from '../cube.js';
import { InputError } from '../errors.js';
import { type PotFormat, transformedBits } from '../pot/format.js';
import { type PotParameters, transformCube } from '../pot/parameters.js';
import type { Region } from '../pot/transform.js';
import { log2Gains } from '../pot/tree.js';
import type { Layout, RateSettings } from '../rate-control/controller.js';
import { bandOffsets } from '../rate-control/levels.js';
import { type Budget, codeBands, codeBandsInOnePass } from './band-coder.js';
import {
  containerBytes,
  type CubeHeader,
  GROUP_TAG,
  headerWords,
  SIDE_TAG,
  WORD_BITS,
  writeSide,
} from './container.js';

/** A rate is that of the whole stream, shared out over bands and segments. */
export interface MultispectralParameters extends PotParameters, Partial<Ccsds122Parameters>, RateSettings {}

/** A stream's parts, each of which the hardware ends with `tlast`. */
export type CubeFrame =
  | { kind: 'side'; region: number; bytes: Uint8Array }
  | { kind: 'tag'; bytes: Uint8Array }
  | ({ kind: 'segment'; band: number; index: number } & EncodedSegment);

/** A strip's blocks are complete when the wavelet transform has had this many lines, counted from the strip's first. */
export const STRIP_LAG = 29;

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

function budgetFor(rate: number, cube: Cube, format: PotFormat, overhead: number): Budget {
  if (!(rate > 0)) throw new InputError(`rate is ${rate}; allowed: above 0`);
  const samples = cube.samples.length;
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

/**
 * A region's side information follows the groups of segments that the lines before the region complete,
 * and precedes all others. That is the order in which the hardware has them.
 */
export function encodeCubeFrames(input: Cube, parameters: MultispectralParameters = {}): CubeFrame[] {
  const { cube, regions, format } = transformCube(input, parameters);
  codedDepth(format);
  const header: CubeHeader = { ...format, contents: 'segments', width: cube.width };
  const sides = regions.map((region, index) => sideFrame(region, index, header));
  const { blocksPerSegment } = resolveParameters(cube, parameters);
  const stripBlocks = Math.ceil(cube.width / 8);
  const groups = Math.ceil((stripBlocks * Math.ceil(cube.height / 8)) / blocksPerSegment);
  const overhead = groups + sides.reduce((total, { bytes }) => total + bytes.length, 0);
  const { rate } = parameters;
  const bands =
    rate !== undefined && parameters.rateControl
      ? codeBandsInOnePass(cube, parameters, rate, cubeLayout(format, parameters))
      : codeBands(cube, parameters, rate === undefined ? undefined : budgetFor(rate, cube, format, overhead));

  const blocksBefore = (region: number): number =>
    stripBlocks * Math.max(0, Math.floor((region * format.regionLines - STRIP_LAG) / 8) + 1);
  const frames: CubeFrame[] = [];
  for (let index = 0, region = 0; index < groups; index++) {
    while (region < sides.length && blocksBefore(region) < (index + 1) * blocksPerSegment)
      frames.push(sides[region++]);
    frames.push({ kind: 'tag', bytes: Uint8Array.of(GROUP_TAG) });
    bands.forEach((segments, band) => frames.push({ kind: 'segment', band, index, ...segments[index] }));
  }
  return frames;
}

/** Compresses a cube. With no parameters it is lossless, and gives the bytes of the default `multispectral` core. */
export function encodeCube(cube: Cube, parameters?: MultispectralParameters): Uint8Array {
  return Buffer.concat(encodeCubeFrames(cube, parameters).map(({ bytes }) => bytes));
}
