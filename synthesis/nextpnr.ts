// Place and route on an iCE40.
import { VIDEO_CLOCK, VIDEO_PREFIX } from '../generators/video/ports.js';
import type { Netlist } from './netlist.js';
import { type CriticalPath, namePath } from './timing.js';
import { runCached, type Tool, ToolFailure } from './tool.js';
import { type Bit, netsOf, portNets, type YosysCell } from './yosys-json.js';

export interface Routed {
  path: CriticalPath;
  /** With the registers around the core. */
  logicCells: number;
}

interface NextpnrReport {
  fmax: Record<string, { achieved: number }>;
  utilization: Record<string, { used: number }>;
  critical_paths: {
    from: string;
    to: string;
    path: { net?: string; from: { cell: string }; to: { cell: string } }[];
  }[];
}

/**
 * A core can have more ports than a package has pins, and sits between registers in a real design.
 * So its inputs come from one shift register, and each output ends in a flip-flop.
 */
function betweenRegisters({ module, cells }: Netlist): object {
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
  const flipFlop = (D: Bit, Q: Bit, C: Bit = clock): YosysCell => ({
    type: 'SB_DFF',
    parameters: {},
    attributes: {},
    port_directions: { C: 'input', D: 'input', Q: 'output' },
    connections: { C: [C], D: [D], Q: [Q] },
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

/** nextpnr names a clock after its pin or its net, and the buffers on it. */
function isSensorClock({ module }: Netlist, name: string): boolean {
  const port = module.ports[VIDEO_CLOCK.name];
  return port !== undefined && new RegExp(`^(${VIDEO_CLOCK.name}|n${port.bits[0]})(?!\\d)`).test(name);
}

/** Null if the core does not fit. */
export async function placeAndRoute(
  nextpnr: Tool,
  netlist: Netlist,
  { flags, clockMHz }: { flags: string[]; clockMHz: number },
  onStep: (step: string) => void,
): Promise<Routed | null> {
  const [text] = await runCached(nextpnr, {
    args: [
      ...flags,
      '--json',
      'core.json',
      '--freq',
      String(clockMHz),
      '--timing-allow-fail',
      '--seed',
      '1',
      '--report',
      'report.json',
    ],
    inputs: new Map([['core.json', JSON.stringify(betweenRegisters(netlist))]]),
    outputs: ['report.json'],
    onLine(line) {
      if (/Running main analytical placer/.test(line)) onStep('placing');
      if (/^Info: Routing\.\./.test(line)) onStep('routing');
    },
  }).catch((error) => {
    if (error instanceof ToolFailure && /Unable to (place|find)|Failed to expand region/.test(error.message))
      return [];
    throw error;
  });
  if (text === undefined) return null;
  const { fmax, utilization, critical_paths }: NextpnrReport = JSON.parse(text);
  const clock = Object.keys(fmax).find((name) => !isSensorClock(netlist, name))!;
  const { path } = critical_paths.find(({ from, to }) => from === to && from === `posedge ${clock}`)!;
  const numbered = (letter: string, name: string = ''): number[] => {
    const found = new RegExp(`^${letter}(\\d+)`).exec(name);
    return found ? [Number(found[1])] : [];
  };
  const nets = path.flatMap(({ net }) => numbered('n', net));
  const [[first], [last]] = [numbered('c', path[0].to.cell), numbered('c', path.at(-1)!.to.cell)];
  return {
    path: namePath(netlist, 1000 / fmax[clock].achieved, nets, first, last),
    logicCells: utilization.ICESTORM_LC.used,
  };
}
