// The samples of one directory. They lie in blocks, which are strips or tiles, of all of a pixel's samples or of one.
import type { CubeShape } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { pixelRange } from '../../golden-model/image.js';
import { checkedSample, sampleReader, type SampleType } from '../samples.js';
import { checkClaim } from '../size-limit.js';
import { UNCOMPRESSED, unpackerOf } from './compression.js';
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
  private readonly hasDifferences: boolean;
  private readonly offsets: Float64Array;
  private readonly byteCounts: Float64Array;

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
    checkClaim({ ...this.block, bands: this.block.depth * this.together }, mostSamples);
    this.rowBytes = Math.ceil((this.block.width * this.together * bitDepth) / 8);
    this.isPlain = tags.number('Compression', UNCOMPRESSED) === UNCOMPRESSED;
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

  /** Fills `samples`, band after band, from `shift` bytes after the place that the directory gives. */
  async read(samples: Int32Array, shift: number): Promise<void> {
    const unpack = await unpackerOf(this.tags, this.block);
    for (const [index, block] of this.blocks()) {
      const length = this.bytesOf(block);
      const stored = this.storedBytes(index, length, shift);
      const bytes = stored && (await unpack(stored, length));
      if (bytes && bytes.length < length)
        throw damaged(`strip or tile ${index} has ${bytes.length} of its ${length} bytes, by its byte count`);
      this.place(block, bytes, samples);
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
  private storedBytes(index: number, length: number, shift: number): Uint8Array | undefined {
    const { bytes } = this.tags.file;
    const [start, count] = [this.offsets[index] + shift, this.byteCounts[index] ?? 0];
    if (start === 0 && count === 0) return undefined;
    if (start === 0) throw damaged(`strip or tile ${index} has no offset`);
    if (count === 0)
      this.warn('its byte counts are missing or 0, so the lengths of its strips or tiles are worked out');
    // Packed data shows its own end, which is before the next block.
    const next = this.offsets[index + 1] > start ? this.offsets[index + 1] : bytes.length;
    const end = this.isPlain ? start + Math.min(count || length, length) : count > 0 ? start + count : next;
    if (end > bytes.length) throw damaged('its samples are cut off');
    return bytes.subarray(start, end);
  }

  /** What GDAL puts in a block that is left out. */
  private noData(): number {
    const { min, max } = pixelRange(this.type);
    return Math.min(max, Math.max(min, Math.round(Number(this.tags.text('GdalNoData')) || 0)));
  }

  private place(block: Block, bytes: Uint8Array | undefined, samples: Int32Array): void {
    const { image, together } = this;
    const { bitDepth } = this.type;
    const sampleAt = bytes && sampleReader(bytes, this.type);
    const noData = bytes ? 0 : checkedSample(this.noData());
    for (let z = 0; z < block.depth; z++)
      for (let y = 0; y < block.height; y++)
        for (let channel = 0; channel < together; channel++) {
          const band = (block.z + z) * this.channels + block.channel + channel;
          const to = (band * image.height + block.y + y) * image.width + block.x;
          const row = samples.subarray(to, to + block.width);
          const from = 8 * this.rowBytes * (z * this.block.height + y) + channel * bitDepth;
          if (!sampleAt) row.fill(noData);
          else for (let x = 0; x < row.length; x++) row[x] = sampleAt(from + x * together * bitDepth);
          if (sampleAt && this.hasDifferences) this.addUp(row);
        }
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
