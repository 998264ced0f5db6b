// TIFF's LZW (TIFF 6.0, section 13). It stops once the block is full, since writers differ over the last codes.
import { type ByteSource, PIECE_BYTES, piecesOf } from '../../golden-model/byte-source.js';
import { damaged } from './directory.js';

const [CLEAR, END, FIRST_FREE] = [256, 257, 258];
const [MIN_CODE_BITS, MAX_CODE_BITS] = [9, 12];
const TABLE_SIZE = 2 ** MAX_CODE_BITS;

/** Each string but the single bytes is an earlier one and a further byte. */
class StringTable {
  free = FIRST_FREE;
  private readonly prefixes = new Uint16Array(TABLE_SIZE);
  private readonly lengths = new Uint16Array(TABLE_SIZE).fill(1, 0, CLEAR);
  private readonly firsts = new Uint8Array(TABLE_SIZE);
  private readonly lasts = new Uint8Array(TABLE_SIZE);

  constructor() {
    for (let byte = 0; byte < CLEAR; byte++) this.firsts[byte] = this.lasts[byte] = byte;
  }

  /** Adds the string of `prefix` and the first byte of that of `next`, which may be the new one itself. */
  extend(prefix: number, next: number): void {
    if (this.free === TABLE_SIZE) return;
    const code = this.free++;
    this.prefixes[code] = prefix;
    this.lengths[code] = this.lengths[prefix] + 1;
    this.firsts[code] = this.firsts[prefix];
    this.lasts[code] = this.firsts[next];
  }

  /** Returns where the string ends. */
  spell(code: number, out: Uint8Array, start: number): number {
    const end = start + this.lengths[code];
    for (let at = end - 1; at >= start; at--, code = this.prefixes[code]) out[at] = this.lasts[code];
    return end;
  }
}

class LzwDecoder {
  /** An end code has come. */
  ended = false;
  /** Of `out`, which has room for one string beyond a piece. */
  filled = 0;
  readonly out: Uint8Array;
  private readonly table = new StringTable();
  private before = CLEAR;
  private codeBits = MIN_CODE_BITS;
  private held = 0;
  private heldBits = 0;

  constructor(pieceBytes: number) {
    this.out = new Uint8Array(pieceBytes + TABLE_SIZE);
  }

  /** Reads from `at` on, until `wanted` bytes are filled or the codes end. Returns where it stopped. */
  read(packed: Uint8Array, at: number, wanted: number): number {
    while (at < packed.length && this.filled < wanted && !this.ended) {
      this.held = (this.held << 8) | packed[at++];
      this.heldBits += 8;
      if (this.heldBits < this.codeBits) continue;
      this.heldBits -= this.codeBits;
      this.obey((this.held >> this.heldBits) & ((1 << this.codeBits) - 1));
    }
    return at;
  }

  private obey(code: number): void {
    const { table } = this;
    if (code === END) {
      this.ended = true;
    } else if (code === CLEAR) {
      table.free = FIRST_FREE;
      this.codeBits = MIN_CODE_BITS;
    } else {
      if (this.before !== CLEAR) table.extend(this.before, code);
      if (code >= table.free) throw damaged('its LZW data has a code that is not in the table');
      this.filled = table.spell(code, this.out, this.filled);
      if (table.free + 1 >= 1 << this.codeBits && this.codeBits < MAX_CODE_BITS) this.codeBits++;
    }
    this.before = code;
  }
}

/** At most `length` bytes, in pieces of which each lasts until the next. */
export function* unpackLzw(packed: ByteSource, length: number): Generator<Uint8Array> {
  const decoder = new LzwDecoder(Math.min(length, PIECE_BYTES));
  let left = length;
  for (const piece of piecesOf(packed)) {
    for (let at = 0; at < piece.length;) {
      at = decoder.read(piece, at, Math.min(left, PIECE_BYTES));
      const count = Math.min(decoder.filled, left);
      yield decoder.out.subarray(0, count);
      [left, decoder.filled] = [left - count, 0];
      if (left === 0 || decoder.ended) return;
    }
  }
}
