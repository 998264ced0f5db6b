import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { readConfigFile } from '../formats/config-file.js';
import { writeCore } from '../formats/core-folder.js';
import { generate } from '../generators/generate.js';
import { packagePath } from '../generators/package-root.js';
import { report } from '../synthesis/report.js';
import { scratch } from './folders.js';
import { tool } from './tools.js';

export const EXAMPLES = fs
  .readdirSync(packagePath('examples'))
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => [name, readConfigFile(packagePath('examples', name))]);

/** A loop with no delay would never reach the testbench's own limit. */
const MOST_MILLISECONDS = 280_000;

/** Writes a core, and compiles its testbench with `sources`, by default those of its file list. */
export function compileTestbench(config, sources?: (folder: string) => string[]) {
  const core = generate(config);
  const folder = scratch();
  writeCore(folder, core);
  const design = sources?.(folder) ?? ['-g2005', '-Wall', '-f', `${core.top}.f`];
  const warnings = tool(
    folder,
    'iverilog',
    '-s',
    `${core.top}_tb`,
    '-o',
    'tb.vvp',
    ...design,
    `tb/${core.top}_tb.v`,
  );
  const run = (from = '.') =>
    spawnSync('vvp', [path.join(folder, 'tb.vvp')], {
      cwd: path.join(folder, from),
      encoding: 'utf8',
      timeout: MOST_MILLISECONDS,
    });
  return { folder, top: core.top, warnings, run };
}

/** Runs the generated testbench on what Yosys makes of a core for the iCE40, with Yosys's models of the cells. */
export async function runNetlist(config) {
  let netlist = '';
  await report(config, { target: 'ice40', timing: false, onNetlist: (verilog) => (netlist = verilog) });
  const models = packagePath('node_modules/@yowasp/yosys/gen/share/ice40/cells_sim.v');
  const { run } = compileTestbench(config, (folder) => {
    fs.writeFileSync(path.join(folder, 'netlist.v'), netlist);
    return ['-g2012', '-DNO_ICE40_DEFAULT_ASSIGNMENTS', models, 'netlist.v'];
  });
  return { netlist, ...run() };
}
