import path from 'node:path';
import { Command, Option } from 'commander';
import { MAX_SEED } from '../constraints/routers.js';
import { TARGET_NAMES } from '../constraints/targets.js';
import { checkFolder, checkOutput, writeFiles } from '../formats/files.js';
import { resolveCore } from '../generators/config/config.js';
import { topName } from '../generators/config/key.js';
import { InputError } from '../golden-model/errors.js';
import { reportHtml } from '../synthesis/forms/html.js';
import { reportMarkdown } from '../synthesis/forms/markdown.js';
import { byModule, method, title, totals, verdicts } from '../synthesis/forms/tables.js';
import type { ReportOptions } from '../synthesis/report.js';
import { addConfigFlags, loadConfig } from './config-flags.js';
import { wholeNumber } from './numbers.js';
import { alignColumns, JSON_FLAG, printLines, type PrintOptions, Progress } from './print.js';

interface Options extends PrintOptions, ReportOptions {
  output?: string;
  netlist?: boolean;
}

const TERMINAL_DEPTH = 2;

async function run(configFile: string, options: Options): Promise<void> {
  const { output, target } = options;
  const config = loadConfig(configFile, options);
  if (options.netlist && output === undefined) throw new InputError('--netlist needs a folder: give -o');
  if (options.netlist && target === 'asic')
    throw new InputError('--netlist is for FPGA targets: the asic netlist has timing stand-ins for its RAMs');
  const extensions = ['json', 'md', 'html', ...(options.netlist ? ['netlist.v'] : [])];
  const files =
    output === undefined
      ? []
      : extensions.map((end) => path.join(output, `${topName(config)}.${target}.${end}`));
  if (output !== undefined) checkFolder(output);
  for (const file of files) checkOutput(file, [configFile, options.liberty]);

  const { reportCore } = await import('../synthesis/report.js');
  const progress = new Progress();
  let netlist = '';
  const result = await reportCore(resolveCore(config), {
    ...options,
    onStep: (step) => progress.step(`${target}: ${step}`),
    onNetlist: (verilog) => (netlist = verilog),
  }).finally(() => progress.end());

  if (output !== undefined) {
    const texts = [
      `${JSON.stringify(result, null, 2)}\n`,
      reportMarkdown(result),
      reportHtml(result),
      netlist,
    ];
    writeFiles(new Map(files.map((file, i) => [file, texts[i]])));
  }
  const sections = [
    [title(result)],
    alignColumns(totals(result)),
    verdicts(result),
    alignColumns(byModule(result, TERMINAL_DEPTH)),
    method(result),
    files.map((file) => `written: ${file}`),
  ];
  printLines(
    options,
    result,
    sections.filter((lines) => lines.length > 0).flatMap((lines, i) => (i ? ['', ...lines] : lines)),
  );
}

export const reportCommand = addConfigFlags(
  new Command('report')
    .description('synthesize a core, and report its resources and timing')
    .argument('<config>', 'a YAML or JSON config')
    .addOption(
      new Option('--target <name>', 'the FPGA family, or asic').choices(TARGET_NAMES).makeOptionMandatory(),
    )
    .option('-o, --output <dir>', 'also write the report there as JSON, Markdown and HTML')
    .option('--netlist', 'with -o and an FPGA target, write the synthesized netlist too')
    .option('--device <name>', "the device to set the counts against (default: the target's first)")
    .option('--liberty <file>', 'for asic, the cell library (default: OSU 0.18 um)')
    .option('--yosys <program>', 'a native Yosys to run in place of the built-in one')
    .option('--route', 'for ecp5 or ice40, place and route with nextpnr, and give the clock')
    .option('--seed <number>', "the placer's seed (default: 1)", wholeNumber(1, MAX_SEED))
    .option('--no-timing', 'leave out place and route, or static timing')
    .option(...JSON_FLAG),
).action(run);
