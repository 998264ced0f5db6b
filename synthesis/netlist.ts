// A flat netlist, and the way back from its cells and nets to the RTL's names.
import type { Instance } from './hierarchy.js';
import { netsOf, type YosysCell, type YosysModule } from './yosys-json.js';
import { REGISTER_MARK } from './yosys.js';

/** A signal or a RAM in the RTL, with the path of the instance that holds it. */
export interface Place {
  name: string;
  instance: string;
}

export class Netlist {
  readonly cells: YosysCell[] = [];
  private readonly cellNames: string[] = [];
  private readonly instances: Map<string, Instance>;
  private readonly registers = new Map<number, Place>();
  private readonly wires = new Map<number, Place>();
  private readonly ports = new Map<number, Place>();
  private readonly readers = new Map<number, number[]>();
  private readonly places = new Map<number, Place | null>();

  constructor(
    readonly module: YosysModule,
    instances: readonly Instance[],
  ) {
    this.instances = new Map(instances.map((instance) => [instance.path, instance]));
    for (const [name, cell] of Object.entries(module.cells)) {
      if (cell.type === '$scopeinfo') continue;
      const index = this.cells.push(cell) - 1;
      this.cellNames.push(name);
      for (const net of netsOf(cell, 'input')) {
        if (!this.readers.has(net)) this.readers.set(net, []);
        this.readers.get(net)!.push(index);
      }
    }
    for (const [name, { hide_name, bits, offset = 0, attributes }] of Object.entries(module.netnames)) {
      if (hide_name || name.includes('$')) continue;
      const instance = this.instanceOf(name);
      const table =
        REGISTER_MARK in attributes ? this.registers : name in module.ports ? this.ports : this.wires;
      bits.forEach((net, i) => {
        if (typeof net === 'number' && !table.has(net))
          table.set(net, { name: bits.length > 1 ? `${name}[${offset + i}]` : name, instance });
      });
    }
  }

  /** A net's name in the RTL, if it still has one. */
  netName(net: number): string | undefined {
    return (this.registers.get(net) ?? this.ports.get(net) ?? this.wires.get(net))?.name;
  }

  /** The register or RAM that a cell is, or else the first that it feeds. */
  placeOf(cell: number): Place | null {
    if (this.places.has(cell)) return this.places.get(cell)!;
    this.places.set(cell, null);
    const outputs = netsOf(this.cells[cell], 'output');
    let place = this.ramOf(cell) ?? outputs.map((net) => this.registers.get(net)).find(Boolean);
    for (const net of outputs) {
      for (const reader of this.readers.get(net) ?? []) place ??= this.placeOf(reader) ?? undefined;
      place ??= this.ports.get(net);
    }
    this.places.set(cell, place ?? null);
    return place ?? null;
  }

  /** The instance that a cell counts with. */
  homeOf(cell: number): string {
    return this.placeOf(cell)?.instance ?? '';
  }

  /** Cells that a RAM was mapped to keep its instance's name. */
  private ramOf(cell: number): Place | undefined {
    const instance = this.instanceOf(this.cellNames[cell].replace(/^\$flatten|\\/g, ''));
    return this.instances.get(instance)!.ram ? { name: instance, instance } : undefined;
  }

  /** The deepest instance whose path starts a name. */
  private instanceOf(name: string): string {
    const parts = name.split('.');
    do parts.pop();
    while (!this.instances.has(parts.join('.')));
    return parts.join('.');
  }
}
