// test-support/stored/ has a sample of each version of each format, as the release that brought it in wrote it. None may change.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readConfigFile } from '../formats/config-file.js';
import { generate } from '../generators/generate.js';
import { packagePath } from '../generators/package-root.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { mixedPackets } from '../test-support/captures.js';
import { workspace } from '../test-support/workspace.js';

const stored = (name) => packagePath('test-support', 'stored', name);
const cube = terrainCube({ width: 17, height: 18, bands: 3, bitDepth: 6, signed: false }).samples;

test.each([
  ['image-packets.v1.bin', '', planetImage({ width: 40, height: 35, bitDepth: 8, signed: false }).pixels],
  ['vector-packets.v1.bin', ' --core ccsds124 --framing space-packets', housekeepingPackets(64, 20).bytes],
  ['cube-segments.v1.bin', '', cube],
  ['cube-packets.v1.bin', '', cube],
  ['vector-crc-packets.v1.bin', ' --core ccsds124 --packetizer', housekeepingPackets(64, 20).bytes],
  ['capture.v1.bin', '', Buffer.concat(mixedPackets(10))],
  ['cube-samples.v1.bin', '', cube],
])('%s decodes whole', (name, flags, samples) => {
  const { run, read } = workspace({ 's.bin': fs.readFileSync(stored(name)) });
  expect(run(`decode s.bin -o out.raw${flags}`).status).toBe(0);
  expect([...read('out.raw')]).toEqual([...samples]);
});

test.each(['ccsds122', 'ccsds124', 'multispectral'])(
  'the saved config of %s generates, with every key as it was',
  (core) => {
    const keys = readConfigFile(stored(`${core}.v1.config.json`));
    expect(generate(keys).config).toMatchObject(keys);
  },
);
