import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { mostCoderClocks } from '../generators/ccsds122/clocks.js';
import { parseConfig, resolveCore } from '../generators/config/config.js';
import { scratch } from '../test-support/folders.js';
import { lineFifo } from './cores/images.js';
import { writeJob } from './job-folder.js';
import { readMatrix } from './matrix.js';
import { planSweep } from './plan.js';
import { runJob } from './run-job.js';

const plan = (matrix) => planSweep(readMatrix(path.join(scratch({ 'm.yaml': matrix }), 'm.yaml')));

test('a job that matches, but takes a clock more than its core promises, is slow', async () => {
  const [job] = plan('core: line-fifo\nbitDepth: 8\nmaxWidth: 20\nheight: 20\n');
  const folder = scratch();
  writeJob(folder, job);
  expect((await runJob(folder)).status).toBe('pass');
  vi.spyOn(lineFifo, 'mostClocks').mockReturnValue(401);
  expect(await runJob(folder)).toMatchObject({
    status: 'slow',
    message: expect.stringMatching(/402 clocks/),
  });
});

test('random sweeps have long runs of noise with no stalls, whose segments are out of step with their strips', () => {
  const timed = plan('core: ccsds122\nrandom: 80\n').filter(
    ({ recipe, inputStall, outputStall }) =>
      recipe.pattern === 'noise' && recipe.size.height === 1024 && inputStall + outputStall === 0,
  );
  expect(
    timed.filter(({ config }) => config.blocksPerSegment % Math.ceil(config.width / 8) !== 0).length,
  ).toBeGreaterThan(4);
});

test('the promise is over 0.95 pixels a clock for 1024 lines in segments of about a strip', () => {
  const config = resolveCore(parseConfig({ bitDepth: 12, maxWidth: 1024, blocksPerSegment: 128 }));
  expect((1000 * 1024) / mostCoderClocks(config, { width: 1000, height: 1024 }, 0)).toBeGreaterThan(0.95);
});
