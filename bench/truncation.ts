// What `truncate` loses against coding afresh at the same rate. Arguments: images and cubes.
import path from 'node:path';
import { truncateStream } from '../golden-model/truncation.js';
import { codeAtRate, codedInputs, psnrOf, RATES } from './lossy.js';
import { printHeading, printRow } from './table.js';

printHeading('PSNR in dB: truncate / encode --rate', ['input', ...RATES.map((rate) => `rate ${rate}`)]);
for (const [name, cube] of await codedInputs(process.argv.slice(2))) {
  const lossless = codeAtRate(cube);
  const cells = RATES.map(
    (rate) => `${psnrOf(cube, truncateStream(lossless, rate))} / ${psnrOf(cube, codeAtRate(cube, rate))}`,
  );
  printRow([path.parse(name).name, ...cells]);
}
