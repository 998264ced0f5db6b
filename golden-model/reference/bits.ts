// The reference encoders write bits as the standards print them: as text, with the first bit to be sent on the left.

export type Bits = string;

/** The integers from `first` to `last`, both included; none if `last` is the smaller. */
export function from(first: number, last: number): number[] {
  const integers = [];
  for (let i = first; i <= last; i++) integers.push(i);
  return integers;
}

/** The bits of each item, one after the other. */
export function concatenate<Item>(items: readonly Item[], bitsOf: (item: Item, index: number) => Bits): Bits {
  return items.map(bitsOf).join('');
}

/** A list cut into runs of `size`. The last holds what remains. */
export function runsOf<Item>(size: number, items: readonly Item[]): Item[][] {
  return from(0, Math.ceil(items.length / size) - 1).map((i) => items.slice(i * size, (i + 1) * size));
}

/** `value` mod 2^length, in `length` bits. For a negative value that is its two's complement. */
export function binary(length: number, value: number): Bits {
  const modulus = 2 ** length;
  const remainder = ((value % modulus) + modulus) % modulus;
  return length === 0 ? '' : remainder.toString(2).padStart(length, '0');
}

/** The bit of `value` that is worth 2^b. */
export function bitAt(b: number, value: number): Bits {
  return Math.floor(value / 2 ** b) % 2 === 0 ? '0' : '1';
}

export function flag(set: boolean): Bits {
  return set ? '1' : '0';
}

/** The ceiling of log2(x) for x >= 1, free of the rounding of `Math.log2`. */
export function ceilLog2(x: number): number {
  let n = 0;
  while (2 ** n < x) n++;
  return n;
}

/** Adds zeros up to the next multiple of `wordLength` bits. */
export function fillWord(wordLength: number, bits: Bits): Bits {
  return bits.padEnd(Math.ceil(bits.length / wordLength) * wordLength, '0');
}

/** Whole bytes of bits, with the first bit as the top one of the first byte. */
export function toBytes(bits: Bits): Uint8Array {
  return new Uint8Array(bits.length / 8).map((_, i) => parseInt(bits.slice(8 * i, 8 * i + 8), 2));
}
