import { expect, test } from 'vitest';
import { bytesInMemory } from '../byte-source.js';
import { cubeSource } from '../cube.js';
import { IN_MEMORY } from '../host.js';
import { CubeTransform } from '../pot/cube-transform.js';
import { regionCount } from '../pot/format.js';
import { MemoryScratch } from '../scratch.js';
import { StripStore } from '../strip-store.js';
import { terrainCube } from '../synthetic-cubes.js';
import { decodePlainCubes } from './decoder.js';
import { encodeCube, encodeCubeFrames, streamCubeFrames } from './encoder.js';
import { FrameOrder } from './frame-order.js';

/** A segment is a strip. */
const cube = terrainCube({ width: 125, height: 203, bands: 5, bitDepth: 11, signed: true });

/** The cube as a source that shows `see` the end of each read. */
function watched(see) {
  const source = cubeSource(cube);
  return { ...source, lines: (band, first, count) => (see(first + count), source.lines(band, first, count)) };
}

test.each([{}, { training: 'region', regionLines: 4 }, { rateControl: true, rate: 2 }])(
  'with %j the encoder reads no more than four strips ahead of what it writes',
  (keys) => {
    let read = 0;
    const source = watched((end) => (read = end));
    const leads = [];
    for (const frame of streamCubeFrames(new CubeTransform(source, keys), keys))
      if (frame.kind === 'segment') leads.push(read - 8 * frame.index);
    expect(Math.max(...leads)).toBe(32);
  },
);

test.each([{}, { rate: 1 }, { regionLines: 50 }])(
  'with %j the decoder gives out lines five strips behind what it reads',
  (keys) => {
    let lines = 0;
    const lags = [];
    decodePlainCubes(bytesInMemory(encodeCube(cube, keys)), {
      ...IN_MEMORY,
      open: () => ({ add: ([samples]) => (lines += samples.length / cube.width) }),
      onSegment: ({ count }) => lags.push(8 * count - lines),
    });
    expect([lines, Math.max(...lags)]).toEqual([cube.height, 40]);
  },
);

test('every scratch is closed, wherever the input fails or the reader stops', () => {
  const keys = { training: 'region', regionLines: 0, rate: 1 };
  let [opened, closed] = [0, 0];
  const openScratch = () => (opened++, Object.assign(new MemoryScratch(), { close: () => closed++ }));
  const frames = (see) => streamCubeFrames(new CubeTransform(watched(see), keys, { openScratch }), keys);
  for (const failing of [300, 450, 600]) {
    let reads = 0;
    const fail = () => {
      if (++reads === failing) throw new Error('unplugged');
    };
    expect(() => [...frames(fail)]).toThrow('unplugged');
  }
  const [first] = frames(() => {});
  expect(first.kind).toBe('side');
  expect(opened).toBeGreaterThanOrEqual(8);
  expect(closed).toBe(opened);
});

test.each([
  { regionLines: 1, blocksPerSegment: 16 },
  { regionLines: 13, blocksPerSegment: 37 },
  { regionLines: 0, blocksPerSegment: 23, training: 'region' },
])("with %j, a frame's place follows from its position, and the other way round", (keys) => {
  const frames = encodeCubeFrames(cube, keys);
  const layout = { ...keys, bands: cube.bands, stripBlocks: 16 };
  const order = new FrameOrder(layout, frames.at(-1).index + 1, regionCount(keys.regionLines, cube.height));
  expect([order.length, order.at(frames.length)]).toEqual([frames.length, undefined]);
  frames.forEach(({ kind, region, band, index: group }, position) => {
    expect(order.at(position)).toEqual({ kind: region === 0 ? 'header' : kind, region, band, group });
    if (kind === 'tag') return;
    expect(kind === 'side' ? order.ofSide(region) : order.ofSegment(group, band)).toBe(position);
  });
});

test('a store gives back any run of lines, of the second cube in its scratch too', () => {
  const [scratch, source] = [new MemoryScratch(), cubeSource(cube)];
  scratch.append(new Uint8Array(6));
  const store = new StripStore(cube, scratch);
  for (let first = 0; first < cube.height; first += 8)
    store.add([0, 1, 2, 3, 4].map((band) => source.lines(band, first, Math.min(8, cube.height - first))));
  for (const [band, first, count] of [
    [0, 0, 203],
    [2, 7, 2],
    [4, 193, 10],
    [3, 202, 1],
  ])
    expect(store.source.lines(band, first, count)).toEqual(source.lines(band, first, count));
});
