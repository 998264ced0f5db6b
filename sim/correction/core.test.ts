import { expect, test } from 'vitest';
import { TABLE_PORT, tableBeats } from '../../generators/correction/table.js';
import { generate } from '../../generators/generate.js';
import { encodeImage } from '../../golden-model/ccsds122/encoder.js';
import { correctColumns } from '../../golden-model/correction/columns.js';
import { noiseImage } from '../../golden-model/synthetic-images.js';
import { scratch } from '../../test-support/folders.js';
import { hex } from '../../test-support/sequences.js';
import { compileTestbench } from '../../test-support/testbench.js';
import { expectClean } from '../../test-support/tools.js';
import { sendImage } from '../ccsds122/pixels.js';
import { receiveImage } from '../ccsds122/segments.js';
import { simulate } from '../dut.js';
import { verify } from '../verify.js';

const CONFIG = { bitDepth: 16, signed: true, maxWidth: 32, columnCorrection: true };
const quickBuild = true;
const noise = (width, height, seed) => noiseImage({ ...CONFIG, width, height }, seed);
const cycle = (values, length) => Array.from({ length }, (_, i) => values[i % values.length]);
const extremes = (length) => ({
  columnOffsets: cycle([-65536, 65535, 0, 1234, -7], length),
  columnGains: cycle([0.25, 3.9999, 1, 0, 0.7071, 1.0001, 0.5], length),
});

test('verify is exact with extreme entries and stalls', async () => {
  const options = { quickBuild, inputStall: 0.3, outputStall: 0.7 };
  const [image, table] = [noise(31, 40, 1), extremes(31)];
  const { mismatch, output } = await verify({ ...CONFIG, ...table }, image, options);
  expect(mismatch).toBeNull();
  expect(hex(output)).not.toBe(hex(encodeImage(image)));
});

test('no table changes nothing; a short, long or new one holds for the images that follow', () =>
  simulate(
    generate(CONFIG),
    async (dut) => {
      await dut.reset();
      const [source, load, sink] = [dut.source(), dut.source(TABLE_PORT), dut.sink()];
      for (const table of [{}, extremes(70), extremes(5), { columnGains: [1] }]) {
        load.send(tableBeats(table, CONFIG.bitDepth));
        await load.drained();
        const images = [noise(32, 17, 1), noise(19, 21, 2)];
        for (const image of images) sendImage(source, image);
        for (const image of images)
          expect(hex(await receiveImage(sink))).toBe(hex(encodeImage(correctColumns(image, table))));
      }
    },
    { quickBuild },
  ));

test.each([
  { pixelsPerClock: 4, bitDepth: 7, input: 'video', ecc: 'secded', reset: 'async-low', axiLite: true },
  { pixelsPerClock: 1, bitDepth: 1, signed: false },
])('it is clean, and its testbench passes, with %j', (keys) => {
  const config = { ...CONFIG, core: 'dwt', maxWidth: 19, ...keys };
  const { files } = generate(config);
  expectClean(scratch(files), [...files.keys()]);
  const { warnings, run } = compileTestbench(config);
  expect(warnings).toBe('');
  expect(run().stdout).toMatch(/PASS\n$/);
});

test.each([
  [{ columnCorrection: false, columnGains: [1] }, /set columnCorrection too/],
  [extremes(33), /33 values; maxWidth allows at most 32/],
])('a table that the core cannot take is refused', (keys, message) =>
  expect(verify({ ...CONFIG, ...keys }, noise(20, 20, 1))).rejects.toThrow(message),
);
