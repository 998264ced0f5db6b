import fs from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../package-root.js';
import { codingParameters } from '../ccsds122/config.js';
import { parseConfig, resolveCore } from './config.js';
import { configJsonSchema } from './families.js';
import { referencePage } from './reference.js';

const base = { bitDepth: 8, maxWidth: 256 };

test.each([
  [{ bitDepth: 17 }, /bitDepth is 17; allowed: 1 to 16/],
  [{ bitDepth: 7.5 }, /bitDepth is 7.5/],
  [{ bitDepth: undefined }, /bitDepth is missing.*1 to 16/],
  [{ maxWidth: 16 }, /maxWidth is 16; allowed: 17 to 1048576/],
  [{ maxWidth: undefined }, /maxWidth is missing/],
  [{ maxBlocksPerSegment: 15 }, /maxBlocksPerSegment is 15; allowed: 16 to/],
  [{ blocksPerSegment: 15, width: 100 }, /blocksPerSegment is 15.*16 to/],
  [{ blocksPerSegment: 33 }, /blocksPerSegment is 33; maxBlocksPerSegment allows at most 32/],
  [{ segByteLimit: 2 ** 27 + 1 }, /segByteLimit is 134217729; allowed: 0, or 20 to 134217728/],
  [{ segByteLimit: 101, codeWordBits: 16 }, /segByteLimit is 101.*multiple of 2/],
  [{ customWeights: [0, 0, 0, 0, 0, 0, 0, 0, 0, 4] }, /customWeights is .*ten exponents from 0 to 3/],
  [{ outputBits: 12 }, /outputBits is 12.*multiple of 8/],
  [{ signed: 'maybe' }, /signed is "maybe"; allowed: true, false/],
  [{ core: 'jpeg' }, /core is "jpeg"; allowed: ccsds122.*ccsds124.*pot/],
  [{ name: 'module' }, /name is "module".*keyword/],
  [{ name: '../x' }, /name is "..\/x"/],
  [{ bitdepth: 8 }, /bitdepth is not a key; the nearest is bitDepth/],
  [{ bitDepth: 0, stageStop: 5 }, /bitDepth is 0.*\nstageStop is 5/],
])('%j is refused', (keys, message) => {
  expect(() => resolveCore(parseConfig({ ...base, ...keys }))).toThrow(message);
});

test.each([
  [{ packetBits: 65536 }, /packetBits is 65536; allowed: 1 to 65535/],
  [{ packetBits: undefined }, /packetBits is missing/],
  [{ robustness: 8 }, /robustness is 8; allowed: 0 to 7/],
  [{ inputBits: 12 }, /inputBits is 12; allowed: 8 to 64/],
  [{ initialMask: 'ff' }, /initialMask has 2 characters; packetBits 13 needs 4/],
  [{ initialMask: 'fffg' }, /initialMask is "fffg"/],
  [{ initialMask: 'ffff' }, /initialMask has a 1 in the padding/],
  [{ perPacket: [[8, 0, 0, 0]] }, /perPacket is/],
  [{ bitDepth: 8 }, /bitDepth is a key of ccsds122, not of ccsds124/],
  [{ core: undefined }, /packetBits is a key of ccsds124/],
])('%j is refused for packets', (keys, message) => {
  expect(() => resolveCore(parseConfig({ core: 'ccsds124', packetBits: 13, ...keys }))).toThrow(message);
});

test('segments default to a strip of the image, within the limits', () => {
  const blocks = (keys, width) => codingParameters(parseConfig(keys), { width, height: 64 }).blocksPerSegment;
  expect([blocks({}, 17), blocks({}, 1030), blocks({ maxBlocksPerSegment: 40 }, 1030)]).toEqual([
    16, 129, 40,
  ]);
  expect(resolveCore(parseConfig({ ...base, core: 'line-fifo' }))).toMatchObject({
    name: 'line_fifo',
    maxBlocksPerSegment: 32,
  });
});

test('the image fills in what the config leaves open, and must fit what it does not', () => {
  const image = { width: 300, height: 20, bitDepth: 10, signed: true };
  expect(resolveCore(parseConfig({}), image)).toMatchObject({ maxWidth: 300, bitDepth: 10 });
  expect(() => resolveCore(parseConfig(base), image)).toThrow(/width is 300; maxWidth allows 17 to 256/);
});

test('the reference pages are those that `make docs` writes', () => {
  const read = (name) => fs.readFileSync(packagePath('docs', name), 'utf8');
  expect(read('using/configuration.md')).toBe(referencePage());
  expect(JSON.parse(read('config.schema.json'))).toEqual(configJsonSchema());
});
