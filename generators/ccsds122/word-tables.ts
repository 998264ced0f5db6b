// The model's tables for stages 1 to 3, as ROMs keyed by marked words: a one, then the word's bits.
import { CODE_OPTIONS, IMPOSSIBLE, SYMBOLS, type WordKind } from '../../golden-model/ccsds122/code-tables.js';
import { rom, type Rom } from '../common/tables.js';
import { binary, bitsFor, snakeCase } from '../verilog.js';
import { aligned, MARKED_BITS, unmark } from '../common/marked-words.js';

export const MAX_ID_BITS = 2;

export function symbolTable(kind: WordKind): Rom {
  const comment = `Word to symbol (tables 4-12 to 4-14), for ${kind === 'plain' ? 'most words' : kind}.`;
  return rom(
    { name: `symbol_of_${snakeCase(kind)}`, comment, keyBits: MARKED_BITS, valueBits: MARKED_BITS },
    (key) => {
      const { bits, value } = unmark(key);
      const symbol = SYMBOLS[kind][bits]?.[value] ?? IMPOSSIBLE;
      return symbol === IMPOSSIBLE ? undefined : binary(MARKED_BITS, 2 ** bits + symbol);
    },
  );
}

/** What an option costs beyond the uncoded one, raised by `bias` so that it is never negative. */
export function excessTable(length: number, option: number): Rom & { bias: number } {
  const excess = CODE_OPTIONS[length][option].codewords.map(({ bits }) => bits - length);
  const bias = -Math.min(...excess);
  const table = rom(
    {
      name: `excess_${length}_${option}`,
      comment: `${bias} more than the bits that option ${option} adds to a word of ${length} bits.`,
      keyBits: MARKED_BITS,
      valueBits: bitsFor(Math.max(...excess) + bias),
    },
    (key) => bias + (unmark(key).bits === length ? excess[unmark(key).value] : 0),
  );
  return { ...table, bias };
}

/** The longest codeword of a word of up to `wordBits`. */
export function codewordBits(wordBits: number): number {
  const codewords = CODE_OPTIONS[wordBits]?.flatMap((option) => option.codewords) ?? [];
  return Math.max(wordBits, ...codewords.map(({ bits }) => bits));
}

/** For words of up to `wordBits`. */
export function codewordTable(wordBits: number): Rom {
  const [symbolBits, codeBits] = [wordBits + 1, codewordBits(wordBits)];
  const shape = {
    name: `codeword_${wordBits}`,
    comment:
      '{option identifier, symbol} to {codeword, length} (tables 4-15 to 4-17). One bit goes out as it is.',
    keyBits: MAX_ID_BITS + symbolBits,
    valueBits: codeBits + bitsFor(codeBits),
  };
  return rom(shape, (key) => {
    const id = key >> symbolBits;
    const symbol = unmark(key % 2 ** symbolBits);
    if (!CODE_OPTIONS[symbol.bits]) return id === 0 ? aligned(symbol, codeBits) : undefined;
    const option = CODE_OPTIONS[symbol.bits].find(
      (each) => each.id.value << (MAX_ID_BITS - each.id.bits) === id,
    );
    return option && aligned(option.codewords[symbol.value], codeBits);
  });
}
