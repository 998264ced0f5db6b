// The modules that form a block's words and choose each gaggle's code options.
import { GAGGLE_BLOCKS } from '../../golden-model/ccsds122/blocks.js';
import {
  CODE_OPTIONS,
  CODED_LENGTHS,
  SYMBOLS,
  type WordKind,
} from '../../golden-model/ccsds122/code-tables.js';
import { MARKED_BITS } from '../common/marked-words.js';
import type { DesignBuilder } from '../design-builder.js';
import { binary, rangeBits, signExtend, slice, zeroExtend } from '../verilog.js';
import { LANE_BUS, marked } from './lanes.js';
import { excessTable, symbolTable } from './word-tables.js';

const { lanes, symbolBits } = LANE_BUS;

/** Each function here returns the latency of the module that it adds. */
const LATENCY = { lanes: 4, symbols: 2, options: 4 };

export function addLanes(design: DesignBuilder): number {
  design.addModule('bpe/family', {});
  design.addModule('bpe/lanes', { lanes });
  return LATENCY.lanes;
}

export function addSymbols(design: DesignBuilder): number {
  const tables = Object.fromEntries(
    Object.keys(SYMBOLS).map((kind) => [kind, symbolTable(kind as WordKind)]),
  );
  design.addModule('bpe/symbols', {
    ...LANE_BUS,
    tables,
    lanes: lanes.map((lane) => {
      const wide = (port: string): string => zeroExtend(`${lane.name}_${port}`, lane.bits, 4);
      return {
        ...lane,
        table: tables[lane.kind].name,
        wide: { members: wide('members'), bits: wide('bits'), signs: wide('signs') },
      };
    }),
    spare: lanes
      .filter(({ bits }) => bits + 1 < MARKED_BITS)
      .flatMap(({ name, bits, signs }) =>
        (signs ? ['symbol', 'signs_q'] : ['symbol']).map(
          (signal) => `${name}_${signal}${slice(bits + 1, 4 - bits)}`,
        ),
      ),
  });
  return LATENCY.symbols;
}

/** A block has 21 words that can be coded, and a codeword is within 4 bits of its word's length. */
const MAX_EXCESS = GAGGLE_BLOCKS * 21 * 4;

function counterName(length: number, option: number): string {
  return `length${length}_option${option}`;
}

export function addOptions(design: DesignBuilder): number {
  const coded = lanes.filter(({ bits }) => bits >= CODED_LENGTHS[0]);
  const totalBits = rangeBits({ min: -MAX_EXCESS, max: MAX_EXCESS });
  const codedOptions = (length: number): number[] => [...CODE_OPTIONS[length].slice(0, -1).keys()];

  const counters = CODED_LENGTHS.flatMap((length) =>
    codedOptions(length).map((option) => {
      const name = counterName(length, option);
      const table = excessTable(length, option);
      const users = coded.filter(({ bits }) => bits >= length);
      const bias = users.length * table.bias;
      const sumBits = rangeBits({ min: -bias, max: users.length * (2 ** table.valueBits - 1) - bias });
      const terms = users.map((lane) => {
        const register = `${lane.name}_${length}_${option}_q`;
        return { lane: lane.name, register, widened: zeroExtend(register, table.valueBits, sumBits) };
      });
      return {
        name,
        wordBits: length,
        option,
        table,
        terms,
        bias,
        sumBits,
        extendedSum: signExtend(`${name}_sum_q`, sumBits, totalBits),
      };
    }),
  );

  let low = 0;
  const choices = CODED_LENGTHS.map((length) => {
    const ids = CODE_OPTIONS[length].map(({ id }) => binary(id.bits, id.value));
    const totals = codedOptions(length).map((option) => `${counterName(length, option)}_q`);
    const { bits } = CODE_OPTIONS[length][0].id;
    low += bits;
    return {
      slice: slice(low - bits, bits),
      coded: totals.map((total, option) => ({ total, rivals: totals.slice(option + 1), id: ids[option] })),
      uncoded: ids.at(-1)!,
    };
  });

  design.addModule('bpe/options', {
    symbolBits,
    totalBits,
    lanes: coded.map((lane) => ({ name: lane.name, symbol: marked(lane, `in_symbols${lane.symbolSlice}`) })),
    uncodedSlice: lanes.find((lane) => !coded.includes(lane))!.symbolSlice,
    counters,
    choices,
  });
  return LATENCY.options;
}
