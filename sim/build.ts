// Builds a design and the harness into one program, with Verilator.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ASSERTIONS_MACRO } from '../generators/assertions.js';
import type { Design } from '../generators/design.js';
import { packagePath } from '../generators/package-root.js';
import { cacheEntry, cacheFolder, publish } from '../formats/cache.js';
import { checkVerilator, runTool, verilatorStamp } from './tools.js';

/** Any Verilog with a `clk` input can be simulated, generated or not. */
export type Sources = Pick<Design, 'top' | 'files' | 'window'>;

export interface Port {
  name: string;
  bits: number;
  isInput: boolean;
}

export interface Simulator {
  program: string;
  ports: Port[];
}

export interface BuildOptions {
  /** Names of signals, in any module or as `module.name`, that `peek` and `flip` may reach. They slow the simulation. */
  inside?: string[];
  /** Compile with no optimization: sooner done for a short run, and several times slower for a long one. */
  quickBuild?: boolean;
  /** A VCD file to write. */
  waveform?: string;
  /** A file to write Verilator's line and toggle counts to. */
  coverage?: string;
  /** Called if Verilator has to build the design, before it starts. */
  onBuild?: () => void;
}

const VERILATOR_FLAGS = [
  ...'--cc --exe --prefix Vdut -o simulator -O3 --x-initial unique --x-assign unique -Wno-fatal'.split(' '),
  `-D${ASSERTIONS_MACRO}`,
];
/** Counters make the functions so long that they would take minutes to compile. Cut up, they run a little slower. */
const COVERAGE_FLAGS = ['--coverage-line', '--coverage-toggle', '--output-split-cfuncs', '300'];
const HARNESS_FLAGS = ['OPT_FAST=-O2', 'harness.o'];
/** A design compiles as one unit: reading Verilator's headers again for each of its files would be most of the work. */
const MAKE_FLAGS = ['-f', 'Vdut.mk', 'OPT_GLOBAL=-O1', 'VM_PARALLEL_BUILDS=0'];

function harnessFiles(): Map<string, string> {
  const folder = packagePath('sim', 'harness');
  return new Map(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}

/** Reads the ports from the header of the class that Verilator wrote. */
function parsePorts(header: string): (Port & { member: string })[] {
  return [...header.matchAll(/VL_(IN|OUT)(?:8|16|64|W)?\(\(?&(\w+)\)?,(\d+),(\d+)/g)].map(
    ([, direction, member, msb, lsb]) => ({
      member,
      // Verilator puts this before names that C++ reserves.
      name: member.replace(/^__SYM__/, ''),
      bits: Number(msb) - Number(lsb) + 1,
      isInput: direction === 'IN',
    }),
  );
}

async function compile(
  work: string,
  { top, files }: Sources,
  flags: string[],
  optimization: string,
  runtime: string,
): Promise<void> {
  const objects = path.join(work, 'obj_dir');
  const harness = harnessFiles();
  for (const [name, text] of [...files, ...harness])
    fs.writeFileSync(path.join(work, path.basename(name)), text);
  const verilog = [...files.keys()].map((name) => `./${path.basename(name)}`);
  await runTool('verilator', [...flags, '--top-module', top, ...verilog, 'harness.cpp', 'dut.cpp'], work);

  const ports = parsePorts(fs.readFileSync(path.join(objects, 'Vdut.h'), 'utf8'));
  const { render } = await import('../generators/templates/render.js');
  const members = ports.map((port) => ({ ...port, isInput: String(port.isInput) }));
  fs.writeFileSync(path.join(work, 'dut.cpp'), render('sim/harness/dut.cpp.hbs', { ports: members }));
  fs.writeFileSync(path.join(objects, 'ports.json'), JSON.stringify(ports, ['name', 'bits', 'isInput']));

  // Verilator's library and the harness are the same for every design, and take most of a first build.
  if (fs.existsSync(runtime)) fs.cpSync(runtime, objects, { recursive: true });
  const make = [...MAKE_FLAGS, `-j${os.availableParallelism()}`];
  await runTool('make', [...make, ...HARNESS_FLAGS], objects);
  await runTool('make', [...make, `OPT_FAST=${optimization}`], objects);
  const shared = fs.readdirSync(objects).filter((name) => /^(verilated.*|harness)\.o$/.test(name));
  publish(runtime, objects, shared);
}

function withInside({ top, files }: Sources, signals: string[]): Sources {
  const rules = signals.map((signal) => {
    const [name, module = '*'] = signal.split('.').reverse();
    return `public_flat_rw -module ${JSON.stringify(module)} -var ${JSON.stringify(name)}\n`;
  });
  return { top, files: new Map([['inside.vlt', `\`verilator_config\n${rules.join('')}`], ...files]) };
}

/** Returns the simulator for a design, from the cache if it is there. */
export async function buildSimulator(design: Sources, options: BuildOptions = {}): Promise<Simulator> {
  const { inside, quickBuild, waveform, coverage, onBuild } = options;
  const sources = inside ? withInside(design, inside) : design;
  const flags = [
    ...VERILATOR_FLAGS,
    ...(waveform ? ['--trace'] : []),
    ...(coverage ? COVERAGE_FLAGS : []),
    ...(inside ? ['--vpi', '-CFLAGS', '-DWITH_INSIDE'] : []),
  ];
  const recipe = [verilatorStamp(), flags, MAKE_FLAGS, HARNESS_FLAGS, process.arch, [...harnessFiles()]];
  const entryFor = (level: string): string =>
    cacheEntry('simulator', [recipe, level, sources.top, [...sources.files].sort()]);
  const optimization = quickBuild && !fs.existsSync(entryFor('-O1')) ? '-O0' : '-O1';
  const entry = entryFor(optimization);
  if (!fs.existsSync(entry)) {
    await checkVerilator();
    onBuild?.();
    const work = fs.mkdtempSync(path.join(cacheFolder(), 'work-'));
    try {
      await compile(work, sources, flags, optimization, cacheEntry('runtime', recipe));
      publish(entry, path.join(work, 'obj_dir'), ['simulator', 'ports.json']);
    } finally {
      fs.rmSync(work, { recursive: true, force: true });
    }
  }
  const ports: Port[] = JSON.parse(fs.readFileSync(path.join(entry, 'ports.json'), 'utf8'));
  return { program: path.join(entry, 'simulator'), ports };
}
