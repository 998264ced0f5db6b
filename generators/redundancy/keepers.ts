// The modules that keep a core's buses within their rules while it recovers from an upset.
import type { Bus } from '../delivery/buses.js';
import type { DesignBuilder } from '../design-builder.js';
import { FLIGHTS } from '../memory/master.js';
import type { Parameters } from '../modules/frame.js';
import type { PortInfo } from '../ports.js';
import { bitsFor, concatenate, literal } from '../verilog.js';

export interface Keeper {
  suffix: string;
  name: string;
  parameters: Parameters;
  pins: { pin: string; wire: string }[];
  /** The core's ports that it takes over. */
  takes: PortInfo[];
}

/** The wire on a port of the core that the top module takes over. */
export const inner = (name: string): string => `inner_${name}`;
export const pinsOf = (wires: Record<string, string>): Keeper['pins'] =>
  Object.entries(wires).map(([pin, wire]) => ({ pin, wire }));
export const isHandshake = ({ name }: PortInfo): boolean => /(valid|ready)$/.test(name);

/** A stream with no `tlast` has a frame in each beat. */
function lastOf({ prefix, ports }: Bus, named: (name: string) => string): string {
  return ports.some(({ signal }) => signal === 'tlast') ? named(`${prefix}_tlast`) : "1'b1";
}

function dropper(design: DesignBuilder, bus: Bus): Keeper {
  const { prefix, ports } = bus;
  return {
    suffix: design.addModule('redundancy/dropper', {}),
    name: `u_${prefix}`,
    parameters: {},
    pins: pinsOf({
      in_valid: `${prefix}_valid`,
      in_ready: `${prefix}_ready`,
      in_last: lastOf(bus, String),
      out_valid: inner(`${prefix}_tvalid`),
      out_ready: inner(`${prefix}_tready`),
    }),
    takes: ports.filter(isHandshake),
  };
}

/** `valid` is the wire that offers it a beat. */
export function closer(
  design: DesignBuilder,
  bus: Bus,
  valid: string = inner(`${bus.prefix}_tvalid`),
): Keeper {
  const { prefix, ports } = bus;
  const beat = ports.filter((port) => !isHandshake(port));
  const closing = beat.map(({ signal, bits }) => literal(bits, Number(['tkeep', 'tlast'].includes(signal))));
  return {
    suffix: design.addModule('redundancy/closer', {}),
    name: `u_${prefix}`,
    parameters: { WIDTH: beat.reduce((sum, { bits }) => sum + bits, 0), CLOSING: concatenate(closing) },
    pins: pinsOf({
      in_valid: valid,
      in_ready: inner(`${prefix}_tready`),
      in_last: lastOf(bus, inner),
      in_beat: concatenate(beat.map(({ name }) => inner(name))),
      out_valid: `${prefix}_tvalid`,
      out_ready: `${prefix}_tready`,
      out_beat: concatenate(beat.map(({ name }) => name)),
    }),
    takes: ports,
  };
}

/** The AXI4 master's other outputs are constants, and pass the keeper by. */
const KEPT_SIGNALS = /^(a[wr](addr|len)|w(data|last)|.*(valid|ready))$/;

function axiKeeper(design: DesignBuilder, { prefix, ports }: Bus): Keeper {
  const bitsOf = (wanted: string): number => ports.find(({ signal }) => signal === wanted)!.bits;
  const takes = ports.filter(({ signal }) => KEPT_SIGNALS.test(signal));
  design.addModule('redundancy/burst_keeper', {});
  return {
    suffix: design.addModule('redundancy/axi_keeper', {}),
    name: `u_${prefix}`,
    // A count has room for the bursts that an upset may start before it is seen.
    parameters: { ADDR_BITS: bitsOf('awaddr'), DATA_BITS: bitsOf('wdata'), COUNT_BITS: bitsFor(2 * FLIGHTS) },
    pins: [
      ...takes.map(({ name, signal }) => ({ pin: `in_${signal}`, wire: inner(name) })),
      ...takes.map(({ name, signal }) => ({ pin: signal, wire: name })),
      { pin: 'rlast', wire: `${prefix}_rlast` },
    ],
    takes,
  };
}

function addKeeper(design: DesignBuilder, bus: Bus): Keeper {
  if (bus.protocol === 'axi') return axiKeeper(design, bus);
  return bus.isMaster ? closer(design, bus) : dropper(design, bus);
}

/** A keeper on each bus, which suits a core whose inputs each mark where its work starts. */
export function addKeepers(design: DesignBuilder, buses: Bus[]): Keeper[] {
  return buses.map((bus) => addKeeper(design, bus));
}
