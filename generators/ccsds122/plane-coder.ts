// The modules of stages 1 to 4, and the sizes of their buffers.
import { GAGGLE_BLOCKS } from '../../golden-model/ccsds122/blocks.js';
import { CODED_LENGTHS } from '../../golden-model/ccsds122/code-tables.js';
import { addConcat, type Piece } from '../common/concat.js';
import { addExtractor } from '../common/extractor.js';
import { alignTable } from '../common/marked-words.js';
import { addBitBuffer, addFifo, type BitBuffer } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor } from '../verilog.js';
import { type Lane, LANE_BUS, marked } from './lanes.js';
import { codewordBits, codewordTable, MAX_ID_BITS } from './word-tables.js';
import { addLanes, addOptions, addSymbols } from './words.js';

export interface StageStream {
  stage: number;
  buffer: BitBuffer;
}

/**
 * Each stage's word size, which holds the longest chunk of one clock, and the most bits that a block
 * can add to it in one plane. A word takes at most 12 bits with its signs, and only one of a clock's
 * words can add an identifier to that, so stage 3's five full lanes need 62 bits. No option costs a
 * gaggle more than leaving its words uncoded would, which bounds stage 3 by 81 bits of words and 48 of signs.
 */
const STAGES: Record<number, { width: number; blockBits: number }> = {
  1: { width: 16, blockBits: 6 + 3 },
  2: { width: 32, blockBits: 1 + 6 + 3 * 12 },
  3: { width: 64, blockBits: 81 + 48 },
  4: { width: 32, blockBits: 63 },
};
const GAGGLE_ID_BITS = 5;

/** Clocks from a word leaving its FIFO until its pieces reach the concatenation. */
const TO_PIECES = 3;

function addStageBuffer(design: DesignBuilder, stage: number, blocks: number, latency: number): BitBuffer {
  const { width, blockBits } = STAGES[stage];
  const planeBits = blocks * blockBits + Math.ceil(blocks / GAGGLE_BLOCKS) * GAGGLE_ID_BITS;
  // Stage 4 goes out last and runs a gaggle ahead, so the next plane is well under way before it drains.
  const spareBits = stage === 4 ? (blocks / 2 + 2 * GAGGLE_BLOCKS) * blockBits : 0;
  const capacity = Math.ceil((planeBits + spareBits) / width) + 2;
  return addBitBuffer(design, `stage ${stage} bits`, { width, capacity, latency });
}

function isCoded(lane: Lane): boolean {
  return lane.bits >= CODED_LENGTHS[0];
}

function lanePieces(lane: Lane): Piece[] {
  return [
    ...(isCoded(lane) ? [{ name: `${lane.name}_id`, bits: MAX_ID_BITS }] : []),
    { name: `${lane.name}_code`, bits: codewordBits(lane.bits) },
    ...(lane.signs ? [{ name: `${lane.name}_signs`, bits: 4 }] : []),
  ];
}

/**
 * The most bits that some lanes give in one clock. Only the first of the longest words has an identifier, and a shorter word
 * has room for its own. The short lanes are used only in a block's first clock, when those that carry tran_H have no signs.
 */
function mostBits(lanes: Lane[]): number {
  const longest = lanes.filter(({ bits }) => bits === CODED_LENGTHS.at(-1));
  const total = (some: Lane[], first: boolean): number =>
    some.reduce((sum, lane) => {
      const signs = lane.signs && !(first && lane.sharesTranH) ? lane.bits : 0;
      const id = isCoded(lane) && !longest.includes(lane) ? MAX_ID_BITS : 0;
      return sum + id + codewordBits(lane.bits) + signs;
    }, 0);
  return Math.max(total(lanes, true), total(longest, false)) + (longest.length > 0 ? MAX_ID_BITS : 0);
}

/** The lengths whose first word in the gaggle falls in each stage, if any does. */
const FIRST_OWED: Record<number, string> = {
  1: "3'b111",
  2: '~in_stage1_q',
  3: '~(in_stage1_q | in_stage2_q)',
};

function addCodewords(design: DesignBuilder, blocks: number): StageStream[] {
  const stages = [1, 2, 3].map((stage) => {
    const lanes = LANE_BUS.lanes.filter((lane) => lane.stage === stage);
    const laneOf = (piece: string): number => lanes.findIndex(({ name }) => piece.startsWith(`${name}_`));
    const concat = addConcat(design, `stage${stage}_concat`, `stage ${stage}`, lanes.map(lanePieces), {
      outBits: STAGES[stage].width,
      most: (first, last) => mostBits(lanes.slice(laneOf(first), laneOf(last) + 1)),
    });
    const owed = [`stage${stage}`, ...lanes.map(({ name }) => name)].map((name) => `${name}_owed`);
    return {
      stage,
      concat,
      buffer: addStageBuffer(design, stage, blocks, TO_PIECES + concat.latency),
      firstOwed: FIRST_OWED[stage],
      owedAfter: owed.at(-1)!,
      lanes: lanes.map((lane, i) => ({
        ...lane,
        coded: isCoded(lane),
        codeBits: codewordBits(lane.bits),
        codeLenBits: bitsFor(codewordBits(lane.bits)),
        owedBefore: owed[i],
        symbol: marked(lane, `symbols_q${lane.symbolSlice}`),
        markedSigns: marked(lane, `signs_q${lane.signSlice}`),
      })),
    };
  });
  design.addModule('bpe/codewords', {
    ...LANE_BUS,
    stages,
    codewordTables: [...new Set(LANE_BUS.lanes.map(({ bits }) => bits))].map(codewordTable),
    alignTable: alignTable(),
  });
  return stages;
}

function addRefiner(design: DesignBuilder, blocks: number, toLanes: number): StageStream {
  const latency = addExtractor(design, 'stage 4 (4.5.4)', { bits: 21, outBits: STAGES[4].width });
  return { stage: 4, buffer: addStageBuffer(design, 4, blocks, toLanes + latency) };
}

/**
 * Adds the coder for segments of up to `blocks`, and returns the shapes of its four streams.
 * A block's third family reaches it `toInput` clocks after the sequencer saw room for the block.
 */
export function addPlaneCoder(design: DesignBuilder, blocks: number, toInput: number): StageStream[] {
  const toLanes = toInput + addLanes(design);
  const toSymbols = toLanes + addSymbols(design);
  const toOptions = toSymbols + addOptions(design);
  const stages = [...addCodewords(design, blocks), addRefiner(design, blocks, toLanes)];
  const wordBits = 2 + LANE_BUS.symbolBits + LANE_BUS.signBits;
  design.addModule('common/pipe', {});
  design.addModule('bpe/plane_coder', {
    ...LANE_BUS,
    stages,
    // A gaggle, and what follows it while its options are worked out.
    wordFifo: addFifo(design, 'words awaiting their options', wordBits, 3 * GAGGLE_BLOCKS + 12, toSymbols),
    optionFifo: addFifo(design, 'code options', GAGGLE_ID_BITS + 6, 4, Math.ceil(toOptions / 3)),
  });
  return stages;
}
