import { Command } from 'commander';
import { openSource } from '../formats/file-source.js';
import { findHeaderPair, type HeaderPair, isHeaderName, readHeader } from '../formats/labels/header-pair.js';
import { PACKET_KEYS } from '../generators/ccsds124/keys.js';
import { IMAGE_KEYS } from '../generators/ccsds122/keys.js';
import { isCubeStream } from '../golden-model/multispectral/container.js';
import { addConfigFlags, configLoader } from './config-flags.js';
import type { InspectOptions } from './core-commands.js';
import { JSON_FLAG, printTable } from './print.js';
import { commandsOf } from './registry.js';
import { describeImage } from './summary.js';

function inspectHeader(pair: HeaderPair, options: InspectOptions): void {
  const { width, height, bands, bitDepth, signed, interleave, byteOrder, offset } = readHeader(pair);
  const header = { width, height, bands, bitDepth, signed, interleave, byteOrder, offset };
  printTable(options, { kind: 'header', format: pair.format, ...header }, [
    [pair.format, describeImage(header)],
    ['layout', `${interleave.toUpperCase()}, ${byteOrder}-endian, from byte ${offset}`],
    ['range', 'unknown: no data file lies beside the header'],
  ]);
}

/** The core for a config that names none. */
function impliedCore(keys: object, isCube: boolean): string | undefined {
  if (isCube || 'bands' in keys) return 'multispectral';
  return Object.keys(keys).some((key) => key in PACKET_KEYS && !(key in IMAGE_KEYS)) ? 'ccsds124' : undefined;
}

async function run(file: string, options: InspectOptions): Promise<void> {
  const pair = isHeaderName(file) ? findHeaderPair(file) : undefined;
  if (pair?.data.length === 0) return inspectHeader(pair, options);
  const source = openSource(file);
  const start = source.read(0, 16);
  const load = configLoader(options.config, options);
  const config = load(impliedCore(load.keys, isCubeStream(start)));
  return commandsOf(config).inspect(file, source, config, options);
}

export const inspectCommand = addConfigFlags(
  new Command('inspect')
    .description("show an image's size, depth and range, a capture's APIDs, or a stream's segments")
    .argument('<file>', 'an image, a cube, a stream of either, or a capture of space packets')
    .option('-c, --config <config>', 'a YAML or JSON config, for raw samples or missing header parts')
    .option('--stream', 'take the file as a stream, though width is given')
    .option(...JSON_FLAG),
  [
    'width',
    'height',
    'bands',
    'bitDepth',
    'signed',
    'byteOrder',
    'headerBytes',
    'packetPrefixBytes',
    'streamApid',
    'secondaryHeaderBytes',
  ],
).action(run);
