// The top module of a core with `redundancy: parity`. It resets the core after an upset, and has a keeper on each bus.
import { type Bus, busesOf, loosePorts } from '../delivery/buses.js';
import type { DesignBuilder } from '../design-builder.js';
import { portsOf } from '../modules/module.js';
import { flagPort } from '../modules/reports.js';
import { CLOCK, type PortGroup, type PortInfo, STATUS_CLEAR } from '../ports.js';
import { isActiveLow, resetPort } from '../reset.js';
import { inner, type Keeper } from './keepers.js';

const FAULTS = [flagPort('parity_error').name, flagPort('ecc_uncorrectable').name];

function groupOf({ prefix, protocol, isMaster, ports }: Bus): PortGroup {
  const handshake = { stem: prefix, valid: `${prefix}_tvalid`, ready: `${prefix}_tready` };
  return {
    ports: ports.map((port) => ({ ...port, isRegister: false })),
    gated: protocol === 'axis' && !isMaster ? [handshake] : [],
  };
}

/** Adds the top module around the module of this suffix, with the same ports. */
export function addRecovery(
  design: DesignBuilder,
  suffix: string,
  keepersOf: (buses: Bus[]) => Keeper[],
): void {
  const module = `${design.top}_${suffix}`;
  const reset = resetPort(design.style.reset).name;
  const ports = portsOf(design, module).filter(({ name }) => name !== CLOCK.name && name !== reset);
  const isFlag = ({ name, isInput }: PortInfo): boolean => !isInput && name.startsWith('status_');
  const buses = busesOf(ports);
  const keepers = keepersOf(buses);
  const flags = ports.filter(isFlag);
  const links = [...keepers.flatMap(({ takes }) => takes), ...flags];
  const wireOn = (name: string): string =>
    name === STATUS_CLEAR.name ? "1'b1" : links.some((link) => link.name === name) ? inner(name) : name;
  const loose = loosePorts(ports).map((port) => ({ ...port, isRegister: isFlag(port) }));
  design.addWrapper('redundancy/recovery', [{ ports: loose }, ...buses.map(groupOf)], {
    summary: design.modules[module].purpose,
    inner: suffix,
    innerReset: isActiveLow(design.style.reset) ? `${reset} && !recovering_q` : `${reset} || recovering_q`,
    faults: FAULTS.filter((fault) => flags.some(({ name }) => name === fault)),
    flags: flags.map(({ name }) => name),
    links,
    pins: ports.map(({ name }) => ({ pin: name, wire: wireOn(name) })),
    keepers,
  });
}
