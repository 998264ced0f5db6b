import { Command } from 'commander';
import { openSource } from '../formats/file-source.js';
import { checkOutput } from '../formats/files.js';
import { isPacketConfig } from '../generators/config/config.js';
import { isCubeStream } from '../golden-model/multispectral/container.js';
import { addConfigFlags, assumedFrom, loadConfig } from './config-flags.js';
import { restoreCubes, restoreImages } from './decode-images.js';
import { restorePackets } from './decode-packets.js';
import { JSON_FLAG, type PrintOptions } from './print.js';

export interface DecodeOptions extends PrintOptions {
  output: string;
  config?: string;
}

function run(stream: string, options: DecodeOptions): void {
  const source = openSource(stream);
  checkOutput(options.output, [stream, options.config]);
  const isCube = isCubeStream(source.read(0, 16));
  const config = loadConfig(options.config, options, isCube ? 'multispectral' : undefined);
  if (isPacketConfig(config)) restorePackets(stream, source.read(0, source.length), config, options);
  else if (isCube) restoreCubes(stream, source.read(0, source.length), config.byteOrder, options);
  else restoreImages(stream, source, { ...config, assume: assumedFrom(config, options) }, options);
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
    .option(...JSON_FLAG),
  ['core', 'byteOrder', 'height', 'packetBits', 'framing', 'streamApid', 'secondaryHeaderBytes'],
).action(run);
