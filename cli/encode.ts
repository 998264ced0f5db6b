import { Command } from 'commander';
import { type Content, produce, type Producer } from '../formats/content.js';
import { checkOutput } from '../formats/files.js';
import { inputFiles } from '../formats/picture.js';
import { ratePlot } from '../formats/rate-plot.js';
import { InputError } from '../golden-model/errors.js';
import { addConfigFlags } from './config-flags.js';
import type { Encoding } from './core-commands.js';
import { INPUT_HELP, openInput } from './inputs.js';
import { writeOutputs } from './outputs.js';
import { JSON_FLAG, type PrintOptions, printTable, printWarnings, Progress, type Row } from './print.js';
import { rateCurve } from './quality.js';
import { commandsOf } from './registry.js';
import { summarize } from './summary.js';

interface Options extends PrintOptions {
  output: string;
  config?: string;
  stats?: boolean;
  plot?: string;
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
  const commands = commandsOf(opened.config);
  const encoding = commands.encode(opened);
  const quality = options.stats || plot !== undefined ? measure(encoding, plot) : undefined;

  const hash = options.json ? (await import('node:crypto')).createHash('sha256') : undefined;
  let bytes = 0;
  const counted: Producer = (write) => {
    const add = (piece: Uint8Array): void => {
      hash?.update(piece);
      bytes += piece.length;
      write(piece);
    };
    produce(encoding.pieces, add);
  };
  writeOutputs(new Map<string, Content>([[output, counted], ...(quality?.files ?? [])]));

  const { fields, input, size } = summarize(encoding.shape, bytes);
  const [sha256, warnings] = [hash?.digest('hex'), [...opened.warnings, ...(encoding.watch?.warnings ?? [])]];
  const more = commands.describe?.(opened.config, encoding.shape);
  printWarnings(warnings);
  printTable(options, { ...fields, sha256, ...more?.fields, ...quality?.fields, warnings }, [
    input,
    ...(more ? [more.row] : []),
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
