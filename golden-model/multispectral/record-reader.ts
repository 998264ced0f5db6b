import { BitReader } from '../bit-reader.js';
import type { ByteSource } from '../byte-source.js';
import type { Region } from '../pot/transform.js';
import { type CubeHeader, HEADER_BYTES, readHeader, reading, readSide, WORD_BITS } from './container.js';

/** A place in a plain cube stream. Each field that is read moves it on to the next whole byte. */
export class RecordReader {
  offset = 0;

  constructor(readonly source: ByteSource) {}

  header(): CubeHeader {
    return this.fields('a header', HEADER_BYTES, readHeader);
  }

  tag(): number {
    return this.fields('a cube', 1, (reader) => reader.read(8));
  }

  /** Of its two words a band, none has more than 16 bits. */
  side(header: CubeHeader): Region {
    return this.fields('a cube', (2 * header.bands * WORD_BITS) / 8, (reader) => readSide(reader, header));
  }

  private fields<T>(what: string, mostBytes: number, read: (reader: BitReader) => T): T {
    const reader = new BitReader(this.source.read(this.offset, mostBytes));
    const value = reading(what, () => read(reader));
    this.offset += Math.ceil(reader.position / 8);
    return value;
  }
}
