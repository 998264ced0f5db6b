// Other people's tools, and the cores that are put through them.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cacheEntry } from '../formats/cache.js';
import { writeCore } from '../formats/core-folder.js';
import { pythonEnvironment } from '../formats/python-environment.js';
import { generate } from '../generators/generate.js';
import { packagePath } from '../generators/package-root.js';
import { scratch } from './folders.js';
import { tool } from './tools.js';

const VERILATOR = 'verilator=5.052';

export const IS_QUICK = Boolean(process.env.QUICK);

/** The cases of the quick part, and of the whole run. */
export const cases = <T>(quick: T[], rest: T[]): T[] => (IS_QUICK ? quick : [...quick, ...rest]);

export const python = () =>
  pythonEnvironment(fs.readFileSync(packagePath('ecosystem/requirements.txt'), 'utf8').trim().split('\n'));

/** The JSON that a script of `ecosystem/` prints for a file. */
export const readWith = (script: string, folder: string, file: string) =>
  JSON.parse(
    execFileSync(python().program('python'), [packagePath('ecosystem', script), file], {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
    }),
  );

/** Runs a program that may fail, with `bin` first on the PATH. */
export function runWith(bin: string, folder: string, program: string, ...args: string[]) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, MAKEFLAGS: '', PATH: bin + path.delimiter + process.env.PATH },
  });
  return { status, log: error?.message ?? stdout + stderr };
}

export const HAS_CURRENT_VERILATOR =
  Boolean(process.env.CCSDS_RTL_VERILATOR) || spawnSync('micromamba', ['--version']).status === 0;

/** The folder of a current Verilator's programs: the user's, or conda-forge's build in the cache. */
export function currentVerilator(): string {
  if (process.env.CCSDS_RTL_VERILATOR) return path.resolve(process.env.CCSDS_RTL_VERILATOR);
  const prefix = cacheEntry('verilator', VERILATOR);
  // Its files hold their own path, so it is made in place and marked once it is whole.
  const mark = path.join(prefix, 'complete');
  if (!fs.existsSync(mark)) {
    fs.rmSync(prefix, { recursive: true, force: true });
    tool(
      '.',
      'micromamba',
      ...'create -qy --override-channels -c conda-forge -p'.split(' '),
      prefix,
      VERILATOR,
    );
    fs.writeFileSync(mark, '');
  }
  return path.join(prefix, 'bin');
}

/** A folder as `generate` writes it. */
export function delivered(config) {
  const core = generate(config);
  const folder = scratch();
  writeCore(folder, core);
  return { core, folder, top: core.top, outermost: core.wrapper ?? core.top };
}

/** Changes a file, which must hold `from`. */
export function spoil(folder: string, file: string, from: string | RegExp, to) {
  const text = fs.readFileSync(path.join(folder, file), 'utf8');
  const changed = text.replace(from, to);
  if (changed === text) throw new Error(`${file} has no ${from}`);
  fs.writeFileSync(path.join(folder, file), changed);
}

/** The modules of a folder's Verilog files, as Yosys reads them. */
export function readByYosys(folder: string, files: Iterable<string>, commands = 'proc') {
  tool(
    folder,
    'yosys',
    '-q',
    '-p',
    `read_verilog ${[...files].join(' ')}; ${commands}; write_json read.json`,
  );
  return JSON.parse(fs.readFileSync(path.join(folder, 'read.json'), 'utf8')).modules;
}

/** A module's ports by name, each as its direction and width. */
export const portShapes = ({ ports }) =>
  Object.fromEntries(
    Object.entries<{ direction: string; bits: unknown[] }>(ports).map(([name, { direction, bits }]) => [
      name,
      `${direction} ${bits.length}`,
    ]),
  );
