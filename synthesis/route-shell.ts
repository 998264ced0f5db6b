// The netlist that nextpnr is given: the core, with a register on every port.
import type { FlipFlopCell } from '../constraints/routers.js';
import { VIDEO_CLOCK, VIDEO_PREFIX } from '../generators/video/ports.js';
import type { Netlist } from './netlist.js';
import { type Bit, netsOf, portNets, type YosysCell } from './yosys-json.js';

/**
 * A core can have more ports than a package has pins, and sits between registers in a real design.
 * So its inputs come from one shift register, and each output ends in a flip-flop.
 */
export function betweenRegisters(
  { module, cells }: Netlist,
  { type, parameters, pins }: FlipFlopCell,
): object {
  const clock = module.ports.clk.bits[0];
  // A sensor's clock has a pin too, and its strobes have a shift register of their own.
  const sensorClock = module.ports[VIDEO_CLOCK.name]?.bits[0];
  const sensorNets = Object.entries(module.ports).flatMap(([name, { bits }]) =>
    name.startsWith(VIDEO_PREFIX) ? bits : [],
  );
  const strobes = sensorNets.filter((net) => net !== sensorClock);
  const [inputs, outputs] = [
    portNets(module, 'input').filter((net) => net !== clock && !sensorNets.includes(net)),
    portNets(module, 'output'),
  ];
  const nets = new Set([
    clock as number,
    ...inputs,
    ...(sensorNets as number[]),
    ...cells.flatMap((cell) => netsOf(cell, 'output')),
  ]);
  let highest = [...nets].reduce((a, b) => Math.max(a, b));
  const newNet = (): number => (nets.add(++highest), highest);
  const flipFlop = (d: Bit, q: Bit, edge: Bit = clock): YosysCell => ({
    type,
    parameters,
    attributes: {},
    port_directions: { [pins.clock]: 'input', [pins.d]: 'input', [pins.q]: 'output' },
    connections: { [pins.clock]: [edge], [pins.d]: [d], [pins.q]: [q] },
  });
  const serial = newNet();
  const around = [
    ...inputs.map((net, i) => flipFlop(inputs[i - 1] ?? serial, net)),
    ...strobes.map((net, i) => flipFlop(strobes[i - 1] ?? serial, net, sensorClock)),
    ...outputs.map((net) => flipFlop(net, newNet())),
  ];
  const core = {
    attributes: { top: 1 },
    ports: {
      clk: { direction: 'input', bits: [clock] },
      serial: { direction: 'input', bits: [serial] },
      ...(sensorClock && { [VIDEO_CLOCK.name]: { direction: 'input', bits: [sensorClock] } }),
    },
    cells: Object.fromEntries([
      ...cells.map((cell, i) => [`c${i}`, { ...cell, attributes: {} }]),
      ...around.map((cell, i) => [`port${i}`, cell]),
    ]),
    netnames: Object.fromEntries([...nets].map((net) => [`n${net}`, { bits: [net] }])),
  };
  return { modules: { core } };
}
