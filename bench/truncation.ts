// What `truncate` loses against coding afresh at the same rate. Arguments: images and cubes.
import path from 'node:path';
import { decodeImage } from '../golden-model/ccsds122/decoder.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { bandOf, type Cube, cubeOf } from '../golden-model/cube.js';
import { decodeCube } from '../golden-model/multispectral/decoder.js';
import { encodeCube } from '../golden-model/multispectral/encoder.js';
import { truncateStream } from '../golden-model/truncation.js';
import { benchCubes } from './cubes.js';
import { benchImages } from './inputs.js';
import { printHeading, printRow } from './table.js';

const RATES = [0.5, 1, 2];

function encode(cube: Cube, rate?: number): Uint8Array {
  return cube.bands > 1 ? encodeCube(cube, { rate }) : encodeImage(bandOf(cube, 0), { rate });
}

function psnr({ bands, bitDepth, samples }: Cube, stream: Uint8Array): string {
  const restored = bands > 1 ? decodeCube(stream).samples : decodeImage(stream).pixels;
  const squaredError = samples.reduce((sum, sample, i) => sum + (sample - restored[i]) ** 2, 0);
  return (10 * Math.log10(((2 ** bitDepth - 1) ** 2 * samples.length) / squaredError)).toFixed(2);
}

const files = process.argv.slice(2);
const images = (await benchImages(files)).map(([name, image]): [string, Cube] => [name, cubeOf(image)]);
printHeading('PSNR in dB: truncate / encode --rate', ['input', ...RATES.map((rate) => `rate ${rate}`)]);
for (const [name, cube] of [...images, ...(await benchCubes(files))]) {
  const lossless = encode(cube);
  const cells = RATES.map(
    (rate) => `${psnr(cube, truncateStream(lossless, rate))} / ${psnr(cube, encode(cube, rate))}`,
  );
  printRow([path.parse(name).name, ...cells]);
}
