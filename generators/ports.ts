// A top module's ports, as data. Its Verilog, datasheet, testbench, constraints and registers are all made from these.
import type { Field } from './beats.js';
import { slice } from './verilog.js';

export interface PortInfo {
  name: string;
  isInput: boolean;
  bits: number;
  meaning: string;
  /** It is declared with a range, which one bit may be too. */
  isVector?: boolean;
  /** An `always` block of the top module drives it. */
  isRegister?: boolean;
}

/** A handshake into the core. The template sees it as `<stem>_valid` and `<stem>_ready`, and it is shut during reset. */
export interface Handshake {
  stem: string;
  valid: string;
  ready: string;
}

export interface PortGroup {
  comment?: string;
  ports: PortInfo[];
  gated?: Handshake[];
}

export function input(name: string, bits: number, meaning: string): PortInfo {
  return { name, isInput: true, bits, meaning, isVector: bits > 1 };
}

export function output(name: string, bits: number, meaning: string): PortInfo {
  return { ...input(name, bits, meaning), isInput: false };
}

export const CLOCK = input('clk', 1, 'the clock; everything happens on its rising edge');
export const STATUS_CLEAR = input('status_clear', 1, 'lowers the flags');

/** A field's meaning, with its bits if it is a vector. */
type StreamFields = Partial<Record<Field, string | [bits: number, meaning: string]>>;

/** An AXI4-Stream, into the core if `prefix` starts with `s_`. */
export function stream(prefix: string, fields: StreamFields): PortGroup {
  const isInput = prefix.startsWith('s_');
  const [along, against] = isInput ? [input, output] : [output, input];
  const field = (name: Field): PortInfo[] => {
    const given = fields[name];
    if (given === undefined) return [];
    const port = `${prefix}_t${name}`;
    return [typeof given === 'string' ? along(port, 1, given) : { ...along(port, ...given), isVector: true }];
  };
  const [valid, ready] = [`${prefix}_tvalid`, `${prefix}_tready`];
  return {
    ports: [
      ...field('data'),
      ...field('keep'),
      along(valid, 1, 'a beat is offered, and stays until it moves'),
      against(ready, 1, `the beat moves${isInput ? '; low during reset' : ''}`),
      ...field('last'),
      ...field('user'),
    ],
    gated: isInput ? [{ stem: prefix, valid, ready }] : [],
  };
}

/** `m_axis`, as a stream of bytes. */
export function byteStream(bits: number, marks: Pick<StreamFields, 'last' | 'user'>): PortGroup {
  return stream('m_axis', {
    data: [bits, 'first byte lowest'],
    keep: [bits / 8, 'the bytes in use; only a beat with tlast is short, and its other bytes are zero'],
    ...marks,
  });
}

/** `status_clear`, and flags by their meanings. */
export function statusPorts(flags: Record<string, string>): PortGroup {
  return {
    comment: 'A flag stays up until status_clear or reset.',
    ports: [
      STATUS_CLEAR,
      ...Object.entries(flags).map(([name, meaning]) => output(`status_${name}`, 1, meaning)),
    ],
  };
}

export interface PortLines {
  comment: string | undefined;
  lines: { declaration: string; meaning: string }[];
}

/** Each port's declaration. The last has a comma only if `more` follow. */
export function portLines(groups: PortGroup[], more: boolean): PortLines[] {
  const last = groups.at(-1)!.ports.at(-1);
  const declaration = (port: PortInfo): string =>
    [
      port.isInput ? 'input ' : 'output',
      port.isRegister ? 'reg ' : 'wire',
      ...(port.isVector ? [slice(0, port.bits)] : []),
      port.name + (more || port !== last ? ',' : ''),
    ].join(' ');
  return groups.map(({ comment, ports }) => ({
    comment,
    lines: ports.map((port) => ({ declaration: declaration(port), meaning: port.meaning })),
  }));
}
