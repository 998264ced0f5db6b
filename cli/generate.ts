import { Command } from 'commander';
import { ramWarnings } from '../constraints/on-chip-ram.js';
import { resolveCore } from '../generators/config/config.js';
import { memoryBits } from '../generators/design.js';
import { mayBeExternal, windowSize } from '../generators/memory/keys.js';
import { addConfigFlags, loadConfig } from './config-flags.js';
import { JSON_FLAG, type PrintOptions, printTable, printWarnings } from './print.js';
import { commandsOf } from './registry.js';

interface Options extends PrintOptions {
  output: string;
  force?: boolean;
}

async function run(configFile: string, options: Options): Promise<void> {
  const config = resolveCore(loadConfig(configFile, options));
  // Loading ts-morph takes a while, so only the commands that need it do.
  const { buildCore } = await import('../generators/generate.js');
  const { writeCore } = await import('../formats/core-folder.js');
  const core = buildCore(config);
  const files = writeCore(options.output, core, options);
  const bits = memoryBits(core);
  const more = commandsOf(config).describe?.(config);
  printWarnings(ramWarnings(bits, mayBeExternal(config)));
  printTable(
    options,
    {
      core: config.core,
      top: core.top,
      files,
      memoryBits: bits,
      memories: core.memories,
      windowBytes: core.window?.bytes ?? null,
      ...more?.fields,
    },
    [
      ['top module', core.top],
      ['written', `${core.files.size} Verilog files in ${options.output}, listed in ${core.top}.f`],
      ['datasheet', `${core.top}.datasheet.md, which lists the testbench, constraints and other files`],
      ['memory', `${(bits / 8192).toFixed(1)} KiB (${bits} bits)`],
      ...(core.window ? [['window', `${windowSize(core.window.bytes)} of external memory`]] : []),
      ...(more ? [more.row] : []),
    ],
  );
}

export const generateCommand = addConfigFlags(
  new Command('generate')
    .description("write a core's Verilog, with its testbench, constraints and datasheet")
    .argument('<config>', 'a YAML or JSON config')
    .requiredOption('-o, --output <dir>', 'the folder to write')
    .option('--force', 'replace files that were edited since they were generated')
    .option(...JSON_FLAG),
).action(run);
