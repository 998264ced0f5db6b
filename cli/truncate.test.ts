import { expect, test } from 'vitest';
import { splitSpacePackets } from '../formats/capture.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { encodeCubeFrames } from '../golden-model/multispectral/encoder.js';
import { packetize } from '../golden-model/packetizer.js';
import { paintCube } from '../golden-model/synthetic-cubes.js';
import { workspace } from '../test-support/workspace.js';

const shape = { width: 70, height: 91, bands: 3, bitDepth: 8, signed: false };
const { width, height, bands } = shape;
/** A slope, which the wavelet's low-pass filter leaves as it is, under a fine pattern, which it removes. */
const slope = (x, y, band) => 70 + x + (y >> 1) + 9 * band;
const cube = paintCube(shape, () => 0);
cube.samples.forEach((_, i) => {
  const [x, y, band] = [i % width, Math.floor(i / width) % height, Math.floor(i / (width * height))];
  cube.samples[i] = slope(x, y, band) + (x % 2 ? 1 : -1) * ((7 * y + x * x) % 11);
});
const image = { ...shape, pixels: cube.samples.slice(0, width * height) };
const frames = encodeCubeFrames(cube, { headerParts: 'all' }).map(({ bytes }) => bytes);
const packets = [...packetize(frames, 321, 77)];
const FILES = {
  'image.bin': encodeImage(image),
  'float.bin': encodeImage(image, { dwt: 'float', transpose: true, segByteLimit: 500, useFill: true }),
  'cube.bin': Buffer.concat(frames),
  'packets.bin': Buffer.concat(packets),
  'lossy.bin': Buffer.concat(packets.toSpliced(packets.length >> 1, 1)),
};

test('packets count towards the rate, and keep their APID and their size', () => {
  const { run, read } = workspace(FILES);
  const { json } = run('truncate packets.bin --rate 1.5 -o cut.bin --json');
  expect(json).toMatchObject({ samples: cube.samples.length, bytes: read('cut.bin').length });
  expect(json.bitsPerSample).toBeLessThanOrEqual(1.5);
  expect(json.bitsPerSample).toBeGreaterThan(1.48);
  const cut = splitSpacePackets(read('cut.bin')).packets;
  expect(cut.filter(({ apid, bytes }) => apid !== 321 || bytes.length > 77)).toEqual([]);
  expect(run('decode cut.bin -o out.raw --json').json.images).toMatchObject([{ ...shape, losses: [] }]);
});

test.each([
  ['image.bin', 2, /rate is missing/],
  ['image.bin --rate 0.001', 2, /image.bin: rate is 0.001, but .* need/],
  ['image.bin --core ccsds124', 2, /lossless/],
  ['lossy.bin --rate 1', 1, /before byte \d+ are lost.*decode restores/],
])('truncate %s is refused, and writes nothing', (line, status, message) => {
  const { run, list } = workspace(FILES);
  expect(run(`truncate ${line} -o cut.bin`)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(list()).not.toContain('cut.bin');
});

test.each([
  ['image.bin', 1, 0],
  ['float.bin', 1, 0],
  ['cube.bin', bands, 0],
  ['packets.bin', bands, 0],
  ['lossy.bin', bands, 1],
])('the preview of %s is the picture, an eighth as large', (file, ownBands, status) => {
  const { run, read } = workspace(FILES);
  const result = run(`decode ${file} --preview -o small.raw --json`);
  expect(result).toMatchObject({ status, json: { images: [{ width: 9, height: 12, bands: ownBands }] } });
  const errors = [...read('small.raw')].map((sample, i) =>
    Math.abs(sample - slope(8 * (i % 9), 8 * (Math.floor(i / 9) % 12), Math.floor(i / (9 * 12)))),
  );
  // A damaged stream's preview is of means, which lie half a block further on.
  expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThan(status ? 7 : 2.5);
});
