// A VHDL package that declares the Verilog core, and an entity that wraps it with a pair of records for each bus.
import type { GeneratedCore } from '../generate.js';
import { portsOf } from '../modules/module.js';
import { VERSION } from '../package-root.js';
import type { PortInfo } from '../ports.js';
import { render } from '../templates/render.js';
import { busesOf, loosePorts } from './buses.js';
import { registerMap, STATUS_OFFSET } from './registers.js';

/** The keywords of VHDL-2008 and the names that these files use, where Verilog leaves them free. */
const TAKEN = new Set(
  `abs access after alias all and architecture array assert assume assume_guarantee attribute begin block body buffer bus
  case component configuration constant context cover default disconnect downto else elsif end entity exit fairness file
  for force function generate generic group guarded if impure in inertial inherit inout is label library linkage literal loop
  map mod nand new next nor not null of on open or others out package parameter port postponed procedure process property
  protected pure range record register reject release rem report restrict restrict_guarantee return rol ror select
  sequence severity shared signal sla sll sra srl strong subtype then to transport type unaffected units until use
  variable vmode vprop vunit wait when while with xnor xor
  ieee std work natural std_logic std_logic_vector`.split(/\s+/),
);

/** A name that is legal only in Verilog becomes an extended identifier. */
function identifier(name: string): string {
  return TAKEN.has(name.toLowerCase()) || /__|_$/.test(name) ? `\\${name}\\` : name;
}

function declared(port: PortInfo): PortInfo & { mode: string; type: string } {
  const type = port.isVector ? `std_logic_vector(${port.bits - 1} downto 0)` : 'std_logic';
  return { ...port, mode: port.isInput ? 'in ' : 'out', type };
}

function constants(core: GeneratedCore): { name: string; value: number }[] {
  if (!core.wrapper) return [];
  const { flags, registers } = registerMap(core, core.config);
  return [
    { name: 'status_offset', value: STATUS_OFFSET },
    ...flags.map(({ name, bit }) => ({ name: `${name}_bit`, value: bit })),
    ...registers.map(({ name, offset }) => ({ name: `${name}_offset`, value: offset })),
  ].map(({ name, value }) => ({ name: identifier(`${core.top}_${name}`.toUpperCase()), value }));
}

export function vhdlFiles(core: GeneratedCore): { package: string; wrapper: string } {
  const { top, wrapper } = core;
  const ports = portsOf(core, wrapper ?? top);
  const records = busesOf(ports).flatMap((bus) =>
    [true, false].map((isInput) => ({
      name: `${bus.prefix}_${isInput ? 'i' : 'o'}`,
      mode: isInput ? 'in ' : 'out',
      type: identifier(`${top}_${bus.prefix}_${isInput ? 'in' : 'out'}_t`),
      fields: bus.ports
        .filter((port) => port.isInput === isInput)
        .map((port) => ({ ...port, ...declared(port) })),
    })),
  );
  const loose = loosePorts(ports).map(declared);
  const names = { version: VERSION, module: wrapper ?? top, package: identifier(`${top}_pkg`) };
  return {
    package: render('rtl-templates/delivery/package.vhd.hbs', {
      ...names,
      records,
      constants: constants(core),
      components: [top, ...(wrapper ? [wrapper] : [])].map((module) => ({
        name: identifier(module),
        ports: portsOf(core, module).map(declared),
      })),
    }),
    wrapper: render('rtl-templates/delivery/wrapper.vhd.hbs', {
      ...names,
      entity: identifier(`${top}_vhdl`),
      component: identifier(names.module),
      ports: [...loose, ...records],
      connections: [
        ...loose.map(({ name }) => ({ name, actual: name })),
        ...records.flatMap((record) =>
          record.fields.map(({ name, signal }) => ({ name, actual: `${record.name}.${signal}` })),
        ),
      ],
    }),
  };
}
