// The register map of the AXI4-Lite wrapper.
import { portValues, withDefaultSettings } from '../config/config.js';
import type { CoreConfig } from '../config/registry.js';
import type { Design } from '../design.js';
import { portsOf } from '../modules/module.js';
import type { PortInfo } from '../ports.js';
import { OVERFLOW } from '../video/ports.js';
import { BASE_PORT } from '../memory/keys.js';

export const REGISTER_ADDRESS_BITS = 8;
export const STATUS_OFFSET = 0;
/** A flag's bit is the same in every core that has it. */
export const FLAGS = [
  'status_config_error',
  'status_frame_error',
  'status_load_error',
  'status_illegal_state',
  'status_ecc_corrected',
  'status_ecc_uncorrectable',
  OVERFLOW.name,
  'status_rate_error',
  'status_memory_error',
  'status_parity_error',
];

export interface Register extends PortInfo {
  /** In bytes. */
  offset: number;
  resetValue: number;
}

export interface RegisterMap {
  flags: (PortInfo & { bit: number })[];
  /** One for each `cfg_` port, in the ports' order, but for the memory's base: it comes last, so that it moves no other. */
  registers: Register[];
}

export function registerMap(design: Design, config: CoreConfig): RegisterMap {
  const ports = portsOf(design, design.top);
  const values = portValues(config.presetRegisters ? config : withDefaultSettings(config));
  return {
    flags: ports.map((port) => ({ ...port, bit: FLAGS.indexOf(port.name) })).filter(({ bit }) => bit >= 0),
    registers: ports
      .filter(({ name }) => name.startsWith('cfg_'))
      .sort((a, b) => Number(a.name === BASE_PORT) - Number(b.name === BASE_PORT))
      .map((port, i) => ({ ...port, offset: STATUS_OFFSET + 4 * (i + 1), resetValue: values[port.name] })),
  };
}
