import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readCube, readImage } from '../formats/image-file.js';
import { formatTiff } from '../formats/tiff/writer.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { bandOf, cubeOf } from '../golden-model/cube.js';
import { measureQuality } from '../golden-model/quality.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { sha256 } from '../test-support/vectors.js';
import { workspace } from '../test-support/workspace.js';

const image = planetImage({ width: 128, height: 90, bitDepth: 8, signed: false });
const cube = terrainCube({ width: 30, height: 20, bands: 3, bitDepth: 16, signed: true });
const files = {
  'é.tif': formatTiff(cubeOf(image)),
  'cube.tif': formatTiff(cube),
  's.bin': encodeImage(image),
};

test('with no config, any file goes in losslessly and comes out in any format', async () => {
  const { cwd, run } = workspace(files);
  expect(run('encode é.tif -o a.bin --json').json).toMatchObject({
    sha256: sha256(files['s.bin']),
    warnings: [],
  });
  for (const name of ['a.pgm', 'a.png', 'a.tiff', 'a.hdr']) {
    expect(run(`decode a.bin -o out/${name}`).status).toBe(0);
    expect(await readImage(path.join(cwd, 'out', name))).toEqual(image);
  }
  run('encode cube.tif -o c.bin');
  run('decode c.bin -o c.tif');
  expect(await readCube(path.join(cwd, 'c.tif'))).toEqual(cube);
  expect(run('encode cube.tif --band 3 -o b.bin --json').json.sha256).toBe(
    sha256(encodeImage(bandOf(cube, 2))),
  );
  expect(run('inspect c.bin --json').json).toMatchObject({
    kind: 'cube stream',
    images: [{ bands: 3, height: 20 }],
    segments: [{ band: 0 }, { band: 1 }, { band: 2 }],
  });
});

test('--stats and --plot measure what decode gives', async () => {
  const { cwd, run, read } = workspace(files);
  const { json } = run('encode é.tif --rate 1 --dwt float -o a.bin --plot p.svg --json');
  run('decode a.bin -o a.pgm');
  expect(json).toMatchObject(
    measureQuality(image.pixels, (await readImage(path.join(cwd, 'a.pgm'))).pixels, 8),
  );
  expect(json.bitsPerSample).toBeCloseTo(1, 1);
  const decibels = json.curve.map(({ psnr }) => psnr);
  expect(decibels).toContain(json.psnr);
  expect(decibels).toEqual(decibels.toSorted((a, b) => a - b));
  expect(
    read('p.svg')
      .toString()
      .match(/<circle/g).length,
  ).toBe(decibels.length + 1);
  expect(run('encode é.tif -o a.bin --stats').stdout).toMatch(/PSNR +lossless\nmaximum error +0/);
});

test('damage gives an image, says what was lost, and exits 1', () => {
  const { cwd, run, read } = workspace({ ...files, 'cut.bin': files['s.bin'].subarray(0, 2000) });
  expect(run('decode cut.bin -o cut.pgm')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/rows from \d+ on .*ends inside it/),
  });
  expect(read('cut.pgm').length).toBeGreaterThan(128 * 16);

  run('encode é.tif --framing space-packets -o f.bin');
  fs.writeFileSync(path.join(cwd, 'f.bin'), read('f.bin').fill(0x55, 20, 24));
  const { status, stderr, json } = run('decode f.bin -o f.png --json');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/rows 0 to 7 are damaged: segment 0/)]);
  expect(json.images).toMatchObject([{ height: 90, losses: [{ segment: 0, segments: 1 }] }]);
});

test("inspect gives an image's range, and segments that tile their stream", () => {
  const { run } = workspace(files);
  const [min, max] = [Math.min(...image.pixels), Math.max(...image.pixels)];
  expect(run('inspect é.tif --json').json).toMatchObject({
    format: 'TIFF',
    width: 128,
    height: 90,
    bitDepth: 8,
    min,
    max,
  });
  const { segments } = run('inspect s.bin --json').json;
  expect(segments.map(({ offset, bytes }) => offset + bytes)).toEqual([
    ...segments.slice(1).map(({ offset }) => offset),
    files['s.bin'].length,
  ]);
  expect(segments.at(-1)).toMatchObject({ count: 11, last: true, padRows: 6, blocks: 16 });
});

test('a setting that other programs read differently draws a warning', () => {
  const { run } = workspace({ ...files, 'bpe.yaml': 'core: bpe' });
  expect(run('encode é.tif -o a.bin --bit-plane-stop 15')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: .*top plane of 12 segment/),
  });
  const weights = '--custom-weights 1,1,1,1,1,1,2,2,2,3';
  expect(run(`verify bpe.yaml é.tif ${weights}`).stderr).toMatch(/warning: .*no exponent of 0/);
});

const CONFIG = 'core: ccsds122\nsegByteLimit: 100 # Größe\nuseFill: true\nheaderParts: all\n';
test.each([
  ['a byte-order mark and CRLF', `\ufeff${CONFIG.replaceAll('\n', '\r\n')}`],
  ['lone CRs', CONFIG.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${CONFIG}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(CONFIG, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(CONFIG, 'latin1')],
  [
    'quotes and capitals',
    '{"core": "CCSDS122", "segByteLimit": "100", "useFill": "True", "headerParts": "ALL"}',
  ],
])('a config with %s', (_, text) => {
  const expected = encodeImage(image, { segByteLimit: 100, useFill: true, headerParts: 'all' });
  expect(workspace({ ...files, c: text }).run('encode é.tif -c c -o a.bin --json').json.sha256).toBe(
    sha256(expected),
  );
});

test.each([
  [
    'encode é.tif -c bad.yaml -o out',
    /bad\.yaml, line 3: SEG_BYTE_LIMIT is not a key; the nearest is segByteLimit/,
  ],
  ['encode cube.tif --core ccsds122 -o out', /3 bands; pick one with band/],
  ['encode cube.tif --band 0 -o out', /band is 0; allowed: 1 to/],
  ['encode é.tif --bit-depth 3 -o out', /é\.tif: the pixel at row/],
  ['encode é.tif --rate 1 --seg-byte-limit 99 -o out', /give one of them/],
  ['encode é.tif -o out --plot out.png', /name it \.svg/],
  ['inspect bad.yaml', /no image or stream of a known format/],
  ['generate c.yaml --code-word-bits 64 -o out', /codeWordBits is 64.*in hardware/],
])('%s exits 2 and writes nothing', (line, message) => {
  const { run, list } = workspace({
    ...files,
    'bad.yaml': '# x\nbitDepth: 8\nSEG_BYTE_LIMIT: 100\n',
    'c.yaml': 'bitDepth: 8\nmaxWidth: 32',
  });
  const before = list();
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(list()).toEqual(before);
});
