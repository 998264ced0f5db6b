// A block as it lies in the external memory; rtl-templates/partials/block_words.v.hbs shows the words.
import { LEAD_LINES } from '../ccsds122/capacity.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { familyBits, levelStart, planeCount } from '../ccsds122/segment-buffer.js';
import type { SubbandFormat } from '../ccsds122/subband-format.js';
import { bitsFor } from '../verilog.js';
import { tilingOf } from './tiling.js';

export const WORD_BITS = 64;

/** {pad rows, image end} */
export const MARK_BITS = 4;

/** A level's coefficients: the first one's bit in a word and its lowest bit in a family, and the bits of each. */
interface LevelPlaces {
  level: number;
  members: number;
  first: number;
  low: number;
  bits: number;
  magnitudeBits: number;
}

export interface BlockFormat {
  dcBits: number;
  familyBits: number;
  planes: number;
  headerBits: number;
  /** The word of signs, and one for each unweighted plane. */
  slices: number;
  /** Of the largest block. */
  words: number;
  levels: LevelPlaces[];
  /** Of a block's index in its piece, and of that with the marks: what the chip itself keeps of a piece. */
  pieceBits: number;
  factBits: number;
}

export function blockFormat(config: ImageHardware, format: SubbandFormat): BlockFormat {
  const planes = planeCount(config, format);
  const slices = Math.max(...format.levels.map(({ bits }) => bits));
  let next = 0;
  const levels = format.levels.map((each): LevelPlaces => {
    const { level, bits } = each;
    const members = LEAD_LINES[level].length ** 2;
    const first = (next += members) - members;
    return { level, members, first, low: levelStart(format, each), bits, magnitudeBits: bits - 1 };
  });
  const headerBits = planes + format.dcBits;
  const pieceBits = bitsFor(tilingOf(config).pieceBlocks - 1);
  if (headerBits >= WORD_BITS) throw new Error(`a block's header has ${headerBits} bits`);
  return {
    dcBits: format.dcBits,
    familyBits: familyBits(format),
    planes,
    headerBits,
    slices,
    words: 1 + slices,
    levels,
    pieceBits,
    factBits: MARK_BITS + pieceBits,
  };
}
