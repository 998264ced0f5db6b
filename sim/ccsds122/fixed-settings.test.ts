import { expect, test } from 'vitest';
import { generate } from '../../generators/generate.js';
import { noiseImage, planetImage } from '../../golden-model/synthetic-images.js';
import { hex, modelBytes } from '../../test-support/sequences.js';
import { simulate } from '../dut.js';
import { verify } from '../verify.js';
import { sendImage } from './pixels.js';
import { receiveImage } from './segments.js';

const config = { bitDepth: 9, maxWidth: 43, losslessOnly: true, heuristicOnly: true, fixedWidth: true };
const heuristic = { optDcSelect: false, optAcSelect: false };
const shape = { width: 43, height: 50, bitDepth: 9, signed: false };

test('a core with fixed settings has the bytes of one that is set so', async () => {
  for (const image of [planetImage(shape), noiseImage(shape)]) {
    const { mismatch, output } = await verify(config, image, { inputStall: 0.2, outputStall: 0.5 });
    expect(mismatch).toBeNull();
    expect(hex(output)).toBe(modelBytes(generate(config), image, heuristic));
  }
});

test.each([
  { width: 42 },
  { segByteLimit: 100 },
  { dcStop: true },
  { bitPlaneStop: 1 },
  { stageStop: 3 },
  { optDcSelect: true },
  { optAcSelect: true },
])('%j on its ports is a bad setting, which costs only that image', ({ width = shape.width, ...other }) => {
  const core = generate(config);
  return simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    await dut.reset();
    sendImage(source, noiseImage({ ...shape, width }), { ...heuristic, ...other });
    sendImage(source, planetImage(shape), heuristic);
    expect(hex(await receiveImage(sink))).toBe(modelBytes(core, planetImage(shape), heuristic));
    expect(await dut.get('status_config_error')).toBe(1n);
  });
});

test.each([
  [{ segByteLimit: 100 }, /segByteLimit is 100; losslessOnly allows only 0/],
  [{ optAcSelect: true }, /optAcSelect is true; heuristicOnly allows only false/],
  [{ width: 40 }, /width is 40; fixedWidth allows only 43/],
  [{ rateControl: true }, /rateControl is for lossy coding/],
  [{ dwt: 'float' }, /dwt: float is for lossy coding/],
  [{ core: 'bpe' }, /losslessOnly is true, but core is bpe/],
])('%j in the config is refused', (keys, message) =>
  expect(() => generate({ ...config, ...keys })).toThrow(message),
);

test('an image of another width is refused', () =>
  expect(verify(config, planetImage({ ...shape, width: 40 }))).rejects.toThrow(/fixedWidth allows only 43/));
