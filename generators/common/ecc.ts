// What stands between a RAM and its user: the SECDED code of `ecc`, or else the parity bit of `redundancy: parity`.
import type { DesignBuilder } from '../design-builder.js';
import { TWO_CLOCK_RAM } from '../design.js';

/** The RAM itself: the plain one, one for words that stay long, or one with a clock for each port. */
export type RamKind = 'plain' | 'lasting' | 'twoClocks';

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

function addScrubbed(design: DesignBuilder): string {
  const words = design.addModule('upsets/scrubbed', {});
  const context = { twoClocks: false, words, wordsParameters: { CHECKS: 'CHECKS' } };
  return design.addModule('upsets/ecc', context, 'ecc_scrubbed');
}

/** Adds the modules around a RAM. Returns the one for its user to instantiate, and the width that the RAM then has. */
export function protectRam(
  design: DesignBuilder,
  width: number,
  kind: RamKind,
): { suffix: string; width: number } {
  const { ecc, redundancy } = design.style;
  const twoClocks = kind === 'twoClocks';
  const [words, ending] = twoClocks ? [TWO_CLOCK_RAM, '_2clk'] : ['ram', ''];
  if (ecc === 'none' && redundancy !== 'parity') return { suffix: words, width };
  if (ecc === 'none')
    return {
      suffix: design.addModule('redundancy/parity_ram', { twoClocks, words }, `parity_ram${ending}`),
      width: width + 1,
    };
  design.addModule('upsets/secded', {});
  const suffix =
    kind === 'lasting' && redundancy !== 'none'
      ? addScrubbed(design)
      : design.addModule('upsets/ecc', { twoClocks, words, wordsParameters: {} }, `ecc${ending}`);
  return { suffix, width: width + checkBits(width) };
}
