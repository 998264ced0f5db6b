// A top module's ports, sorted into the AXI buses that they make up.
import type { PortInfo } from '../ports.js';

export interface BusPort extends PortInfo {
  /** Its name in the AXI specification, in lower case. */
  signal: string;
}

export interface Bus {
  prefix: string;
  protocol: 'axis' | 'axil' | 'axi';
  /** The core starts its transfers. */
  isMaster: boolean;
  ports: BusPort[];
}

const BUS_PORT = /^(?<prefix>(?<side>[sm])_(?<protocol>axi[sl]?)(?:_\w+)?)_(?<signal>[a-z]+)$/;

export function busesOf(ports: PortInfo[]): Bus[] {
  const buses = new Map<string, Bus>();
  for (const port of ports) {
    const { prefix, side, protocol, signal } = BUS_PORT.exec(port.name)?.groups ?? {};
    if (!prefix) continue;
    if (!buses.has(prefix))
      buses.set(prefix, { prefix, protocol: protocol as Bus['protocol'], isMaster: side === 'm', ports: [] });
    buses.get(prefix)!.ports.push({ ...port, signal });
  }
  return [...buses.values()];
}

/** The ports that belong to no bus. */
export function loosePorts(ports: PortInfo[]): PortInfo[] {
  return ports.filter(({ name }) => !BUS_PORT.test(name));
}

/** One handshake of a bus. */
export interface Channel {
  name: string;
  valid: string;
  ready: string;
  payload: BusPort[];
  /** The core drives its valid. */
  isOutput: boolean;
}

export function channelsOf({ prefix, ports }: Bus): Channel[] {
  return ports
    .filter(({ signal }) => signal.endsWith('valid'))
    .map((valid) => {
      const letters = valid.signal.slice(0, -'valid'.length);
      const own = ports.filter(({ signal }) => signal.startsWith(letters));
      return {
        name: `${prefix}_${letters}`,
        valid: valid.name,
        ready: `${prefix}_${letters}ready`,
        payload: own.filter(({ signal }) => !/(valid|ready)$/.test(signal)),
        isOutput: !valid.isInput,
      };
    });
}
