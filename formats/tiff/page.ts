// The samples of one directory. They lie in blocks, which are strips or tiles, of all of a pixel's samples or of one.
import { type ByteSource, sliceOf } from '../../golden-model/byte-source.js';
import type { CubeShape } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { pixelRange } from '../../golden-model/image.js';
import type { Scratch } from '../../golden-model/scratch.js';
import { checkedSample, readRow, type SampleType } from '../samples.js';
import { checkClaim, checkSizes } from '../size-limit.js';
import { hasReversedBits, isUnpackedWhole, UNCOMPRESSED, unpackerOf } from './compression.js';
import { damaged, type Directory } from './directory.js';

const [UNSIGNED, SIGNED, FLOAT] = [1, 2, 3];
const [PALETTE, YCBCR] = [3, 6];
const SEPARATE_PLANES = 2;
const [NO_PREDICTOR, DIFFERENCES] = [1, 2];

export type Warn = (warning: string) => void;

interface Extent {
  width: number;
  height: number;
  /** Slices, of which only a volume has several. */
  depth: number;
}

/** The part of a block that is inside the image, and where it starts. */
interface Block extends Extent {
  x: number;
  y: number;
  z: number;
  channel: number;
}

/** Where a page's unpacked blocks lie. One that a sparse file leaves out starts at `LEFT_OUT`. */
export interface Unpacked {
  source: ByteSource;
  starts: Float64Array;
}

const LEFT_OUT = -1;

/** Reads bytes of an `Unpacked`. */
export type Fetch = (source: ByteSource, offset: number, count: number) => Uint8Array;

/** Its bands are each slice's channels, slice after slice. */
export function shapeOf(page: Directory): CubeShape {
  const [bitDepth, format] = [page.number('BitsPerSample', 1), page.number('SampleFormat', UNSIGNED)];
  if ((format !== UNSIGNED && format !== SIGNED) || !(bitDepth >= 1 && bitDepth <= 32)) {
    throw new InputError(
      `its samples are ${bitDepth}-bit ${format === FLOAT ? 'floats' : `of format ${format}`}, not integers of up to 32 bits`,
    );
  }
  const differs =
    page.numbers('BitsPerSample').some((bits) => bits !== bitDepth) ||
    page.numbers('SampleFormat').some((other) => other !== format);
  if (differs) throw new InputError('its bands differ in depth or sign');
  const colours = page.number('PhotometricInterpretation', 1);
  if (colours === PALETTE || colours === YCBCR)
    throw new InputError(
      `it holds ${colours === PALETTE ? 'palette indices' : 'YCbCr'}; save it as grey or RGB`,
    );
  return {
    width: page.number('ImageWidth'),
    height: page.number('ImageLength'),
    bands: page.number('SamplesPerPixel', 1) * page.number('ImageDepth', 1),
    bitDepth,
    signed: format === SIGNED,
  };
}

export class Page {
  private readonly image: Extent;
  private readonly block: Extent;
  private readonly type: SampleType;
  private readonly channels: number;
  /** The samples that a block has of each pixel. */
  private readonly together: number;
  private readonly rowBytes: number;
  private readonly isPlain: boolean;
  private readonly isInPlace: boolean;
  private readonly hasDifferences: boolean;
  private readonly offsets: Float64Array;
  private readonly byteCounts: Float64Array;
  private mark?: number;

