// One cube of 3 x 2 x 2 samples, under every kind of label.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../test-support/folders.js';
import { bytesOf, reading } from '../../test-support/readings.js';
import { inputFiles } from '../picture.js';
import { formatRaw } from '../raw.js';

const BSQ = [1, 2, 3, 4, 5, 6, -7, -8, -9, 310, 311, 312];
const BIL = [1, 2, 3, -7, -8, -9, 4, 5, 6, 310, 311, 312];
const BIP = [1, -7, 2, -8, 3, -9, 4, 310, 5, 311, 6, 312];
const CUBE = { width: 3, height: 2, bands: 2, signed: true, samples: BSQ, warnings: '' };
const AS_RAW = { width: 3, bitDepth: 16, signed: true };

/** 16-bit samples, with junk before and after each record of `each`. */
function data(samples, order, each = samples.length, before = 0, after = 0) {
  const records = Array.from({ length: samples.length / each }, (_, i) =>
    samples.slice(i * each, (i + 1) * each),
  );
  return bytesOf(
    ...records.flatMap((pixels) => [
      '~'.repeat(before),
      formatRaw({ pixels, bitDepth: 16 }, order),
      '~'.repeat(after),
    ]),
  );
}

const pds = (top, image) =>
  `PDS_VERSION_ID = PDS3\r\n${top}\r\nNOTE = "It is long.\r\nEND\r\nLINES = 9"\r\nOBJECT = IMAGE /* LINES = 7 */\r\nLINES = 2\r\nLINE_SAMPLES = 3\r\nBANDS = 2\r\nSAMPLE_BITS = 16\r\nSAMPLE_TYPE = MSB_INTEGER\r\n${image}\r\nEND_OBJECT\r\nEND\r\n`.padEnd(
    400,
  );
const vicar = (items) => `LBLSIZE=120 FORMAT='HALF' NL=2 NS=3 NB=2 ${items} TASK='X' NBB=9`.padEnd(120, '\0');
const npy = (type, shape, fortran = 'False') =>
  bytesOf(
    '\x93NUMPY\x01\0\x76\0',
    `{'descr': '${type}', 'fortran_order': ${fortran}, 'shape': (${shape}), }`.padEnd(118),
  );
const envi = (keys = '') => `ENVI\nsamples = 3\nlines = 2\nbands = 2\ndata type = 2\n${keys}`;
const esri = (keys) => `nrows 2\nNCOLS 3\nNBANDS 2\nNBITS 16\nPIXELTYPE SIGNEDINT\n${keys}`;

describe.each([
  ['PDS3 by records', pds('RECORD_BYTES = 100\r\n^IMAGE = 5', ''), data(BSQ, 'big')],
  [
    'PDS3 by bytes',
    pds(
      '^IMAGE = 401 <BYTES>',
      'SAMPLE_TYPE = "LSB_INTEGER"\r\nLINE_PREFIX_BYTES = 3\r\nLINE_SUFFIX_BYTES = 1 <BYTES>',
    ),
    data(BSQ, 'little', 3, 3, 1),
  ],
  [
    'PDS3 by lines',
    pds('RECORD_BYTES = 8\r\n^IMAGE = 51', 'BAND_STORAGE_TYPE = LINE_INTERLEAVED\r\nLINE_PREFIX_BYTES = 2'),
    data(BIL, 'big', 3, 2),
  ],
  ['PDS3 by samples', pds('^IMAGE = 401<BYTES>', 'BAND_STORAGE_TYPE = SAMPLE_INTERLEAVED'), data(BIP, 'big')],
  ['VICAR', vicar('RECSIZE=6'), data(BSQ, 'little')],
  [
    'VICAR with binary labels',
    `${vicar("RECSIZE=8 NBB=2 NLB=1 ORG='BIL' INTFMT='HIGH'")}12345678`,
    data(BIL, 'big', 3, 2),
  ],
  ['VICAR by pixels', vicar("RECSIZE=4 ORG='BIP'"), data(BIP, 'little')],
  ['NumPy', npy('>i2', '2, 2, 3'), data(BSQ, 'big')],
  [
    "NumPy in Fortran's order",
    npy('<i2', '2, 2, 3', 'True'),
    data([1, -7, 4, 310, 2, -8, 5, 311, 3, -9, 6, 312], 'little'),
  ],
])('%s', (_, label, samples) => {
  const bytes = bytesOf(label, samples);

  test('reads by its label, with the keys of a raw file too, and gzipped', async () => {
    expect(await reading({ 'a.img': bytes })).toMatchObject(CUBE);
    expect(await reading({ 'a.img': bytes }, AS_RAW)).toMatchObject(CUBE);
    expect(await reading({ 'a.gz': gzipSync(bytes) })).toMatchObject(CUBE);
  });

  test('is refused by name when it is cut off', () =>
    expect(reading({ 'a.img': bytes.subarray(0, -2) }, AS_RAW)).rejects.toThrow(
      /(PDS3|VICAR|NumPy) .*calls for.*--header-bytes/,
    ));
});

