// PNG. Each channel is a band, alpha too, and samples keep the values that the file stores.
import { createRequire } from 'node:module';
import type * as FastPng from 'fast-png';
import type { Cube, CubeShape } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { transpose } from '../golden-model/image.js';
import { type Chunk, chunksOf, passAsPng, passesOf } from './png-chunks.js';
import type { Reading } from './samples.js';
import { checkClaim } from './size-limit.js';

/** Deflate shrinks by 1032 to 1 at most, and a sample takes at least a bit. */
const SAMPLES_PER_BYTE = 8 * 1032;
const HEADER_END = 29;
const PALETTE = 3;
/** For each colour type. */
const CHANNELS = [1, 1, 3, 1, 2, 1, 4];

/** Loaded only when a PNG turns up. */
function library(): typeof FastPng {
  return createRequire(import.meta.url)('fast-png');
}

export function looksLikePng(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 4)).toString('latin1') === '\x89PNG';
}

/** Samples of under eight bits are packed, and each line starts on a byte. */
function unpack({ width, height, depth, data }: FastPng.DecodedPng): Int32Array {
  if (depth >= 8) return new Int32Array(data);
  const lineBytes = Math.ceil((width * depth) / 8);
  return Int32Array.from({ length: width * height }, (_, i) => {
    const bit = (i % width) * depth;
    return (
      (data[Math.floor(i / width) * lineBytes + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1)
    );
  });
}

/** An index is not a sample, so a palette is applied. A grey one gives one band. */
function applyPalette({ width, height }: CubeShape, palette: number[][], indices: Int32Array): Cube {
  if (indices.some((index) => index >= palette.length))
    throw new InputError('a pixel lies outside its PNG palette');
  const bands = palette.every(([red, green, blue]) => red === green && red === blue) ? 1 : 3;
  const samples = new Int32Array(bands * indices.length).map(
    (_, i) => palette[indices[i % indices.length]][Math.floor(i / indices.length)],
  );
  return { width, height, bands, bitDepth: 8, signed: false, samples };
}

/** The samples pixel after pixel. The library decodes each pass as a picture of its own. */
function decodePasses(
  bytes: Uint8Array,
  chunks: Chunk[],
  shape: CubeShape,
): { values: Int32Array; palette: number[][] } {
  const { width, height, bands, bitDepth } = shape;
  const values = new Int32Array(width * height * bands);
  let palette: number[][] = [];
  for (const pass of passesOf(chunks, shape, bands * bitDepth)) {
    const png = library().decode(passAsPng(bytes, chunks, pass));
    const own = unpack(png);
    for (let y = 0, from = 0; y < pass.height; y++) {
      for (let x = 0; x < pass.width; x++) {
        const pixel = (pass.top + y * pass.stepY) * width + pass.left + x * pass.stepX;
        for (let band = 0; band < bands; band++) values[pixel * bands + band] = own[from++];
      }
    }
    palette = png.palette ?? [];
  }
  return { values, palette };
}

export function parsePng(bytes: Uint8Array): Reading {
  if (bytes.length < HEADER_END) throw new InputError('it is a damaged PNG: it ends inside its header');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height, bitDepth, colourType] = [
    view.getUint32(16),
    view.getUint32(20),
    bytes[24],
    bytes[25],
  ];
  const shape = { width, height, bands: CHANNELS[colourType] ?? 1, bitDepth, signed: false };
  checkClaim(shape, SAMPLES_PER_BYTE * bytes.length);
  try {
    const chunks = chunksOf(bytes);
    const { values, palette } = decodePasses(bytes, chunks, shape);
    const isAnimated = chunks.some(({ type }) => type === 'acTL');
    return {
      ...(colourType === PALETTE
        ? applyPalette(shape, palette, values)
        : { ...shape, samples: transpose(values, width * height) }),
      warnings: isAnimated ? ['it is an animated PNG, of which only the first frame is read'] : [],
    };
  } catch (cause) {
    throw new InputError(`it is a damaged PNG: ${(cause as Error).message}`, { cause });
  }
}

export function checkPngHolds({ bands, bitDepth, signed }: CubeShape): void {
  const beyond = signed
    ? 'signed pixels'
    : bitDepth > 16
      ? `${bitDepth} bits`
      : bands > 4
        ? `${bands} bands`
        : null;
  if (beyond) throw new InputError(`PNG cannot hold ${beyond}; write a .tif, .fits, .hdr or .raw file`);
}

export function formatPng(cube: Cube): Uint8Array {
  const { width, height, bands, bitDepth, samples } = cube;
  checkPngHolds(cube);
  const values = transpose(samples, bands);
  const [depth, data] =
    bitDepth > 8 ? [16 as const, new Uint16Array(values)] : [8 as const, new Uint8Array(values)];
  return library().encode({ width, height, channels: bands, depth, data });
}
