// The wrapper that puts a core's settings and flags in AXI4-Lite registers.
import { InputError } from '../../golden-model/errors.js';
import type { CoreConfig } from '../config/registry.js';
import type { DesignBuilder } from '../design-builder.js';
import { portsOf } from '../modules/module.js';
import { CLOCK, input, output, type PortGroup, STATUS_CLEAR } from '../ports.js';
import { resetPort } from '../reset.js';
import { count, slice, zeroExtend } from '../verilog.js';
import { FLAGS, REGISTER_ADDRESS_BITS, registerMap } from './registers.js';

/** The bits of the status word that every wrapper spells out. Those of options follow only where they are on. */
const COMMON_FLAGS = 6;

type Payload = Record<string, [bits: number, meaning: string]>;

/** One of the five channels. The manager drives those of addresses and of write data. */
function channel(name: string, what: string, payload: Payload): PortGroup {
  const isInput = ['aw', 'w', 'ar'].includes(name);
  const [along, against] = isInput ? [input, output] : [output, input];
  const [valid, ready] = [`s_axil_${name}valid`, `s_axil_${name}ready`];
  const driven = [
    ...Object.entries(payload).map(([field, [bits, meaning]]) =>
      along(`s_axil_${name}${field}`, bits, meaning),
    ),
    along(valid, 1, `${what} is offered`),
  ];
  return {
    ports: [
      ...driven.map((port) => ({ ...port, isRegister: !isInput })),
      against(ready, 1, `it is taken${isInput ? '; low during reset' : ''}`),
    ],
    gated: isInput ? [{ stem: `s_axil_${name}`, valid, ready }] : [],
  };
}

function busPorts(): PortGroup[] {
  const address: Payload = { addr: [REGISTER_ADDRESS_BITS, "a register's offset, in bytes"] };
  const response: Payload = { resp: [2, 'OKAY, or SLVERR for an address with no register'] };
  return [
    channel('aw', 'a write address', address),
    channel('w', 'write data', { data: [32, 'the value'], strb: [4, 'the bytes to write'] }),
    channel('b', "a write's response", response),
    channel('ar', 'a read address', address),
    channel('r', 'read data', { data: [32, 'the value'], ...response }),
  ];
}

/** Adds the wrapper to a finished design, and returns its name. */
export function addAxiLite(design: DesignBuilder, config: CoreConfig): string {
  const { flags, registers } = registerMap(design, config);
  if (registers.length === 0)
    throw new InputError(`axiLite is true, but ${config.core} has no cfg_ ports to wrap`);
  const control = [CLOCK.name, resetPort(config.reset).name];
  const ports = portsOf(design, design.top).filter(({ name }) => !control.includes(name));
  const wrapped = [STATUS_CLEAR, ...flags, ...registers].map(({ name }) => name);
  const status = FLAGS.slice(0, Math.max(COMMON_FLAGS, ...flags.map(({ bit }) => bit + 1)))
    .map((name) => (flags.some((flag) => flag.name === name) ? name : "1'b0"))
    .reverse();
  const lanes = count(Math.ceil(status.length / 8)).map(
    (lane) => `s_axil_wstrb[${lane}] && |s_axil_wdata${slice(8 * lane, 8)}`,
  );
  const context = {
    top: design.top,
    addressTop: REGISTER_ADDRESS_BITS - 1,
    indexBits: REGISTER_ADDRESS_BITS - 2,
    lastIndex: registers.length,
    status: zeroExtend(`{${status.join(', ')}}`, status.length, 32),
    clears: lanes.length > 1 ? `(${lanes.join(' || ')})` : lanes[0],
    flags,
    hasFlags: flags.length > 0,
    registers: registers.map((register) => ({
      ...register,
      constant: register.name.toUpperCase(),
      index: register.offset / 4,
      word: zeroExtend(register.name, register.bits, 32),
      lanes: count(Math.ceil(register.bits / 8)).map((lane) => {
        const range = `[${Math.min(register.bits, 8 * lane + 8) - 1}:${8 * lane}]`;
        return { lane, target: register.name + (register.bits > 1 ? range : ''), range };
      }),
    })),
    ports,
  };
  const passed = {
    ports: ports
      .filter(({ name }) => !wrapped.includes(name))
      .map((port) => ({ ...port, isRegister: false })),
  };
  return design.addWrapper('delivery/axil', [...busPorts(), passed], context, 'axil');
}
