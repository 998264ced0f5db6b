// The RAM between two clocks.
import { checkBits } from '../common/ecc.js';
import type { Storage } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { TWO_CLOCK_RAM } from '../design.js';

/** Declares one instance. `suffix` is the module to instantiate, which has the code if the design does. */
export function addTwoClockRam(
  design: DesignBuilder,
  name: string,
  width: number,
  depth: number,
): Storage & { suffix: string } {
  const isProtected = design.style.ecc !== 'none';
  let suffix = design.addModule('video/ram', {}, TWO_CLOCK_RAM);
  if (isProtected) {
    design.addModule('upsets/secded', {});
    suffix = design.addModule('upsets/ecc', { twoClocks: true }, 'ecc_2clk');
  }
  design.memories.push({ name, width: width + (isProtected ? checkBits(width) : 0), depth });
  return { width, depth, parameters: { WIDTH: width, DEPTH: depth }, suffix };
}
