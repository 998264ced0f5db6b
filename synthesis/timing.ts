// What the timing tools have in common.
import type { Netlist } from './netlist.js';
import type { Tool } from './tool.js';

export interface CriticalPath {
  /** The shortest clock period, set-up time included. */
  ns: number;
  /** Registers, RAMs or ports, by their paths in the RTL. */
  from: string;
  to: string;
  /** The signals between them that synthesis left named. */
  through: string[];
}

export interface Timing {
  path?: CriticalPath;
  tool?: Tool;
  /** False if placement or routing failed. */
  fits?: boolean;
  note: string;
}

export function hundredths(value: number): number {
  return Math.round(100 * value) / 100;
}

/** The timing tools see cell i as `c<i>` and net n as `n<n>`, so no name needs quoting or survives by luck. */
export function namePath(
  netlist: Netlist,
  ns: number,
  nets: number[],
  first?: number,
  last?: number,
): CriticalPath {
  const cellName = (cell?: number): string | undefined =>
    cell === undefined ? undefined : netlist.placeOf(cell)?.name;
  const names = nets.map((net) => netlist.netName(net));
  const from = cellName(first) ?? names[0] ?? 'an input';
  const to = cellName(last) ?? names.at(-1) ?? 'an output';
  const through = names.slice(1).filter((name) => name !== undefined && name !== to) as string[];
  return { ns: hundredths(ns), from, to, through: [...new Set(through)] };
}
