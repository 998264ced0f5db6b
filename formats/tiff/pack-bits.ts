// PackBits (TIFF 6.0, section 9).
import { type ByteSource, PIECE_BYTES } from '../../golden-model/byte-source.js';

const LONGEST_RUN = 128;

/**
 * A byte n of 0 to 127 comes before n + 1 literal bytes, and one above 128 before a byte to repeat 257 - n times.
 * Gives at most `length` bytes, in pieces of which each lasts until the next.
 */
export function* unpackBits(packed: ByteSource, length: number): Generator<Uint8Array> {
  const out = new Uint8Array(Math.min(length, PIECE_BYTES) + LONGEST_RUN);
  for (let start = 0, left = length; start + 1 < packed.length && left > 0;) {
    // A run that starts inside the piece is read whole.
    const bytes = packed.read(start, PIECE_BYTES + LONGEST_RUN);
    let [at, filled] = [0, 0];
    while (at < Math.min(bytes.length - 1, PIECE_BYTES) && filled < Math.min(left, PIECE_BYTES)) {
      const n = bytes[at++];
      if (n > 128) out.fill(bytes[at++], filled, (filled += 257 - n));
      else if (n < 128) {
        const literal = bytes.subarray(at, (at += n + 1));
        out.set(literal, filled);
        filled += literal.length;
      }
    }
    yield out.subarray(0, Math.min(filled, left));
    [start, left] = [start + at, left - filled];
  }
}
