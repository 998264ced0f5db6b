import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CORES, EVERY_MODULE, PACKETIZED } from '../test-support/cores.js';
import { cases, delivered, portShapes, readByYosys } from '../test-support/ecosystem.js';
import { tool } from '../test-support/tools.js';

function analyse({ folder, top }, standard) {
  return tool(
    folder,
    'ghdl',
    '-a',
    `--std=${standard}`,
    '--warn-error',
    '--warn-no-binding',
    `${top}_pkg.vhd`,
    `${top}_vhdl.vhd`,
  );
}

test.each(cases([PACKETIZED.bytes, { ...CORES.tiny, input: 'video' }], EVERY_MODULE))(
  "GHDL finds the Verilog's ports in the VHDL of %j, each wired to its own port of the entity",
  (config) => {
    const core = delivered(config);
    const { folder, top, outermost } = core;
    for (const standard of ['93', '08']) expect(analyse(core, standard)).toBe('');

    // The component has no VHDL entity, so synthesis leaves it as an empty module with its declared ports.
    const netlist = tool(
      folder,
      'ghdl',
      ...`synth --std=08 --warn-no-binding --out=verilog ${top}_vhdl`.split(' '),
    );
    fs.writeFileSync(path.join(folder, 'netlist.v'), netlist);
    const fromVhdl = readByYosys(folder, ['netlist.v'], 'proc; opt_clean');
    expect(portShapes(fromVhdl[outermost])).toEqual(
      portShapes(readByYosys(folder, [`${outermost}.v`])[outermost]),
    );

    const { ports, cells } = fromVhdl[`${top}_vhdl`];
    const outside = Object.entries(ports).map(([name, { bits }]) => [name.replace(/_[io]_/, '_'), bits]);
    expect(Object.values(cells).map(({ connections }) => connections)).toEqual([Object.fromEntries(outside)]);
  },
);

test.each(['entity', 'Signal', 'a__b', 'last_'])(
  'a core named %s, which VHDL would refuse, is escaped',
  (name) => {
    expect(analyse(delivered({ ...PACKETIZED.bytes, name }), '08')).toBe('');
  },
);
