// What the benchmarks of lossy coding share. An image is a cube of one band.
import { decodeImage } from '../golden-model/ccsds122/decoder.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { bandOf, type Cube, cubeOf } from '../golden-model/cube.js';
import { decodeCube } from '../golden-model/multispectral/decoder.js';
import { encodeCube } from '../golden-model/multispectral/encoder.js';
import { benchCubes } from './cubes.js';
import { benchImages } from './inputs.js';

export const RATES = [0.5, 1, 2];

export function codeAtRate(cube: Cube, rate?: number): Uint8Array {
  return cube.bands > 1 ? encodeCube(cube, { rate }) : encodeImage(bandOf(cube, 0), { rate });
}

export function psnrOf({ bands, bitDepth, samples }: Cube, stream: Uint8Array): string {
  const restored = bands > 1 ? decodeCube(stream).samples : decodeImage(stream).pixels;
  const squaredError = samples.reduce((sum, sample, i) => sum + (sample - restored[i]) ** 2, 0);
  return (10 * Math.log10(((2 ** bitDepth - 1) ** 2 * samples.length) / squaredError)).toFixed(2);
}

export async function codedInputs(files: string[]): Promise<[string, Cube][]> {
  const images = (await benchImages(files)).map(([name, image]): [string, Cube] => [name, cubeOf(image)]);
  return [...images, ...(await benchCubes(files))];
}
