// The most clocks that rate control adds to a coder's work. The segment buffer hides them while the coder has time to spare.
import { FAMILIES } from '../../golden-model/ccsds122/subbands.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { scouts } from './requests.js';

/** A segment's ask, share and grant. */
const SEGMENT_CLOCKS = 80;
/** A group's three searches of the curve, and clearing it. */
const GROUP_CLOCKS = 900;
/** A ledger takes in a line, and pays for what comes with it. */
const LINE_CLOCKS = 3;
/** The forecast runs out to its horizon. */
const IMAGE_CLOCKS = 240;

export function rateClocks(config: ImageHardware): Record<'block' | 'segment' | 'line' | 'image', number> {
  if (!config.rateControl) return { block: 0, segment: 0, line: 0, image: 0 };
  const [block, group] = scouts(config) ? [FAMILIES.length, GROUP_CLOCKS / config.bands!] : [0, 0];
  return { block, segment: SEGMENT_CLOCKS + group, line: LINE_CLOCKS, image: IMAGE_CLOCKS };
}
