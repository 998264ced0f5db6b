// TIFF's LZW (TIFF 6.0, section 13). It stops once the block is full, since writers differ over the last codes.
import { damaged } from './directory.js';

const [CLEAR, END, FIRST_FREE] = [256, 257, 258];
const [MIN_CODE_BITS, MAX_CODE_BITS] = [9, 12];
const TABLE_SIZE = 2 ** MAX_CODE_BITS;

/** At most `length` bytes. */
export function unpackLzw(packed: Uint8Array, length: number): Uint8Array {
  const out = new Uint8Array(length);
  // Every string of the table has been written already, so an entry is a place in the output.
  const [starts, lengths] = [new Uint32Array(TABLE_SIZE), new Uint32Array(TABLE_SIZE)];
  let [filled, free, codeBits, lastLength] = [0, FIRST_FREE, MIN_CODE_BITS, 0];
  let [read, held, heldBits] = [0, 0, 0];
  while (filled < length) {
    for (; heldBits < codeBits && read < packed.length; heldBits += 8) held = (held << 8) | packed[read++];
    if (heldBits < codeBits) break;
    heldBits -= codeBits;
    const code = (held >> heldBits) & ((1 << codeBits) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      [free, codeBits, lastLength] = [FIRST_FREE, MIN_CODE_BITS, 0];
      continue;
    }
    // The new entry is the last string and the first byte of this one.
    if (lastLength > 0 && free < TABLE_SIZE) {
      starts[free] = filled - lastLength;
      lengths[free++] = lastLength + 1;
    }
    if (code >= free) throw damaged('its LZW data has a code that is not in the table');
    lastLength = code < CLEAR ? 1 : lengths[code];
    if (code < CLEAR) out[filled] = code;
    else for (let i = 0; i < lastLength && filled + i < length; i++) out[filled + i] = out[starts[code] + i];
    filled += lastLength;
    if (free + 1 >= 1 << codeBits && codeBits < MAX_CODE_BITS) codeBits++;
  }
  return out.subarray(0, filled);
}
