// The delivered testbenches that take Icarus longest.
import { expect, test } from 'vitest';
import { EXTERNAL_CORES, PACKETIZED } from '../../test-support/cores.js';
import { compileTestbench, EXAMPLES } from '../../test-support/testbench.js';

test.each([
  // The spectrometer has too many bands. The last case has its options.
  ...EXAMPLES.filter(([name]) => name !== 'spectrometer.yaml'),
  ['a narrow memory bus', EXTERNAL_CORES.fast],
  ['a cube by line in external memory', { ...EXTERNAL_CORES.cube, ecc: 'secded' }],
  [
    'the coder alone with parity',
    { core: 'bpe', bitDepth: 4, maxWidth: 24, redundancy: 'parity', ecc: 'secded' },
  ],
  ...['parity', 'triple'].flatMap((redundancy) => [
    [
      `a downlink with ${redundancy}`,
      { ...PACKETIZED.image, rateControl: true, pixelsPerClock: 2, redundancy },
    ],
    [
      `a cube in external memory with ${redundancy}`,
      { ...PACKETIZED.cube, bands: 2, memory: 'external', redundancy },
    ],
  ]),
])('the testbench passes for %s', (_, config) => {
  const { warnings, run } = compileTestbench(config);
  expect(warnings).toBe('');
  expect(run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/\nPASS\n$/) });
});
