import { Spool } from './spool.js';

const LENGTH_BYTES = 4;

/** Frames that wait in the temporary folder, each after its length. */
export class FrameSpool implements Iterable<Uint8Array> {
  private readonly spool = new Spool();

  add(frame: Uint8Array): void {
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(frame.length);
    this.spool.append(length);
    this.spool.append(frame);
  }

  *[Symbol.iterator](): Generator<Uint8Array> {
    for (let at = 0; at < this.spool.length;) {
      const length = Buffer.from(this.spool.read(at, LENGTH_BYTES)).readUInt32LE();
      yield this.spool.read(at + LENGTH_BYTES, length);
      at += LENGTH_BYTES + length;
    }
  }

  close(): void {
    this.spool.close();
  }
}
