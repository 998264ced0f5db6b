import { describe, expect, test } from 'vitest';
import { packagePath } from '../generators/package-root.js';
import { writeImage } from '../formats/image-output.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { CORES, EVERY_MODULE, PACKETIZED } from '../test-support/cores.js';
import {
  cases,
  currentVerilator,
  delivered,
  HAS_CURRENT_VERILATOR,
  IS_QUICK,
  python,
  runWith,
  spoil,
} from '../test-support/ecosystem.js';
import { scratch } from '../test-support/folders.js';
import { EXAMPLES } from '../test-support/testbench.js';

const EVERYTHING = { ...PACKETIZED.cube, rateControl: true, ecc: 'secded', axiLite: true };
const SENSOR = { ...CORES.tight, input: 'video', columnCorrection: true, memory: 'external', ecc: 'secded' };
const REDUNDANT = ['parity', 'triple'].flatMap((redundancy) =>
  [EVERYTHING, SENSOR, { ...CORES.tight, core: 'dwt', input: 'video' }].map((config) => ({
    ...config,
    redundancy,
  })),
);
const CONFIGS = cases(
  [EVERYTHING, PACKETIZED.bytes, { ...PACKETIZED.bytes, redundancy: 'parity' }],
  [...EVERY_MODULE, ...REDUNDANT, ...EXAMPLES.map(([, config]) => config)],
);

const slang = ({ folder, top }) =>
  runWith(
    python().bin,
    folder,
    'python',
    packagePath('ecosystem/slang.py'),
    ...`-Wextra tb/${top}_assertions.sv -f ${top}.f tb/${top}_tb.v`.split(' '),
  );
const verilator = ({ folder, top }) =>
  runWith(currentVerilator(), folder, 'verilator', '--lint-only', '-Wall', '-f', `${top}.f`);

function spoiled() {
  const core = delivered({ ...CORES.tiny, core: 'line-fifo', name: 'x' });
  spoil(core.folder, 'x_ram.v', 'words[rd_addr]', 'words[DEPTH]');
  return core;
}

describe('slang', () => {
  test.each(CONFIGS)('has no warning for the core, testbench or assertions of %j', (config) => {
    expect(slang(delivered(config)).log).toMatch(/\b0 errors, 0 warnings/);
  });

  test('does warn of a core that is spoiled', () => {
    expect(slang(spoiled()).log).toContain('index-oob');
  });
});

describe.skipIf(!HAS_CURRENT_VERILATOR)('a current Verilator', () => {
  test.each(CONFIGS)('has no warning for %j', (config) => {
    const { status, log } = verilator(delivered(config));
    expect(log).not.toContain('%');
    expect(status).toBe(0);
  });

  test('does warn of a core that is spoiled', () => {
    expect(verilator(spoiled()).log).toContain('%Warning');
  });

  test
    .skipIf(IS_QUICK)
    .each([
      '--pixels-per-clock 2 --packetizer --axi-lite --output-stall 0.3',
      '--core dwt --input video --ecc secded --upsets 50',
      '--core dwt --redundancy parity --register-upsets 20',
      '--memory external --stall 0.2',
    ])('runs verify %s', (flags) => {
    const image = planetImage({ width: 40, height: 33, bitDepth: 8, signed: false });
    const folder = scratch({ 'c.yaml': 'core: ccsds122' });
    writeImage(`${folder}/a.pgm`, image);
    const command = [packagePath('dist/cli/bin.cjs'), ...`verify c.yaml a.pgm --json ${flags}`.split(' ')];
    expect(runWith(currentVerilator(), folder, process.execPath, ...command)).toMatchObject({
      status: 0,
      log: expect.stringMatching(/"match": ?true/),
    });
  });
});
