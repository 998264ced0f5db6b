import { describe, expect, test } from 'vitest';
import { memoryBits } from '../generators/design.js';
import { generate } from '../generators/generate.js';
import { decodeCube } from '../golden-model/multispectral/decoder.js';
import { seededRandom } from '../golden-model/random.js';
import { paintCube, terrainCube } from '../golden-model/synthetic-cubes.js';
import { noiseImage, planetImage } from '../golden-model/synthetic-images.js';
import { checkCutCube } from '../test-support/bad-cubes.js';
import { BY_LINE_POT, EXTERNAL_CORES } from '../test-support/cores.js';
import { checkCubeSequences } from '../test-support/cubes.js';
import { worstCaseImage } from '../test-support/images.js';
import { checkResets, checkSequences, hex, modelBytes } from '../test-support/sequences.js';
import { sendImage } from './ccsds122/pixels.js';
import { receiveImage } from './ccsds122/segments.js';
import { simulate } from './dut.js';
import { sendCube } from './pot/cubes.js';
import { verify } from './verify.js';

const { wide, fast, cube, packets, pot } = EXTERNAL_CORES;
const shapeOf = (config, width, height) => ({ signed: false, ...config, width, height });
const KIB = 8192;

describe("the bytes are the model's", () => {
  test('for unlike images back to back, with stalls everywhere', () => checkSequences(generate(fast), 1, 6));

  test('after a reset at any time', () => checkResets(generate(fast), 8));

  test.each([cube, pot, BY_LINE_POT])('for unlike cubes that come by line: $core, memory $memory', (config) =>
    checkCubeSequences(generate(config), 1, config.core === 'pot' ? 10 : 4),
  );

  test('at the widths where a lane is added, and the heights where a tile is', () => {
    const core = generate(wide);
    // prettier-ignore
    const sizes = [[1048, 17], [1049, 25], [17, 101], [30, 102], [2072, 18], [2073, 103], [41, 181], [43, 182], [2100, 20]];
    return simulate(core, async (dut) => {
      const [source, sink] = [dut.source(), dut.sink()];
      await dut.reset();
      const jobs = sizes.map(([width, height], i) => ({
        image: noiseImage(shapeOf(wide, width, height), i),
        settings: { blocksPerSegment: [300, 16, 131][i % 3] },
      }));
      jobs.forEach(({ image, settings }, i) =>
        sendImage(source, image, { ...settings, pushBroom: i % 2 === 1 }),
      );
      for (const { image, settings } of jobs)
        expect(hex(await receiveImage(sink)), `${image.width} wide`).toBe(modelBytes(core, image, settings));
    });
  });

  test('for the largest coefficients', async () => {
    expect((await verify(wide, worstCaseImage({ ...wide, signed: false }))).mismatch).toBeNull();
  });

  test.each([16, 33])(
    'for noise in segments of %i, when the output lets every store fill',
    async (blocks) => {
      const noise = paintCube(shapeOf(cube, 70, 520), seededRandom(blocks));
      const result = await verify({ ...cube, blocksPerSegment: blocks }, noise, { outputStall: 0.8 });
      expect(result.mismatch).toBeNull();
    },
  );

  test('for the longest segments of the narrowest cube, with a rate', async () => {
    const narrow = terrainCube(shapeOf(cube, 17, 700));
    expect((await verify({ ...cube, blocksPerSegment: 70, rate: 3 }, narrow)).mismatch).toBeNull();
  });
});

test('a cube that is cut short still decodes, and spares the next', () => checkCutCube(generate(cube)));

test('a cube goes into space packets at 0.9 samples a clock and under 8 bytes a sample', async () => {
  const result = await verify(packets, terrainCube(shapeOf(packets, 131, 1500)), { memoryLatency: 100 });
  expect(result.mismatch).toBeNull();
  expect(result.samples / result.cycles).toBeGreaterThanOrEqual(0.9);
  expect(result.memory.bytesPerSample).toBeLessThan(8);
});

test('the input never waits within an image, with many bursts in flight', () =>
  simulate(
    generate(wide),
    async (dut) => {
      const [source, sink] = [dut.source(), dut.sink()];
      await dut.reset();
      sendImage(source, noiseImage(shapeOf(wide, 1049, 400)));
      await receiveImage(sink);
      expect(source.lastCycle - source.firstCycle).toBeLessThan(source.beats + 4);
      expect(dut.memory.counts.mostReadsInFlight).toBeGreaterThan(2);
    },
    { memory: { latency: 100 } },
  ));

