// How a job's core is set up, and what memory it gets.
import { registerMap } from '../generators/delivery/registers.js';
import { BASE_PORT } from '../generators/memory/keys.js';
import type { GeneratedCore } from '../generators/generate.js';
import { type Control, portControl, registerControl } from './control.js';
import type { Dut } from './dut.js';
import type { Job } from './jobs.js';
import type { MemoryOptions } from './memory.js';
import type { VerifyOptions } from './verify.js';

export function controlOf(dut: Dut, core: GeneratedCore, { config, settings }: Job): Control {
  if (!core.wrapper) return portControl(dut, settings);
  const values = core.window ? { ...settings, [BASE_PORT]: dut.memory.base } : settings;
  return registerControl(dut, registerMap(core, config), values, config.presetRegisters);
}

export function memoryOptions({ settings }: Job, options: VerifyOptions): MemoryOptions {
  const {
    memoryLatency,
    inputStall = 0,
    outputStall = 0,
    memoryStall = Math.max(inputStall, outputStall),
  } = options;
  return { latency: memoryLatency, stall: memoryStall, base: settings[BASE_PORT] || undefined };
}
