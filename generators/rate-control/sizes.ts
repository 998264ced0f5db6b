// The widths that rate control's modules share.
import { SPARE_BITS } from '../../golden-model/rate-control/ledger.js';
import { MAX_MEMORY } from '../../golden-model/rate-control/policy.js';
import { unsignedRange } from '../verilog.js';

export const DEPTH = unsignedRange(5);
export const FLAG = unsignedRange(1);
export const BYTES = unsignedRange(SPARE_BITS);
export const MEMORY = { min: 0, max: MAX_MEMORY };

/** A change of the budget is signed, and may be a whole limit, which is a bit wider than what is spare. */
export const BYTE_SIZES = { spareBits: SPARE_BITS, changeBits: SPARE_BITS + 2 };
