// An example bench for cocotb, on the vectors of the Verilog testbench.
import type { Vectors } from '../core.js';
import type { GeneratedCore } from '../generate.js';
import { portsOf } from '../modules/module.js';
import { VERSION } from '../package-root.js';
import { isActiveLow, resetPort } from '../reset.js';
import { render } from '../templates/render.js';
import { hasSensor, VIDEO_PREFIX } from '../video/ports.js';
import { sensorTiming, WAKE_CLOCKS } from '../video/timing.js';
import { loosePorts } from './buses.js';
import { registerMap, STATUS_OFFSET } from './registers.js';
import { IDLE_CLOCKS, TESTBENCH_FOLDER, testSettings } from './testbench.js';

/** Many times what any core takes for a beat, even with stalls. */
const CLOCKS_A_BEAT = 200;

/** Half a clock's period, in whole picoseconds. */
function halfPeriod(megahertz: number): number {
  return Math.round(500_000 / megahertz);
}

export function cocotbBench(core: GeneratedCore, vectors: Vectors): string {
  const { top, wrapper, config } = core;
  const loose = loosePorts(portsOf(core, wrapper ?? top));
  const settings = testSettings(core, vectors);
  const timing = hasSensor(loose) && sensorTiming(config);
  const prefixes = Object.keys(vectors.streams).filter((prefix) => !timing || prefix !== 's_axis');
  const beats = Object.values(vectors.streams).reduce((sum, { data }) => sum + data.length, 0);
  const list = (names: string[]): string => `[${names.map((name) => `"${name}"`).join(', ')}]`;
  const named = (wanted: (name: string) => boolean, isInput: boolean): string =>
    list(loose.filter((port) => port.isInput === isInput && wanted(port.name)).map(({ name }) => name));
  const reset = resetPort(config.reset).name;
  return render('rtl-templates/delivery/cocotb.py.hbs', {
    top,
    module: wrapper ?? top,
    version: VERSION,
    folder: TESTBENCH_FOLDER,
    summary: vectors.summary,
    reset,
    resetLevel: Number(!isActiveLow(config.reset)),
    period: 2 * halfPeriod(config.clockMHz),
    mostClocks: IDLE_CLOCKS + (vectors.extraIdleClocks ?? 0) + CLOCKS_A_BEAT * beats,
    sources: list(prefixes.filter((prefix) => prefix.startsWith('s_') && prefix !== vectors.loadedFirst)),
    sinks: list(prefixes.filter((prefix) => prefix.startsWith('m_'))),
    loadedFirst: vectors.loadedFirst,
    idleInputs: named(
      (name) => /^(status|ecc)_/.test(name) || (name.startsWith(VIDEO_PREFIX) && !name.endsWith('clk')),
      true,
    ),
    flags: named((name) => name.startsWith('status_'), false),
    wrapped: wrapper !== undefined,
    statusOffset: STATUS_OFFSET,
    settings: registerMap(core, config).registers.map((register) => ({
      ...register,
      value: settings[register.name],
    })),
    hasMemory: core.window !== undefined,
    sensor: timing && {
      period: 2 * halfPeriod(timing.videoMHz),
      lineBlank: timing.lineBlank,
      wakeClocks: WAKE_CLOCKS,
    },
  });
}
