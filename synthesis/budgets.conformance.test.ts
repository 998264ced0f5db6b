// The sizes and speeds that the cores are held to. The tools are deterministic, so the figures are exact.
import { expect, test } from 'vitest';
import { EXAMPLES } from '../test-support/testbench.js';
import { report } from './report.js';

const examples = Object.fromEntries(EXAMPLES);
const long = { timeout: 900_000 };

test.each([
  ['demo.yaml', 8500],
  ['housekeeping.yaml', 2000],
  ['pot.yaml', 5000],
])('%s takes at most %i LUTs of a 7-series part', long, async (name, most) => {
  const { luts, latches, memories } = await report(examples[name], { target: 'xc7' });
  expect(luts).toBeLessThanOrEqual(most);
  expect(latches).toBe(0);
  expect(memories.filter(({ mappedTo, depth }) => mappedTo === 'flip-flops' && depth > 16)).toEqual([]);
});

test.each([
  ...['demo', 'housekeeping', 'pot', 'multispectral', 'dwt', 'pot-lut'].map(
    (name) => examples[`${name}.yaml`],
  ),
  ...['bpe', 'line-fifo'].map((core) => ({ ...examples['dwt.yaml'], core })),
  { ...examples['housekeeping.yaml'], core: 'pocket-mask' },
])('$core has a path of at most 6 ns in the OSU cells', long, async (config) => {
  expect((await report(config, { target: 'asic' })).criticalPathNs).toBeLessThanOrEqual(6);
});

test.each([examples['housekeeping.yaml'], { core: 'dwt', bitDepth: 8, maxWidth: 128 }])(
  '$core places and routes on an iCE40 HX8K',
  long,
  async (config) => {
    const { device, criticalPathNs } = await report(config, { target: 'ice40' });
    expect(device.fits).toBe(true);
    expect(criticalPathNs).toBeGreaterThan(0);
  },
);

test('the packet core routes at 120 MHz on an ECP5, and its path is told by module', long, async () => {
  const { route, criticalPathNs } = await report(examples['housekeeping.yaml'], {
    target: 'ecp5',
    route: true,
  });
  expect(route).toMatchObject({ seed: 1, samples: 'bits', part: expect.stringContaining('speed grade 8') });
  expect(route.clockMHz).toBeGreaterThanOrEqual(120);
  const total = route.byModule.reduce((sum, { logicNs, wireNs }) => sum + logicNs + wireNs, 0);
  expect(total).toBeCloseTo(criticalPathNs, 1);
});
