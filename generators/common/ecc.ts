// The SECDED code that `ecc: secded` puts on every RAM.
import type { DesignBuilder } from '../design-builder.js';

/** The most that so many checks cover: half of them give the places in a group, and pairs of the rest the groups. */
function dataBits(checks: number): number {
  const paired = Math.ceil(checks / 2);
  return ((checks - paired) * paired * (paired - 1)) / 2;
}

/** The bits that the code adds to a word, as `upsets/ecc.v.hbs` has it. */
export function checkBits(width: number): number {
  let checks = 3;
  while (dataBits(checks) < width) checks++;
  return checks;
}

/** Adds the modules that stand between a RAM and its user, and returns the width that the RAM then has. */
export function protectRam(design: DesignBuilder, width: number): number {
  if (design.style.ecc === 'none') return width;
  design.addModule('upsets/secded', {});
  design.addModule('upsets/ecc', { twoClocks: false });
  return width + checkBits(width);
}
