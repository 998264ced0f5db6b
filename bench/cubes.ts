import { isHeaderName } from '../formats/labels/header-pair.js';
import { leastFormat } from '../golden-model/cube.js';
import { type Cube, readCube, terrainCube } from '../index.js';

/** The cubes among `files`, each at the least depth that holds it but 8 or more; a made-up one if there are none. */
export async function benchCubes(files: string[]): Promise<[string, Cube][]> {
  const headers = files.filter(isHeaderName);
  if (headers.length === 0)
    return [
      ['made-up terrain', terrainCube({ width: 128, height: 128, bands: 16, bitDepth: 12, signed: false })],
    ];
  const cubes = await Promise.all(headers.map((file) => readCube(file)));
  return cubes.map((cube, i) => {
    const { bitDepth, signed } = leastFormat(cube.samples);
    return [headers[i], { ...cube, bitDepth: Math.max(8, bitDepth), signed }];
  });
}
