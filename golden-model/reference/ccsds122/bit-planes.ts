// CCSDS 122.0-B-1, 4.5: the five stages of a bit plane.
import { bitAt, type Bits, concatenate } from '../bits.js';
import { acCoefficients, type Block, gagglesOf } from './blocks.js';
import { codeStages } from './entropy-coding.js';
import { typeOf, wordsByStage } from './words.js';

/** 4.5.2: a DC coefficient's bit, unless its quantized value held it or its weight makes it zero. */
function stage0(b: number, { dc }: Block, q: number): Bits {
  return b >= q || b < dc.bitShift ? '' : bitAt(b, dc.value);
}

/** 4.5.4: a further bit of each AC coefficient that an earlier plane selected. */
function stage4(b: number, block: Block): Bits {
  const selectedEarlier = acCoefficients(block).filter((x) => typeOf(b, x) === 2);
  return concatenate(selectedEarlier, ({ value }) => bitAt(b, Math.abs(value)));
}

/** 4.5.1: stages 0 to 4 of bit plane b, each for all of the segment's blocks (figure 4-10). */
export function codeBitPlane(b: number, segment: Block[], q: number): Bits[] {
  const gaggles = gagglesOf(segment).map((gaggle) => codeStages(wordsByStage(b, gaggle)));
  return [
    concatenate(segment, (block) => stage0(b, block, q)),
    concatenate(gaggles, ([stage1]) => stage1),
    concatenate(gaggles, ([, stage2]) => stage2),
    concatenate(gaggles, ([, , stage3]) => stage3),
    concatenate(segment, (block) => stage4(b, block)),
  ];
}
