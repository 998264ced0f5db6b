import { describe, expect, test } from 'vitest';
import { bytesInMemory } from '../golden-model/byte-source.js';
import { encodeSegments } from '../golden-model/ccsds122/encoder.js';
import { intoMemory } from '../golden-model/multispectral/decoding.js';
import { encodeCubeFrames } from '../golden-model/multispectral/encoder.js';
import { crc16, packetize } from '../golden-model/packetizer.js';
import { seededRandom } from '../golden-model/random.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { decodeCubeStream, holdsCubes } from './cube-stream.js';

/** How far the wavelet filters spread the harm. */
const SPREAD = 28;
const cubeOf = (keys) =>
  terrainCube({ width: 40, height: 150, bands: 3, bitDepth: 7, signed: false, ...keys });
const framesOf = (cube, keys = {}) =>
  encodeCubeFrames(cube, { headerParts: 'all', ...keys }).map(({ bytes }) => bytes);
const decode = (source, keys = {}) => intoMemory((receiver) => decodeCubeStream(source, keys, receiver));
const sourceOf = (packets) => bytesInMemory(Buffer.concat(packets));
const without = (packets, ...lost) => sourceOf(packets.filter((_, i) => !lost.includes(i)));

function wrongRows(original, { cube }) {
  const { width, height, samples } = original;
  const rows = new Set();
  samples.forEach((sample, i) => {
    const [band, inBand] = [Math.floor(i / (width * height)), i % (width * height)];
    const row = Math.floor(inBand / width);
    if (row >= cube.height || cube.samples[band * width * cube.height + inBand] !== sample) rows.add(row);
  });
  return [...rows];
}

/** Wrong rows that no reported loss accounts for. */
function unreported(original, found) {
  const near = (row) =>
    found.losses.some(
      ({ firstRow, lastRow }) => row >= firstRow - SPREAD && row <= (lastRow ?? Infinity) + SPREAD,
    );
  return wrongRows(original, found).filter((row) => !near(row));
}

describe.each([
  [{}, {}, 1024],
  [{ bands: 2, height: 131 }, { regionLines: 3 }, 150],
  [{ bands: 1, width: 130, height: 90 }, { regionLines: 20, headerParts: 'all' }, 300],
])('a cube of %j, coded with %j, in packets of %i', (shape, keys, packetBytes) => {
  const cube = cubeOf(shape);
  const packets = [...packetize(framesOf(cube, keys), 5, packetBytes)];

  test('is whole with no loss', () => {
    const { cubes, faults } = decode(sourceOf(packets));
    expect([cubes[0].cube, cubes[0].losses, faults]).toEqual([cube, [], []]);
  });

  test('loses only the rows near any one packet, and says which', () => {
    packets.forEach((_, lost) => {
      const source = without(packets, lost);
      expect(holdsCubes(source, {})).toBe(true);
      const { cubes } = decode(source, keys);
      expect(cubes).toHaveLength(1);
      expect(unreported(cube, cubes[0]), `packet ${lost}`).toEqual([]);
      expect(wrongRows(cube, cubes[0]).length, `packet ${lost}`).toBeLessThanOrEqual(32 + 2 * SPREAD);
    });
  });

  test('reports every row that bursts and scattered losses harm', () => {
    const random = seededRandom(packetBytes);
    for (let trial = 0; trial < 40; trial++) {
      const starts = [0, 1].map(() => Math.floor(random() * packets.length));
      const lost = starts.flatMap((start) =>
        [0, 1, 2, 3, 4].map((i) => start + i).filter(() => random() < 0.6),
      );
      const { cubes } = decode(without(packets, ...lost), { ...keys, bands: cube.bands });
      expect(cubes).toHaveLength(1);
      expect(unreported(cube, cubes[0]), `packets ${lost}`).toEqual([]);
    }
  });
});

