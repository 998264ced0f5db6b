// From a config to its measured cost on a target.
import fs from 'node:fs';
import { abcConstraints, asicCommands, ramStandIn, twoClockRamStandIn } from '../constraints/asic.js';
import { type Device, findDevice } from '../constraints/devices.js';
import {
  DEFAULT_LIBERTY,
  FPGA_TARGETS,
  type Resources,
  TARGET_NAMES,
  type TargetName,
} from '../constraints/targets.js';
import { parseFile } from '../formats/files.js';
import { hardwareKeys, parseConfig, resolveCore } from '../generators/config/config.js';
import type { ConfigInput, CoreConfig } from '../generators/config/registry.js';
import { TWO_CLOCK_RAM } from '../generators/design.js';
import { buildCore, type GeneratedCore } from '../generators/generate.js';
import { hasSensor } from '../generators/video/ports.js';
import { InputError, ToolError } from '../golden-model/errors.js';
import { type Link, readHierarchy } from './hierarchy.js';
import { type Liberty, parseLiberty } from './liberty.js';
import { Netlist } from './netlist.js';
import { timeWithOpenSta } from './opensta.js';
import { asicPricer, fpgaPricer, type Tally, tally } from './resources.js';
import { planRoute, type Route, type RouteOptions, routedTiming } from './route.js';
import type { CriticalPath, Timing } from './timing.js';
import { findTool } from './tool.js';
import { findYosys, type Recipe, synthesize } from './yosys.js';

export interface ReportOptions extends RouteOptions {
  /** One of the target's devices. Default: its first. */
  device?: string;
  /** For `asic`: a Liberty file. Default: the OSU 0.18 um cells. */
  liberty?: string;
  /** A native Yosys to run in place of the built-in one. */
  yosys?: string;
  /** Called as a tool that has to run moves on. */
  onStep?: (step: string) => void;
  /** Called with the mapped netlist, as Verilog. For `asic` its RAMs are stand-ins that hold nothing. */
  onNetlist?: (verilog: string) => void;
}

export interface Report extends Resources, Tally {
  core: string;
  top: string;
  config: ConfigInput;
  target: TargetName;
  /** The FPGA family, or the cell library. */
  technology: string;
  memoryBits: number;
  /** With `memory: external`: what it needs of the board's memory. */
  windowBytes: number | null;
  latches: number;
  /** For `asic`: of the cells without the RAM macros, in the library's unit. */
  area: number | null;
  criticalPathNs: number | null;
  criticalPath: CriticalPath | null;
  /** Null unless the core was placed and routed. */
  route: Route | null;
  device: (Pick<Device, 'name' | 'size' | 'source'> & { fits: boolean }) | null;
  links: Link[];
  /** Each tool that measured something. */
  tools: { name: string; version: string; measured: string }[];
  /** How to read the figures. */
  notes: string[];
}

const ASIC_UNITS =
  "Area is that of the standard cells, in the library's unit. Each RAM is one macro and is not in the area.";

const TWO_CLOCKS =
  'The critical path is that of clk. Paths on vid_clk, and between the clocks, are not in it.';

function readLiberty(file: string | undefined): Liberty {
  if (file === undefined && !fs.existsSync(DEFAULT_LIBERTY)) {
    throw new ToolError(
      'the asic target needs a cell library. Give --liberty FILE, or on Debian or Ubuntu install the ' +
        'default one: sudo apt-get install qflow-tech-osu018',
    );
  }
  return parseFile(file ?? DEFAULT_LIBERTY, (bytes) => parseLiberty(bytes.toString()));
}

function asicRecipe(core: GeneratedCore, top: string, liberty: Liberty): Recipe {
  const [ram, twoClockRam] = [`${core.top}_ram`, `${core.top}_${TWO_CLOCK_RAM}`];
  const crossing: [string, string] = [`${twoClockRam}.v`, twoClockRamStandIn(twoClockRam)];
  return {
    commands: asicCommands(top),
    files: [
      ['cells.lib', liberty.text],
      ['abc.constr', abcConstraints(liberty.buffer)],
      [`${ram}.v`, ramStandIn(ram)],
      ...(core.modules[twoClockRam] ? [crossing] : []),
    ],
  };
}

