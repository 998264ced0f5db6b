import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { splitSpacePackets } from '../formats/capture.js';
import { formatRaw, parseRaw } from '../formats/raw.js';
import { packagePath } from '../generators/package-root.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { workspace } from '../test-support/workspace.js';

test("the downlink example takes a sensor's strobes to packets at its rate, and they decode with some lost", () => {
  const image = planetImage({ width: 1001, height: 203, bitDepth: 12, signed: false });
  const config = fs.readFileSync(packagePath('examples', 'downlink.yaml'));
  const { run, read, cwd } = workspace({ 'c.yaml': config, 'in.raw': formatRaw(image, 'big') });
  expect(run('verify c.yaml in.raw --width 1001 -o hardware.bin --json').json.match).toBe(true);
  expect(run('encode in.raw -c c.yaml --width 1001 -o model.bin').status).toBe(0);
  const stream = read('hardware.bin');
  expect(Buffer.compare(stream, read('model.bin'))).toBe(0);
  const used = (8 * stream.length) / image.pixels.length / 1.5;
  expect(used).toBeGreaterThan(0.97);
  expect(used).toBeLessThanOrEqual(1);

  const kept = splitSpacePackets(stream).packets.filter((_, i) => i !== 0 && i !== 20);
  fs.writeFileSync(path.join(cwd, 'lossy.bin'), Buffer.concat(kept.map(({ bytes }) => bytes)));
  expect(run('decode lossy.bin -o out.raw').status).toBe(1);
  const { pixels, height } = parseRaw(read('out.raw'), image);
  const lineError = (y) =>
    pixels
      .subarray(1001 * y, 1001 * (y + 1))
      .reduce((sum, value, x) => sum + Math.abs(value - image.pixels[1001 * y + x]), 0) / 1001;
  expect(height).toBe(203);
  expect(
    Array.from({ length: height }, (_, y) => lineError(y)).filter((error) => error < 4).length,
  ).toBeGreaterThan(130);
});
