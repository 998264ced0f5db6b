// Pictures an eighth as wide and as high: a pixel for each block.
import { BLOCK_SIDE } from './ccsds122/blocks.js';
import { type Cube, cubeOf, type CubeSource, shapeOf, visitLines } from './cube.js';
import { type Image, pixelRange, transposeImage } from './image.js';
import type { CubeHeader } from './multispectral/container.js';
import { inversePot, type Region } from './pot/transform.js';
import { type WalkedPicture, type WalkedSegment, type WalkOptions, walkStream } from './stream-walk.js';

/** The float filter's low-pass gain is the root of two, six times over. */
const FLOAT_GAIN = 8;

function inBlocks(pixels: number): number {
  return Math.ceil(pixels / BLOCK_SIDE);
}

/** A block whose coefficient a byte limit cut off repeats the one before. */
function dcImage(picture: WalkedPicture, segments: WalkedSegment[]): Image {
  const { bitDepth, signed, dwt } = segments[0].header.image;
  const { min, max } = pixelRange({ bitDepth, signed });
  const [width, height] = [inBlocks(picture.width), inBlocks(picture.height)];
  const pixels = new Int32Array(width * height);
  let [at, level] = [0, Math.round((min + max) / 2)];
  for (const { header, dc } of segments) {
    for (let block = 0; block < header.blocks; block++) {
      if (block < dc.length) level = Math.round(dc[block] / (dwt === 'float' ? FLOAT_GAIN : 1));
      pixels[at++] = Math.max(min, Math.min(max, level));
    }
  }
  return { width, height, bitDepth, signed, pixels };
}

/** A DC coefficient is centred on its block's first line, so it is about half of the region above and half of its own. */
function undoPot(cube: Cube, header: CubeHeader, regions: Region[]): Cube {
  const regionOf = (line: number): Region =>
    regions[Math.floor(Math.max(line, 0) / (header.regionLines || Infinity))];
  const pairs = Array.from({ length: cube.height }, (_, row) =>
    [-1, 0].map((up) => regionOf(BLOCK_SIDE * row + up)),
  );
  const means = pairs.map(([above, own]) => own.means.map((mean, band) => (mean + above.means[band]) >> 1));
  const [above, own] = [0, 1].map((side) => {
    const byRow = pairs.map((pair, row) => ({ means: means[row], rotations: pair[side].rotations }));
    return inversePot({ cube, regions: byRow }, { ...header, regionLines: 1 });
  });
  return { ...own, samples: own.samples.map((sample, i) => (sample + above.samples[i] + 1) >> 1) };
}

function previewOf(picture: WalkedPicture): Cube {
  const byBand: WalkedSegment[][] = [];
  for (const { segment } of picture.frames) if (segment) (byBand[segment.band] ??= []).push(segment);
  const images = byBand.map((segments) => dcImage(picture, segments));
  if (!picture.cube)
    return cubeOf(byBand[0][0].header.image.transpose ? transposeImage(images[0]) : images[0]);
  const samples = new Int32Array(images.length * images[0].pixels.length);
  images.forEach(({ pixels }, band) => samples.set(pixels, band * pixels.length));
  return undoPot(
    { ...cubeOf(images[0]), bands: images.length, samples },
    picture.cube.header,
    picture.cube.regions,
  );
}

/** Each image or cube of an undamaged plain stream, from its DC coefficients alone. */
export function previewStream(stream: Uint8Array, { assume, dcOnly = new Map() }: WalkOptions = {}): Cube[] {
  return walkStream(stream, { assume, dcOnly }).map(previewOf);
}

/** A preview of what has been decoded in full: the mean of each block. */
export function shrink(cube: CubeSource): Cube {
  const [width, height] = [inBlocks(cube.width), inBlocks(cube.height)];
  const samples = new Int32Array(width * height * cube.bands);
  visitLines(cube, (strip, band, first) => {
    const sums = new Float64Array(width);
    for (let i = 0; i < strip.length; i++) sums[Math.floor((i % cube.width) / BLOCK_SIDE)] += strip[i];
    const countOf = (x: number): number =>
      (strip.length / cube.width) * Math.min(BLOCK_SIDE, cube.width - BLOCK_SIDE * x);
    samples.set(
      sums.map((sum, x) => Math.round(sum / countOf(x))),
      (band * height + first / BLOCK_SIDE) * width,
    );
  });
  return { ...shapeOf(cube), width, height, samples };
}
