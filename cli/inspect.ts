import { Command } from 'commander';
import { looksLikeCapture, surveyCapture } from '../formats/capture-survey.js';
import { openSource } from '../formats/file-source.js';
import { aboutFile } from '../formats/files.js';
import { findHeaderPair, type HeaderPair, isHeaderName, readHeader } from '../formats/labels/header-pair.js';
import { isDescribed, openPicture } from '../formats/picture.js';
import { PACKET_KEYS } from '../generators/ccsds124/keys.js';
import { IMAGE_KEYS } from '../generators/ccsds122/keys.js';
import { isPacketConfig } from '../generators/config/config.js';
import type { ByteSource } from '../golden-model/byte-source.js';
import { leastFormat } from '../golden-model/cube.js';
import { CcsdsError, DamagedDataError, InputError } from '../golden-model/errors.js';
import { isCubeStream } from '../golden-model/multispectral/container.js';
import { withAdvice } from './advice.js';
import { addConfigFlags, assumedFrom, configLoader } from './config-flags.js';
import { describeImage } from './inputs.js';
import { inspectCapture } from './inspect-capture.js';
import { inspectCubeStream, inspectImageStream } from './inspect-stream.js';
import { JSON_FLAG, type PrintOptions, printTable, printWarnings } from './print.js';

interface Options extends PrintOptions {
  config?: string;
  stream?: boolean;
}

const PIECE_SAMPLES = 2 ** 20;
const START_IMAGE_FLAG = 0x80;
const PREFIX_ADVICE = 'for a capture with bytes before each packet, --packet-prefix-bytes';

async function inspectPicture(file: string, layout: object, options: Options): Promise<void> {
  const { format, width, height, bands, bitDepth, signed, lines, warnings } = await openPicture(file, layout);
  let [min, max] = [Infinity, -Infinity];
  const step = Math.ceil(PIECE_SAMPLES / width);
  for (let first = 0; first < height * bands; first += step) {
    for (const sample of lines(first, Math.min(step, height * bands - first))) {
      if (sample < min) min = sample;
      if (sample > max) max = sample;
    }
  }
  const shape = { width, height, bands, bitDepth, signed };
  const least = leastFormat(Int32Array.of(min, max));
  printWarnings(warnings);
  printTable(
    options,
    { kind: 'image', format, ...shape, min, max, leastBitDepth: least.bitDepth, warnings },
    [
      [format, describeImage(shape)],
      [
        'range',
        `${min} to ${max}, which fits ${least.bitDepth} bits, ${least.signed ? 'signed' : 'unsigned'}`,
      ],
    ],
  );
}

function inspectHeader(pair: HeaderPair, options: Options): void {
  const { width, height, bands, bitDepth, signed, interleave, byteOrder, offset } = readHeader(pair);
  const header = { width, height, bands, bitDepth, signed, interleave, byteOrder, offset };
  printTable(options, { kind: 'header', format: pair.format, ...header }, [
    [pair.format, describeImage(header)],
    ['layout', `${interleave.toUpperCase()}, ${byteOrder}-endian, from byte ${offset}`],
    ['range', 'unknown: no data file lies beside the header'],
  ]);
}

function inspectPackets(
  file: string,
  source: ByteSource,
  prefixBytes: number | undefined,
  options: Options,
): void {
  const survey = surveyCapture(source, prefixBytes);
  if (looksLikeCapture(survey)) return inspectCapture(survey, [], options);
  throw new InputError(
    `${file} is no capture of space packets${survey.fault ? `: ${survey.fault.message}` : ''}. For a stream of output vectors, use decode; ${PREFIX_ADVICE}`,
  );
}

/** A file with no start flag: an image stream in space packets, which have CRCs, or some other capture. */
function inspectUnflagged(file: string, source: ByteSource, asStream: () => void, options: Options): void {
  const survey = surveyCapture(source);
  const isCapture = looksLikeCapture(survey);
  if (isCapture && !survey.apids.some(({ crc }) => crc)) return inspectCapture(survey, [], options);
  try {
    asStream();
  } catch (error) {
    if (!(error instanceof CcsdsError)) throw error;
    const isDamaged = error instanceof DamagedDataError;
    if (isCapture)
      return inspectCapture(survey, isDamaged ? [] : [`if it is an image stream: ${error.message}`], options);
    if (!isDamaged) throw error;
    throw new InputError(
      `${file} is no image or stream of a known format, and no capture; for raw samples, give --width and --bit-depth; ${PREFIX_ADVICE}`,
    );
  }
}

/** The core for a config that names none. */
function impliedCore(keys: object, isCube: boolean): string | undefined {
  if (isCube || 'bands' in keys) return 'multispectral';
  return Object.keys(keys).some((key) => key in PACKET_KEYS && !(key in IMAGE_KEYS)) ? 'ccsds124' : undefined;
}

async function run(file: string, options: Options): Promise<void> {
  const pair = isHeaderName(file) ? findHeaderPair(file) : undefined;
  if (pair?.data.length === 0) return inspectHeader(pair, options);
  const source = openSource(file);
  const start = source.read(0, 16);
  const load = configLoader(options.config, options);
  const config = load(impliedCore(load.keys, isCubeStream(start)));
  if (isPacketConfig(config)) return inspectPackets(file, source, config.packetPrefixBytes, options);
  if (isCubeStream(start)) return aboutFile(file, () => inspectCubeStream(source, options));
  const asStream = (): void =>
    aboutFile(file, () =>
      inspectImageStream(source, { ...config, assume: assumedFrom(config, options) }, options),
    );
  if (options.stream) return asStream();
  if (config.width !== undefined || isDescribed(file, source)) return inspectPicture(file, config, options);
  if (start[0] < START_IMAGE_FLAG) return inspectUnflagged(file, source, asStream, options);
  withAdvice(`For raw samples, give --width and --bit-depth; ${PREFIX_ADVICE}`, asStream);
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
