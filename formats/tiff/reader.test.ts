import fs from 'node:fs';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytesInMemory, PIECE_BYTES } from '../../golden-model/byte-source.js';
import { holdLines } from '../../golden-model/cube.js';
import { noiseImage } from '../../golden-model/synthetic-images.js';
import { scratch } from '../../test-support/folders.js';
import { reading } from '../../test-support/readings.js';
import { tiffFile, tiffRow } from '../../test-support/tiffs.js';
import { tool } from '../../test-support/tools.js';
import { readImage } from '../image-file.js';
import { writeImage } from '../image-output.js';
import { unpackLzw } from './lzw.js';
import { openTiff } from './reader.js';

const [SUBFILE, WIDTH, HEIGHT, BITS, COMPRESSION, DESCRIPTION, SAMPLES, ROWS, COUNTS] = [
  254, 256, 257, 258, 259, 270, 277, 278, 279,
];
const [TILE_WIDTH, TILE_HEIGHT, FORMAT, DEPTH, TILE_DEPTH, NO_DATA] = [322, 323, 339, 32997, 32998, 42113];
const FRAMES = [
  [1, 2, 3, 260],
  [5, 6, 7, 520],
  [9, 10, 11, 780],
];

describe.each([false, true])('big-endian %s', (big) => {
  const read = (...pages) => reading({ 'a.tif': tiffFile(pages, big) });
  const row = (samples) => tiffRow(samples, 16, big);
  const page = (samples, tags = {}) => ({
    tags: { [WIDTH]: 2, [HEIGHT]: 2, [BITS]: 16, ...tags },
    blocks: [row(samples)],
  });
  const small = (tags) => page([7], { [WIDTH]: 1, [HEIGHT]: 1, ...tags });

  test.each([3, 10, 12, 14, 20])(
    'signed samples of %i bits are unpacked, with each row on a byte',
    async (bits) => {
      const [min, max] = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
      const blocks = [Buffer.concat([tiffRow([min, 1, max], bits), tiffRow([-1, 2, 3], bits)])];
      expect(
        await read({ tags: { [WIDTH]: 1, [HEIGHT]: 2, [SAMPLES]: 3, [BITS]: bits, [FORMAT]: 2 }, blocks }),
      ).toMatchObject({
        bitDepth: bits,
        samples: [min, -1, 1, 2, max, 3],
      });
    },
  );

  test('a sparse block holds the mark for no data', async () => {
    const { tags } = page([0], { [ROWS]: 1, [FORMAT]: 2, [NO_DATA]: '-9999' });
    expect((await read({ tags, blocks: [null, row([-2, 3])] })).samples).toEqual([-9999, -9999, -2, 3]);
  });

  test.each([0, null])('byte counts of %s are worked out', async (counts) => {
    const plain = page(FRAMES[0], { [COUNTS]: counts });
    for (const one of [
      plain,
      { tags: { ...plain.tags, [COMPRESSION]: 8 }, blocks: plain.blocks.map((block) => deflateSync(block)) },
    ])
      expect(await read(one)).toMatchObject({
        samples: FRAMES[0],
        warnings: expect.stringMatching(/byte counts/),
      });
  });

  test.each([
    ["ImageJ's stack", [page(FRAMES.flat(), { [DESCRIPTION]: 'ImageJ=1.53\nimages=3\n', [COUNTS]: 8 })]],
    [
      "tifffile's stack",
      [page(FRAMES.flat(), { [DESCRIPTION]: '{"shape": [3, 2, 2], "truncated": true}', [COUNTS]: 8 })],
    ],
    [
      'SubIFDs',
      [{ ...page(FRAMES[0]), children: [page(FRAMES[1]), small({ [SUBFILE]: 1 }), page(FRAMES[2])] }],
    ],
    ['SubIFDs of a preview', [{ ...small({ [SUBFILE]: 1 }), children: FRAMES.map((frame) => page(frame)) }]],
    ['pages after a preview', [small({ [SUBFILE]: 1 }), ...FRAMES.map((frame) => page(frame))]],
    ['a volume in strips', [{ ...page([0], { [DEPTH]: 3 }), blocks: FRAMES.map(row) }]],
    [
      'a volume in tiles',
      [
        {
          ...page([0], { [DEPTH]: 3, [TILE_WIDTH]: 2, [TILE_HEIGHT]: 2, [TILE_DEPTH]: 2 }),
          blocks: [row([...FRAMES[0], ...FRAMES[1]]), row([...FRAMES[2], 0, 0, 0, 0])],
        },
      ],
    ],
  ])('the frames of %s are bands', async (_, pages) => {
    expect(await read(...pages)).toMatchObject({ bands: 3, samples: FRAMES.flat(), warnings: '' });
  });

  test.each([
    [page(FRAMES[0], { [DESCRIPTION]: 'ImageJ=1.53\nimages=2\n' }), /stack of 2 frames/],
    [{ ...page(FRAMES[0]), children: [small()] }, /1 smaller pictures/],
    [page(FRAMES[0], { [SUBFILE]: 1 }), /only previews/],
  ])('what is left out of file %# draws a warning', async (one, warning) => {
    expect(await read(one)).toMatchObject({ samples: FRAMES[0], warnings: expect.stringMatching(warning) });
  });

  test.each([
    [{ [COUNTS]: 6 }, /6 of its 8 bytes, by its byte count/],
    [{ [ROWS]: 1 }, /where all its samples are/],
    [{ [COMPRESSION]: 34925 }, /LZMA.*tiffcp/],
    [{ [COMPRESSION]: 8 }, /cannot be unpacked/],
  ])('%j is refused', (tags, message) => expect(read(page(FRAMES[0], tags))).rejects.toThrow(message));
});