describe('the window', () => {
  const core = generate(fast);
  const image = planetImage(shapeOf(fast, 40, 40));
  const withBench = (bench, window = core.window) =>
    simulate({ ...core, window }, async (dut) => {
      const [source, sink] = [dut.source(), dut.sink()];
      await dut.reset();
      const send = () => sendImage(source, image, { pixelsPerClock: 2 });
      const isRight = async () => hex(await receiveImage(sink)) === modelBytes(core, image);
      await bench({ dut, source, sink, send, isRight });
    });

  test('may start anywhere, end at the last address, and move between images', () =>
    withBench(async ({ dut, source, send, isRight }) => {
      const bases = [1, 0x1234_5677, 2 ** 32 - core.window.bytes];
      for (const base of bases) {
        dut.memory.moveWindow(base);
        send();
        await source.drained();
      }
      for (const base of bases) expect(await isRight(), `at ${base}`).toBe(true);
    }));

  test('drops an image and raises the flag if it would pass the last address', () =>
    withBench(
      async ({ dut, sink, send }) => {
        dut.memory.moveWindow(2 ** 32 - core.window.bytes + 1);
        send();
        await dut.clock.cycles(3000);
        expect([await dut.get('status_config_error'), sink.beats, dut.memory.counts.writeBursts]).toEqual([
          1n,
          0,
          0,
        ]);
      },
      { bytes: 1 },
    ));

  test.each([
    ['read', 'SLVERR'],
    ['write', 'DECERR'],
  ])('an error on any %s raises its flag, and spoils only its own image', (direction, response) =>
    withBench(async ({ dut, send, isRight }) => {
      const bursts = () => dut.memory.counts[`${direction}Bursts`];
      send();
      await isRight();
      const each = bursts();
      let spoiled = 0;
      for (let burst = 1; burst <= each; burst += 3) {
        dut.memory.moveWindow(burst * 2 ** 22);
        dut.memory.failBurst(direction, bursts() + burst, response);
        send();
        if (!(await isRight())) spoiled++;
        expect(await dut.get('status_memory_error'), `burst ${burst}`).toBe(1n);
        dut.set('status_clear', 1);
        await dut.clock.cycles(1);
        dut.set('status_clear', 0);
        send();
        expect([await isRight(), await dut.get('status_memory_error')]).toEqual([true, 0n]);
      }
      expect(spoiled).toBeGreaterThan(each / 4);
    }),
  );
});

test('a band that ends its line early is flagged, and spares the next cube', () =>
  simulate(generate(cube), async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    const good = terrainCube(shapeOf(cube, 20, 20));
    await dut.reset();
    source.send(
      { data: [5, 6, 7, 8], last: [0, 1, 0, 0], user: [1, 0, 0, 0] },
      { cfg_width: 20, cfg_height: 17, cfg_blocks_per_segment: 16, cfg_seg_byte_limit: 0 },
    );
    sendCube(source, good, { interleave: 'bil' });
    await receiveImage(sink);
    expect(decodeCube(await receiveImage(sink)).samples).toEqual(good.samples);
    expect(await dut.get('status_frame_error')).toBe(1n);
  }));

test.each([
  { core: 'multispectral', bands: 224, maxWidth: 680, bitDepth: 13 },
  {
    core: 'multispectral',
    bands: 224,
    maxWidth: 680,
    bitDepth: 13,
    interleave: 'bil',
    rateControl: true,
    packetizer: true,
  },
  { core: 'pot', bands: 224, maxWidth: 680, bitDepth: 13, interleave: 'bil' },
  { core: 'ccsds122', maxWidth: 12_000, bitDepth: 12 },
])('%j keeps under 400 KiB on chip', (config) => {
  expect(memoryBits(generate(config)) / KIB).toBeGreaterThan(400);
  expect(memoryBits(generate({ ...config, memory: 'external' })) / KIB).toBeLessThan(400);
});

test.each([
  [{ core: 'pot', bands: 4, maxWidth: 40, bitDepth: 8 }, /pot holds lines only with interleave bil/],
  [{ core: 'dwt', maxWidth: 40, bitDepth: 8 }, /allowed with it: ccsds122, multispectral, pot/],
  [{ core: 'multispectral', bands: 256, maxWidth: 20_000, bitDepth: 16 }, /the window would be [\d.]+ GiB/],
])('external memory is refused for %j', (config, message) => {
  expect(() => generate({ ...config, memory: 'external' })).toThrow(message);
});
