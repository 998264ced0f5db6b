// Holds one plane's words of stages 1 to 3 until their code options are known, and then writes them (4.5.3.2, 4.5.3.3).
import type { BitWriter } from '../bit-writer.js';
import { CODE_OPTIONS, CODED_LENGTHS, SYMBOLS, type WordKind } from './code-tables.js';
import { firstGroupShift, MEMBER_COUNT, PACKED, pairIndex, WHOLE_WORD } from './plane-words.js';

// The fields below are taken apart with constants, since a function for each slows the inner loops.

// A word's key holds its length and its symbol in five bits. A word of one bit is its own symbol.
const KEYS = 32;
const keyOf = (length: number, symbol: number): number => (1 << length) + symbol;
const lengthOf = (key: number): number => 31 - Math.clz32(key);
/** The keys of all the words of a length, as a mask. */
const keysOf = (length: number): number => ((1 << (1 << length)) - 1) << keyOf(length, 0);
const CODED_KEYS = keysOf(2) | keysOf(3) | keysOf(4);

// An entry is a word with its signs: | signs: 4 | sign count: 3 | key: 5 |
const SIGNS_SHIFT = 8;
const SIGN_COUNT_SHIFT = 5;
const SIGN_COUNT_MASK = 7;
const KEY_MASK = 31;

// An index of `ENTRIES`: | kind: 2 | members: 4 | ones: 4 | negatives: 4 |
const KIND_SHIFT = 12;
const MEMBERS_SHIFT = 8;
const ONES_SHIFT = 4;
const KINDS: WordKind[] = ['plain', 'children', 'tranD'];
/** A kind is passed around already in its place. */
export const [PLAIN, CHILDREN, TRAN_D] = KINDS.map((_, i) => i << KIND_SHIFT);

const ENTRIES = new Uint16Array(KINDS.length << KIND_SHIFT);

/** On first use, since it would hold up every other command. */
function fillEntries(kind: WordKind, k: number): void {
  for (let members = 0; members < 16; members++) {
    const length = MEMBER_COUNT[members];
    for (let ones = 0; ones < 16; ones++) {
      const selected = ones & members;
      const symbol = SYMBOLS[kind][length]?.[PACKED[pairIndex(members, selected)]] ?? 0;
      const unsigned = (MEMBER_COUNT[selected] << SIGN_COUNT_SHIFT) | keyOf(length, Math.max(symbol, 0));
      const first = (k << KIND_SHIFT) | (members << MEMBERS_SHIFT) | (ones << ONES_SHIFT);
      const signs = pairIndex(selected, 0);
      for (let negatives = 0; negatives < 16; negatives++)
        ENTRIES[first + negatives] = (PACKED[signs + negatives] << SIGNS_SHIFT) | unsigned;
    }
  }
}

// A choice is an option for each coded length: | for four bits: 2 | for three: 2 | for two: 2 |
const CHOICES = 64;
const choiceOf = (two: number, three: number, four: number): number => (four << 4) | (three << 2) | two;
const optionIn = (choice: number, length: number): number =>
  (choice >> (2 * (length - CODED_LENGTHS[0]))) & 3;

// A code is a codeword with its length: | value: 8 | bits: 4 |
const VALUE_SHIFT = 4;
const BITS_MASK = 15;
const codeOf = (value: number, bits: number): number => (value << VALUE_SHIFT) | bits;

/** At `choice * KEYS + key`, the code. */
const CODEWORDS = new Int32Array(CHOICES * KEYS).map((_, index) => {
  const [choice, key] = [Math.floor(index / KEYS), index % KEYS];
  const length = lengthOf(key);
  const symbol = key - keyOf(length, 0);
  if (length < CODED_LENGTHS[0]) return length === 1 ? codeOf(symbol, 1) : 0;
  const codeword = CODE_OPTIONS[length][optionIn(choice, length)]?.codewords[symbol];
  return codeword ? codeOf(codeword.value, codeword.bits) : 0;
});

/** The most words of a block in each stage. Stage 3 has tran_G, three of tran_H and twelve of types. */
const STAGE_WORDS = [1, 5, 16];

export class WordCoder {
  private readonly words: Uint16Array;
  /** For each stage: where each gaggle's words start, and where the last end. */
  private readonly starts: Int32Array[];
  /** How often each key occurs in the gaggle being formed. */
  private readonly counts = new Int32Array(KEYS);
  /** For each gaggle: its choice of options, and the keys whose option it has yet to announce. */
  private readonly choices: Uint8Array;
  private readonly unannounced: Int32Array;

  constructor(blocks: number, gaggles: number) {
    if (ENTRIES[0] === 0) KINDS.forEach(fillEntries);
    this.words = new Uint16Array(blocks * (STAGE_WORDS[0] + STAGE_WORDS[1] + STAGE_WORDS[2]));
    this.starts = [0, STAGE_WORDS[0], STAGE_WORDS[0] + STAGE_WORDS[1]].map((before) =>
      new Int32Array(gaggles + 1).fill(before * blocks),
    );
    this.choices = new Uint8Array(gaggles);
    this.unannounced = new Int32Array(gaggles);
  }

