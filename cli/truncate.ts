import { createHash } from 'node:crypto';
import { Command } from 'commander';
import { openSource } from '../formats/file-source.js';
import { aboutFile, checkOutput, writeFile } from '../formats/files.js';
import { truncateSource } from '../formats/whole-stream.js';
import { InputError } from '../golden-model/errors.js';
import { withAdvice } from './advice.js';
import { addConfigFlags, assumedFrom } from './config-flags.js';
import { streamConfig } from './inputs.js';
import { JSON_FLAG, type PrintOptions, printTable } from './print.js';

interface Options extends PrintOptions {
  output: string;
  config?: string;
  rate?: number;
}

const ADVICE = 'Only a whole image or cube stream can be cut; decode restores what a damaged one still holds';

function run(stream: string, options: Options): void {
  const source = openSource(stream);
  checkOutput(options.output, [stream, options.config]);
  const config = streamConfig(source, options);
  if (!('headerParts' in config))
    throw new InputError(`core is ${config.core}, whose streams are lossless and cannot be cut`);
  const { rate: flag, ...others } = options;
  const rate = flag ?? config.rate;
  if (rate === undefined) throw new InputError('rate is missing; give the bits a sample to keep with --rate');
  const settings = { ...config, assume: assumedFrom(config, others) };
  const { pieces, samples } = withAdvice(ADVICE, () =>
    aboutFile(stream, () => truncateSource(source, rate, settings)),
  );
  const output = Buffer.concat(pieces);
  writeFile(options.output, output);

  const [bytes, sha256] = [output.length, createHash('sha256').update(output).digest('hex')];
  const size = (length: number): string =>
    `${((8 * length) / samples).toFixed(3)} bits a sample (${length} bytes)`;
  printTable(
    options,
    { samples, bytes, bitsPerSample: (8 * bytes) / samples, inputBytes: source.length, sha256 },
    [
      ['before', size(source.length)],
      ['after', size(bytes)],
    ],
  );
}

export const truncateCommand = addConfigFlags(
  new Command('truncate')
    .description('cut an image or cube stream to a lower rate, with no recoding')
    .argument('<stream>', 'a CCSDS 122.0 or cube stream, plain or in space packets')
    .requiredOption('-o, --output <stream>', 'the stream to write')
    .option('-c, --config <config>', 'a YAML or JSON config; it stands in for missing header parts')
    .option(...JSON_FLAG),
  ['rate', 'streamApid', 'secondaryHeaderBytes'],
).action(run);

// The key's own help speaks of encode.
truncateCommand.options.find(({ long }) => long === '--rate')!.description =
  'The most bits a sample to keep, with all headers and packets counted.';