test.each([
  '-B -r 1',
  '-f lsb2msb -c none',
  '-f lsb2msb -c lzw -r 999',
  '-f lsb2msb -c packbits',
  '-B -c zstd:2',
  '-c lerc',
  '-c lerc:s1',
  '-c lerc:s2',
])('noise reads back after tiffcp %s', async (flags) => {
  const [folder, image] = [scratch(), noiseImage({ width: 40, height: 400, bitDepth: 8, signed: false })];
  writeImage(`${folder}/a.tif`, image);
  tool(folder, 'tiffcp', ...flags.split(' '), 'a.tif', 'b.tif');
  expect(await readImage(`${folder}/b.tif`)).toEqual(image);
});

describe('one strip of many pieces', () => {
  const image = noiseImage({ width: 1001, height: 1300, bitDepth: 8, signed: false });
  // Long runs give more than a piece from a few bytes, and noise the opposite.
  image.pixels.fill(9, 100_003, 700_001);
  const tags = { [WIDTH]: image.width, [HEIGHT]: image.height, [BITS]: 8, [COMPRESSION]: 8 };
  const packed = deflateSync(Uint8Array.from(image.pixels), { level: 1 });

  async function expectInPieces(file) {
    const source = bytesInMemory(file);
    let most = 0;
    const read = (offset, count) => ((most = Math.max(most, count)), source.read(offset, count));
    const { samples } = holdLines(await openTiff({ ...source, read }));
    expect(samples.findIndex((sample, i) => sample !== image.pixels[i])).toBe(-1);
    expect(most).toBeLessThan(1.01 * PIECE_BYTES);
  }

  test.each(['lzw', 'zip:2', 'packbits', 'none -f lsb2msb'])(
    'is never held whole, after tiffcp -c %s',
    async (flags) => {
      const folder = scratch();
      writeImage(`${folder}/a.tif`, image);
      tool(folder, 'tiffcp', '-r', '1300', '-c', ...flags.split(' '), 'a.tif', 'b.tif');
      await expectInPieces(fs.readFileSync(`${folder}/b.tif`));
    },
  );

  test('may have other bytes after its deflated ones', () =>
    expectInPieces(
      tiffFile([{ tags, blocks: [Buffer.concat([packed, Buffer.alloc(3 * PIECE_BYTES, 1)])] }]),
    ));

  test.each([
    [packed.subarray(0, -9999), /unexpected end/],
    [packed.with(-1, ~packed.at(-1)), /incorrect data check/],
  ])('is refused with damage %#', (block, message) =>
    expect(reading({ 'a.tif': tiffFile([{ tags, blocks: [block] }]) })).rejects.toThrow(message),
  );
});

test('JPEG is read, unless a frame claims more than its strip', async () => {
  const folder = scratch();
  const image = { width: 24, height: 20, bitDepth: 8, signed: false, pixels: new Int32Array(480).fill(128) };
  writeImage(`${folder}/a.tif`, image);
  tool(folder, 'tiffcp', '-c', 'jpeg', '-r', '16', 'a.tif', 'b.tif');
  expect(await readImage(`${folder}/b.tif`)).toEqual(image);
  const bytes = fs.readFileSync(`${folder}/b.tif`);
  const sizeAt = bytes.indexOf('ffc0', 0, 'hex') + 5;
  await expect(reading({ 'a.tif': bytes.fill(0xff, sizeAt, sizeAt + 4) })).rejects.toThrow(/JPEG frame/);
});

test('LZW stops at the length of its block, whatever follows, and refuses a code from nowhere', () => {
  const unpack = (codes) =>
    Array.from(unpackLzw(bytesInMemory(tiffRow(codes, 9)), 5), (piece) => [...piece]).flat();
  expect(unpack([256, 7, 258, 259, 511, 511])).toEqual([7, 7, 7, 7, 7]);
  expect(() => unpack([256, 7, 259])).toThrow(/not in the table/);
});
