import { describe, expect, test } from 'vitest';
import { FPGA_TARGETS } from '../constraints/targets.js';
import { parseConfig } from '../generators/config/config.js';
import { noiseImage } from '../golden-model/synthetic-images.js';
import { EVERY_MODULE, PACKETIZED } from '../test-support/cores.js';
import {
  campaignInput,
  expectAllTripled,
  expectCopiesKept,
  expectSoundParity,
} from '../test-support/redundancy.js';
import { prepareJob } from './jobs.js';
import { upsetRegisters } from './register-upsets.js';
import { verify } from './verify.js';

const RUNS = Number(process.env.RUNS ?? 300);
const IMAGE = { bitDepth: 6, maxWidth: 24 };
const CUBE = { bands: 3, bitDepth: 4, maxWidth: 17, tBits: 4, regionLines: 2 };
const EXTERNAL = { memory: 'external', axiBits: 32 };
const DOWNLINK = { rateControl: true, rate: 2, packetizer: true, packetBytes: 40 };

const CONFIGS = [
  { ...IMAGE, pixelsPerClock: 2, dwt: 'float', reset: 'sync-low' },
  { ...IMAGE, ...DOWNLINK, input: 'video', columnCorrection: true },
  { ...IMAGE, ...EXTERNAL, ecc: 'secded', axiLite: true },
  PACKETIZED.bytes,
  { ...CUBE, core: 'pot' },
  { ...CUBE, ...EXTERNAL, core: 'pot', interleave: 'bil', training: 'external' },
  { ...CUBE, ...EXTERNAL, ...DOWNLINK, rate: 6, core: 'multispectral', reset: 'async-high' },
  ...['dwt', 'bpe', 'line-fifo'].map((core) => ({ ...IMAGE, core })),
  { ...IMAGE, core: 'bpe', pixelsPerClock: 2, ecc: 'secded', reset: 'async-low' },
  { core: 'pocket-mask', packetBits: 40 },
  { core: 'pot-lut', theta: 4, tBits: 4 },
];

describe.each(['parity', 'triple'])('%s', (redundancy) => {
  test.each(CONFIGS)('keeps its promise in %j', { timeout: 1_800_000 }, async (config) => {
    const stalls = config.input ? {} : { inputStall: 0.1, outputStall: 0.2 };
    const result = await verify({ ...config, redundancy }, campaignInput(config), {
      ...stalls,
      registerUpsets: RUNS,
    });
    expect(result).toMatchObject({ mismatch: null, registerUpsets: { runs: RUNS } });
  });

  test.each(Object.entries(FPGA_TARGETS))('keeps its copies in synthesis for %s', (_, { synthesis }) =>
    expectCopiesKept({ core: 'pocket-mask', packetBits: 16, inputBits: 8, redundancy }, synthesis),
  );
});

// Noise fills the buffers, where a wrong value would be most likely to hang the core.
test.each([
  { ...IMAGE, ...DOWNLINK, rate: 5 },
  { ...IMAGE, ...EXTERNAL },
  { ...IMAGE, pixelsPerClock: 4, coders: 2 },
  { ...CUBE, core: 'multispectral' },
])(
  'no upset lasts in the registers that parity leaves alone, in %j',
  { timeout: 1_800_000 },
  async (config) => {
    const data = config.bands
      ? campaignInput(config)
      : noiseImage({ ...IMAGE, width: 24, height: 24, signed: false });
    const job = prepareJob(parseConfig({ ...config, redundancy: 'parity' }), data);
    const counts = await upsetRegisters(job, 3 * RUNS, { among: /^(?!.*u_(pair|triple))/ });
    expect(counts).toMatchObject({ lasting: 0, unrecovered: 0 });
    expect(counts.spoiled).toBeGreaterThan(0);
  },
);

test.each(EVERY_MODULE)('every flip-flop has three copies in %j', expectAllTripled);

test.each(EVERY_MODULE)('parity is clean, and counted right, in %j', expectSoundParity);
