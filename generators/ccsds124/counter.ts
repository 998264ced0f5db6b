import { counterCode } from '../../golden-model/ccsds124/codes.js';
import { lowestOneFunction } from '../common/tables.js';
import type { DesignBuilder } from '../design-builder.js';
import { binary, bitsFor, literal, padLow, slice, zeroExtend } from '../verilog.js';
import type { WordLayout } from './words.js';

/** Its stages without the one that waits for a wide extractor. */
export const COUNTER_LATENCY = 4;

/** The short code holds A - 2 in this many bits (table 5-1). */
const SHORT_BITS = 5;

/** A `casez` item for each length of code, with the prefix taken from the model's code. */
function codeItems(valueBits: number, chunkBits: number): { pattern: string; value: string }[] {
  const item = (pattern: string, count: number, kept: number): { pattern: string; value: string } => {
    const { value, bits } = counterCode(count);
    const parts = [binary(bits - kept, value >> kept), ...(kept > 0 ? [`excess_i${slice(0, kept)}`] : [])];
    return {
      pattern: `${valueBits + 1}'b${pattern.padEnd(valueBits + 1, '?')}`,
      value: `{${padLow(parts.join(', '), bits, chunkBits).replace(/^\{(.*)\}$/, '$1')}, ${literal(bitsFor(chunkBits), bits)}}`,
    };
  };
  const long = Array.from({ length: valueBits - SHORT_BITS }, (_, i) => SHORT_BITS + 1 + i);
  return [
    item('1', 1, 0),
    item('0'.repeat(valueBits + 1 - SHORT_BITS), 2, SHORT_BITS),
    ...long.map((n) => item(`${'0'.repeat(valueBits + 1 - n)}1`, 2 ** (n - 1) + 2, n)),
  ];
}

export function addCounter(
  design: DesignBuilder,
  layout: WordLayout,
  chunkBits: number,
  latency: number,
): void {
  const { packetBits, wordBits, indexBits } = layout;
  const place = lowestOneFunction(
    'place_in_word',
    "The lowest one's place, counted from the top bit.",
    wordBits,
    (bit) => wordBits - 1 - bit,
  );
  // The word's index times its width, as a sum of shifts.
  const shifts = [3, 4, 5, 6].filter((shift) => wordBits & (1 << shift));
  const valueBits = Math.min(
    16,
    Math.max(SHORT_BITS, bitsFor(packetBits), indexBits + Math.max(...shifts) - 1, place.resultBits - 1),
  );
  const excessBits = valueBits + 1;
  const terms = shifts.map((shift) =>
    zeroExtend(padLow('index_q', indexBits, indexBits + shift), indexBits + shift, excessBits),
  );
  design.addModule('ccsds124/counter', {
    ...layout,
    chunkBits,
    lenBits: bitsFor(chunkBits),
    codeBits: chunkBits + bitsFor(chunkBits),
    latency,
    delayed: latency > COUNTER_LATENCY,
    place,
    excessBits,
    codes: codeItems(valueBits, chunkBits),
    position: [...terms, zeroExtend('place_q', place.resultBits, excessBits)].join(' + '),
    firstStart: literal(excessBits, packetBits - 2),
  });
}
