import { Command, InvalidArgumentError } from 'commander';
import { MAX_REPORTED_DEPTH, type ThetaReport, thetaReport } from '../golden-model/pot/theta-report.js';
import { WHOLE_NUMBER } from './numbers.js';
import { JSON_FLAG, type PrintOptions, printTable } from './print.js';

interface Options extends PrintOptions {
  bitDepth?: number;
  bands?: number;
}

/** The paper's table I has B from 7 to 17. */
const PAPER_DEPTHS = Array.from({ length: 11 }, (_, i) => 6 + i);

function wholeNumber(text: string): number {
  if (!WHOLE_NUMBER.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function cells(report: ThetaReport): (string | number)[] {
  const { imageBits, signedBits, errorBudget, theta, autoTheta, weightBits, outputBits, fits16Bits } = report;
  return [
    imageBits,
    signedBits,
    errorBudget.toFixed(3),
    theta ?? `none (auto: ${autoTheta})`,
    weightBits,
    outputBits,
    fits16Bits ? 'yes' : 'no',
  ];
}

function run(options: Options): void {
  const { bitDepth, bands } = options;
  const reports = (bitDepth === undefined ? PAPER_DEPTHS : [bitDepth]).map((depth) =>
    thetaReport(depth, bands),
  );
  const heading = [
    'image bits',
    "paper's B",
    'error budget',
    'least theta',
    'weight bits',
    'output bits',
    'fits 122.0-B-1',
  ];
  const scope = `For ${bands ?? 'up to 65536'} bands (${reports[0].levels} levels). B is one more than the image's depth, since removing the mean adds a sign.`;
  printTable(options, reports, [heading, ...reports.map(cells)], scope);
}

export const thetaCommand = new Command('theta')
  .description('the weight precision that the isorange POT needs to add no more than 3 bits')
  .option(
    '--bit-depth <bits>',
    `the depth of the image's samples, 1 to ${MAX_REPORTED_DEPTH} (default: 6 to 16, the paper's table)`,
    wholeNumber,
  )
  .option('--bands <count>', 'the number of bands (default: any up to 65536)', wholeNumber)
  .option(...JSON_FLAG)
  .action(run);
