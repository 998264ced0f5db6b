// Decodes a plain stream of cubes, a group of segments at a time.
import { type ByteSource, bytesInMemory } from '../byte-source.js';
import { type LineSink, type Loss, PixelBudget } from '../ccsds122/image-decoder.js';
import { type DecodeOptions, StreamDecoder } from '../ccsds122/stream-decoder.js';
import type { ImageFormat } from '../ccsds122/stream-header.js';
import type { Cube } from '../cube.js';
import { DamagedDataError, InputError } from '../errors.js';
import { regionCount } from '../pot/format.js';
import { type CubeHeader, GROUP_TAG, SIDE_TAG } from './container.js';
import { CubeRestorer, type StripSink } from './cube-restorer.js';
import {
  type CubeReceiver,
  type DecodedCubes,
  intoMemory,
  type RecoveredCubes,
  type SegmentWatcher,
} from './decoding.js';
import { RecordReader } from './record-reader.js';
import { readTransformed } from './sample-stream.js';

/** The records of one cube. */
class CubeReader {
  readonly losses: Loss[] = [];
  private readonly bands: StreamDecoder[] = [];
  private groups = 0;

  constructor(
    private readonly header: CubeHeader,
    private readonly restorer: CubeRestorer,
    private readonly budget: PixelBudget,
    private readonly onSegment?: SegmentWatcher,
  ) {}

  /** Returns the height. After a fault it gives the lines before it, if there are any. */
  read(records: RecordReader): number {
    try {
      this.readRecords(records);
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
      return this.finish(this.salvage(error));
    }
    const { height } = this.bands[0].images[0];
    const [found, due] = [this.restorer.regions, regionCount(this.header.regionLines, height)];
    if (found !== due) throw new DamagedDataError(`there is side information for ${found} regions of ${due}`);
    return this.finish(height);
  }

  private readRecords(records: RecordReader): void {
    const ended = (band: number): boolean => this.bands[band]?.images.length > 0;
    while (!ended(0)) {
      const at = records.offset;
      const tag = records.tag();
      if (tag === SIDE_TAG) {
        this.restorer.addRegion(records.side(this.header));
      } else if (tag === GROUP_TAG) {
        for (let band = 0; band < this.header.bands; band++) {
          records.offset = this.readSegment(records.source, records.offset, band);
          if (ended(band) !== ended(0))
            throw new DamagedDataError(`the bands end apart, in the group at byte ${at}`);
        }
        this.groups++;
        this.restorer.advance();
      } else {
        throw new DamagedDataError(`byte ${at} does not start a record`);
      }
    }
  }

  private readSegment(source: ByteSource, offset: number, band: number): number {
    if (band === this.bands.length) {
      const onSegment: DecodeOptions['onSegment'] = (segment) => this.onSegment?.(segment, band);
      const open = (format: ImageFormat): LineSink => this.linesOf(band, format);
      this.bands.push(new StreamDecoder(this.budget, open, { onSegment, ownOnly: true }));
    }
    try {
      return this.bands[band].readNext(source, offset);
    } catch (error) {
      throw error instanceof DamagedDataError
        ? new DamagedDataError(`band ${band}, ${error.message}`)
        : error;
    }
  }

  /** A band of another width is of no use, which `finish` says. */
  private linesOf(band: number, { width }: ImageFormat): LineSink {
    return width === this.header.width ? (samples) => this.restorer.addLines(band, samples) : () => {};
  }

  /** A pixel needs every band and its region's side information. Returns the lines that have them. */
  private salvage(error: DamagedDataError): number {
    const lines = this.bands.map(({ images, linesReached }) => images[0]?.height ?? linesReached);
    const least = lines.reduce((a, b) => Math.min(a, b), Infinity);
    if (lines.length < this.header.bands || least === 0 || this.restorer.regions === 0) throw error;
    const height = Math.min(lines[0], this.restorer.linesCovered);
    for (const decoder of this.bands) decoder.breakOff(error.message, lines[0]);
    const cutShort = this.bands.map(({ images }) => images[0].losses[0]?.firstRow ?? height);
    const firstRow = cutShort.reduce((a, b) => Math.min(a, b), height);
    this.losses.push({
      segment: this.groups,
      segments: null,
      firstRow,
      lastRow: null,
      reason: error.message,
    });
    return height;
  }

  private finish(height: number): number {
    const { width } = this.header;
    this.bands.forEach(({ images: [shape] }, band) => {
      const fits = this.losses.length > 0 ? shape.height >= height : shape.height === height;
      if (shape.width !== width || !fits || shape.transpose)
        throw new DamagedDataError(
          `band ${band} is ${shape.width} x ${shape.height}, and the cube ${width} x ${height}`,
        );
    });
    this.restorer.advanceTo(height);
    return height;
  }
}

/** Decodes a stream of cubes up to its first fault. Throws only if no line can be restored. */
export function decodePlainCubes<Sink extends StripSink>(
  source: ByteSource,
  receiver: CubeReceiver<Sink>,
): DecodedCubes<Sink> {
  if (source.length === 0) throw new InputError('the stream is empty');
  const [records, budget] = [new RecordReader(source), new PixelBudget(source.length)];
  const found: DecodedCubes<Sink> = { cubes: [], faults: [] };
  try {
    while (records.offset < source.length && !found.cubes.at(-1)?.losses.length) {
      const header = records.header();
      const sink = receiver.open(header);
      const restorer = new CubeRestorer(header, {
        add(strip) {
          sink.add(strip);
          receiver.onProgress?.('decoding', records.offset / source.length);
        },
      });
      const reader = new CubeReader(header, restorer, budget, receiver.onSegment);
      const height =
        header.contents === 'segments' ? reader.read(records) : readTransformed(records, header, restorer);
      found.cubes.push({ header, height, sink, losses: reader.losses });
    }
  } catch (error) {
    if (!(error instanceof DamagedDataError) || found.cubes.length === 0) throw error;
    found.faults.push(`what follows the last cube is not one: ${error.message}`);
  }
  return found;
}

/** The same, into memory. */
export function recoverCubes(stream: Uint8Array, onSegment?: SegmentWatcher): RecoveredCubes {
  return intoMemory((receiver) => decodePlainCubes(bytesInMemory(stream), receiver), onSegment);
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