async function asicTiming(
  netlist: Netlist,
  liberty: Liberty,
  onStep: (step: string) => void,
): Promise<Timing> {
  const tool = findTool('OpenSTA', 'sta', '-version');
  if (!tool)
    return { note: 'No timing: sta was not found. On Debian or Ubuntu: sudo apt-get install opensta' };
  onStep('timing');
  return {
    tool,
    path: await timeWithOpenSta(tool, netlist, liberty),
    note: 'Timing is before layout, with an ideal clock and no wires. Each RAM is timed as flip-flops on all its ports.',
  };
}

/** Synthesizes the core of a config, with its AXI4-Lite wrapper if it has one. What the tools write is cached. */
export async function report(input: ConfigInput, options: ReportOptions): Promise<Report> {
  return reportCore(resolveCore(parseConfig(input)), options);
}

/** The same for a config that is resolved already. */
export async function reportCore(config: CoreConfig, options: ReportOptions): Promise<Report> {
  const { target, timing: timed = true, onStep = (): void => {} } = options;
  if (!TARGET_NAMES.includes(target))
    throw new InputError(`target is ${target}; allowed: ${TARGET_NAMES.join(', ')}`);
  if (target !== 'asic' && options.liberty !== undefined)
    throw new InputError('liberty is for the asic target only');
  const device = findDevice(target, options.device);
  const core = buildCore(config);
  const top = core.wrapper ?? core.top;
  const fpga = target === 'asic' ? undefined : FPGA_TARGETS[target];
  const liberty = fpga ? undefined : readLiberty(options.liberty);
  const plan = planRoute(options, onStep);
  const yosys = await findYosys(options.yosys);

  // The recipes' last step would rename every cell after its neighbours.
  const recipe = fpga
    ? { commands: [`${fpga.synthesis} -top ${top} -run :check`] }
    : asicRecipe(core, top, liberty!);
  const { modules, mapped, verilog } = await synthesize(yosys, { top, files: core.files }, recipe, onStep);
  options.onNetlist?.(verilog);
  const { instances, links, latches } = readHierarchy(modules, top);
  const netlist = new Netlist(mapped, instances);
  const counted = tally(netlist, instances, fpga ? fpgaPricer(fpga) : asicPricer(liberty!), !fpga);
  const { luts, flipFlops, dsps, ramBlocks, memoryBits, area } = counted.modules[0];
  const used = { luts, flipFlops, dsps, ramBlocks };
  const fits = Object.entries(device?.size ?? {}).every(
    ([resource, size]) => used[resource as keyof Resources] <= size,
  );

  let timing: Timing & { route?: Route };
  if (!liberty) timing = await routedTiming(plan, netlist, config, { ...device!, fits }, onStep);
  else if (timed) timing = await asicTiming(netlist, liberty, onStep);
  else timing = { note: 'No timing: it was turned off.' };

  return {
    core: config.core,
    top,
    target,
    technology: fpga?.family ?? liberty!.name,
    ...used,
    memoryBits,
    windowBytes: core.window?.bytes ?? null,
    latches,
    area: fpga ? null : area,
    criticalPathNs: timing.path?.ns ?? null,
    criticalPath: timing.path ?? null,
    route: timing.route ?? null,
    device: device
      ? { name: device.name, size: device.size, source: device.source, fits: timing.fits ?? fits }
      : null,
    tools: [
      { name: yosys.name, version: yosys.version, measured: 'resources' },
      ...(timing.tool ? [{ name: timing.tool.name, version: timing.tool.version, measured: 'timing' }] : []),
    ],
    notes: [
      fpga ? `${fpga.units} These are Yosys's counts; the vendor's tools will differ.` : ASIC_UNITS,
      'The design is flattened. Logic counts with the module whose register or RAM it feeds.',
      timing.note,
      ...(timing.path && hasSensor(core.modules[top].ports) ? [TWO_CLOCKS] : []),
    ],
    config: hardwareKeys(config),
    ...counted,
    links,
  };
}
