// What `memory: external` changes in a core's datasheet.
import type { CoreGenerator } from '../core.js';
import type { Sheet } from '../delivery/sheet.js';
import { DEFAULT_MEMORY_LATENCY } from '../delivery/test-memory.js';
import type { DesignStyle } from '../design-builder.js';
import { render } from '../templates/render.js';
import { isExternal, type MemoryConfig, windowSize } from './keys.js';
import { type Contents, layOut } from './layout.js';
import { mostFlights } from './master.js';
import { mostTraffic } from './pace.js';
import { BURST_BEATS } from './ports.js';
import { RING_LINES } from './tiling.js';

type Config = MemoryConfig & Pick<DesignStyle, 'ecc'> & { axiBits: number; maxWidth: number };

/** What stands in the datasheet's path for a module of the on-chip core. */
const TILED_STEPS: Record<string, Sheet['path']> = {
  transform: [['line_store'], ['transform'], ['block_maker'], ['piece_store']],
  segment_buffer: [['block_buffer']],
};

function memorySheet(plain: Sheet, { axiBits, maxWidth, ecc }: Config, contents: Contents): Sheet {
  const { bytes } = layOut(axiBits, contents);
  const { written, read } = mostTraffic(axiBits, contents, maxWidth);
  const text = render('rtl-templates/memory/section.md.hbs', {
    size: windowSize(bytes),
    axiBits,
    burstBeats: BURST_BEATS,
    flights: mostFlights({ ecc }),
    written: written.toFixed(1),
    read: read.toFixed(1),
    ringLines: contents.coded ? RING_LINES : null,
  });
  return {
    ...plain,
    latency: {
      ...plain.latency,
      text: `${plain.latency.text} The memory is taken to answer in ${DEFAULT_MEMORY_LATENCY} clocks.`,
    },
    path: plain.path.flatMap((step) => TILED_STEPS[step[0]] ?? [step]),
    sections: [{ title: 'External memory', paragraphs: [text.trimEnd()] }, ...(plain.sections ?? [])],
  };
}

/** The same core, for which the key may be set. `contents` is what it keeps in the memory then. */
export function withExternalMemory<C extends Config>(
  core: CoreGenerator<C>,
  contents: (config: NoInfer<C>) => Contents,
): CoreGenerator<C> {
  return {
    ...core,
    sheet: (config) =>
      isExternal(config) ? memorySheet(core.sheet(config), config, contents(config)) : core.sheet(config),
  };
}
