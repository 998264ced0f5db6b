import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, zeroExtend } from '../verilog.js';

/**
 * Adds the module that turns beats of `inBits` into beats of `outBits`, if they differ, and says whether it did.
 * With `raggedSuffix`, it is a module of that name which closes up short beats anywhere in a frame.
 */
export function addGearbox(
  design: DesignBuilder,
  inBits: number,
  outBits: number,
  raggedSuffix?: string,
): boolean {
  const ragged = raggedSuffix !== undefined;
  if (inBits === outBits && !ragged) return false;
  const [inBytes, outBytes] = [inBits / 8, outBits / 8];
  const heldBytes = outBytes - 1 + inBytes;
  const countBits = bitsFor(heldBytes);
  design.addModule('common/skid', {});
  design.addModule(
    'common/gearbox',
    {
      ragged,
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
    },
    raggedSuffix,
  );
  return true;
}
