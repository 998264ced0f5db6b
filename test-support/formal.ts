// Proofs with Yosys's own SAT solver, or the ABC that comes with it. The properties in formal/ reach into a module through `hierconn` wires, so the RTL needs none.
import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { packagePath } from '../generators/package-root.js';
import { template } from '../generators/templates/render.js';
import { count } from '../generators/verilog.js';
import { scratch } from './folders.js';
import { tool } from './tools.js';

export function properties(name: string, context) {
  const addresses = count(context.depth ?? 0);
  const part = (file) => template(`formal/${file}.v.hbs`)({ addresses });
  return template(`formal/${name}.v.hbs`)({
    ...context,
    addresses,
    start: part('start'),
    ram: part('ram'),
    flightQueue: part('flights'),
  });
}

/** For all time, by induction. */
export const INDUCTION = '-tempinduct -maxsteps 24';
/** For so many clocks from any state, which is all there is to logic with no feedback. */
export const clocks = (number: number) => `-seq ${number}`;

/** Reads the modules and the properties, and flattens them. */
function elaborate(files: Map<string, string>) {
  return [
    ...(files.size > 0 ? [`read_verilog -defer ${[...files.keys()].join(' ')}`] : []),
    'read_verilog -formal -sv proof.v',
    'hierarchy -check -top proof; proc -norom; memory_collect; memory_map',
    // A read past a RAM's end gives anything.
    'setundef -undriven -anyseq *x_ram*; flatten',
    // A hierconn wire that names nothing would be free, and prove nothing.
    'opt_expr -keepdc; opt_clean; check -assert; wreduce; opt_merge',
  ];
}

function verdict(cwd: string, command: string[], proved: RegExp, refuted: RegExp) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 280_000 };
  const { stdout, stderr, error } = spawnSync(command[0], command.slice(1), options);
  if (proved.test(stdout)) return 'proved';
  if (refuted.test(stdout)) return 'refuted';
  throw new Error(`${command[0]} neither proved nor refuted it: ${error ?? stderr + stdout.slice(-500)}`);
}

/** Gives `proved`, or `refuted` if there is a trace from the start that breaks a property. With `freeClocks`, any clock may have an edge at any step. */
export function prove(
  files: Map<string, string>,
  proof: string,
  method: string,
  { freeClocks = false } = {},
) {
  const clocking = freeClocks ? [`techmap -map ${packagePath('formal', 'free-clocks.v')}`] : [];
  const script = [...elaborate(files), ...clocking, `sat ${method} -prove-asserts -set-assumes`];
  return verdict(
    scratch(new Map([...files, ['proof.v', proof]])),
    ['yosys', '-p', script.join('; ')],
    /Induction step proven: SUCCESS|no model found: SUCCESS/,
    /model found( for base case)?: FAIL/,
  );
}

/** For all time, by a search for an invariant. */
export const REACHABILITY = 'fold; strash; scorr; dc2; pdr';
/** For logic with no registers and no `assume`, by decision diagrams, which get through networks of XOR as a SAT solver does not. */
export const DIAGRAMS = 'orpos; collapse; strash; sat';

/** The same with ABC, by one of those two methods. */
export function proveWithAbc(files: Map<string, string>, proof: string, method: string) {
  const cwd = scratch(new Map([...files, ['proof.v', proof]]));
  const gates = 'techmap; opt_expr -keepdc; opt_clean; dffunmap; setundef -anyseq; aigmap; opt_clean';
  tool(
    cwd,
    'yosys',
    '-q',
    '-p',
    [...elaborate(files), gates, 'write_aiger -I -B -zinit proof.aig'].join('; '),
  );
  return verdict(
    cwd,
    ['yosys-abc', '-c', `read proof.aig; ${method}`],
    /Property proved|^UNSATISFIABLE/m,
    /was asserted in frame|^SATISFIABLE/m,
  );
}

/** Some of a core's modules, with one piece of text replaced if `fault` is given. */
export function modulesOf(core, names: string[], fault?: [string, string]) {
  const files = new Map<string, string>(names.map((name) => [`${name}.v`, core.files.get(`${name}.v`)]));
  if (!fault) return files;
  const [file, text] = [...files].find(([, verilog]) => verilog.includes(fault[0])) ?? [];
  expect(file, `no module has ${fault[0]}`).toBeDefined();
  return files.set(file, text.replace(...fault));
}
