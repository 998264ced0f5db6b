import { Command } from 'commander';
import { openSource } from '../formats/file-source.js';
import { checkOutput } from '../formats/files.js';
import { addConfigFlags } from './config-flags.js';
import type { DecodeOptions } from './core-commands.js';
import { streamConfig } from './inputs.js';
import { JSON_FLAG } from './print.js';
import { commandsOf } from './registry.js';

function run(stream: string, options: DecodeOptions): void {
  const source = openSource(stream);
  checkOutput(options.output, [stream, options.config]);
  const config = streamConfig(source, options);
  commandsOf(config).decode(stream, source, config, options);
}

export const decodeCommand = addConfigFlags(
  new Command('decode')
    .description('restore the images, cubes or packets in a stream')
    .argument('<stream>', 'a CCSDS 122.0 or cube stream, or with --core ccsds124 a CCSDS 124.0 stream')
    .requiredOption(
      '-o, --output <file>',
      'the image or cube (.pgm, .png, .tif, .fits, .raw, or .hdr for ENVI) or the packets to write',
    )
    .option(
      '-c, --config <config>',
      'a YAML or JSON config; for images, it stands in for missing header parts',
    )
    .option('--preview', 'write an image or cube an eighth as wide and as high, from the DC coefficients')
    .option(...JSON_FLAG),
  [
    'core',
    'byteOrder',
    'height',
    'packetBits',
    'framing',
    'packetizer',
    'streamApid',
    'secondaryHeaderBytes',
  ],
).action(run);
