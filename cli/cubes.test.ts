import { expect, test } from 'vitest';
import { formatEnvi } from '../formats/labels/envi.js';
import { encodeCube } from '../golden-model/multispectral/encoder.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { MULTISPECTRAL_CONFIGS, POT_CONFIGS } from '../test-support/cores.js';
import { sha256 } from '../test-support/vectors.js';
import { workspace } from '../test-support/workspace.js';

const cube = terrainCube({ width: 40, height: 33, bands: 3, bitDepth: 16, signed: false });
const files = {
  ...Object.fromEntries(formatEnvi('in.hdr', cube)),
  'c.json': JSON.stringify(MULTISPECTRAL_CONFIGS[0]),
  'lut.yaml': 'core: pot-lut\ntheta: 9',
};

test("theta prints the paper's table, or one depth for a band count", () => {
  const { run } = workspace();
  const rows = run('theta --json').json;
  expect(rows.map(({ signedBits, theta }) => `${signedBits}:${theta}`).join(' ')).toBe(
    '7:null 8:12 9:10 10:10 11:10 12:10 13:10 14:9 15:9 16:9 17:9',
  );
  expect(run('theta --bit-depth 13 --bands 198 --json').json).toMatchObject([
    { imageBits: 13, signedBits: 14, theta: 8, outputBits: 16 },
  ]);
  expect(run('theta --bit-depth 14').stdout).toMatch(/14 +15 +441\.990 +9 +12 +17 +no/);
});

test('with no config a cube is coded losslessly, says when it needs the extended depth, and is recognised again', () => {
  const { run, read } = workspace(files);
  expect(run('encode in.hdr -o s.bin').stdout).toMatch(/19 bits out.*122\.0-B-2/);
  expect(read('s.bin')).toEqual(encodeCube(cube));
  expect(run('decode s.bin -o out.hdr --json').json.images).toMatchObject([{ bands: 3, width: 40 }]);
  expect([read('out.hdr'), read('out.raw')]).toEqual([read('in.hdr'), read('in.raw')]);
  expect(run('encode in.raw -o lossy.bin --rate 2 --json').json).toMatchObject({
    bytes: 990,
    bitsPerSample: 2,
  });
});

test("verify gives encode's bytes, for both cores and the table", () => {
  const small = terrainCube({ ...cube, bitDepth: 3 });
  const { run, read } = workspace({
    ...files,
    ...Object.fromEntries(formatEnvi('small.hdr', small)),
    'pot.json': JSON.stringify(POT_CONFIGS[2]),
  });
  for (const [config, input] of [
    ['c.json', 'in.hdr'],
    ['pot.json', 'small.hdr'],
  ]) {
    const { json } = run(`verify ${config} ${input} -o hw.bin --json`);
    expect(json).toMatchObject({ match: true, samples: 40 * 33 * 3, sha256: sha256(read('hw.bin')) });
    expect(run(`encode ${input} -c ${config} -o sw.bin --json`).json.sha256).toBe(json.sha256);
  }
  expect(run('verify lut.yaml --json').json).toMatchObject({ match: true, samples: 1024 });
  expect(run('generate c.json -o rtl').stdout).toMatch(/memory +[\d.]+ KiB[^]*extended depth/);
});

test.each([
  ['generate c.json -o out --theta 2', /theta is 2.*allowLowTheta/],
  ['generate c.json -o out --training region', /software only/],
  ['verify c.json in.hdr --rate 1', /rate needs rateControl/],
  ['verify c.json', /takes a cube/],
  ['verify c.json in.hdr --bands 4', /bands is 3.*4/],
  ['encode in.hdr -o out --bit-depth 12', /band \d, row \d+, column \d+.*0 to 4095/],
  ['encode in.hdr -o in.raw', /would overwrite/],
  ['encode in.hdr -o out --core ccsds122', /3 bands; pick one/],
  ['theta --bands 70000', /bands is 70000.*1 to 65536/],
])('%s is refused', (line, message) => {
  const { run, list } = workspace(files);
  const { status, stderr } = run(line);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(list()).not.toContain('out');
});
