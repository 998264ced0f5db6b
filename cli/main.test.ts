// Runs the built program as a user would.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pgmHeader } from '../formats/pgm.js';
import { formatRaw } from '../formats/raw.js';
import { packagePath } from '../generators/package-root.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { workspace as emptyWorkspace } from '../test-support/workspace.js';
import { sha256 } from '../test-support/vectors.js';

const image = planetImage({ width: 61, height: 45, bitDepth: 12, signed: false });
const CONFIG = 'bitDepth: 12\nmaxWidth: 64\n';

const formatPgm = (image) => Buffer.concat([pgmHeader({ ...image, bands: 1 }), formatRaw(image)]);
const workspace = (files = {}) =>
  emptyWorkspace({ 'my image.pgm': formatPgm(image), 'c.yaml': CONFIG, ...files });

test('encode needs no config, and decode restores the file', () => {
  const { run, read } = workspace();
  expect(run('encode IMAGE -o s.bin --json').json).toMatchObject({
    sha256: sha256(encodeImage(image)),
    samples: 61 * 45,
  });
  expect(run('decode s.bin -o new/back.pgm').status).toBe(0);
  expect(read('new/back.pgm')).toEqual(read('my image.pgm'));
});

test('flags override the config, in every form', () => {
  const signed = planetImage({ ...image, signed: true });
  const { run, read } = workspace({
    'in.raw': formatRaw(signed, 'little'),
    'c.json': '{"bitDepth": 12, "width": 61, "byteOrder": "little", "dcStop": true, "stageStop": 1}',
  });
  const flags = '--no-dc-stop --stage-stop 4 --opt-ac-select false --custom-weights 1,1,1,1,2,2,2,3,3,3';
  const expected = encodeImage(signed, { optAcSelect: false, customWeights: [1, 1, 1, 1, 2, 2, 2, 3, 3, 3] });
  expect(run(`encode --signed in.raw -o s.bin -c c.json ${flags} --json`).json.sha256).toBe(sha256(expected));
  run('decode s.bin -o back.raw -c c.json');
  expect(read('back.raw')).toEqual(read('in.raw'));
});

test('a stream of several images gives a file for each', () => {
  const { run, read } = workspace({ 's.bin': Buffer.concat([encodeImage(image), encodeImage(image)]) });
  expect(run('decode s.bin -o out.pgm --json').json.images.map(({ file }) => file)).toEqual([
    'out-1.pgm',
    'out-2.pgm',
  ]);
  expect(read('out-2.pgm')).toEqual(read('my image.pgm'));
});

test("verify reports and saves the hardware's bytes", () => {
  const { run, read } = workspace();
  const { status, json, stderr } = run(
    'verify c.yaml IMAGE -o hw.bin --stall 0.3 --seed 9 --seg-byte-limit 300 --json',
  );
  expect(status).toBe(0);
  expect(read('hw.bin')).toEqual(encodeImage(image, { segByteLimit: 300 }));
  expect(json).toMatchObject({ match: true, samples: 61 * 45, bytes: 900, sha256: sha256(read('hw.bin')) });
  expect(json.cycles).toBeGreaterThan(61 * 45);
  expect(stderr).toMatch(/simulating: 100%/);
});

test('verify fails on generated Verilog that was broken, and can write its waveform', () => {
  const { cwd, run, read } = workspace();
  run('generate c.yaml --core line-fifo -o rtl');
  const edit = read('rtl/line_fifo_ram.v').toString().replace('<= wr_data', '<= wr_data | 1');
  fs.writeFileSync(path.join(cwd, 'rtl/line_fifo_ram.v'), edit);
  const { status, stdout } = run('verify c.yaml IMAGE --core line-fifo --rtl rtl --waveform w/a.vcd');
  expect([status, stdout]).toEqual([1, expect.stringMatching(/match +NO: row 0, column \d+/)]);
  expect(read('w/a.vcd').toString()).toMatch(/m_axis_tdata/);
});

test('verify counts the outcomes of upsets in registers', () => {
  const { run } = workspace();
  const line = 'verify c.yaml IMAGE --core line-fifo --redundancy triple --quick-build --register-upsets 5';
  const { status, json } = run(`${line} --json`);
  expect([status, json.registerUpsets]).toMatchObject([
    0,
    { harmless: 5, flagged: 0, spoiled: 0, lasting: 0 },
  ]);
  expect(run(line).stdout).toMatch(/harmless +5.*\n +flagged +0.*\n +spoiled +0.*\n +lasting +0/);
});

test('without Verilator, generate works and verify says how to install it', () => {
  const { cwd, run } = workspace();
  expect(run('generate c.yaml -o rtl --json', { PATH: cwd }).json.files).toContain('ccsds122.v');
  const { status, stderr } = run('verify c.yaml IMAGE', { PATH: cwd });
  expect([status, stderr]).toEqual([
    3,
    expect.stringMatching(/verilator was not found[^]*apt-get install verilator/),
  ]);
});

test.each([
  ['generate c.yaml -o out --bit-depth 17', 2, /bitDepth is 17; allowed: 1 to 16/],
  ['generate c.yaml', 2, /--output/],
  ['generate c.yaml -o out --bit-dept 8', 2, /unknown option/],
  ['generate none.yaml -o out', 2, /cannot read none\.yaml: there is no such file/],
  ['generate bad.yaml -o out', 2, /bad\.yaml: it is not valid YAML.*line \d/],
  ['generate c.yaml -o cut.bin', 2, /cut\.bin.*not a folder/],
  ['verify c.yaml IMAGE --max-width 40 -o out', 2, /width is 61; maxWidth allows 17 to 40/],
  ['verify c.yaml IMAGE --bit-depth 8', 2, /row \d+, column \d+.*0 to 255/],
  ['verify c.yaml IMAGE --stall 50', 2, /0 to 0\.99/],
  ['verify c.yaml IMAGE --waveform IMAGE', 2, /would overwrite/],
  ['encode IMAGE -o IMAGE', 2, /would overwrite/],
  ['encode IMAGE -o .', 2, /is a folder/],
  ['decode cut.bin -o out.jpg', 2, /allowed: \.pgm/],
  ['decode IMAGE -o out.pgm', 1, /is this a CCSDS 122/],
])('%s exits %i and writes nothing', (line, status, message) => {
  const { run, list, read } = workspace({
    'bad.yaml': 'a: [1\nb: 2',
    'cut.bin': encodeImage(image).subarray(0, 1200),
  });
  const before = list();
  const result = run(`${line} --json`);
  expect([result.status, result.json.exitCode]).toEqual([status, status]);
  expect(result.stderr).toMatch(message);
  expect([list(), read('my image.pgm')]).toEqual([before, formatPgm(image)]);
});

test('the example bench runs against the built package', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [packagePath('examples/bench.mjs')], {
    encoding: 'utf8',
  });
  expect([status, stdout], stderr).toEqual([0, expect.stringMatching(/both images restored/)]);
});
