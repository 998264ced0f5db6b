import { Command } from 'commander';
import type { Content, Producer } from '../formats/content.js';
import { checkOutput, writeFiles } from '../formats/files.js';
import { bandFrom, cubeFrom, imageFrom } from '../formats/image-file.js';
import { frameImageStream } from '../formats/image-stream.js';
import { readPackets, scanPackets } from '../formats/packet-file.js';
import { frameVectors } from '../formats/packet-stream.js';
import { inputFiles } from '../formats/picture.js';
import { ratePlot } from '../formats/rate-plot.js';
import { encodingParameters } from '../generators/ccsds122/config.js';
import type { PacketConfig } from '../generators/ccsds124/config.js';
import { isCubeConfig, isPacketConfig } from '../generators/config/config.js';
import { cubeParameters } from '../generators/pot/config.js';
import { CornerWatch } from '../golden-model/ccsds122/corners.js';
import { streamSegments } from '../golden-model/ccsds122/encoder.js';
import { ConcatenationEncoder, encodeVectors } from '../golden-model/ccsds124/encoder.js';
import { settingsOf } from '../golden-model/ccsds124/schedule.js';
import { packetBytes } from '../golden-model/ccsds124/vectors.js';
import { InputError } from '../golden-model/errors.js';
import { encodeCubeFrames } from '../golden-model/multispectral/encoder.js';
import { encodeTransformed } from '../golden-model/multispectral/sample-stream.js';
import { addConfigFlags } from './config-flags.js';
import { keepHeapSmall } from './heap.js';
import { describeSpectral, INPUT_HELP, type Opened, openInput, type Shape, summarize } from './inputs.js';
import { JSON_FLAG, type PrintOptions, printTable, printWarnings, Progress, type Row } from './print.js';
import { type Coder, cubeCoder, imageCoder, rateCurve } from './quality.js';

interface Options extends PrintOptions {
  output: string;
  config?: string;
  stats?: boolean;
  plot?: string;
}

interface Encoding {
  /** It may be complete only once the pieces are used up. */
  shape: Shape;
  /** Most are made only as they are written. */
  pieces: Iterable<Uint8Array> | Producer;
  /** Has seen every segment once the pieces are used up. */
  watch?: CornerWatch;
  /** Reads the whole input. */
  coder?: () => Coder;
}

function* watched(segments: Iterable<{ bytes: Uint8Array }>, watch: CornerWatch): Generator<Uint8Array> {
  keepHeapSmall();
  for (const { bytes } of segments) {
    watch.see(bytes);
    yield bytes;
  }
}

function encodePacketFile(file: string, config: PacketConfig, warnings: string[]): Encoding {
  if (config.framing !== 'none' || config.perPacket) {
    const packets = readPackets(file, config, (warning) => warnings.push(warning));
    const vectors = encodeVectors(packets, config).map(({ bytes }) => bytes);
    return { shape: packets, pieces: [frameVectors(vectors, config)] };
  }
  const shape = { packetBits: 0, count: 0 };
  let encoder: ConcatenationEncoder | undefined;
  const pieces: Producer = (write) => {
    const found = scanPackets(file, config, ({ packetBits, bytes }) => {
      encoder ??= new ConcatenationEncoder(packetBits, config.initialMask, settingsOf(config, Infinity));
      write(encoder.add(bytes));
      Object.assign(shape, { packetBits, count: shape.count + bytes.length / packetBytes(packetBits) });
    });
    warnings.push(...found);
  };
  return { shape, pieces };
}

