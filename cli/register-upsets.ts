// How `verify` prints a campaign of upsets in registers.
import type { RegisterUpsets } from '../sim/register-upsets.js';
import type { Row } from './print.js';

export function registerUpsetRows(counts: RegisterUpsets): Row[] {
  const { runs, flipFlops, harmless, delayed, flagged, unrecovered, spoiled, lasting } = counts;
  return [
    ['register upsets', `${runs} runs, each with one of ${flipFlops} flip-flops flipped`],
    ['  harmless', `${harmless}, of which ${delayed} changed the timing`],
    ['  flagged', `${flagged}, of which ${unrecovered} left the core needing a reset`],
    ['  spoiled', `${spoiled} silently spoiled the input in hand, and no more`],
    ['  lasting', `${lasting} silently spoiled the next input too, or hung the core`],
  ];
}
