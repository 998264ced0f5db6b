// Rate against distortion: the hardware's one pass beside `encode --rate`. Arguments: images and cubes.
import path from 'node:path';
import { bandOf, type Cube } from '../golden-model/cube.js';
import { verify } from '../index.js';
import { codeAtRate, codedInputs, psnrOf, RATES } from './lossy.js';
import { printHeading, printRow } from './table.js';

/** What the Verilog writes. */
async function hardwareStream(cube: Cube, rate: number): Promise<Uint8Array> {
  const keys = { bitDepth: cube.bitDepth, signed: cube.signed, rateControl: true, rate };
  const { output, mismatch } = await (cube.bands > 1
    ? verify({ ...keys, core: 'multispectral' }, cube)
    : verify(keys, bandOf(cube, 0)));
  if (mismatch) throw new Error(`the hardware differs from the model at rate ${rate}`);
  return output;
}

printHeading('PSNR in dB: hardware / software at the same bytes (share of the budget used)', [
  'input',
  ...RATES.map((rate) => `rate ${rate}`),
]);
for (const [name, cube] of await codedInputs(process.argv.slice(2))) {
  const cells = [];
  for (const rate of RATES) {
    const stream = await hardwareStream(cube, rate);
    const used = (8 * stream.length) / cube.samples.length;
    const software = psnrOf(cube, codeAtRate(cube, used));
    cells.push(`${psnrOf(cube, stream)} / ${software} (${((100 * used) / rate).toFixed(1)}%)`);
  }
  printRow([path.parse(name).name, ...cells]);
}
