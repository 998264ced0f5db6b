// Proofs with Yosys's own SAT solver. The properties in formal/ reach into a module through `hierconn` wires, so the RTL needs none.
import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { template } from '../generators/templates/render.js';
import { count } from '../generators/verilog.js';
import { scratch } from './folders.js';

export function properties(name: string, context) {
  const part = (file) => template(`formal/${file}.v.hbs`)({ addresses: count(context.depth ?? 0) });
  return template(`formal/${name}.v.hbs`)({ ...context, start: part('start'), ram: part('ram') });
}

/** For all time, by induction. */
export const INDUCTION = '-tempinduct -maxsteps 24';
/** For so many clocks from any state, which is all there is to logic with no feedback. */
export const clocks = (number: number) => `-seq ${number}`;

/** Gives `proved`, or `refuted` if there is a trace from the start that breaks a property. */
export function prove(files: Map<string, string>, proof: string, method: string) {
  const script = [
    ...(files.size > 0 ? [`read_verilog -defer ${[...files.keys()].join(' ')}`] : []),
    'read_verilog -formal -sv proof.v',
    'hierarchy -check -top proof; proc -norom; memory_collect; memory_map',
    // A read past a RAM's end gives anything.
    'setundef -undriven -anyseq *x_ram; flatten',
    // A hierconn wire that names nothing would be free, and prove nothing.
    'opt_expr -keepdc; opt_clean; check -assert; wreduce; opt_merge',
    `sat ${method} -prove-asserts -set-assumes`,
  ];
  const cwd = scratch(new Map([...files, ['proof.v', proof]]));
  const { stdout, stderr, error } = spawnSync('yosys', ['-p', script.join('; ')], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 280_000,
  });
  if (/Induction step proven: SUCCESS|no model found: SUCCESS/.test(stdout)) return 'proved';
  if (/model found( for base case)?: FAIL/.test(stdout)) return 'refuted';
  throw new Error(`Yosys neither proved nor refuted it: ${error ?? stderr + stdout.slice(-500)}`);
}

/** Some of a core's modules, with one piece of text replaced if `fault` is given. */
export function modulesOf(core, names: string[], fault?: [string, string]) {
  const files = new Map<string, string>(names.map((name) => [`${name}.v`, core.files.get(`${name}.v`)]));
  if (!fault) return files;
  const [file, text] = [...files].find(([, verilog]) => verilog.includes(fault[0])) ?? [];
  expect(file, `no module has ${fault[0]}`).toBeDefined();
  return files.set(file, text.replace(...fault));
}
