import { expect, test } from 'vitest';
import { memoryBits } from '../generators/design.js';
import { generate } from '../generators/generate.js';
import { GUARDED_CONFIGS } from '../test-support/cores.js';
import { describeSecded } from '../test-support/secded-suite.js';
import { upsetInput } from '../test-support/upsets.js';
import { verify } from './verify.js';

describeSecded(GUARDED_CONFIGS.filter(({ core }) => core === 'ccsds124'));

test('the code costs memory and one clock of latency, and without it upsets do harm', async () => {
  const [guarded, plain] = ['secded', 'none'].map((ecc) => ({ ...GUARDED_CONFIGS[1], ecc }));
  const run = (config, upsets) => verify(config, upsetInput(config), { upsets, quickBuild: true });
  const [withCode, without] = [await run(guarded, 50), await run(plain, 50)];
  expect([withCode.match, without.match]).toEqual([true, false]);
  expect(withCode.cycles).toBe((await run(plain, 0)).cycles + 1);
  expect(memoryBits(generate(guarded))).toBeGreaterThan(memoryBits(generate(plain)));
});

test('a weight table in block RAM is refused with secded, which would not cover it', () => {
  expect(() => generate({ core: 'pot-lut', theta: 9, table: 'block', ecc: 'secded' })).toThrow(/use logic/);
});