function encode(file: string, { config, picture, warnings }: Opened): Encoding {
  if (isPacketConfig(config)) return encodePacketFile(file, config, warnings);
  if (config.core === 'pot-lut')
    throw new InputError('pot-lut is a table, and encodes nothing; set core to pot or multispectral');
  const watch = new CornerWatch(config);
  if (isCubeConfig(config)) {
    const cube = cubeFrom(picture!, config);
    const parameters = cubeParameters(config, cube);
    if (config.core === 'pot') return { shape: cube, pieces: [encodeTransformed(cube, parameters)] };
    const frames = encodeCubeFrames(cube, parameters);
    for (const { kind, bytes } of frames) if (kind === 'segment') watch.see(bytes);
    return {
      shape: cube,
      pieces: frames.map(({ bytes }) => bytes),
      watch,
      coder: () => cubeCoder(cube, parameters),
    };
  }
  const image = bandFrom(picture!, config);
  const parameters = encodingParameters(config, image);
  const pieces = frameImageStream(watched(streamSegments(image, parameters), watch), config);
  return { shape: image, pieces, watch, coder: () => imageCoder(imageFrom(picture!, config), parameters) };
}

/** The quality of these settings, and on request the plot of other rates. */
function measure(
  { coder }: Encoding,
  plot?: string,
): { fields: object; rows: Row[]; files: [string, Content][] } {
  if (!coder)
    throw new InputError(
      '--stats and --plot are for images and the multispectral core; this one is always lossless',
    );
  const code = coder();
  const chosen = code();
  const { psnr, maxError } = chosen;
  const rows: Row[] = [
    ['PSNR', psnr === null ? 'lossless' : `${psnr.toFixed(2)} dB`],
    ['maximum error', maxError],
  ];
  if (plot === undefined) return { fields: { psnr, maxError }, rows, files: [] };
  const progress = new Progress();
  const curve = rateCurve(code, (rate) => progress.step(`coding at ${rate} bits a sample`));
  progress.end();
  return { fields: { psnr, maxError, curve }, rows, files: [[plot, ratePlot(curve, chosen)]] };
}

async function run(file: string, options: Options): Promise<void> {
  const { output, plot } = options;
  const inputs = [...inputFiles(file), options.config];
  checkOutput(output, inputs);
  if (plot !== undefined) {
    if (!/\.svg$/i.test(plot))
      throw new InputError(`the plot is SVG, so ${plot} would mislead; name it .svg`);
    checkOutput(plot, [...inputs, output]);
  }
  const opened = await openInput(file, options.config, options);
  const encoding = encode(file, opened);
  const quality = options.stats || plot !== undefined ? measure(encoding, plot) : undefined;

  const hash = options.json ? (await import('node:crypto')).createHash('sha256') : undefined;
  let bytes = 0;
  const counted: Producer = (write) => {
    const add = (piece: Uint8Array): void => {
      hash?.update(piece);
      bytes += piece.length;
      write(piece);
    };
    if (typeof encoding.pieces === 'function') encoding.pieces(add);
    else for (const piece of encoding.pieces) add(piece);
  };
  writeFiles(new Map<string, Content>([[output, counted], ...(quality?.files ?? [])]));

  const { fields, input, size } = summarize(encoding.shape, bytes);
  const [sha256, warnings] = [hash?.digest('hex'), [...opened.warnings, ...(encoding.watch?.warnings ?? [])]];
  const spectral = describeSpectral(opened.config, encoding.shape);
  printWarnings(warnings);
  printTable(options, { ...fields, sha256, ...spectral?.fields, ...quality?.fields, warnings }, [
    input,
    ...(spectral ? [spectral.row] : []),
    size,
    ...(quality?.rows ?? []),
  ]);
}

export const encodeCommand = addConfigFlags(
  new Command('encode')
    .description('compress with the golden model; lossless unless the config says otherwise')
    .argument('<input>', INPUT_HELP)
    .requiredOption('-o, --output <stream>', 'the stream to write')
    .option('-c, --config <config>', 'a YAML or JSON config')
    .option('--stats', 'decode the result, and give its PSNR and maximum error')
    .option('--plot <svg>', 'the same, and draw PSNR against rate')
    .option(...JSON_FLAG),
).action(run);