  /** A block may claim at most `mostSamples`. */
  constructor(
    private readonly tags: Directory,
    mostSamples: number,
    private readonly warn: Warn,
  ) {
    const { width, height, bitDepth, signed } = shapeOf(tags);
    this.image = { width, height, depth: tags.number('ImageDepth', 1) };
    this.block =
      tags.count('TileWidth') > 0
        ? {
            width: tags.number('TileWidth'),
            height: tags.number('TileLength'),
            depth: tags.number('TileDepth', 1),
          }
        : { width, height: Math.min(tags.number('RowsPerStrip', 0) || height, height), depth: 1 };
    this.channels = tags.number('SamplesPerPixel', 1);
    this.together = tags.number('PlanarConfiguration', 1) === SEPARATE_PLANES ? 1 : this.channels;
    this.isPlain = tags.number('Compression', UNCOMPRESSED) === UNCOMPRESSED;
    this.isInPlace = this.isPlain && !hasReversedBits(tags);
    (isUnpackedWhole(tags) ? checkClaim : checkSizes)(
      { ...this.block, bands: this.block.depth * this.together },
      mostSamples,
    );
    this.rowBytes = Math.ceil((this.block.width * this.together * bitDepth) / 8);
    this.type = { bitDepth, signed, byteOrder: tags.file.byteOrder };
    if (bitDepth === 24) {
      this.type.byteOrder = tags.file.byteOrder === 'big' ? 'little' : 'big';
      warn("programs differ over the byte order of 24-bit TIFF samples; GDAL's is taken");
    }
    this.hasDifferences = this.readPredictor();
    const unit = tags.count('TileOffsets') > 0 ? 'Tile' : 'Strip';
    this.offsets = tags.numbers(`${unit}Offsets`);
    this.byteCounts = tags.numbers(`${unit}ByteCounts`);
  }

  /** The bytes that the samples take, if they lie uncompressed in one run, so that further frames could follow. */
  get run(): { start: number; length: number } | undefined {
    let end = this.offsets[0];
    for (const [index, block] of this.blocks()) {
      if (!this.isPlain || this.offsets[index] !== end) return undefined;
      end += this.bytesOf(block);
    }
    return { start: this.offsets[0], length: end - this.offsets[0] };
  }

  /** Checks the blocks that lie `shift` bytes after the place that the directory gives. Packed ones are unpacked into `scratch`. */
  async unpack(shift: number, scratch: Scratch): Promise<Unpacked> {
    const { source } = this.tags.file;
    const unpack = await unpackerOf(this.tags, this.block);
    const starts = new Float64Array(this.offsets.length).fill(LEFT_OUT);
    for (const [index, block] of this.blocks()) {
      const length = this.bytesOf(block);
      const stored = this.storedSpan(index, length, shift);
      if (!stored) continue;
      starts[index] = this.isInPlace ? stored.start : scratch.length;
      if (!this.isInPlace)
        for await (const piece of unpack(sliceOf(source, stored.start, stored.length), length))
          scratch.append(piece.subarray(0, starts[index] + length - scratch.length));
      const found = this.isInPlace ? stored.length : scratch.length - starts[index];
      if (found < length)
        throw damaged(`strip or tile ${index} has ${found} of its ${length} bytes, by its byte count`);
    }
    return { source: this.isInPlace ? source : scratch, starts };
  }

  /** Fills `samples` with whole lines of one of its bands, from line `first` on. */
  read({ source, starts }: Unpacked, band: number, first: number, samples: Int32Array, fetch: Fetch): void {
    const { image, block, together, rowBytes, type } = this;
    const [z, channel] = [Math.floor(band / this.channels), band % this.channels];
    const [across, down, deep] = (['width', 'height', 'depth'] as const).map((axis) =>
      Math.ceil(image[axis] / block[axis]),
    );
    const layer = Math.floor(channel / together) * deep + Math.floor(z / block.depth);
    for (let y = first, end = first + samples.length / image.width; y < end;) {
      const rows = Math.min(end - y, block.height - (y % block.height));
      const inBlock = ((z % block.depth) * block.height + (y % block.height)) * rowBytes;
      for (
        let x = 0, index = (layer * down + Math.floor(y / block.height)) * across;
        x < image.width;
        x += block.width
      ) {
        const start = starts[index++];
        const bytes = start === LEFT_OUT ? undefined : fetch(source, start + inBlock, rows * rowBytes);
        for (let i = 0; i < rows; i++) {
          const at = (y + i - first) * image.width + x;
          const row = samples.subarray(at, at + Math.min(block.width, image.width - x));
          if (bytes) this.readRow(bytes, 8 * i * rowBytes + (channel % together) * type.bitDepth, row);
          else row.fill(this.noData);
        }
      }
      y += rows;
    }
  }

