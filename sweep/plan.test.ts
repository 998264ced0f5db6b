import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CORE_NAMES } from '../generators/config/registry.js';
import { packagePath } from '../generators/package-root.js';
import { scratch } from '../test-support/folders.js';
import { readMatrix } from './matrix.js';
import { planSweep } from './plan.js';

const plan = (matrix) => planSweep(readMatrix(path.join(scratch({ 'm.yaml': matrix }), 'm.yaml')));
const ids = (jobs) => jobs.map(({ id }) => id);

test("the project's random sweep has every core and every corner, with stalls", () => {
  const jobs = planSweep(readMatrix(packagePath('examples', 'sweeps', 'random.yaml')));
  const configs = jobs.map(({ config }) => config);
  expect(new Set(configs.map((config) => JSON.stringify(config))).size).toBeGreaterThanOrEqual(200);
  expect(new Set(configs.map(({ core }) => core))).toEqual(new Set(CORE_NAMES));
  for (const [core, key, values] of [
    ['ccsds122', 'width', [17]],
    ['ccsds122', 'bitDepth', [1, 16]],
    ['ccsds122', 'blocksPerSegment', [16]],
    ['ccsds122', 'pixelsPerClock', [1, 2, 4, 8]],
    ['ccsds122', 'input', ['video']],
    ['ccsds122', 'columnCorrection', [true]],
    ['ccsds122', 'rateControl', [true]],
    ['multispectral', 'rateControl', [true]],
    ['ccsds122', 'memory', ['external']],
    ['multispectral', 'memory', ['external']],
    ['pot', 'interleave', ['bil']],
    ['ccsds124', 'packetBits', [1, 65535]],
    ['pot', 'bands', [1, 2, 3]],
    ['multispectral', 'bands', [1, 2, 3]],
  ]) {
    const drawn = configs.filter((config) => config.core === core).map((config) => config[key]);
    expect(drawn, `${key} of ${core}`).toEqual(expect.arrayContaining(values));
  }
  expect(jobs.filter(({ inputStall, outputStall }) => inputStall + outputStall > 0).length).toBeGreaterThan(
    150,
  );
});

test('a sensor is given no stall that its FIFO is not sized for', () => {
  const stalls = (memory) =>
    plan(`core: ccsds122\ninput: video\nmemory: ${memory}\nrandom: 12\n`).map((job) => [
      job.inputStall,
      job.outputStall,
    ]);
  expect(stalls('external')).toEqual(Array(12).fill([0, 0]));
  expect(stalls('internal').some(([input]) => input > 0)).toBe(true);
});

test('the seed decides the draws, which keep to the given keys, and more draws keep the first ones', () => {
  const draw = (count, seed) => plan(`core: ccsds122\nbitDepth: [9, 10]\nrandom: ${count}\nseed: ${seed}\n`);
  expect(ids(draw(20, 1)).slice(0, 10)).toEqual(ids(draw(10, 1)));
  expect(ids(draw(10, 2))).not.toEqual(ids(draw(10, 1)));
  expect(new Set(draw(20, 1).map(({ config }) => config.bitDepth))).toEqual(new Set([9, 10]));
});

test("each core takes its own keys, and a key's own list is one value", () => {
  const jobs = plan(
    'core: [ccsds122, ccsds124]\nbitDepth: [4, 8]\nmaxWidth: 32\ncustomWeights: [0, 0, 0, 1, 1, 1, 2, 2, 2, 3]\npacketBits: [8, 9, 10]\n',
  );
  expect(jobs.map(({ config }) => config.bitDepth ?? config.packetBits)).toEqual([4, 8, 8, 9, 10]);
});

test('a job is new when its input file has changed', () => {
  const folder = scratch({ 'm.yaml': 'core: ccsds124\npacketBits: 8\ninputs: a.bin\n', 'a.bin': 'abc' });
  const now = () => ids(planSweep(readMatrix(path.join(folder, 'm.yaml'))));
  const before = now();
  expect(now()).toEqual(before);
  fs.writeFileSync(path.join(folder, 'a.bin'), 'abd');
  expect(now()).not.toEqual(before);
});

test('a matrix takes the spellings that a config takes', () => {
  const plain =
    'core: [ccsds122, ccsds124]\nbitDepth: [8, 12]\nuseFill: false\nrandom: 6\nseed: 16\nstall: [0, 0.5]\n';
  const loose =
    'core: [CCSDS122,\u00a0ccsds124]\nbitDepth:\u00a0["8", "0xC"]\nuseFill: "no"\nrandom: "6"\nseed: 0x10\u00a0\nstall: ["0", " 0.5"]\n';
  expect(plan(loose)).toEqual(plan(plain));
});
