// Netpbm grey maps, binary (P5) and plain (P2). Samples are never rescaled: maxval only gives the depth.
import { bitLength } from '../golden-model/bits.js';
import type { ByteSource } from '../golden-model/byte-source.js';
import type { CubeShape } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { type Image, type ImageSource, sourceOf } from '../golden-model/image.js';
import { openRaw, sampleBytes } from './raw.js';
import { checkClaim } from './size-limit.js';

/** With its comments. */
const MAX_HEADER_BYTES = 2 ** 20;
/** Line ends after the last sample are passed over. */
const MAX_TRAILER_BYTES = 16;

type Shape = Omit<Image, 'pixels'>;

export function looksLikePgm(bytes: Uint8Array): boolean {
  return /^P[25][\s#]/.test(String.fromCharCode(...bytes.subarray(0, 3)));
}

/** Reads decimal numbers, passing over white space and comments. */
class NumberScanner {
  position = 2;

  constructor(private readonly bytes: Uint8Array) {}

  next(what: string): number {
    this.skipSpace();
    let digits = '';
    for (; this.at(/\d/); this.position++) digits += String.fromCharCode(this.bytes[this.position]);
    if (digits === '')
      throw new InputError(`the PGM ${what} is missing or not a whole number, at byte ${this.position}`);
    this.skipComment();
    return Number(digits);
  }

  get finished(): boolean {
    this.skipSpace();
    return this.position >= this.bytes.length;
  }

  private skipSpace(): void {
    for (; this.at(/[\s#]/); this.position++) this.skipComment();
  }

  private at(pattern: RegExp): boolean {
    return this.position < this.bytes.length && pattern.test(String.fromCharCode(this.bytes[this.position]));
  }

  private skipComment(): void {
    if (this.at(/#/)) while (this.at(/[^\r\n]/)) this.position++;
  }
}

function checkSamples(samples: ArrayLike<number>, width: number, maxval: number, firstRow: number): void {
  for (let i = 0; i < samples.length; i++) {
    if (samples[i] <= maxval) continue;
    throw new InputError(
      `the pixel at row ${firstRow + Math.floor(i / width)}, column ${i % width} (from 0) is ${samples[i]}; ` +
        `the PGM maxval allows 0 to ${maxval}`,
    );
  }
}

function openBinary(source: ByteSource, headerEnd: number, shape: Shape, maxval: number): ImageSource {
  const needed = shape.width * shape.height * sampleBytes(shape.bitDepth);
  // One white-space byte ends the header. Windows programs write two, which only the size can show.
  const [first, second] = source.read(headerEnd, 2);
  const start = headerEnd + (first === 13 && second === 10 && source.length - headerEnd > needed + 1 ? 2 : 1);
  const spare = source.length - start - needed;
  if (
    !(spare >= 0 && spare <= MAX_TRAILER_BYTES) ||
    source.read(start + needed, spare).some((byte) => byte !== 10 && byte !== 13)
  ) {
    throw new InputError(
      `the PGM header (${shape.width} x ${shape.height}) calls for ${needed} bytes of samples, but ${Math.max(0, source.length - start)} follow`,
    );
  }
  const raw = openRaw(source, shape, start, needed);
  if (maxval === 255 || maxval === 65535) return raw;
  return {
    ...raw,
    lines(firstRow, count) {
      const pixels = raw.lines(firstRow, count);
      checkSamples(pixels, shape.width, maxval, firstRow);
      return pixels;
    },
  };
}

function readPlain(bytes: Uint8Array, headerEnd: number, shape: Shape, maxval: number): ImageSource {
  checkClaim({ ...shape, bands: 1 }, bytes.length);
  const scanner = new NumberScanner(bytes);
  scanner.position = headerEnd;
  const samples = new Float64Array(shape.width * shape.height).map(() => scanner.next('sample'));
  if (!scanner.finished)
    throw new InputError(
      `the file holds more than the ${samples.length} samples that its PGM header calls for`,
    );
  checkSamples(samples, shape.width, maxval, 0);
  return sourceOf({ ...shape, pixels: new Int32Array(samples) });
}

/** A binary file's lines are read only as they are asked for. */
export function openPgm(source: ByteSource): ImageSource {
  const head = source.read(0, MAX_HEADER_BYTES);
  if (!looksLikePgm(head)) throw new InputError('it is not a PGM image, which starts with P5 or P2');
  const scanner = new NumberScanner(head);
  const [width, height, maxval] = ['width', 'height', 'maxval'].map((what) => scanner.next(what));
  if (maxval < 1 || maxval > 65535) throw new InputError(`the PGM maxval is ${maxval}; allowed: 1 to 65535`);
  if (width < 1 || height < 1)
    throw new InputError(`the PGM header gives ${width} x ${height} pixels, which is no image`);
  const shape = { width, height, bitDepth: bitLength(maxval), signed: false };
  return head[1] === '2'.charCodeAt(0)
    ? readPlain(source.read(0, source.length), scanner.position, shape, maxval)
    : openBinary(source, scanner.position, shape, maxval);
}

/** Big-endian raw samples follow it. */
export function pgmHeader({ width, height, bands, bitDepth, signed }: CubeShape): Uint8Array {
  const beyond = signed
    ? 'signed pixels'
    : bitDepth > 16
      ? `${bitDepth} bits`
      : bands > 1
        ? `${bands} bands`
        : null;
  if (beyond) throw new InputError(`PGM cannot hold ${beyond}; write a .tif, .fits, .hdr or .raw file`);
  return Buffer.from(`P5\n${width} ${height}\n${2 ** bitDepth - 1}\n`);
}