test.each([
  [{ 'a.lbl': pds('^IMAGE = "A.IMG"', ''), 'a.img': data(BSQ, 'big') }],
  [
    {
      'a.LBL': pds('RECORD_BYTES = 2\r\n^IMAGE = ("a.x",\r\n 2)', ''),
      'a.x': bytesOf('~~', data(BSQ, 'big')),
    },
  ],
  [{ 'a.hDr': envi(), 'a.cube': data(BSQ, 'little') }],
  [
    {
      'a.hdr': envi('interleave = bil\nmajor frame offsets = {3, 1}'),
      'a.bil': data(BIL, 'little', 6, 3, 1),
    },
  ],
  [{ 'a.hdr': esri('BYTEORDER M\nBANDROWBYTES 7'), 'a.bil': data(BIL, 'big', 3, 0, 1) }],
  [
    {
      'a.hdr': esri('BYTEORDER I\nLAYOUT BIP\nSKIPBYTES 1\nTOTALROWBYTES 14'),
      'a.bip': bytesOf('~', data(BIP, 'little', 6, 0, 2)),
    },
  ],
  [
    {
      'a.hdr': esri('BYTEORDER I\nLAYOUT BSQ\nBANDGAPBYTES 5'),
      'a.bsq': data(BSQ, 'little', 6, 0, 5).subarray(0, -5),
    },
  ],
])('pair %# reads by either name, and both its files are inputs', async (files) => {
  const [names, folder] = [Object.keys(files), scratch(files)];
  for (const name of names) {
    expect(await reading(files, {}, name)).toMatchObject(CUBE);
    expect(inputFiles(`${folder}/${name}`).sort()).toEqual(names.map((each) => `${folder}/${each}`).sort());
  }
});

test('spare bytes and a longer sibling draw warnings, and an equal sibling a refusal', async () => {
  const [exact, padded] = [data(BSQ, 'little'), data(BSQ, 'little', 12, 0, 8)];
  const warned = (pattern) => ({ ...CUBE, warnings: expect.stringMatching(pattern) });
  expect(await reading({ 'a.hdr': envi(), 'a.img': padded })).toMatchObject(warned(/last 8 bytes/));
  expect(await reading({ 'a.hdr': envi(), 'a.img': exact, 'a.raw': padded })).toMatchObject(warned(/a\.raw/));
  await expect(reading({ 'a.hdr': envi(), 'a.img': exact, 'a.raw': exact })).rejects.toThrow(
    /a\.img or .*a\.raw/,
  );
});

test.each(['P5 1', 'II*\0', '\x89PNG', 'SIMPLE  =', '\x1f\x8b\x08'])(
  'samples that spell %j are still samples',
  async (start) => {
    const bytes = bytesOf(start.padEnd(12, '\x01'));
    expect((await reading({ 'a.bsq': bytes, 'a.hdr': envi('data type = 1') })).samples).toEqual([...bytes]);
    expect((await reading({ 'a.y': bytes }, { width: 3, bitDepth: 8 })).samples).toEqual([...bytes]);
  },
);

test("NumPy's bands may be last, and its 64-bit values are narrowed", async () => {
  expect(
    await reading({ a: bytesOf(npy('<i2', '2, 3, 2'), data(BIP, 'little')) }, { width: 3 }),
  ).toMatchObject(CUBE);
  const wide = (...values) => ({
    a: bytesOf(npy('<i8', '1, 2'), new Uint8Array(BigInt64Array.from(values).buffer)),
  });
  expect(await reading(wide(-4n, 3n))).toMatchObject({ bitDepth: 3, signed: true, samples: [-4, 3] });
  await expect(reading(wide(0n, 2n ** 40n))).rejects.toThrow(/beyond 32 bits/);
});

test('headerBytes makes any label a header to pass over, and an unknown label draws a warning', async () => {
  const files = { a: bytesOf(vicar("RECSIZE=6 COMPRESS='BASIC'"), data(BSQ, 'big')) };
  expect(await reading(files, { ...AS_RAW, bands: 2, headerBytes: 120 })).toMatchObject(CUBE);
  await expect(reading(files, { ...AS_RAW, height: 4, headerBytes: 100 })).rejects.toThrow(
    /give --header-bytes 120/,
  );
  expect((await reading({ a: 'Object = Cube\n'.padEnd(72) }, AS_RAW)).warnings).toMatch(/--header-bytes/);
});

test.each([
  [{ a: pds('^IMAGE = 1', 'SAMPLE_TYPE = PC_REAL') }, /PDS3 label .*PC_REAL, not integers/],
  [{ a: pds('^IMAGE = 1', 'ENCODING_TYPE = HUFFMAN_FIRST_DIFFERENCE') }, /compressed/],
  [{ a: pds('^IMAGE = "B.IMG"', '') }, /B\.IMG, which does not lie beside it/],
  [{ a: 'PDS_VERSION_ID = PDS3\nOBJECT = QUBE\nEND_OBJECT = QUBE\nEND' }, /no IMAGE object, only QUBE/],
  [{ a: vicar("RECSIZE=6 COMPRESS='BASIC'") }, /BASIC compression/],
  [{ a: npy('<f4', '2, 3') }, /<f4, not integers/],
  [{ a: npy('|u1', '6,') }, /shape \(6,\)/],
  [{ 'a.hdr': envi('minor frame offsets = {2, 0}') }, /frame offsets/],
  [{ 'a.hdr': esri('PIXELTYPE FLOAT') }, /floats/],
  [{ 'a.gz': gzipSync('P5 1 1 255 a').subarray(0, -3) }, /gzip/],
])('file %# is refused by name', (files, message) => expect(reading(files, AS_RAW)).rejects.toThrow(message));
