import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readCube } from '../formats/image-file.js';
import { formatEnvi } from '../formats/labels/envi.js';
import { formatRaw } from '../formats/raw.js';
import { formatTiff } from '../formats/tiff/writer.js';
import { packagePath } from '../generators/package-root.js';
import { cubeBeats } from '../generators/pot/vectors.js';
import { decodeCube } from '../golden-model/multispectral/decoder.js';
import { encodeCube } from '../golden-model/multispectral/encoder.js';
import { measureQuality } from '../golden-model/quality.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { tool } from '../test-support/tools.js';
import { workspace } from '../test-support/workspace.js';

const cube = terrainCube({ width: 45, height: 83, bands: 5, bitDepth: 12, signed: false });
const files = Object.fromEntries(formatEnvi('in.hdr', cube));
const ON_TERMINAL = { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' };

function interleaved(interleave) {
  return {
    [`${interleave}.hdr`]: `ENVI\nsamples = 45\nlines = 83\nbands = 5\ndata type = 12\nbyte order = 1\ninterleave = ${interleave}`,
    [`${interleave}.img`]: formatRaw({ bitDepth: 16, pixels: cubeBeats(cube, false, interleave).data }),
  };
}

// These digests are those of the encoder that held the whole cube.
test.each([
  ['--region-lines 3', 'd75db303eede6a6d'],
  ['--training region --region-lines 0', '808af63c8403935c'],
  ['--training region --region-lines 13 --rate 1.5 --code-word-bits 16', '55fc1e094b4ffe2c'],
  ['--training external --blocks-per-segment 17 --packetizer --packet-bytes 90', '43ebe263f726ea68'],
  ['--rate-control --rate 3 --packetizer', 'eefe032c638ef138'],
  ['--core pot --region-lines 5', 'b15c21f0b3324ee9'],
  ['--core pot --training external --variant original', 'a2345cb7cfe81235'],
])('%s keeps its bytes', (flags, digest) => {
  const { json } = workspace(interleaved('bil')).run(
    `encode bil.hdr -o s.bin --bit-depth 12 ${flags} --json`,
  );
  expect(json.sha256.slice(0, 16)).toBe(digest);
});

test('every layout of the input gives one stream, with regions that are out of step with strips and tiles', () => {
  const { cwd, run, read } = workspace({
    ...files,
    ...interleaved('bip'),
    'plain.raw': formatRaw({ bitDepth: 12, pixels: cube.samples }),
    'big.tif': formatTiff(cube, 0),
  });
  expect(read('big.tif').toString('latin1', 0, 3)).toBe('II+');
  tool(cwd, 'tiffcp', ...'-c lzw:2 -r 5 big.tif strips.tif'.split(' '));
  tool(cwd, 'tiffcp', ...'-t -w 32 -l 16 big.tif tiles.tif'.split(' '));
  const expected = encodeCube(cube, { training: 'region', regionLines: 11 });
  for (const input of [
    'in.hdr',
    'bip.hdr',
    'plain.raw --width 45 --bands 5',
    'big.tif',
    'strips.tif',
    'tiles.tif',
  ]) {
    run(`encode ${input} -o s.bin --bit-depth 12 --training region --region-lines 11`);
    expect(read('s.bin'), input).toEqual(expected);
    fs.rmSync(`${cwd}/s.bin`);
  }
});

test.each(['tif', 'fits', 'raw'])('two cubes in a stream each decode to .%s', async (extension) => {
  const cubes = [cube, terrainCube({ width: 19, height: 17, bands: 2, bitDepth: 7, signed: true })];
  const { cwd, run } = workspace({ 's.bin': Buffer.concat(cubes.map((each) => encodeCube(each))) });
  expect(run(`decode s.bin -o out.${extension}`)).toMatchObject({ status: 0, stderr: '' });
  for (const [i, { samples, ...shape }] of cubes.entries())
    expect((await readCube(`${cwd}/out-${i + 1}.${extension}`, shape)).samples).toEqual(samples);
});

test('--stats gives the quality of the stream that is written', () => {
  const { run, read } = workspace(files);
  const { json } = run('encode in.hdr -o s.bin --bit-depth 12 --rate 1 --stats --json');
  expect(json).toMatchObject(measureQuality(cube.samples, decodeCube(read('s.bin')).samples, 12));
});

test('a bad sample in the last line leaves the old output as it was, and no other file', () => {
  const samples = cube.samples.with(-1, 4096);
  const { run, read, list } = workspace({
    ...Object.fromEntries(formatEnvi('in.hdr', { ...cube, samples })),
    's.bin': 'old',
  });
  const { status, stderr } = run('encode in.hdr -o s.bin --bit-depth 12');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/band 4, row 82, column 44 .* is 4096/)]);
  expect([list(), String(read('s.bin'))]).toEqual([['in.hdr', 'in.raw', 's.bin'], 'old']);
});

test.each(['SIGINT', 'SIGKILL'])(
  '%s in the middle of a long cube leaves the old output, and no other file',
  async (signal) => {
    const { cwd, read, list } = workspace({ 'in.raw': '', 's.bin': 'old' });
    fs.truncateSync(`${cwd}/in.raw`, 2 ** 30);
    const args = 'encode in.raw -o s.bin --width 1024 --bands 4 --bit-depth 8'.split(' ');
    const child = spawn(process.execPath, [packagePath('dist/cli/bin.cjs'), ...args], {
      cwd,
      detached: true,
    });
    await expect.poll(list, { timeout: 60_000 }).toHaveLength(3);
    // A terminal interrupts the whole group of processes.
    process.kill(signal === 'SIGINT' ? -child.pid : child.pid, signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    await expect.poll(list, { timeout: 10_000 }).toEqual(['in.raw', 's.bin']);
    expect(String(read('s.bin'))).toBe('old');
  },
);

test('a terminal sees each pass, and is left with an empty line', () => {
  const { run } = workspace(files);
  const finished = (line) => {
    const steps = run(line, ON_TERMINAL).stderr.split('\r\x1b[K');
    expect(steps.at(-1)).toBe('');
    return [...new Set(steps.filter(Boolean).map((step) => step.replace(/: \d+%$/, '')))];
  };
  expect(finished('encode in.hdr -o s.bin --training external --rate 2')).toEqual([
    'finding the means',
    ...[1, 2, 3].map((level) => `training level ${level} of 3`),
    'measuring',
    'coding',
  ]);
  expect(finished('decode s.bin -o out.hdr')).toEqual(['decoding', 'writing']);
  expect(run('encode in.hdr -o s.bin').stderr).toBe('');
});
