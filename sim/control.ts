// How `verify` sets a core up and reads its flags: on its own ports, or through its AXI4-Lite wrapper.
import { type RegisterMap, STATUS_OFFSET } from '../generators/delivery/registers.js';
import { APID_PORT } from '../generators/packetizer/keys.js';
import { AxiLiteManager } from './axi-lite.js';
import type { Dut } from './dut.js';

export interface Control {
  /** Runs after reset, before any beat. */
  setUp(): Promise<void>;
  /** The names of the flags that are up. */
  raisedFlags(): Promise<string[]>;
}

/** The benches drive the `cfg_` ports themselves, with each first beat, but for the APID. */
export function portControl(dut: Dut, settings: Record<string, number>): Control {
  return {
    async setUp() {
      if (APID_PORT in settings) dut.set(APID_PORT, settings[APID_PORT]);
    },
    async raisedFlags() {
      const flags = dut.ports.filter(({ name, isInput }) => !isInput && name.startsWith('status_'));
      const values = await Promise.all(flags.map(({ name }) => dut.get(name)));
      return flags.filter((_, i) => values[i]).map(({ name }) => name);
    },
  };
}

/** With `preset`, a register is written only if it does not reset to its setting, as there may be no processor to do it. */
export function registerControl(
  dut: Dut,
  { registers, flags }: RegisterMap,
  settings: Record<string, number>,
  preset: boolean,
): Control {
  const bus = new AxiLiteManager(dut);
  return {
    async setUp() {
      for (const { name, offset, resetValue } of registers)
        if (!preset || settings[name] !== resetValue) await bus.write(offset, settings[name]);
    },
    async raisedFlags() {
      const status = await bus.read(STATUS_OFFSET);
      return flags.filter(({ bit }) => (status >> bit) & 1).map(({ name }) => name);
    },
  };
}
