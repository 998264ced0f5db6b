// The most bytes that a segment can have, whatever the image and the settings, short of fill.
import { roundUp } from '../../golden-model/bits.js';
import { BLOCK_MEMBERS, GAGGLE_BLOCKS } from '../../golden-model/ccsds122/blocks.js';
import { MIN_SEGMENT_BYTES, weightsOf } from '../../golden-model/ccsds122/parameters.js';
import { bitShift } from '../../golden-model/ccsds122/subbands.js';
import type { OutputBound } from '../delivery/sheet.js';
import type { ImageHardware } from './config.js';
import { planeCount } from './segment-buffer.js';
import { subbandFormat } from './subband-format.js';

/** The ones of tranB, tranD, tranG and tranH. Each of their zeros stands for more bits than it takes. */
const TRANSITION_BITS = 1 + 3 + 3 + 12;
/** Three option identifiers in each plane (table 4-18); those of the DC coefficients and the depths (table 4-9). */
const [PLANE_ID_BITS, RICE_ID_BITS] = [5, 4 + 3];
const DEPTH_BITS = 5;
/** The heuristic's k can cost a value this much more than leaving it uncoded (table 4-10). */
const HEURISTIC_EXCESS = 1;

/**
 * No code option is chosen that costs a gaggle more than its words do uncoded. Uncoded, an AC coefficient takes at most a bit
 * in each plane above its weight, and a sign.
 */
export function largestSegment(config: ImageHardware): OutputBound {
  const { maxBlocksPerSegment: blocks, codeWordBits } = config;
  const format = subbandFormat(config);
  const planes = planeCount(config, format);
  const acBits = BLOCK_MEMBERS.filter(({ subband }) => subband !== 'LL3').reduce(
    (total, { subband }) => total + planes - bitShift(weightsOf(config), subband) + 1,
    TRANSITION_BITS,
  );
  const blockBits = acBits + format.dcBits + DEPTH_BITS + 2 * HEURISTIC_EXCESS;
  const idBits = Math.ceil(blocks / GAGGLE_BLOCKS) * (planes * PLANE_ID_BITS + RICE_ID_BITS);
  return {
    name: 'segment',
    bytes: roundUp(8 * MIN_SEGMENT_BYTES + blocks * blockBits + idBits, codeWordBits) / 8,
    about: `A segment of ${blocks} blocks. It is never over cfg_seg_byte_limit, and with cfg_use_fill is exactly that long`,
  };
}
