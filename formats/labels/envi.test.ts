import { expect, test } from 'vitest';
import { terrainCube } from '../../golden-model/synthetic-cubes.js';
import { scratch } from '../../test-support/folders.js';
import { readCube } from '../image-file.js';
import { writeCube } from '../image-output.js';

const header = (extra) => `ENVI\nsamples = 2\nlines = 2\nbands = 2\ndata type = 1\n${extra}\n`;
const read = (text, data, layout = {}, name = 'a.hdr') =>
  readCube(`${scratch({ 'a.hdr': text, 'a.img': Uint8Array.from(data) })}/${name}`, layout);
const BSQ = [1, 2, 3, 4, 5, 6, 7, 8];

test.each([
  ['interleave = bsq', BSQ],
  ['interleave = BIL', [1, 2, 5, 6, 3, 4, 7, 8]],
  ['Interleave=bip', [1, 5, 2, 6, 3, 7, 4, 8]],
  ['header offset = 2', [0, 0, ...BSQ]],
  ['description = {\nbands = 9,\nlines = 7}\n; samples = 5', BSQ],
])('%j reads as the same cube, by either name', async (extra, data) => {
  for (const name of ['a.hdr', 'a.img'])
    expect([...(await read(header(extra), data, {}, name)).samples]).toEqual(BSQ);
});

test.each([
  [header('data type = 4'), BSQ, {}, /float32.*not integers/],
  [header('interleave = zigzag'), BSQ, {}, /"interleave" is "zigzag"/],
  [header('lines = two'), BSQ, {}, /"lines" is "two"/],
  ['ENVI\ndata type = 1', BSQ, {}, /has no "samples"/],
  ['hello', BSQ, {}, /not an ENVI header/],
  [header(''), BSQ.slice(1), {}, /a\.img: it has 7 bytes.*calls for 8/],
  [header(''), BSQ, { bands: 3 }, /bands is 2.*3/],
  [header(''), BSQ, { bitDepth: 3 }, /band 1, row 1, column 1.* 8.*0 to 7/],
])('bad cube %# is refused', async (text, data, layout, message) => {
  await expect(read(text, data, layout)).rejects.toThrow(message);
});

test.each([
  [8, false],
  [5, true],
  [13, false],
  [16, true],
])('%i bits, signed %s, are written and read back', async (bitDepth, signed) => {
  const [folder, cube] = [scratch(), terrainCube({ width: 5, height: 4, bands: 3, bitDepth, signed })];
  for (const name of ['envi.hdr', 'plain.raw']) {
    writeCube(`${folder}/${name}`, cube);
    expect(await readCube(`${folder}/${name}`, { width: 5, bands: 3, bitDepth, signed })).toEqual(cube);
  }
  expect(await readCube(`${folder}/envi.hdr`)).toMatchObject({ signed, samples: cube.samples });
});
