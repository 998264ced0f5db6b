// SystemVerilog assertions that bind themselves into a core, in the user's own simulator.
import { ASSERTIONS_MACRO } from '../assertions.js';
import type { GeneratedCore } from '../generate.js';
import { portsOf } from '../modules/module.js';
import { VERSION } from '../package-root.js';
import { inReset } from '../reset.js';
import { render } from '../templates/render.js';
import { busesOf, type Channel, channelsOf } from './buses.js';

/** The kinds of queue, by module suffix, and when each would lose a word. */
const QUEUES = [
  { suffix: 'fifo', clock: 'clk', overflows: 'wr_en && count_q == DEPTH[COUNT_BITS-1:0]' },
  { suffix: 'video_queue', clock: 'vid_clk', overflows: 'vid_awake && wr_en && full' },
];

type BoundChannel = Channel & { module: string; bits: number; beat: string };

/** The channels of a module's AXI4-Lite bus, or of all its others. */
function channels(core: GeneratedCore, module: string, registers: boolean): BoundChannel[] {
  return busesOf(portsOf(core, module))
    .filter(({ protocol }) => (protocol === 'axil') === registers)
    .flatMap(channelsOf)
    .map((channel) => ({
      ...channel,
      module,
      bits: channel.payload.reduce((sum, { bits }) => sum + bits, 0),
      beat: `{${channel.payload.map(({ name }) => name).join(', ')}}`,
    }));
}

export function assertionsFile(core: GeneratedCore): string {
  const { top, wrapper, config, modules } = core;
  const queues = QUEUES.map((queue) => ({ ...queue, module: `${top}_${queue.suffix}` }));
  return render('rtl-templates/delivery/assertions.sv.hbs', {
    top,
    version: VERSION,
    macro: ASSERTIONS_MACRO,
    resetActive: inReset(config.reset),
    channels: [...channels(core, top, false), ...(wrapper ? channels(core, wrapper, true) : [])],
    queues: queues.filter(({ module }) => module in modules),
  });
}
