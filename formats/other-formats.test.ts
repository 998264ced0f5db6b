// PNG and TIFF are held to netpbm's and libtiff's programs, and all formats to files as other programs wrote them.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { noiseImage } from '../golden-model/synthetic-images.js';
import { fitsFile } from '../test-support/fits.js';
import { scratch } from '../test-support/folders.js';
import { reading } from '../test-support/readings.js';
import { tool } from '../test-support/tools.js';
import { haveVectors, loadCases, needsVectors, sha256, vectorPath } from '../test-support/vectors.js';
import { parseEnviHeader } from './labels/envi.js';
import { readCube, readImage } from './image-file.js';
import { writeCube, writeImage } from './image-output.js';
import { formatRaw } from './raw.js';

const size = { width: 37, height: 21, signed: false };

test.each([1, 2, 4, 8, 16])("netpbm's PNG of %i bits reads unscaled, and it reads ours", async (bitDepth) => {
  const [folder, image] = [scratch(), noiseImage({ ...size, bitDepth })];
  writeImage(`${folder}/a.pgm`, image);
  writeImage(`${folder}/ours.png`, image);
  tool(
    folder,
    'sh',
    '-c',
    'pnmtopng -force a.pgm > a.png; pnmtopng -force -interlace a.pgm > laced.png; pngtopnm ours.png > back.pgm',
  );
  expect(await readImage(`${folder}/a.png`)).toEqual(image);
  expect((await readImage(`${folder}/back.pgm`)).pixels).toEqual(image.pixels);
  expect(await readImage(`${folder}/laced.png`)).toEqual(image);
});

test("a PNG's palette is applied", async () => {
  const folder = scratch({ 'a.ppm': 'P3 3 1 255  9 8 7  200 0 1  9 8 7\n' });
  tool(folder, 'sh', '-c', 'pnmtopng a.ppm > a.png');
  expect(fs.readFileSync(`${folder}/a.png`).includes('PLTE')).toBe(true);
  expect([...(await readCube(`${folder}/a.png`)).samples]).toEqual([9, 200, 9, 8, 0, 8, 7, 1, 7]);
});

describe.each([
  { bitDepth: 8, bands: 5 },
  { bitDepth: 16, bands: 1 },
  { bitDepth: 16, bands: 3, signed: true },
  { bitDepth: 24, bands: 1, signed: true },
])('our TIFF of %j', (format) => {
  test.each(['-L', '-B', '-B -c lzw:2', '-c zip:2', '-B -c zip:2 -t -w 16 -l 16', '-8 -c packbits -r 4'])(
    'reads back after tiffcp %s',
    async (flags) => {
      const [folder, cube] = [scratch(), terrainCube({ ...size, ...format })];
      writeCube(`${folder}/a.tif`, cube);
      expect(tool(folder, 'tiffcp', ...flags.split(' '), 'a.tif', 'b.tif')).toBe('');
      expect(await readCube(`${folder}/b.tif`, format)).toEqual(cube);
    },
  );
});

test('pages are bands, band picks one, and a cut-off TIFF is refused', async () => {
  const folder = scratch();
  const images = [1, 2].map((seed) => noiseImage({ ...size, bitDepth: 16 }, seed));
  images.forEach((image, i) => writeImage(`${folder}/${i}.tif`, image));
  tool(folder, 'tiffcp', '0.tif', '1.tif', 'both.tif');
  expect(await readImage(`${folder}/both.tif`, { band: 2 })).toEqual(images[1]);
  await expect(readImage(`${folder}/both.tif`)).rejects.toThrow(/2 bands; pick one with band/);
  await expect(readImage(`${folder}/both.tif`, { band: 3 })).rejects.toThrow(/allowed: 1 to 2/);
  fs.truncateSync(`${folder}/0.tif`, 500);
  await expect(readImage(`${folder}/0.tif`)).rejects.toThrow(/0\.tif: .*TIFF/);
});

test.each([
  [{}, { bitDepth: 16, signed: true }, [-32768, 5]],
  [{ BZERO: '3.2768D4' }, { bitDepth: 16, signed: false }, [0, 32773]],
  [{ BSCALE: 2, BZERO: 1 }, { bitDepth: 17, signed: true }, [-65535, 11]],
])('FITS with %j', async (cards, format, pixels) => {
  const file = `${scratch({ a: fitsFile(cards) })}/a`;
  expect(await readImage(file)).toEqual({ width: 2, height: 1, ...format, pixels: Int32Array.from(pixels) });
});

test.each([
  [{ BITPIX: -32 }, /floats.*not integers/],
  [{ BSCALE: 0.5 }, /not integers/],
  [{ NAXIS2: 2e9 }, /more than the file can hold/],
  [{ ZIMAGE: 'T' }, /funpack/],
  [{ NAXIS: 1 }, /no picture/],
])('FITS with %j is refused', (cards, message) =>
  expect(readImage(`${scratch({ a: fitsFile(cards) })}/a`)).rejects.toThrow(message),
);

test.each([
  [8, false],
  [7, true],
  [12, false],
  [16, true],
  [20, false],
])('our FITS of %i bits, signed %s, is whole blocks, and reads back gzipped', async (bitDepth, signed) => {
  const [folder, cube] = [scratch(), terrainCube({ ...size, bands: 3, bitDepth, signed })];
  writeCube(`${folder}/a.fits`, cube);
  expect(fs.statSync(`${folder}/a.fits`).size % 2880).toBe(0);
  tool(folder, 'gzip', 'a.fits');
  expect(await readCube(`${folder}/a.fits.gz`, { bitDepth, signed })).toEqual(cube);
});

test('further FITS pictures are named, and read on request if they are alike', async () => {
  const extension = (cards) =>
    Buffer.concat([Buffer.from("XTENSION= 'IMAGE'".padEnd(80)), fitsFile(cards).subarray(80)]);
  const [alike, unlike] = [{}, { BITPIX: -32 }].map((cards) => ({
    a: Buffer.concat([fitsFile(), extension(cards)]),
  }));
  expect(await reading(alike)).toMatchObject({ bands: 1, warnings: expect.stringMatching(/--bands 2/) });
  expect(await reading(alike, { bands: 2 })).toMatchObject({ samples: [-32768, 5, -32768, 5], warnings: '' });
  expect(await reading(unlike)).toMatchObject({ bands: 1, warnings: expect.stringMatching(/differ/) });
});

describe.skipIf(!haveVectors)(needsVectors("other programs' files"), () => {
  test.each(loadCases('manifest.json', 'formats'))('$file', async (entry) => {
    const [file, { width, height, bands, interleave }] = [vectorPath(entry.file, 'formats'), entry];
    if (entry.sampleType.startsWith('float')) return expect(readCube(file)).rejects.toThrow(/not integers/);
    if (entry.kind === 'header-only')
      return expect(parseEnviHeader(fs.readFileSync(file))).toMatchObject({
        width,
        height,
        bands,
        interleave,
      });
    const cube = await readCube(file, {}, () => {});
    expect(cube).toMatchObject({ width, height, bands });
    expect(sha256(formatRaw({ pixels: cube.samples, bitDepth: 32 }))).toBe(entry.sha256BsqInt32Be);
  });
});
