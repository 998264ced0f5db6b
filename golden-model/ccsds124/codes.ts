// The counter code and the run-length code (5.2.2, 5.2.3).
import type { BitReader } from '../bit-reader.js';
import type { BitWriter } from '../bit-writer.js';
import { bitLength } from '../bits.js';
import { DamagedDataError } from '../errors.js';
import { lowestOne, MAX_PACKET_BITS, type Vector } from './vectors.js';

/** Closes every run-length code. No counter code starts with it. */
export const END_OF_RUNS = { value: 0b10, bits: 2 };

/** COUNT(A), table 5-1. */
export function counterCode(count: number): { value: number; bits: number } {
  if (count === 1) return { value: 0, bits: 1 };
  if (count <= 33) return { value: (0b110 << 5) | (count - 2), bits: 8 };
  // Equation 9, with a floor: the zeros before the number tell its length.
  const e = 2 * bitLength(count - 2) - 6;
  return { value: (0b111 << e) | (count - 2), bits: 3 + e };
}

// Both tables below pack a number with the length of its code: | number | bits: 5 |
const entryOf = (number: number, bits: number): number => (number << 5) | bits;
const numberIn = (entry: number): number => entry >> 5;
const bitsIn = (entry: number): number => entry & 31;

/** For each count whose code fits `BitWriter.put`, that code. */
const SHORT_CODES = new Int32Array(514).map((_, count) => {
  const { value, bits } = counterCode(count);
  return entryOf(value, bits);
});

export function writeCounter(writer: BitWriter, count: number): void {
  if (count < SHORT_CODES.length) return writer.put(numberIn(SHORT_CODES[count]), bitsIn(SHORT_CODES[count]));
  const { value, bits } = counterCode(count);
  writer.write(value, bits);
}

const LOOK_AHEAD = 11;

/** For a stream's next bits, the count that they start with; 0 if its code is longer. */
const COUNTS = new Uint16Array(1 << LOOK_AHEAD);
for (let count = 0; ; count++) {
  const { value, bits } = count === 0 ? END_OF_RUNS : counterCode(count);
  if (bits > LOOK_AHEAD) break;
  COUNTS.fill(entryOf(count, bits), value << (LOOK_AHEAD - bits), (value + 1) << (LOOK_AHEAD - bits));
}

/** Reads a counter code, or returns 0 for the end of a run-length code. */
export function readCounter(reader: BitReader): number {
  const entry = COUNTS[reader.peek() >>> (32 - LOOK_AHEAD)];
  if (entry === 0) return readLongCounter(reader);
  reader.skip(bitsIn(entry));
  return numberIn(entry);
}

function readLongCounter(reader: BitReader): number {
  const bits = 6 + Math.min(Math.clz32(reader.peek() << 3), 11);
  reader.skip(bits - 3);
  const count = bits > 16 ? MAX_PACKET_BITS + 1 : reader.take(bits) + 2;
  if (count > MAX_PACKET_BITS) throw new DamagedDataError(`a counter code is above ${MAX_PACKET_BITS}`);
  return count;
}

/**
 * RLE of the reversed vector, as equations 16 and 21 use it: the runs start at bit 0.
 * The first `count` of `words` name, in rising order, all of the vector's words that are not zero.
 */
export function writeRuns(writer: BitWriter, vector: Vector, words: Int32Array, count: number): void {
  let previous = -1;
  for (let i = 0; i < count; i++) {
    const word = words[i];
    for (let ones = vector[word]; ones !== 0; ones &= (ones - 1) | 0) {
      const position = (word << 5) | lowestOne(ones);
      writeCounter(writer, position - previous);
      previous = position;
    }
  }
  writer.put(END_OF_RUNS.value, END_OF_RUNS.bits);
}

/** Puts the positions of the ones in `positions`, in rising order, and returns their number. It has room for every bit. */
export function readRuns(reader: BitReader, positions: Int32Array): number {
  let found = 0;
  for (let position = -1, count; (count = readCounter(reader)) > 0;) {
    position += count;
    if (position >= positions.length)
      throw new DamagedDataError(`a run passes the end of the packet's ${positions.length} bits`);
    positions[found++] = position;
  }
  return found;
}

/**
 * The most bits in an output vector. Runs of two cost the most, 8 bits each: in X_t, with a bit of k_t for
 * each, and in the mask. An odd F leaves room for a run of one in both. The rest is 13 bits, and the whole packet.
 */
export function maxOutputBits(packetBits: number): number {
  return (
    17 * Math.floor(packetBits / 2) + 3 * (packetBits % 2) + 13 + counterCode(packetBits).bits + packetBits
  );
}
