import { describe, expect, test } from 'vitest';
import { imageBeats } from '../../generators/beats.js';
import { coderPortValues } from '../../generators/ccsds122/settings.js';
import { generate } from '../../generators/generate.js';
import { decodeImage } from '../../golden-model/ccsds122/decoder.js';
import { resolveParameters } from '../../golden-model/ccsds122/parameters.js';
import { atSlowestClock, expectNoLoss, noise, withSensor } from '../../test-support/video.js';
import { receiveImage } from '../ccsds122/segments.js';
import { verify } from '../verify.js';

const CONFIG = atSlowestClock({ bitDepth: 12, maxWidth: 41, input: 'video' });
const core = generate(CONFIG);
const frames = (count, width, height) =>
  Array.from({ length: count }, (_, i) => noise(core, width, height, i + 1));

test.each([
  [41, 17, false],
  [17, 17, true],
  [33, 75, true],
])('frames of %i x %i follow one another at the slowest clock that is accepted', (width, height, pushBroom) =>
  expectNoLoss(core, frames(8, width, height), { pushBroom }, { seed: width }),
);

test.each([
  { videoMHz: 7.3, lineBlank: 1, frameBlankLines: 0 },
  { videoMHz: 51, lineBlank: 1, frameBlankLines: 8 },
  { videoMHz: 370, lineBlank: 200, frameBlankLines: 12 },
])('the crossing works with %j, whatever the contents at power-up', async (timing) => {
  for (const seed of [1, 2, 3, 4]) await expectNoLoss(core, frames(2, 39, 17), {}, { timing, seed });
});

test('a frame that is sent in parts, which end inside lines, is still one frame', () =>
  withSensor(core, async ({ dut, sensor, expectImage }) => {
    const [sink, image] = [dut.sink(), noise(core, 41, 30)];
    const { data, last } = imageBeats(image, false);
    const parts = [
      [0, 100],
      [100, 101],
      [101, 41 * 30],
    ].map((span) => ({ data: data.subarray(...span), last: last.subarray(...span) }));
    sensor.sendParts(parts, data.length, coderPortValues(image, resolveParameters(image, {})));
    await expectImage(sink, image);
  }));

test.each([9, 85, 100])('a frame under way at a reset of one clock is passed over, at %i MHz', (videoMHz) =>
  withSensor(
    core,
    async ({ dut, sensor, send, expectImage }) => {
      const [sink, [first, second]] = [dut.sink(), frames(2, 23, 19)];
      send(first);
      send(second);
      while (sensor.beats < 100) await dut.clock.cycles(20);
      await dut.reset();
      await expectImage(sink, second);
      expect([await dut.get('status_overflow'), await dut.get('status_frame_error')]).toEqual([0n, 0n]);
    },
    { timing: { videoMHz } },
  ),
);

test('a frame that starts during a long reset is passed over', () =>
  withSensor(core, async ({ dut, send, expectImage }) => {
    const [sink, [first, second]] = [dut.sink(), frames(2, 23, 19)];
    send(first);
    send(second);
    await dut.reset(200);
    await expectImage(sink, second);
  }));

test.each([false, true])(
  'after a long stall the cut image decodes and the next is exact; pushBroom %s',
  (pushBroom) =>
    withSensor(core, async ({ dut, sensor, send, expectImage }) => {
      const [long, [skipped, next]] = [noise(core, 41, 400), frames(2, 41, 20)];
      send(long, { pushBroom });
      send(skipped, { pushBroom });
      await sensor.drained();
      dut.set('status_clear', 1);
      await dut.clock.cycles(5);
      expect(await dut.get('status_overflow')).toBe(1n);
      dut.set('status_clear', 0);

      const sink = dut.sink();
      const cut = decodeImage(await receiveImage(sink));
      expect(cut.height).toBeLessThan(long.height);
      const whole = (cut.height - 1) * cut.width;
      expect(cut.pixels.subarray(0, whole)).toEqual(long.pixels.subarray(0, whole));
      expect(await dut.get('status_overflow')).toBe(1n);

      dut.set('status_clear', 1);
      await dut.clock.cycles(1);
      dut.set('status_clear', 0);
      send(next, { pushBroom });
      await expectImage(sink, next);
      expect(await dut.get('status_overflow')).toBe(0n);
    }),
);

describe('verify', () => {
  const quickBuild = true;

  test('is exact with gaps in the lines, and names the overflow that a slow output causes', async () => {
    const image = noise(core, 37, 300);
    expect(await verify(CONFIG, image, { quickBuild, inputStall: 0.5, outputStall: 0.1 })).toMatchObject({
      match: true,
    });
    const { mismatch } = await verify(CONFIG, image, { quickBuild, outputStall: 0.95 });
    expect(mismatch.message).toMatch(/status_overflow: a sensor cannot wait/);
  });

  test('takes the transform with wide beats, registers, upsets and an asynchronous reset', async () => {
    const keys = {
      core: 'dwt',
      bitDepth: 5,
      signed: true,
      pixelsPerClock: 4,
      clockMHz: 100,
      videoMHz: 77.7,
      reset: 'async-low',
    };
    const guarded = { ...CONFIG, ...keys, ecc: 'secded', axiLite: true, presetRegisters: true };
    const result = await verify(guarded, noise({ config: keys }, 37, 40), { quickBuild, upsets: 40 });
    expect(result).toMatchObject({ mismatch: null, upsets: 40 });
  });
});
