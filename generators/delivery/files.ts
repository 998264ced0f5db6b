// The one list of what `generate` delivers. The file list, the FuseSoC core and the datasheet are made from it.
import { hardwareKeys, withDefaultSettings } from '../config/config.js';
import { configFileName } from '../design.js';
import type { GeneratedCore } from '../generate.js';
import { VERSION } from '../package-root.js';
import { portsOf } from '../modules/module.js';
import { CLOCK } from '../ports.js';
import { generatorOf } from '../registry.js';
import { isAsync } from '../reset.js';
import { render } from '../templates/render.js';
import { videoConstraints } from '../video/constraints.js';
import { hasSensor, VIDEO_PREFIX } from '../video/ports.js';
import { sensorTiming } from '../video/timing.js';
import { assertionsFile } from './assertions.js';
import { cocotbBench } from './cocotb.js';
import { datasheet, registerHeader } from './datasheet.js';
import { fusesocCore } from './fusesoc.js';
import { ipXact } from './ip-xact.js';
import { systemRdl } from './systemrdl.js';
import { TESTBENCH_FOLDER, testbenchFiles } from './testbench.js';
import { vhdlFiles } from './vhdl.js';

export interface DeliveredFile {
  /** Within the core's folder, with `/`. */
  path: string;
  kind: 'rtl' | 'testbench' | 'vectors' | 'sdc' | 'xdc' | 'tcl' | 'header' | 'other';
  about: string;
  text: string;
}

export interface DeliveryOptions {
  /** The FuseSoC core's name. Default: `::<name>:0`. */
  vlnv?: string;
}

function constraints(core: GeneratedCore, kind: 'sdc' | 'xdc'): string {
  const { clockMHz, reset } = core.config;
  const top = core.wrapper ?? core.top;
  const ports = (inward: boolean): string =>
    portsOf(core, top)
      .filter(
        ({ name, isInput }) => isInput === inward && name !== CLOCK.name && !name.startsWith(VIDEO_PREFIX),
      )
      // Tools differ on whether a vector of one bit keeps its index.
      .map(({ name, bits, isVector }) => name + (bits > 1 ? '[*]' : isVector ? '*' : ''))
      .join(' ');
  return render(`constraints/clock.${kind}.hbs`, {
    top,
    version: VERSION,
    clockMHz,
    period: (1000 / clockMHz).toFixed(3),
    margin: (200 / clockMHz).toFixed(3),
    video: hasSensor(portsOf(core, top)) && videoConstraints(kind, sensorTiming(core.config)),
    async: isAsync(reset),
    inputs: ports(true),
    outputs: ports(false),
  });
}

export function deliver(
  core: GeneratedCore,
  { vlnv = `::${core.top}:0` }: DeliveryOptions = {},
): DeliveredFile[] {
  const { top, config } = core;
  const [generator, plain] = [generatorOf(config), withDefaultSettings(config)];
  const [sheet, vectors] = [generator.sheet(plain), generator.vectors(plain)];
  const files: DeliveredFile[] = [];
  const add = (path: string, kind: DeliveredFile['kind'], about: string, text: string): unknown =>
    files.push({ path, kind, about, text });

  for (const [path, text] of core.files) add(path, 'rtl', 'a module', text);
  add(`${top}.f`, 'other', 'the list of the Verilog files', files.map(({ path }) => `${path}\n`).join(''));
  add(configFileName(top), 'other', 'the config', `${JSON.stringify(hardwareKeys(config), null, 2)}\n`);
  add(`${top}.sdc`, 'sdc', 'timing constraints', constraints(core, 'sdc'));
  add(`${top}.xdc`, 'xdc', 'timing constraints for Vivado', constraints(core, 'xdc'));
  add(
    `${top}.vivado.tcl`,
    'tcl',
    'makes a Vivado project synthesize out of context',
    render('constraints/vivado.tcl.hbs', { top }),
  );
  if (config.axiLite) {
    add(`${top}_regs.h`, 'header', 'the registers, for C', registerHeader(core, sheet));
    add(`${top}_regs.rdl`, 'other', 'the registers, in SystemRDL', systemRdl(core));
  }
  add(`${top}.xml`, 'other', 'the IP-XACT component', ipXact(core));
  const vhdl = vhdlFiles(core);
  add(`${top}_pkg.vhd`, 'other', 'a VHDL package that declares the core', vhdl.package);
  add(`${top}_vhdl.vhd`, 'other', 'a VHDL entity around the core, with records for its buses', vhdl.wrapper);
  for (const [path, text] of testbenchFiles(core, vectors)) {
    if (path.endsWith('.v')) add(path, 'testbench', 'the self-checking testbench', text);
    else add(path, 'vectors', "one stream's beats, from the golden model", text);
  }
  const bench = `${TESTBENCH_FOLDER}/${top}`;
  add(`${bench}_cocotb.py`, 'other', 'a cocotb bench on the same vectors', cocotbBench(core, vectors));
  add(`${bench}_assertions.sv`, 'other', 'assertions that bind themselves to the core', assertionsFile(core));
  add(`${top}.core`, 'other', 'the FuseSoC core', fusesocCore(core, files, vlnv));
  add(`${top}.datasheet.md`, 'other', 'the datasheet', datasheet(core, sheet, files, vectors.summary));
  return files;
}
