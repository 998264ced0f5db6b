// The stream of the `pot` core: each region's side information, then its transformed samples, pixel after pixel.
import { BitWriter } from '../bit-writer.js';
import { roundUp } from '../bits.js';
import { type Cube, type Strip, STRIP_LINES } from '../cube.js';
import { DamagedDataError } from '../errors.js';
import { CubeTransform } from '../pot/cube-transform.js';
import { type PotFormat, regionAround, transformedBits } from '../pot/format.js';
import type { PotParameters } from '../pot/parameters.js';
import { giveBack, takeArray } from '../spare-arrays.js';
import { type CubeHeader, headerWords, WORD_BITS, writeSide } from './container.js';
import type { CubeRestorer } from './cube-restorer.js';
import type { RecordReader } from './record-reader.js';

/** A stream's parts, each of which the hardware ends with `tlast`. The header goes with the first region. */
export type SampleFrame = ({ kind: 'side'; region: number } | { kind: 'line'; row: number }) & {
  bytes: Uint8Array;
};

export function sampleBits(format: PotFormat): number {
  return roundUp(transformedBits(format), 8);
}

/** The line that starts at sample `start` of each band, in big-endian numbers of `size` bytes. */
function packLine(strip: Strip, start: number, width: number, size: number): Uint8Array {
  const step = strip.length * size;
  const bytes = new Uint8Array(width * step);
  strip.forEach((samples, band) => {
    for (let x = 0, at = band * size; x < width; x++, at += step)
      for (let i = 0; i < size; i++) bytes[at + i] = samples[start + x] >> (8 * (size - 1 - i));
  });
  return bytes;
}

function unpackLine(bytes: Uint8Array, strip: Strip, start: number, size: number): void {
  const step = strip.length * size;
  strip.forEach((samples, band) => {
    for (let x = start, at = band * size; at < bytes.length; x++, at += step) {
      let value = (bytes[at] << 24) >> 24;
      for (let i = 1; i < size; i++) value = (value << 8) | bytes[at + i];
      samples[x] = value;
    }
  });
}

export function* streamTransformed(transform: CubeTransform): Generator<SampleFrame> {
  const { format, shape } = transform;
  const header: CubeHeader = { ...format, contents: 'samples', width: shape.width };
  const size = sampleBits(format) / 8;
  let region = 0;
  for (const { first, bands, regions } of transform.strips('transforming')) {
    for (let row = first; row < Math.min(first + STRIP_LINES, shape.height); row++) {
      if (regionAround(format.regionLines, row)[0] === row) {
        const writer = new BitWriter();
        if (region === 0) for (const word of headerWords(header)) writer.write(word, WORD_BITS);
        writeSide(writer, regions.shift()!, header);
        yield { kind: 'side', region: region++, bytes: writer.toBytes() };
      }
      yield { kind: 'line', row, bytes: packLine(bands, (row - first) * shape.width, shape.width, size) };
    }
    bands.forEach(giveBack);
  }
}

/** Transforms a cube, and codes nothing. */
export function encodeTransformed(cube: Cube, parameters?: PotParameters): Uint8Array {
  const stream = Buffer.concat(
    Array.from(streamTransformed(new CubeTransform(cube, parameters)), ({ bytes }) => bytes),
  );
  return new Uint8Array(stream);
}

/** Reads what follows the header, to the end of the stream, which gives the height. Returns that. */
export function readTransformed(records: RecordReader, header: CubeHeader, restorer: CubeRestorer): number {
  const { source } = records;
  const { width, bands, regionLines } = header;
  const size = sampleBits(header) / 8;
  const lineBytes = width * bands * size;
  let strip: Strip = [];
  let height = 0;
  const handOn = (): void => {
    strip.splice(0).forEach((samples, band) => restorer.addLines(band, samples));
  };
  do {
    restorer.addRegion(records.side(header));
    const lines = Math.min(regionLines || Infinity, (source.length - records.offset) / lineBytes);
    if (!Number.isInteger(lines) || lines < 1)
      throw new DamagedDataError(`the stream ends inside a line of region ${restorer.regions - 1}`);
    for (let line = 0; line < lines; line++, height++, records.offset += lineBytes) {
      if (height % STRIP_LINES === 0) {
        handOn();
        restorer.advance();
        strip = Array.from({ length: bands }, () => takeArray(STRIP_LINES * width));
      }
      unpackLine(source.read(records.offset, lineBytes), strip, (height % STRIP_LINES) * width, size);
    }
  } while (records.offset < source.length);
  handOn();
  restorer.advanceTo(height);
  return height;
}
