// `redundancy`, as an option of any core.
import type { CoreConfig } from '../config/registry.js';
import type { CoreGenerator } from '../core.js';
import type { DesignBuilder } from '../design-builder.js';
import type { Sheet } from '../delivery/sheet.js';
import { guardRegisters } from './guards.js';
import { addKeepers } from './keepers.js';
import { addRecovery } from './recovery.js';

/** Has `build` add the core with its registers guarded. What is added afterwards is tripled, since no recovery resets it. */
export function buildGuarded(
  design: DesignBuilder,
  config: CoreConfig,
  generator: CoreGenerator<CoreConfig>,
  build: () => void,
): void {
  const { redundancy } = config;
  if (redundancy === 'none') return build();
  design.finish = guardRegisters(design, redundancy);
  if (redundancy === 'triple') return build();
  const inner = design.enclose('inner', build);
  design.finish = guardRegisters(design, 'triple');
  addRecovery(
    design,
    inner,
    (buses) => generator.keepers?.(design, config, buses) ?? addKeepers(design, buses),
  );
}

const TRIPLED = 'Check in the log of your synthesis that it has kept the copies.';
const PARAGRAPHS = {
  triple: [
    'Every register is held three times, and read through a vote. Each copy is rewritten at every clock, so upsets do not pile up. ' +
      `The RAMs have a SECDED code. No single upset changes the output or its timing. ${TRIPLED}`,
  ],
  parity: [
    'Each register whose upset could outlast the work in hand has a twin that it is compared with. Samples and code bits have none. ' +
      'Those outside the recovery, or on the clock of a sensor, are held three times. ' +
      'A difference raises `status_parity_error`, and the core resets itself. The work in hand is lost, and so is any table that was loaded. ' +
      'An output frame that is cut short ends with a beat of zeros, and the rest of an input frame is dropped.',
    TRIPLED,
  ],
};

export function withRedundancy(sheet: Sheet, { redundancy }: CoreConfig): Sheet {
  if (redundancy === 'none') return sheet;
  const { latency, sections = [] } = sheet;
  const later = {
    clocks: latency.clocks + 1,
    text: `${latency.text} The output register of \`redundancy: parity\` adds a clock.`,
  };
  return {
    ...sheet,
    latency: redundancy === 'parity' ? later : latency,
    sections: [...sections, { title: 'Upsets in registers', paragraphs: PARAGRAPHS[redundancy] }],
  };
}