describe('one cube', () => {
  const cube = cubeOf();
  const frames = encodeCubeFrames(cube, { headerParts: 'all' });
  const packets = [...packetize(frames.map(({ bytes }) => bytes))];
  const indexOf = (keys) =>
    frames.findIndex((frame) => Object.entries(keys).every(([key, value]) => frame[key] === value));

  test('a lost tag costs nothing', () => {
    const [found] = decode(without(packets, indexOf({ kind: 'tag' }))).cubes;
    expect([found.cube, found.losses]).toEqual([cube, []]);
  });

  test("a lost side record costs only its region's rows", () => {
    const [found] = decode(without(packets, indexOf({ region: 2 }))).cubes;
    expect(found.losses).toMatchObject([{ firstRow: 16, lastRow: 23, segments: 0 }]);
    expect(wrongRows(cube, found).filter((row) => row < 16 || row > 23)).toEqual([]);
  });

  test('a lost header is made up from the defaults, and that is said', () => {
    const { cubes, faults } = decode(without(packets, 0));
    expect(cubes[0].cube).toEqual(cube);
    expect(faults).toEqual([expect.stringMatching(/header .* is lost.* bands 3, bitDepth 7/)]);
  });

  test('a lost header that the defaults do not suit asks for the config', () => {
    const source = without([...packetize(framesOf(cube, { tBits: 4 }))], 0);
    expect(() => decode(source)).toThrow(/--config/);
    expect(decode(source, { tBits: 4 }).cubes[0].cube).toEqual(cube);
  });

  test('with header parts in the first segments only, a band that lost its own takes those of another', () => {
    const sparse = [...packetize(framesOf(cube, { headerParts: 'first' }))];
    const [found] = decode(without(sparse, indexOf({ band: 0, index: 0 }))).cubes;
    expect(Math.max(...wrongRows(cube, found))).toBeLessThan(32 + SPREAD);
  });
});

test('cubes stay apart when the end of one and the start of the next are lost', () => {
  const cubes = [cubeOf(), cubeOf({ width: 33, height: 170 })];
  const [first, second] = cubes.map((cube) => framesOf(cube));
  const packets = [...packetize([...first, ...second])];
  for (const before of [0, 1, 5]) {
    const lost = Array.from({ length: before + 2 }, (_, i) => first.length - before + i);
    const found = decode(without(packets, ...lost)).cubes;
    expect(found.map(({ cube }) => cube.width)).toEqual([40, 33]);
    expect(found.flatMap((one, i) => unreported(cubes[i], one))).toEqual([]);
  }
});

test.each([77, 260])(
  'a cube of %i groups, whose last may look like a side record or wrap the count',
  (groups) => {
    const cube = cubeOf({ width: 128, height: 8 * groups, bands: 2, bitDepth: 2 });
    const packets = [...packetize(framesOf(cube))];
    const [found] = decode(without(packets, packets.length - 3)).cubes;
    expect(found.losses).toEqual([]);
    expect(wrongRows(cube, found)).toEqual([]);
  },
);

test('an image that has lost its first packet is not taken for a cube', () => {
  const segments = encodeSegments(planetImage({ width: 40, height: 150, bitDepth: 8, signed: false }));
  const packets = [...packetize(segments.map(({ bytes }) => bytes))];
  expect([holdsCubes(sourceOf(packets), {}), holdsCubes(without(packets, 0), {})]).toEqual([false, false]);
});

test('wrong bytes under a good CRC give a picture or a typed error', () => {
  const random = seededRandom(7);
  const frames = framesOf(cubeOf({ height: 60 }));
  for (let trial = 0; trial < 300; trial++) {
    const copy = frames.map((frame) => Uint8Array.from(frame));
    const frame = copy[Math.floor(random() ** 2 * copy.length)];
    frame[Math.floor(random() * Math.min(frame.length, 20))] ^= 1 << Math.floor(8 * random());
    const packets = [...packetize(copy)];
    expect(crc16(packets[0])).toBe(0);
    try {
      decode(sourceOf(packets));
    } catch (error) {
      expect(error.exitCode, error.stack).toBeDefined();
    }
  }
});
