// FuseSoC calls a generator in an empty folder, with a YAML file of its parameters, and reads the .core file that it leaves.
import path from 'node:path';
import { Command } from 'commander';
import * as z from 'zod';
import { readConfigFile } from '../formats/config-file.js';
import { parseConfig, resolveCore } from '../generators/config/config.js';
import { InputError } from '../golden-model/errors.js';

const generatorInput = z.object({
  gapi: z.union([z.literal('1.0'), z.literal(1)]),
  vlnv: z.string(),
  files_root: z.string(),
  parameters: z.looseObject({ config: z.string().optional() }).nullish(),
});

async function run(file: string): Promise<void> {
  const given = generatorInput.safeParse(readConfigFile(file));
  if (!given.success) {
    const wrong = given.error.issues[0].path.join('.');
    throw new InputError(
      `${file} is not a generator input of FuseSoC's GAPI 1.0: ${wrong} is missing or wrong`,
    );
  }
  const { vlnv, files_root: root, parameters } = given.data;
  const { config: configFile, ...keys } = parameters ?? {};
  const config = parseConfig({
    ...(configFile ? readConfigFile(path.resolve(root, configFile)) : {}),
    ...keys,
  });
  const { buildCore } = await import('../generators/generate.js');
  const { writeCore } = await import('../formats/core-folder.js');
  writeCore('.', buildCore(resolveCore(config)), { vlnv });
}

export const fusesocCommand = new Command('fusesoc')
  .description('act as a FuseSoC generator: write a core into the current folder')
  .argument('<input>', 'the YAML file that FuseSoC passes')
  .action(run);
