// The instances of a design as written.
import { TWO_CLOCK_RAM } from '../generators/design.js';
import { netsOf, type YosysModule } from './yosys-json.js';

export interface Instance {
  /** Instance names from the top down, joined by dots. Empty for the top. */
  path: string;
  parent: string | null;
  module: string;
  /** For an instance of the RAM module. */
  ram?: { width: number; depth: number };
}

/** Wires that run straight from one instance to another of the same parent. */
export interface Link {
  from: string;
  to: string;
  bits: number;
}

export interface Hierarchy {
  /** Each parent before its children. */
  instances: Instance[];
  links: Link[];
  latches: number;
}

export function readHierarchy(modules: Record<string, YosysModule>, top: string): Hierarchy {
  const found: Hierarchy = { instances: [], links: [], latches: 0 };
  function visit(type: string, path: string, parent: string | null): void {
    const { cells, parameter_default_values: parameters = {} } = modules[type];
    // A module with parameters is named `$paramod$<digest>\name` or `$paramod\name\WIDTH=...`.
    const module = type.split('\\')[1] ?? type;
    const isRam =
      ['ram', TWO_CLOCK_RAM].some((suffix) => module.endsWith(`_${suffix}`)) && 'DEPTH' in parameters;
    const ram = { width: parseInt(parameters.WIDTH, 2), depth: parseInt(parameters.DEPTH, 2) };
    found.instances.push({ path, parent, module, ...(isRam ? { ram } : {}) });
    found.latches += Object.values(cells).filter((cell) => /^\$a?dlatch/.test(cell.type)).length;

    const children = Object.entries(cells)
      .filter(([, cell]) => cell.type in modules)
      .map(([name, cell]) => ({ path: path ? `${path}.${name}` : name, cell }))
      .sort((a, b) => sourceLine(a.cell.attributes.src) - sourceLine(b.cell.attributes.src));
    for (const from of children) {
      const driven = new Set(netsOf(from.cell, 'output'));
      for (const to of children) {
        const bits = new Set(netsOf(to.cell, 'input').filter((net) => driven.has(net))).size;
        if (to !== from && bits > 0) found.links.push({ from: from.path, to: to.path, bits });
      }
    }
    for (const child of children) visit(child.cell.type, child.path, path);
  }
  visit(top, '', null);
  return found;
}

function sourceLine(source: string = ''): number {
  return Number(/:(\d+)/.exec(source)?.[1] ?? 0);
}
