import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { ASSERTIONS_MACRO, ASSERTIONS_OFF } from '../generators/assertions.js';
import { generate } from '../generators/generate.js';
import { KernelFile } from '../generators/lowering/kernel-file.js';
import { rangeBits } from '../generators/verilog.js';
import { paintImage } from '../golden-model/synthetic-images.js';
import { scratch } from '../test-support/folders.js';
import { expectClean } from '../test-support/tools.js';
import { verify } from './verify.js';

afterEach(() => vi.restoreAllMocks());

const config = { core: 'dwt', bitDepth: 8, maxWidth: 24 };
const shape = { width: 24, height: 24, bitDepth: 8, signed: false };

/** The core, had the generator assumed that no high-pass value is below -100. Its widths stay, so it still computes the right output. */
function wronglyAssumed() {
  const { lower } = KernelFile.prototype;
  vi.spyOn(KernelFile.prototype, 'lower').mockImplementation(function (name, inputs, options) {
    if (options?.as !== 'high_pass') return lower.call(this, name, inputs, options);
    const result = { min: -100, max: 2 ** (rangeBits(options.result) - 1) - 1 };
    return lower.call(this, name, inputs, { ...options, result });
  });
  return generate(config).files;
}

test('a range that is wrongly assumed fails verify, with the kernel, the place and the value', async () => {
  const waveform = `${scratch({})}/run.vcd`;
  const options = { files: wronglyAssumed(), quickBuild: true, waveform };
  const stripes = paintImage(shape, (x) => 1 - (x % 2));

  const { match, mismatch } = await verify(config, stripes, options);
  expect(match).toBe(false);
  expect(mismatch.message).toMatch(
    /^an assertion failed at clock \d+ in dwt\.\S*level1\.\S*check_high_pass: lift\(\) of golden-model\/ccsds122\/kernels\.ts gave -255, outside its assumed range of -100 to \d+$/,
  );
  const clock = Number(/clock (\d+)/.exec(mismatch.message)[1]);
  expect(fs.readFileSync(waveform, 'utf8')).toContain(`#${10_000 * clock}\n`);

  const unchecked = await verify(config, stripes, { ...options, plusargs: [ASSERTIONS_OFF] });
  expect(unchecked.match).toBe(true);

  // The random contents at power-up are far outside that range, but are not valid.
  const grey = paintImage(shape, () => 0.5);
  for (const seed of [1, 2, 3, 4])
    expect((await verify(config, grey, { ...options, seed, inputStall: 0.5 })).mismatch).toBeNull();
});

test.each([
  { core: 'multispectral', bands: 3, bitDepth: 8, maxWidth: 24 },
  { ...config, dwt: 'float', pixelsPerClock: 2 },
])('with its assertions, $core is still clean in Verilator and Icarus', (keys) => {
  const files = new Map([['macro.v', `\`define ${ASSERTIONS_MACRO}\n`], ...generate(keys).files]);
  expectClean(scratch(files), [...files.keys()]);
});