  private readPredictor(): boolean {
    const predictor = this.tags.number('Predictor', NO_PREDICTOR);
    if (predictor <= NO_PREDICTOR) return false;
    if (this.isPlain) {
      this.warn('its Predictor tag is ignored, as libtiff ignores it where there is no compression');
      return false;
    }
    if (predictor === DIFFERENCES && [8, 16, 32].includes(this.type.bitDepth)) return true;
    throw new InputError(
      `its TIFF predictor, ${predictor}, is not one for ${this.type.bitDepth}-bit integers`,
    );
  }

  /** In the order of the offsets. */
  private *blocks(): Generator<[number, Block]> {
    const { image, block } = this;
    let index = 0;
    for (let channel = 0; channel < this.channels; channel += this.together)
      for (let z = 0; z < image.depth; z += block.depth)
        for (let y = 0; y < image.height; y += block.height)
          for (let x = 0; x < image.width; x += block.width) {
            if (index === this.offsets.length) throw damaged('it does not say where all its samples are');
            const width = Math.min(block.width, image.width - x);
            const height = Math.min(block.height, image.height - y);
            const depth = Math.min(block.depth, image.depth - z);
            yield [index++, { x, y, z, channel, width, height, depth }];
          }
  }

  /** Up to the end of its last row that is inside the image. */
  private bytesOf({ height, depth }: Block): number {
    return ((depth - 1) * this.block.height + height) * this.rowBytes;
  }

  /** Undefined for a block that a sparse file leaves out. */
  private storedSpan(
    index: number,
    length: number,
    shift: number,
  ): { start: number; length: number } | undefined {
    const { source } = this.tags.file;
    const [start, count] = [this.offsets[index] + shift, this.byteCounts[index] ?? 0];
    if (start === 0 && count === 0) return undefined;
    if (start === 0) throw damaged(`strip or tile ${index} has no offset`);
    if (count === 0)
      this.warn('its byte counts are missing or 0, so the lengths of its strips or tiles are worked out');
    // Packed data shows its own end, which is before the next block.
    const next = this.offsets[index + 1] > start ? this.offsets[index + 1] : source.length;
    const end = this.isPlain ? start + Math.min(count || length, length) : count > 0 ? start + count : next;
    if (end > source.length) throw damaged('its samples are cut off');
    return { start, length: Math.max(0, end - start) };
  }

  /** What GDAL puts in a block that is left out. */
  private get noData(): number {
    const { min, max } = pixelRange(this.type);
    this.mark ??= Math.round(Number(this.tags.text('GdalNoData')) || 0);
    return checkedSample(Math.min(max, Math.max(min, this.mark)));
  }

  private readRow(bytes: Uint8Array, bit: number, row: Int32Array): void {
    const { type } = this;
    const isFull = type.bitDepth === 32 && !type.signed;
    // A difference may use the top bit, though no sample may.
    readRow(bytes, isFull ? { ...type, signed: true } : type, bit, this.together * type.bitDepth, row);
    if (this.hasDifferences) this.addUp(row);
    if (isFull && row.some((sample) => sample < 0)) throw new InputError('it has samples of 2^31 or more');
  }

  /** Differences wrap at the samples' depth. */
  private addUp(row: Int32Array): void {
    const spare = 32 - this.type.bitDepth;
    for (let x = 1; x < row.length; x++) {
      const sum = (row[x - 1] + row[x]) << spare;
      row[x] = this.type.signed ? sum >> spare : sum >>> spare;
    }
  }
}
