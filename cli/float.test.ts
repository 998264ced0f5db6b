import { expect, test } from 'vitest';
import { formatRaw } from '../formats/raw.js';
import { generate } from '../generators/generate.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { modelBytes } from '../test-support/sequences.js';
import { workspace } from '../test-support/workspace.js';

test("encode says that a float core's bytes are not the hardware's, and its advice gives those", () => {
  const config = { dwt: 'float', bitDepth: 8, maxWidth: 24, width: 24 };
  const image = planetImage({ width: 24, height: 24, bitDepth: 8, signed: false });
  const { run, read } = workspace({ 'c.json': JSON.stringify(config), 'i.raw': formatRaw(image) });
  const [, advice] = /not the hardware's.*give (--\S+ \d+)/.exec(
    run('encode i.raw -c c.json -o s.bin').stderr,
  );
  expect(run(`encode i.raw -c c.json -o s.bin ${advice}`)).toMatchObject({ status: 0, stderr: '' });
  expect(read('s.bin').toString('hex')).toBe(modelBytes(generate(config), image));
});
