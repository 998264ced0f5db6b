// Reads the words of stages 1 to 3, with their code options (4.5.3.2, 4.5.3.3).
import { type BitReader, EndOfBits } from '../bit-reader.js';
import { DamagedDataError } from '../errors.js';
import { CODE_OPTIONS, CODED_LENGTHS, SYMBOLS, type WordKind } from './code-tables.js';
import { firstGroupShift, groupAt, MEMBER_COUNT, pairIndex, SPREAD } from './plane-words.js';

const LONGEST_CODEWORD = 8;
const RAW_BIT = [0, 1].map((value) => ({ value, bits: 1 }));
const CODES = [
  RAW_BIT,
  ...CODED_LENGTHS.flatMap((bits) => CODE_OPTIONS[bits].map(({ codewords }) => codewords)),
];

// An index of `DECODED`: | kind: 2 | place in `CODES`: 4 | the stream's next bits: 8 |. A kind is passed around already in its place.
const KINDS: WordKind[] = ['plain', 'children', 'tranD'];
const KIND_SHIFT = 12;
export const [PLAIN, CHILDREN, TRAN_D] = KINDS.map((_, i) => i << KIND_SHIFT);
const decodedIndex = (kind: number, code: number, nextByte: number): number => kind | (code << 8) | nextByte;
const topByte = (bits: number): number => bits >>> 24;

// An entry: | no such word: 1 | word: 4 | bits of the codeword: 4 | bits of the codeword and the signs: 4 |
const NO_WORD = 1 << 12;
const entryOf = (word: number, codeBits: number, allBits: number): number =>
  (word << 8) | (codeBits << 4) | allBits;
const wordIn = (entry: number): number => entry >> 8;
const codeBitsIn = (entry: number): number => (entry >> 4) & 15;
const allBitsIn = (entry: number): number => entry & 15;

/** Every code is complete, so any next bits have an entry. */
const DECODED = new Uint16Array(KINDS.length << KIND_SHIFT);
KINDS.forEach((kind, k) =>
  CODES.forEach((codewords, code) =>
    codewords.forEach(({ value, bits }, symbol) => {
      const word = SYMBOLS[kind][Math.log2(codewords.length)]?.indexOf(symbol) ?? -1;
      const entry =
        word < 0 ? NO_WORD | entryOf(0, bits, bits) : entryOf(word, bits, bits + MEMBER_COUNT[word]);
      const spareBits = LONGEST_CODEWORD - bits;
      const first = decodedIndex(k << KIND_SHIFT, code, value << spareBits);
      DECODED.fill(entry, first, first + (1 << spareBits));
    }),
  ),
);

/** Room for the word lengths, 0 to 4. */
const LENGTHS = 8;
const UNANNOUNCED = -1;

export class WordDecoder {
  gaggle = 0;
  /** What `readTypes` found last, even if the bits ended before it did. */
  ones = 0;
  negatives = 0;
  private plane = 0;
  /** For each gaggle and word length, the index in `CODES` that was announced in this plane. */
  private readonly codes: Int8Array;

  constructor(
    private readonly reader: BitReader,
    gaggles: number,
  ) {
    this.codes = new Int8Array(gaggles * LENGTHS);
  }

  beginPlane(plane: number): void {
    this.plane = plane;
    this.codes.fill(UNANNOUNCED);
    for (let at = 1; at < this.codes.length; at += LENGTHS) this.codes[at] = CODES.indexOf(RAW_BIT);
  }

  /** The members of a transition word whose bit is 1. */
  readTransition(kind: number, members: number): number {
    if (members === 0) return 0;
    const code = this.codeFor(members);
    if (code === UNANNOUNCED) throw new EndOfBits();
    const decoded = DECODED[decodedIndex(kind, code, topByte(this.reader.peek()))];
    this.skipWord(decoded);
    return SPREAD[pairIndex(members, wordIn(decoded))];
  }

  /** Reads the types and signs of each group that has any of `members`, which are a half block's. False if the bits end. */
  readTypes(kind: number, members: number): boolean {
    const { reader } = this;
    let ones = 0;
    let negatives = 0;
    while (members !== 0) {
      const shift = firstGroupShift(members);
      const word = groupAt(members, shift);
      const code = this.codeFor(word);
      const next = reader.peek();
      const decoded = code === UNANNOUNCED ? NO_WORD : DECODED[decodedIndex(kind, code, topByte(next))];
      const allBits = allBitsIn(decoded);
      if (decoded >= NO_WORD || allBits > reader.left) {
        this.ones = ones;
        this.negatives = negatives;
        if (code !== UNANNOUNCED) this.lastTypes(decoded, word, shift);
        return false;
      }
      reader.position += allBits;
      const selected = SPREAD[pairIndex(word, wordIn(decoded))];
      const signs = (next >> (32 - allBits)) & ((1 << MEMBER_COUNT[selected]) - 1);
      ones |= selected << shift;
      negatives |= SPREAD[pairIndex(selected, signs)] << shift;
      members ^= word << shift;
    }
    this.ones = ones;
    this.negatives = negatives;
    return true;
  }

  refuse(reason: string): never {
    throw new DamagedDataError(`plane ${this.plane} ${reason}`);
  }

  /** Keeps those members of a cut-off word whose signs came. */
  private lastTypes(decoded: number, members: number, shift: number): void {
    if (codeBitsIn(decoded) > this.reader.left) return;
    this.skipWord(decoded);
    let selected = SPREAD[pairIndex(members, wordIn(decoded))];
    while (MEMBER_COUNT[selected] > this.reader.left) selected &= selected - 1;
    this.ones |= selected << shift;
    this.negatives |= SPREAD[pairIndex(selected, this.reader.take(MEMBER_COUNT[selected]))] << shift;
  }

  private skipWord(decoded: number): void {
    this.reader.skip(codeBitsIn(decoded));
    if (decoded >= NO_WORD) this.refuse('has a symbol that stands for no word');
  }

  /** `UNANNOUNCED` if the bits end inside the option. */
  private codeFor(members: number): number {
    const at = this.gaggle * LENGTHS + MEMBER_COUNT[members];
    if (this.codes[at] === UNANNOUNCED) this.codes[at] = this.readOption(MEMBER_COUNT[members]);
    return this.codes[at];
  }

  private readOption(length: number): number {
    const options = CODE_OPTIONS[length];
    if (options[0].id.bits > this.reader.left) return UNANNOUNCED;
    const id = this.reader.take(options[0].id.bits);
    for (const option of options) if (option.id.value === id) return CODES.indexOf(option.codewords);
    return this.refuse('names a code option that does not exist');
  }
}
