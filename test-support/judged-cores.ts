// The cores on which coverage and mutants are counted, with the benches that each gets.
import { expect } from 'vitest';
import { seededRandom } from '../golden-model/random.js';
import { paintCube } from '../golden-model/synthetic-cubes.js';
import { noiseImage } from '../golden-model/synthetic-images.js';
import { verify } from '../sim/verify.js';
import { checkBadSizes, checkCutCube, checkShortLines, checkWrongLoads } from './bad-cubes.js';
import {
  checkBadFrames,
  checkBadSettings,
  checkSmallSegments,
  checkWholeWordLimits,
  checkWrongMarks,
} from './bad-images.js';
import { CORES, GUARDED_CONFIGS, MULTISPECTRAL_CONFIGS, PACKET_CONFIGS, POT_CONFIGS } from './cores.js';
import { checkCubeSequences, checkGrainyCubes } from './cubes.js';
import { checkPacketSequences } from './packet-sequences.js';
import { checkBackedUpEnds, checkClampedSteps, checkSpecks } from './rare-cubes.js';
import { REGISTER_CHECKS } from './registers.js';
import { checkCodeOptions, checkLoneCoefficients, checkResets, checkSequences } from './sequences.js';
import {
  checkDoubleUpsets,
  checkInjection,
  checkSafeStates,
  checkSingleUpsets,
  upsetInput,
} from './upsets.js';

/** The output matches with and without stalls, and without them takes exactly so many clocks. */
const takes = (clocks: number, keys = {}) =>
  async function checkClocks({ config }) {
    const input = config.core === 'pot-lut' ? undefined : upsetInput(config);
    const run = (options) => verify({ ...config, ...keys }, input, options);
    expect(await run({})).toMatchObject({ mismatch: null, cycles: clocks });
    expect(await run({ inputStall: 0.3, outputStall: 0.8 })).toMatchObject({ mismatch: null });
  };

/** Noise into an output that is hardly ever ready fills every buffer. */
async function checkBackedUp({ config }) {
  const random = seededRandom(1);
  const shape = { ...config, width: config.maxWidth, height: 120 };
  const input = config.bands ? paintCube(shape, random) : noiseImage(shape);
  expect(await verify(config, input, { outputStall: 0.98 })).toMatchObject({ mismatch: null });
}

const images = [
  checkBackedUp,
  (core) => checkSequences(core, 1, 25),
  (core) => checkResets(core, 30),
  checkBadSettings,
  checkBadFrames,
  (core) => checkWrongMarks(core, 20),
  checkSmallSegments,
  checkSafeStates,
  (core) => checkCodeOptions(core, 600),
];
const packets = [(core) => checkPacketSequences(core, 1, 30), checkSafeStates];
const cubes = [(core) => checkCubeSequences(core, 1, 10), checkBadSizes, checkSafeStates];
const pot = (bands) => POT_CONFIGS.find((config) => config.bands === bands);

export const JUDGED_CORES = [
  {
    name: 'ccsds122',
    config: CORES.odd,
    benches: [takes(65860), ...images, checkWholeWordLimits, checkLoneCoefficients],
  },
  {
    name: 'ccsds122, 4 pixels a clock',
    config: CORES.four,
    benches: [takes(11032), takes(15577, { blocksPerSegment: 192 }), ...images],
  },
  { name: 'ccsds122, float', config: CORES.float, benches: [takes(13265), ...images] },
  { name: 'ccsds124', config: PACKET_CONFIGS.odd, benches: [takes(5105), ...packets] },
  {
    name: 'ccsds124, secded',
    config: GUARDED_CONFIGS[1],
    benches: [takes(6976), ...packets, checkInjection, checkSingleUpsets, checkDoubleUpsets],
  },
  { name: 'pot', config: pot(9), benches: [takes(22812), ...cubes, checkShortLines] },
  {
    name: 'pot, external',
    config: pot(5),
    benches: [takes(12188), ...cubes, checkShortLines, checkWrongLoads],
  },
  {
    name: 'multispectral',
    config: MULTISPECTRAL_CONFIGS[0],
    benches: [
      takes(21210),
      ...cubes,
      checkCutCube,
      checkBackedUp,
      checkBackedUpEnds,
      checkSpecks,
      (core) => checkGrainyCubes(core, 120),
    ],
  },
  {
    name: 'pot, original',
    config: { core: 'pot', variant: 'original', bands: 16, bitDepth: 16, maxWidth: 16, regionLines: 1 },
    benches: [checkClampedSteps, (core) => checkCubeSequences(core, 1, 10)],
    only: 'pot_statistics.v',
  },
  // Of these, only the top module is not in one of the cores above.
  ...[
    {
      name: 'AXI4-Lite wrapper',
      config: { ...CORES.tiny, axiLite: true },
      benches: [takes(7619), ...Object.values(REGISTER_CHECKS)],
    },
    { name: 'dwt', config: { ...CORES.tiny, core: 'dwt' }, benches: [takes(7483)] },
    { name: 'bpe', config: { ...CORES.tiny, core: 'bpe' }, benches: [takes(2857)] },
    { name: 'line-fifo', config: { ...CORES.tight, core: 'line-fifo' }, benches: [takes(19202)] },
    {
      name: 'pocket-mask',
      config: { ...PACKET_CONFIGS.narrow, core: 'pocket-mask', inputBits: 16 },
      benches: [takes(4502, { newMaskPeriod: 3 })],
    },
    { name: 'pot-lut', config: { core: 'pot-lut', theta: 9 }, benches: [takes(1025)] },
  ].map((block) => ({ ...block, topOnly: true })),
];

/** Weight tables are left out, or their thousands of rows would swamp the logic. The `pot-lut` tests read every row. */
export function judgedFiles({ topOnly, only }, core): string[] {
  if (only) return [only];
  return topOnly
    ? [`${core.wrapper ?? core.top}.v`]
    : [...core.files.keys()].filter((file) => !file.endsWith('_weights.v'));
}
