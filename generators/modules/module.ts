// What is known of a generated module, apart from its text.
import type { PortGroup, PortInfo } from '../ports.js';
import type { Report } from './reports.js';

export interface Instance {
  name: string;
  module: string;
}

export interface ModuleInfo {
  purpose: string;
  hasClock: boolean;
  hasReset: boolean;
  instances: Instance[];
  /** What its own logic reports. */
  raises: Report[];
  /** What it passes to its parent. A top module keeps them, as flags. */
  reports: Report[];
  /** Of a top module. */
  ports: PortInfo[];
  /** The ports that were given as data, without those that the frame adds. */
  groups: PortGroup[];
}

export interface Hierarchy {
  top: string;
  modules: Readonly<Record<string, ModuleInfo>>;
}

export function portsOf({ modules }: Pick<Hierarchy, 'modules'>, top: string): PortInfo[] {
  return modules[top].ports;
}

/** The paths from the top module down to each instance of the modules that are wanted. */
export function instancePaths({ top, modules }: Hierarchy, wanted: (module: string) => boolean): string[] {
  const below = (parent: string, prefix: string): string[] =>
    modules[parent].instances.flatMap(({ module, name }) => [
      ...(wanted(module) ? [prefix + name] : []),
      ...below(module, `${prefix}${name}.`),
    ]);
  return below(top, '');
}
