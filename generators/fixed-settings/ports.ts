// A fixed setting keeps its port, so that the rest of a design stays as it is. Any other value there is a bad setting.
import type { SettingPort } from '../ccsds122/settings.js';
import { literal, snakeCase } from '../verilog.js';
import { type FixingConfig, fixedSettings } from './keys.js';

export interface FixablePort extends SettingPort {
  /** The only value allowed, as Verilog. */
  fixed: string | null;
}

export function fixPorts(ports: SettingPort[], config: FixingConfig): FixablePort[] {
  const settings = fixedSettings(config);
  return ports.map((port) => {
    const setting = settings.find(({ key }) => snakeCase(key) === port.name);
    if (!setting) return { ...port, fixed: null };
    // The port and the header count stages from zero.
    const value = Number(setting.value) - Number(setting.key === 'stageStop');
    return {
      ...port,
      meaning: `must be ${value}, as this core has ${setting.by}`,
      fixed: literal(port.bits, value),
    };
  });
}
