// `make bench`: the paper's table III for any ENVI cubes. Each spectral transform feeds the same coder and rate allocation.
import path from 'node:path';
import { InputError } from '../golden-model/errors.js';
import { cubeSource } from '../golden-model/cube.js';
import { codeGroups, codeGroupsInTwoPasses } from '../golden-model/multispectral/band-coder.js';
import { pixelRange } from '../golden-model/image.js';
import { type Cube, decodeCube, decodeImage, encodeCube, type MultispectralParameters } from '../index.js';
import { benchCubes } from './cubes.js';
import { forward53, inverse53, weights53 } from './spectral-53.js';
import { printHeading, printRow } from './table.js';

/** Codes a cube at a rate, or losslessly, and returns the bytes used and a way to restore it. */
type Coder = (cube: Cube, rate?: number) => { bytes: number; restore(): Cube };

function potCoder(parameters: MultispectralParameters): Coder {
  return (cube, rate) => {
    const stream = encodeCube(cube, { ...parameters, rate });
    return { bytes: stream.length, restore: () => decodeCube(stream) };
  };
}

function plainCoder(
  forward: (cube: Cube) => Cube,
  inverse: (cube: Cube) => Cube,
  weights: (bands: number) => number[],
): Coder {
  const tooSmall = (): never => {
    throw new InputError('the rate cannot hold the headers');
  };
  return (cube, rate) => {
    const budget = rate
      ? { bytes: Math.floor((rate * cube.samples.length) / 8), weights: weights(cube.bands), tooSmall }
      : undefined;
    const source = cubeSource(forward(cube));
    const bands = { ...source, open: () => source };
    const groups = [...(budget ? codeGroupsInTwoPasses(bands, {}, budget) : codeGroups(bands, {}))];
    const streams = groups[0].map((_, band) => Buffer.concat(groups.map((group) => group[band].bytes)));
    const transformed = (): Cube => {
      const images = streams.map((stream) => decodeImage(stream));
      const samples = new Int32Array(cube.samples.length);
      images.forEach(({ pixels }, band) => samples.set(pixels, band * pixels.length));
      return { ...cube, bitDepth: images[0].bitDepth, signed: images[0].signed, samples };
    };
    return {
      bytes: streams.reduce((sum, { length }) => sum + length, 0),
      restore: () => inverse(transformed()),
    };
  };
}

const same = (cube: Cube): Cube => cube;
const ONE_REGION = { training: 'region', regionLines: 0 } as const;
const CODERS: Record<string, Coder> = {
  isorange: potCoder(ONE_REGION),
  original: potCoder({ ...ONE_REGION, variant: 'original' }),
  '5/3': plainCoder(forward53, inverse53, weights53),
  none: plainCoder(same, same, (bands) => new Array(bands).fill(1)),
  'isorange, on chip': potCoder({}),
};

/** As in the paper: the energy of the cube over that of the error, in dB. */
function snr(cube: Cube, restored: Cube): string {
  const { min, max } = pixelRange(cube);
  let [signal, noise] = [0, 0];
  cube.samples.forEach((sample, i) => {
    signal += sample ** 2;
    noise += (sample - Math.max(min, Math.min(max, restored.samples[i]))) ** 2;
  });
  return noise === 0 ? 'exact' : (10 * Math.log10(signal / noise)).toFixed(2);
}

printHeading('Spectral transforms', ['cube', 'measure', ...Object.keys(CODERS)]);
for (const [file, cube] of await benchCubes(process.argv.slice(2))) {
  const row = (measure: string, cell: (code: Coder) => string): void =>
    printRow([path.parse(file).name, measure, ...Object.values(CODERS).map(cell)]);
  row('lossless, bits a sample', (code) => ((8 * code(cube).bytes) / cube.samples.length).toFixed(3));
  for (const rate of [1, 2])
    row(`SNR at ${rate} bit${rate > 1 ? 's' : ''}, dB`, (code) => snr(cube, code(cube, rate).restore()));
}
