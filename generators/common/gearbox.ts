import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, zeroExtend } from '../verilog.js';

/** Adds the module that turns beats of `inBits` into beats of `outBits`, if they differ, and says whether it did. */
export function addGearbox(design: DesignBuilder, inBits: number, outBits: number): boolean {
  if (inBits === outBits) return false;
  const [inBytes, outBytes] = [inBits / 8, outBits / 8];
  const heldBytes = outBytes - 1 + inBytes;
  const countBits = bitsFor(heldBytes);
  design.addModule('common/skid', {});
  design.addModule('common/gearbox', {
    inBits,
    inBytes,
    inCountBits: bitsFor(inBytes),
    outBits,
    outBytes,
    heldBits: 8 * heldBytes,
    countBits,
    beatBits: outBits + outBytes + 2,
    paddedData: zeroExtend('in_data', inBits, 8 * heldBytes),
    paddedBytes: zeroExtend('in_bytes', bitsFor(inBytes), countBits),
  });
  return true;
}
