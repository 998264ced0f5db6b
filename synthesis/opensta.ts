// Static timing of a standard-cell netlist, before layout: no wires, and an ideal clock.
import { VIDEO_CLOCK } from '../generators/video/ports.js';
import { ToolError } from '../golden-model/errors.js';
import type { Liberty } from './liberty.js';
import type { Netlist } from './netlist.js';
import { type CriticalPath, namePath } from './timing.js';
import { runCached, type Tool } from './tool.js';
import { netsOf, portNets } from './yosys-json.js';

/** Any period does: the path is this less the slack. */
const PERIOD = 1000;

/** OpenSTA reads only the plainest Verilog. */
function plainVerilog({ module, cells }: Netlist): string {
  const inputs = portNets(module, 'input');
  const outputs = portNets(module, 'output').filter((net) => !inputs.includes(net));
  const ports = new Set([...inputs, ...outputs]);
  const wires = cells.flatMap((cell) => netsOf(cell, 'output')).filter((net) => !ports.has(net));
  const instances = cells.map(({ type, connections }, i) => {
    const pins = Object.entries(connections).map(
      ([pin, [bit]]) => `.${pin}(${typeof bit === 'number' ? `n${bit}` : `1'b${Number(bit === '1')}`})`,
    );
    return `\\${type} c${i} (${pins.join(', ')});`;
  });
  return [
    `module core (${[...ports].map((net) => `n${net}`).join(', ')});`,
    ...inputs.map((net) => `input n${net};`),
    ...outputs.map((net) => `output n${net};`),
    ...wires.map((net) => `wire n${net};`),
    ...instances,
    'endmodule\n',
  ].join('\n');
}

export async function timeWithOpenSta(sta: Tool, netlist: Netlist, liberty: Liberty): Promise<CriticalPath> {
  const clock = `n${netlist.module.ports.clk.bits[0]}`;
  // The sensor's registers get no clock, so only the paths of `clk` are timed.
  const sensorClock = netlist.module.ports[VIDEO_CLOCK.name]?.bits[0];
  const notSensor = sensorClock ? ` && [get_full_name $port] != "n${sensorClock}"` : '';
  const script = `
    read_liberty cells.lib
    set_cmd_units -time ns
    read_verilog core.v
    link_design core
    create_clock -name clk -period ${PERIOD} [get_ports ${clock}]
    foreach port [all_inputs] {
      if {[get_full_name $port] != "${clock}"${notSensor}} {
        set_input_delay 0 -clock clk $port
        set_driving_cell -lib_cell ${liberty.buffer} $port
      }
    }
    set_output_delay 0 -clock clk [all_outputs]
    report_checks -path_group clk -digits 3 -fields {net} > path.txt
  `;
  const [text] = await runCached(sta, {
    args: ['-no_splash', '-no_init', '-exit', 'script.tcl'],
    inputs: new Map([
      ['core.v', plainVerilog(netlist)],
      ['cells.lib', liberty.text],
      ['script.tcl', script],
    ]),
    outputs: ['path.txt'],
  });
  const slack = /(-?[\d.]+)\s+slack/.exec(text);
  if (!slack) throw new ToolError(`OpenSTA reported no path:\n${text}`);
  const cell = (end: string): number | undefined => {
    const found = new RegExp(`^${end}: c(\\d+)`, 'm').exec(text);
    return found ? Number(found[1]) : undefined;
  };
  const nets = [...text.matchAll(/\bn(\d+) \(net\)/g)].map((match) => Number(match[1]));
  return namePath(netlist, PERIOD - Number(slack[1]), nets, cell('Startpoint'), cell('Endpoint'));
}
