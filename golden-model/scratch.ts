import type { ByteSource } from './byte-source.js';

/** A place for what must be kept for later, and may be too large for memory. */
export interface Scratch extends ByteSource {
  /** The bytes are copied. */
  append(bytes: Uint8Array): void;
  close(): void;
}

export class MemoryScratch implements Scratch {
  length = 0;
  private bytes = new Uint8Array(0);

  append(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.bytes.length) {
      const held = this.read(0, this.length);
      this.bytes = new Uint8Array(Math.max(2 * this.length, this.length + bytes.length));
      this.bytes.set(held);
    }
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  read(offset: number, count: number): Uint8Array {
    return this.bytes.subarray(offset, Math.min(offset + count, this.length));
  }

  close(): void {
    [this.bytes, this.length] = [new Uint8Array(0), 0];
  }
}

type Numbers = Int16Array | Uint16Array | Int32Array | Float64Array;

/** In this machine's byte order. */
export function appendNumbers(scratch: Scratch, values: Numbers): void {
  scratch.append(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
}

/** Fills `values` with those from number `first` on, in a scratch that holds only their kind. */
export function readNumbers<Values extends Numbers>(scratch: Scratch, first: number, values: Values): Values {
  const bytes = scratch.read(first * values.BYTES_PER_ELEMENT, values.byteLength);
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength).set(bytes);
  return values;
}
