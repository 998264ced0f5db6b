import { BitReader } from '../bit-reader.js';
import { roundUp } from '../bits.js';
import { bytesInMemory } from '../byte-source.js';
import { LineStore } from '../ccsds122/decoder.js';
import { type Loss, PixelBudget } from '../ccsds122/image-decoder.js';
import { type DecodeOptions, StreamDecoder } from '../ccsds122/stream-decoder.js';
import type { Cube } from '../cube.js';
import { DamagedDataError, InputError } from '../errors.js';
import { MAX_HELD_SAMPLES } from '../image.js';
import { regionsOf } from '../pot/format.js';
import { inversePot, type Region, type Transformed } from '../pot/transform.js';
import { type CubeHeader, GROUP_TAG, readHeader, reading, readSide, SIDE_TAG } from './container.js';
import { readTransformed } from './sample-stream.js';

export interface RecoveredCubes {
  cubes: { cube: Cube; header: CubeHeader; losses: Loss[] }[];
  /** Damage that belongs to no cube. */
  faults: string[];
}

export type SegmentWatcher = (
  segment: Parameters<NonNullable<DecodeOptions['onSegment']>>[0],
  band: number,
) => void;

/** The records of one cube. */
class CubeReader {
  readonly losses: Loss[] = [];
  private readonly regions: Region[] = [];
  private readonly bands: { store: LineStore; decoder: StreamDecoder }[] = [];
  private groups = 0;

  constructor(
    private readonly header: CubeHeader,
    private readonly budget: PixelBudget,
    private readonly onSegment?: SegmentWatcher,
  ) {}

  /** After a fault it gives the lines before it, if there are any. */
  read(stream: Uint8Array, reader: BitReader): Transformed {
    try {
      reading('a cube', () => this.readRecords(stream, reader));
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
      return this.salvage(error);
    }
    const { height } = this.bands[0].decoder.images[0];
    const due = regionsOf(this.header.regionLines, height).length;
    if (this.regions.length !== due)
      throw new DamagedDataError(`there is side information for ${this.regions.length} regions of ${due}`);
    return { cube: this.stack(height), regions: this.regions };
  }

  private readRecords(stream: Uint8Array, reader: BitReader): void {
    const ended = (band: number): boolean => this.bands[band]?.decoder.images.length > 0;
    while (!ended(0)) {
      const at = reader.position / 8;
      const tag = reader.read(8);
      if (tag === SIDE_TAG) {
        this.regions.push(readSide(reader, this.header));
        reader.position = roundUp(reader.position, 8);
      } else if (tag === GROUP_TAG) {
        let offset = at + 1;
        for (let band = 0; band < this.header.bands; band++) {
          offset = this.readSegment(stream, offset, band);
          if (ended(band) !== ended(0))
            throw new DamagedDataError(`the bands end apart, in the group at byte ${at}`);
        }
        reader.position = 8 * offset;
        this.groups++;
      } else {
        throw new DamagedDataError(`byte ${at} does not start a record`);
      }
    }
  }

  private readSegment(stream: Uint8Array, offset: number, band: number): number {
    if (band === this.bands.length) {
      const store = new LineStore(MAX_HELD_SAMPLES / this.header.bands);
      const onSegment: DecodeOptions['onSegment'] = (segment) => this.onSegment?.(segment, band);
      this.bands.push({
        store,
        decoder: new StreamDecoder(this.budget, () => store.add, { onSegment, ownOnly: true }),
      });
    }
    try {
      return this.bands[band].decoder.readNext(bytesInMemory(stream), offset);
    } catch (error) {
      throw error instanceof DamagedDataError
        ? new DamagedDataError(`band ${band}, ${error.message}`)
        : error;
    }
  }

  /** A pixel needs every band and its region's side information. */
  private salvage(error: DamagedDataError): Transformed {
    const { bands, regionLines } = this.header;
    const reach = ({ images, linesReached }: StreamDecoder): number => images[0]?.height ?? linesReached;
    const lines = this.bands.map(({ decoder }) => reach(decoder));
    const least = lines.reduce((a, b) => Math.min(a, b), Infinity);
    if (lines.length < bands || least === 0 || this.regions.length === 0) throw error;
    const height = Math.min(lines[0], regionLines === 0 ? Infinity : regionLines * this.regions.length);
    for (const { decoder } of this.bands) decoder.breakOff(error.message, lines[0]);
    const cutShort = this.bands.map(({ decoder }) => decoder.images[0].losses[0]?.firstRow ?? height);
    const firstRow = cutShort.reduce((a, b) => Math.min(a, b), height);
    this.losses.push({
      segment: this.groups,
      segments: null,
      firstRow,
      lastRow: null,
      reason: error.message,
    });
    return {
      cube: this.stack(height),
      regions: this.regions.slice(0, regionsOf(regionLines, height).length),
    };
  }

  private stack(height: number): Cube {
    const { width, bands } = this.header;
    const shapes = this.bands.map(({ decoder }) => decoder.images[0]);
    shapes.forEach((shape, band) => {
      const fits = this.losses.length > 0 ? shape.height >= height : shape.height === height;
      if (shape.width !== width || !fits || shape.transpose)
        throw new DamagedDataError(
          `band ${band} is ${shape.width} x ${shape.height}, and the cube ${width} x ${height}`,
        );
    });
    const samples = new Int32Array(width * height * bands);
    this.bands.forEach(({ store }, band) =>
      samples.set(store.take(shapes[band]).pixels.subarray(0, width * height), band * width * height),
    );
    return { width, height, bands, bitDepth: shapes[0].bitDepth, signed: shapes[0].signed, samples };
  }
}

/** Decodes a stream of cubes up to its first fault. Throws only if no line can be restored. */
export function recoverCubes(stream: Uint8Array, onSegment?: SegmentWatcher): RecoveredCubes {
  if (stream.length === 0) throw new InputError('the stream is empty');
  const [reader, budget] = [new BitReader(stream), new PixelBudget(stream.length)];
  const found: RecoveredCubes = { cubes: [], faults: [] };
  try {
    while (reader.position < 8 * stream.length && !found.cubes.at(-1)?.losses.length) {
      const header = reading('a header', () => readHeader(reader));
      const records = new CubeReader(header, budget, onSegment);
      const transformed =
        header.contents === 'segments'
          ? records.read(stream, reader)
          : reading('a cube', () => readTransformed(stream, reader, header));
      found.cubes.push({ cube: inversePot(transformed, header), header, losses: records.losses });
    }
  } catch (error) {
    if (!(error instanceof DamagedDataError) || found.cubes.length === 0) throw error;
    found.faults.push(`what follows the last cube is not one: ${error.message}`);
  }
  return found;
}

/** Decodes a stream of one or more cubes, back to back. Throws at any damage. */
export function decodeCubes(stream: Uint8Array): Cube[] {
  const { cubes, faults } = recoverCubes(stream);
  const [fault] = [...cubes.flatMap(({ losses }) => losses.map(({ reason }) => reason)), ...faults];
  if (fault) throw new DamagedDataError(fault);
  return cubes.map(({ cube }) => cube);
}

/** Decodes a stream of exactly one cube, from `encodeCube` or `encodeTransformed`. */
export function decodeCube(stream: Uint8Array): Cube {
  const cubes = decodeCubes(stream);
  if (cubes.length > 1)
    throw new InputError(`the stream holds ${cubes.length} cubes, not one; use decodeCubes`);
  return cubes[0];
}
