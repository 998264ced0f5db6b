// The directories of a TIFF or BigTIFF file, and the values of their tags.
import type { ByteSource } from '../../golden-model/byte-source.js';
import { InputError } from '../../golden-model/errors.js';
import type { ByteOrder } from '../raw.js';
import { sampleReader } from '../samples.js';
import { latin1 } from '../text.js';

const TAGS = {
  NewSubfileType: 254,
  SubfileType: 255,
  ImageWidth: 256,
  ImageLength: 257,
  BitsPerSample: 258,
  Compression: 259,
  PhotometricInterpretation: 262,
  FillOrder: 266,
  ImageDescription: 270,
  StripOffsets: 273,
  SamplesPerPixel: 277,
  RowsPerStrip: 278,
  StripByteCounts: 279,
  PlanarConfiguration: 284,
  Predictor: 317,
  TileWidth: 322,
  TileLength: 323,
  TileOffsets: 324,
  TileByteCounts: 325,
  SubIFDs: 330,
  SampleFormat: 339,
  JPEGTables: 347,
  ImageDepth: 32997,
  TileDepth: 32998,
  MetaMorphPlanes: 33629,
  GdalNoData: 42113,
  LercParameters: 50674,
};
type Tag = keyof typeof TAGS;
const KNOWN_TAGS = new Set(Object.values(TAGS));

/** The bytes in a value of each field type that holds whole numbers or text. */
const TYPE_BYTES: Record<number, number> = {
  1: 1,
  2: 1,
  3: 2,
  4: 4,
  6: 1,
  7: 1,
  8: 2,
  9: 4,
  13: 4,
  16: 8,
  17: 8,
  18: 8,
};
const BIG_TIFF = 43;

export function damaged(reason: string): InputError {
  return new InputError(`it is a damaged TIFF: ${reason}`);
}

export class TiffFile {
  readonly byteOrder: ByteOrder;
  /** The bytes in an offset. */
  readonly wordBytes: number;
  readonly firstDirectory: number;

  constructor(readonly source: ByteSource) {
    this.byteOrder = latin1(source.read(0, 2)) === 'II' ? 'little' : 'big';
    this.wordBytes = this.number(2, 2) === BIG_TIFF ? 8 : 4;
    this.firstDirectory = this.number(this.wordBytes, this.wordBytes);
  }

  slice(at: number, length: number): Uint8Array {
    if (at + length > this.source.length) throw damaged('a directory or its values are cut off');
    return this.source.read(at, length);
  }

  number(at: number, size: number): number {
    return this.numbers(at, size, 1)[0];
  }

  numbers(at: number, size: number, count: number): Float64Array {
    const type = { bitDepth: 8 * size, signed: false, byteOrder: this.byteOrder };
    const read = sampleReader(this.slice(at, size * count), type);
    return new Float64Array(count).map((_, i) => read(i * type.bitDepth));
  }
}

export class Directory {
  /** The offset of the next in its chain, or 0. */
  readonly next: number;
  /** The offset of each known tag's entry. */
  private readonly entries = new Map<number, number>();

  constructor(
    readonly file: TiffFile,
    readonly offset: number,
  ) {
    const countBytes = file.wordBytes === 8 ? 8 : 2;
    const entryBytes = 4 + 2 * file.wordBytes;
    const end = offset + countBytes + entryBytes * file.number(offset, countBytes);
    // Some writers end the file before the last link.
    this.next = end === file.source.length ? 0 : file.number(end, file.wordBytes);
    for (let at = offset + countBytes; at < end; at += entryBytes) {
      const tag = file.number(at, 2);
      if (KNOWN_TAGS.has(tag) && !this.entries.has(tag)) this.entries.set(tag, at);
    }
  }

  /** The number of a tag's values; 0 if it is absent. */
  count(tag: Tag): number {
    const entry = this.entries.get(TAGS[tag]);
    return entry === undefined ? 0 : this.file.number(entry + 4, this.file.wordBytes);
  }

  numbers(tag: Tag): Float64Array {
    const { at, size, count } = this.placeOf(tag);
    return this.file.numbers(at, size, count);
  }

  /** The first value. */
  number(tag: Tag, fallback?: number): number {
    const { at, size, count } = this.placeOf(tag);
    const value = count > 0 ? this.file.number(at, size) : fallback;
    if (value === undefined) throw damaged(`it has no ${tag}`);
    return value;
  }

  bytes(tag: Tag): Uint8Array {
    const { at, size, count } = this.placeOf(tag);
    return this.file.slice(at, size * count);
  }

  /** Where the directory, and this tag's values, lie. */
  placesOf(tag: Tag): number[] {
    return [this.offset, this.placeOf(tag).at];
  }

  text(tag: Tag): string {
    return latin1(this.bytes(tag).subarray(0, 2 ** 20)).split('\0', 1)[0];
  }

  /** Values that fit in an offset's place lie there. */
  private placeOf(tag: Tag): { at: number; size: number; count: number } {
    const { file } = this;
    const count = this.count(tag);
    if (count === 0) return { at: 0, size: 1, count };
    const entry = this.entries.get(TAGS[tag])!;
    const size = TYPE_BYTES[file.number(entry + 2, 2)];
    if (!size) throw damaged(`its ${tag} is not of whole numbers`);
    const field = entry + 4 + file.wordBytes;
    return { at: size * count <= file.wordBytes ? field : file.number(field, file.wordBytes), size, count };
  }
}
