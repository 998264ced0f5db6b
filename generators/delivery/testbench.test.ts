// Verilator has no X. In Icarus every register and RAM word starts as X, and the testbench fails on one.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  BY_LINE_POT,
  CORES,
  EXTERNAL_CORES,
  GUARDED_CONFIGS,
  MULTISPECTRAL_CONFIGS,
  PACKET_CONFIGS,
  PACKETIZED,
  POT_CONFIGS,
} from '../../test-support/cores.js';
import { compileTestbench, EXAMPLES } from '../../test-support/testbench.js';
import { RESETS } from '../reset.js';

const corners = [
  CORES.odd,
  CORES.tiny,
  { ...CORES.odd, core: 'bpe' },
  { ...CORES.odd, core: 'line-fifo' },
  PACKET_CONFIGS.bit,
  PACKET_CONFIGS.narrow,
  PACKET_CONFIGS.odd,
  { ...PACKET_CONFIGS.odd, core: 'pocket-mask' },
  ...POT_CONFIGS,
  { ...POT_CONFIGS[2], maxWidth: 1 },
  ...MULTISPECTRAL_CONFIGS,
  { ...CORES.float, maxWidth: 27, pixelsPerClock: 4 },
  ...GUARDED_CONFIGS,
  PACKETIZED.vectors,
  PACKETIZED.bytes,
  { ...PACKETIZED.cube, bands: 2, rateControl: true, ecc: 'secded' },
  BY_LINE_POT,
  EXTERNAL_CORES.wide,
  EXTERNAL_CORES.pot,
  { ...PACKET_CONFIGS.narrow, redundancy: 'triple' },
  { core: 'bpe', bitDepth: 4, maxWidth: 17, redundancy: 'parity' },
  { ...EXTERNAL_CORES.pot, maxWidth: 20, ecc: 'secded', redundancy: 'parity' },
].map((config, i) => ({ ...config, reset: RESETS[i % RESETS.length] }));

// `make conformance` runs the others.
const examples = EXAMPLES.filter(([name]) => /^(demo|dwt|housekeeping|pot|pot-lut|sensor)\.yaml$/.test(name));

test.each([...examples, ...corners.map((config) => [JSON.stringify(config), config])])(
  'passes for %s',
  (_, config) => {
    const { warnings, run } = compileTestbench(config);
    expect(warnings).toBe('');
    expect(run()).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/clocks, last after \d+\nPASS\n$/),
    });
  },
);

describe.each([{ ...CORES.tiny, core: 'dwt' }, PACKET_CONFIGS.narrow, POT_CONFIGS[4]])(
  'for $core',
  (config) => {
    const failure = (reason) => ({
      status: 1,
      stdout: expect.stringMatching(new RegExp(`FAIL: .*${reason}`)),
    });

    test('it fails when any one vector file is changed, cut short or missing', () => {
      const { folder, run } = compileTestbench(config);
      const files = fs.readdirSync(path.join(folder, 'tb')).filter((name) => name.endsWith('.hex'));
      expect(files.length).toBeGreaterThan(1);
      for (const file of files.map((name) => path.join(folder, 'tb', name))) {
        const text = fs.readFileSync(file, 'utf8');
        fs.writeFileSync(
          file,
          text.replace(/(?<=\n.*\n\w*?)[0-9a-f](?=_)/, (digit) => (parseInt(digit, 16) ^ 1).toString(16)),
        );
        expect(run(), file).toMatchObject(failure('is wrong'));
        fs.writeFileSync(file, text.replace(/.*\n$/, ''));
        expect(run()).toMatchObject(failure('missing or cut short'));
        fs.rmSync(file);
        expect(run()).toMatchObject(failure('missing or cut short'));
        fs.writeFileSync(file, text);
      }
      expect(run('tb').stdout).toMatch(/PASS/);
    });
  },
);

test.each([
  ['hangs', 'x_fifo.v', 'DEPTH - SLACK', '0'],
  ['unknown', 'x_fifo.v', 'if (rst)', "if (1'b0)"],
])('it says when a broken core %s', (reason, module, from, to) => {
  const { run } = compileTestbench({ ...CORES.tiny, core: 'line-fifo', name: 'x' }, (folder) => {
    const file = path.join(folder, module);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll(from, to));
    return ['-f', 'x.f'];
  });
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining(reason) });
});
