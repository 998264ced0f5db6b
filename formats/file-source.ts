// Files that are read a piece at a time, so that their size does not matter.
import fs from 'node:fs';
import { type ByteSource, bytesInMemory } from '../golden-model/byte-source.js';
import { InputError } from '../golden-model/errors.js';
import { readFile, withFileErrors } from './files.js';

const WINDOW_BYTES = 2 ** 18;
/** What is read ahead after a jump, such as that from one band of a cube to the next. */
const GLANCE_BYTES = 2 ** 10;

export function readAt(descriptor: number, offset: number, count: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(count);
  for (let at = 0; at < count;) {
    const got = fs.readSync(descriptor, bytes, at, Math.min(count - at, 2 ** 30), offset + at);
    if (got === 0) throw new InputError('it shrank while it was read');
    at += got;
  }
  return bytes;
}

/** The file is opened for each piece, so that nothing needs closing. A pipe can be read only once, and is read whole. */
export function openSource(file: string): ByteSource {
  const stats = withFileErrors(`read ${file}`, () => fs.statSync(file));
  if (!stats.isFile()) return bytesInMemory(readFile(file));
  const { size: length } = stats;
  let [start, window]: [number, Uint8Array] = [0, new Uint8Array(0)];
  return {
    length,
    read(offset, wanted) {
      const count = Math.max(0, Math.min(wanted, length - offset));
      if (count > 0 && (offset < start || offset + count > start + window.length)) {
        const ahead = offset >= start && offset <= start + window.length ? WINDOW_BYTES : GLANCE_BYTES;
        window = withFileErrors(`read ${file}`, () => {
          const descriptor = fs.openSync(file, 'r');
          try {
            return readAt(descriptor, offset, Math.min(count + ahead, length - offset));
          } finally {
            fs.closeSync(descriptor);
          }
        });
        start = offset;
      }
      return window.subarray(offset - start, offset - start + count);
    },
  };
}

/**
 * Reads a file or a pipe from start to end through one buffer, and returns its length. `take` returns the bytes that it
 * has used, and is given the rest again, which must be under half of `WINDOW_BYTES`. Its last call has `ended` set.
 */
export function scanFile(
  file: string,
  take: (bytes: Uint8Array, offset: number, ended: boolean) => number,
): number {
  const reading = <T>(action: () => T): T => withFileErrors(`read ${file}`, action);
  const descriptor = reading(() => fs.openSync(file, 'r'));
  try {
    const buffer = new Uint8Array(WINDOW_BYTES);
    for (let offset = 0, held = 0; ;) {
      const got = reading(() => fs.readSync(descriptor, buffer, held, buffer.length - held, null));
      const used = take(buffer.subarray(0, held + got), offset, got === 0);
      if (got === 0) return offset + held;
      buffer.copyWithin(0, used, held + got);
      [offset, held] = [offset + used, held + got - used];
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
