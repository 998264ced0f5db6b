import { describe, expect, test } from 'vitest';
import { realCube, realCubes } from '../../test-support/cubes.js';
import { haveVectors, needsVectors } from '../../test-support/vectors.js';
import { decodeCube } from '../multispectral/decoder.js';
import { encodeCube } from '../multispectral/encoder.js';

function decibels({ samples }, stream) {
  const restored = decodeCube(stream).samples;
  return 10 * Math.log10(samples.reduce((sum, value, i) => sum + (value - restored[i]) ** 2, 0));
}

describe.skipIf(!haveVectors)(needsVectors('one pass against two'), () => {
  test.each(realCubes.flatMap((entry) => [0.5, 1, 2].map((rate) => ({ ...entry, rate }))))(
    '$name at $rate bits uses its budget, and is within 1.1 dB',
    (entry) => {
      const cube = realCube(entry);
      const stream = encodeCube(cube, { rateControl: true, rate: entry.rate });
      const rate = (8 * stream.length) / cube.samples.length;
      expect(rate / entry.rate).toBeGreaterThan(0.9);
      expect(rate / entry.rate).toBeLessThanOrEqual(1);
      expect(decibels(cube, stream) - decibels(cube, encodeCube(cube, { rate }))).toBeLessThan(1.1);
    },
  );
});
