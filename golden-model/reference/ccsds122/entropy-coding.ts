// CCSDS 122.0-B-1, 4.5.3.2 and 4.5.3.3: from words to symbols, and from symbols to codewords.
import { type Bits, concatenate } from '../bits.js';
import type { Word } from './words.js';

/** Tables 4-12, 4-13 and 4-14: a word, and its symbol in each column. Null marks what table 4-11 rules out. */
// prettier-ignore
export const SYMBOL_TABLES: Record<Bits, (number | null)[]> = {
  '00': [0],
  '01': [2],
  '10': [1],
  '11': [3],

  //     others  tranD
  '000': [1,     null],
  '001': [4,     3],
  '010': [0,     0],
  '011': [5,     4],
  '100': [2,     1],
  '101': [6,     5],
  '110': [3,     2],
  '111': [7,     6],

  //    types[C]  types[H], tranH
  '0000': [10,    null],
  '0001': [1,     1],
  '0010': [3,     3],
  '0011': [6,     6],
  '0100': [2,     2],
  '0101': [5,     5],
  '0110': [9,     9],
  '0111': [12,    11],
  '1000': [0,     0],
  '1001': [8,     8],
  '1010': [7,     7],
  '1011': [13,    12],
  '1100': [4,     4],
  '1101': [14,    13],
  '1110': [11,    10],
  '1111': [15,    14],
};

/** Tables 4-15, 4-16 and 4-17, by word length: a row for each symbol, and a column for each option. The last is uncoded. */
// prettier-ignore
export const CODE_TABLES: Record<number, Bits[][]> = {
  2: [
    ['1',   '00'],
    ['01',  '01'],
    ['001', '10'],
    ['000', '11'],
  ],
  3: [
    ['1',      '10',   '000'],
    ['01',     '11',   '001'],
    ['001',    '010',  '010'],
    ['00000',  '011',  '011'],
    ['00001',  '0010', '100'],
    ['00010',  '0011', '101'],
    ['000110', '0000', '110'],
    ['000111', '0001', '111'],
  ],
  4: [
    ['1',        '10',      '100',   '0000'],
    ['01',       '11',      '101',   '0001'],
    ['001',      '010',     '110',   '0010'],
    ['0001',     '011',     '111',   '0011'],
    ['0000000',  '0010',    '0100',  '0100'],
    ['0000001',  '0011',    '0101',  '0101'],
    ['0000010',  '000000',  '0110',  '0110'],
    ['0000011',  '000001',  '0111',  '0111'],
    ['00001000', '000010',  '00100', '1000'],
    ['00001001', '000011',  '00101', '1001'],
    ['00001010', '000100',  '00110', '1010'],
    ['00001011', '000101',  '00111', '1011'],
    ['00001100', '0001100', '00000', '1100'],
    ['00001101', '0001101', '00001', '1101'],
    ['00001110', '0001110', '00010', '1110'],
    ['00001111', '0001111', '00011', '1111'],
  ],
};

/** Table 4-18, by word length: the ID bits of each column above. */
const OPTION_IDS: Record<number, Bits[]> = {
  2: ['0', '1'],
  3: ['00', '01', '11'],
  4: ['00', '01', '10', '11'],
};

/** 4.5.3.1.9: signs, and words of less than two bits, go as they are. */
export function isEntropyCoded({ name, bits }: Word): boolean {
  return name !== 'signs' && bits.length >= 2;
}

/** Which column of its symbol table a word takes. */
export function symbolColumn({ name, bits }: Word): number {
  if (bits.length === 3) return name === 'tranD' ? 1 : 0;
  if (bits.length === 4) return name === 'types[C]' ? 0 : 1;
  return 0;
}

/** 4.5.3.2.3: a word's symbol. */
export function symbolOf(word: Word): number {
  const symbol = SYMBOL_TABLES[word.bits][symbolColumn(word)];
  if (symbol === null) throw new Error(`${word.name} is ${word.bits}, which table 4-11 calls impossible`);
  return symbol;
}

/** 4.5.3.3.1: a word's codeword under an option. */
function codeword(word: Word, option: number): Bits {
  return CODE_TABLES[word.bits.length][symbolOf(word)][option];
}

/** 4.5.3.3.4: the option with the fewest bits for the words of a length. By 4.5.3.3.5 uncoded wins a tie, and then the lowest. */
export function bestOption(length: number, gaggleWords: Word[]): number {
  const words = gaggleWords.filter((word) => isEntropyCoded(word) && word.bits.length === length);
  const costs = OPTION_IDS[length].map(
    (_, option) => concatenate(words, (word) => codeword(word, option)).length,
  );
  const least = Math.min(...costs);
  const uncoded = costs.length - 1;
  return costs[uncoded] === least ? uncoded : costs.indexOf(least);
}

/**
 * 4.5.3.3.6: the bits of a gaggle's stages 1 to 3 in one plane. An option's ID comes just before the first codeword of
 * its length. All three stages count towards the options, even if the segment stops before the last of them.
 */
export function codeStages(stages: Word[][]): Bits[] {
  const options = new Map<number, number>();
  const code = (word: Word): Bits => {
    if (!isEntropyCoded(word)) return word.bits;
    const { length } = word.bits;
    const identified = options.get(length);
    if (identified !== undefined) return codeword(word, identified);
    const option = bestOption(length, stages.flat());
    options.set(length, option);
    return OPTION_IDS[length][option] + codeword(word, option);
  };
  return stages.map((words) => concatenate(words, code));
}
