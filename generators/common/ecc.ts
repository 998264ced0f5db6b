// What stands between a RAM and its user: the SECDED code of `ecc`, or else the parity bit of `redundancy: parity`.
import type { DesignBuilder, DesignStyle } from '../design-builder.js';
import { TWO_CLOCK_RAM } from '../design.js';
import type { Parameters } from '../modules/frame.js';

/** Beside the plain RAM: one that holds only samples, one for words that stay long, and one with a clock for each port. */
export type RamKind = 'plain' | 'samples' | 'lasting' | 'twoClocks';

export interface RamUse {
  kind: RamKind;
  /** Its user can wait a second clock for a word, in which SECDED then corrects it: see modules/lag.ts. */
  isPiped?: boolean;
}

/** Whether a piped RAM's read does take that clock. */
export const lags = ({ ecc }: Pick<DesignStyle, 'ecc'>): boolean => ecc === 'secded';

/** The clocks that this adds to a latency. */
export const lagClocks = (style: Pick<DesignStyle, 'ecc'>): number => Number(lags(style));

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

/** The module that a RAM's user instantiates. A wrong sample spoils no more than its image, and gets no parity. */
export function ramSuffix(style: DesignStyle, { kind, isPiped }: RamUse): string {
  const { ecc, redundancy } = style;
  if (isPiped && lags(style)) return 'ecc_piped';
  if (ecc === 'secded' && redundancy !== 'none' && kind === 'lasting') return 'ecc_scrubbed';
  const hasParity = redundancy === 'parity' && kind !== 'samples';
  return (
    (ecc === 'secded' ? 'ecc' : hasParity ? 'parity_ram' : 'ram') + (kind === 'twoClocks' ? '_2clk' : '')
  );
}

/** Adds the modules around a RAM. Returns the one for its user to instantiate, and the width that the RAM then has. */
export function protectRam(
  design: DesignBuilder,
  width: number,
  use: RamUse,
): { suffix: string; width: number } {
  const suffix = ramSuffix(design.style, use);
  const twoClocks = use.kind === 'twoClocks';
  const words = twoClocks ? TWO_CLOCK_RAM : 'ram';
  if (suffix === words) return { suffix, width };
  if (design.style.ecc === 'none') {
    design.addModule('redundancy/parity_ram', { twoClocks, words }, suffix);
    return { suffix, width: width + 1 };
  }
  design.addModule('upsets/secded', {});
  const piped = suffix === 'ecc_piped';
  if (piped) design.addModule('upsets/coded_word', {});
  const inside =
    suffix === 'ecc_scrubbed'
      ? { words: design.addModule('upsets/scrubbed', {}), wordsParameters: { CHECKS: 'CHECKS' } }
      : { words, wordsParameters: {} as Parameters };
  design.addModule('upsets/ecc', { twoClocks, piped, ...inside }, suffix);
  return { suffix, width: width + checkBits(width) };
}