  /** Where a gaggle's first word of a stage goes. */
  start(gaggle: number, stage: number): number {
    return this.starts[stage - 1][gaggle];
  }

  /** Puts a transition word at `at`, unless it has no members, and returns the next place. */
  addTransition(at: number, kind: number, members: number, ones: number): number {
    if (members === 0) return at;
    const key = ENTRIES[kind | (members << MEMBERS_SHIFT) | (ones << ONES_SHIFT)] & KEY_MASK;
    this.words[at] = key;
    this.counts[key] = (this.counts[key] + 1) | 0;
    return (at + 1) | 0;
  }

  /** The same for the types and signs of each group that has any of `members`, which are a half block's. */
  addTypes(at: number, kind: number, members: number, ones: number, negatives: number): number {
    const { words, counts } = this;
    for (; members !== 0; at = (at + 1) | 0) {
      const shift = firstGroupShift(members);
      const word = (members >> shift) & WHOLE_WORD;
      const wordOnes = (ones >> shift) & WHOLE_WORD;
      const wordNegatives = (negatives >> shift) & WHOLE_WORD;
      const entry = ENTRIES[kind | (word << MEMBERS_SHIFT) | (wordOnes << ONES_SHIFT) | wordNegatives];
      const key = entry & KEY_MASK;
      words[at] = entry;
      counts[key] = (counts[key] + 1) | 0;
      members ^= word << shift;
    }
    return at;
  }

  /** Takes the places after a gaggle's last words, and chooses its options. */
  endGaggle(gaggle: number, end1: number, end2: number, end3: number): void {
    this.starts[0][gaggle + 1] = end1;
    this.starts[1][gaggle + 1] = end2;
    this.starts[2][gaggle + 1] = end3;
    this.choices[gaggle] = choiceOf(this.bestOption(2), this.bestOption(3), this.bestOption(4));
    this.unannounced[gaggle] = CODED_KEYS;
    for (let key = 0; key < KEYS; key++) this.counts[key] = 0;
  }

  /** Stages must be written in order: an option goes out just before its length's first word (4.5.3.3.6). */
  write(writer: BitWriter, stage: number): void {
    const starts = this.starts[stage - 1];
    for (let gaggle = 0; gaggle < this.choices.length; gaggle++) {
      for (
        let at = starts[gaggle];
        (at = this.writeAnnounced(writer, gaggle, at, starts[gaggle + 1])) < starts[gaggle + 1];
      ) {
        const length = lengthOf(this.words[at] & KEY_MASK);
        const { id } = CODE_OPTIONS[length][optionIn(this.choices[gaggle], length)];
        writer.put(id.value, id.bits);
        this.unannounced[gaggle] &= ~keysOf(length);
      }
    }
  }

  /** Writes words up to `end` or to one whose option is yet to be announced, and returns that place. */
  private writeAnnounced(writer: BitWriter, gaggle: number, at: number, end: number): number {
    const { words } = this;
    const codes = this.choices[gaggle] * KEYS;
    const unannounced = this.unannounced[gaggle];
    // A word and its signs take 12 bits at most, so two go to the writer together.
    let held = 0;
    let heldBits = 0;
    for (; at < end; at++) {
      const entry = words[at];
      const key = entry & KEY_MASK;
      if ((unannounced >> key) & 1) break;
      const code = CODEWORDS[codes | key];
      const codeBits = code & BITS_MASK;
      const signCount = (entry >> SIGN_COUNT_SHIFT) & SIGN_COUNT_MASK;
      held = (((held << codeBits) | (code >> VALUE_SHIFT)) << signCount) | (entry >> SIGNS_SHIFT);
      heldBits = (heldBits + codeBits + signCount) | 0;
      if ((at & 1) === 0) continue;
      writer.put(held, heldBits);
      held = heldBits = 0;
    }
    writer.put(held, heldBits);
    return at;
  }

  /** 4.5.3.3.5: uncoded, which is the last option, wins a tie, and then the lower option. */
  private bestOption(length: number): number {
    const { counts } = this;
    const firstKey = keyOf(length, 0);
    // Words of each length have that many options.
    let best = 0;
    let least = 0;
    for (let option = 0; option < length; option++) {
      const codes = choiceOf(option, option, option) * KEYS;
      let cost = 0;
      for (let key = firstKey; key < 2 * firstKey; key++)
        cost += (CODEWORDS[codes + key] & BITS_MASK) * counts[key];
      if (option === 0 || cost < least || (cost === least && option === length - 1)) {
        best = option;
        least = cost;
      }
    }
    return best;
  }
}
