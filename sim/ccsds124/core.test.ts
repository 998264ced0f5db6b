import { describe, expect, test } from 'vitest';
import { generate } from '../../generators/generate.js';
import { maxOutputBits } from '../../golden-model/ccsds124/codes.js';
import { housekeepingPackets } from '../../golden-model/ccsds124/synthetic-packets.js';
import { splitPackets } from '../../golden-model/ccsds124/vectors.js';
import { PACKET_CONFIGS } from '../../test-support/cores.js';
import { checkPacketSequences } from '../../test-support/packet-sequences.js';
import {
  caseConfig,
  casePackets,
  largestOutput,
  packetCases,
  packetOf,
  WORKED_EXAMPLE,
} from '../../test-support/packets.js';
import { hex } from '../../test-support/sequences.js';
import { haveVectors, needsVectors } from '../../test-support/vectors.js';
import { simulate } from '../dut.js';
import { verify } from '../verify.js';
import { sendPacket } from './packets.js';

const { csa } = PACKET_CONFIGS;
const telemetry = housekeepingPackets(1168, 300);

// 124.0: 3.2 to 5.3.3
test.each(Object.keys(PACKET_CONFIGS))(
  'the %s core: changing settings, stalls, resets and wrong lengths',
  (name) => checkPacketSequences(generate(PACKET_CONFIGS[name]), 1, ...(name === 'longest' ? [4, 10] : [30])),
);

// 124.0: 4.2 to 5.3.3
test('the worked example has its bytes', async () => {
  const { packets, config, stream } = WORKED_EXAMPLE;
  expect(hex((await verify({ core: 'ccsds124', ...config }, packets)).output)).toBe(stream);
});

test('telemetry goes at 8 input bits a clock or more', async () => {
  const { mismatch, samples, cycles } = await verify(csa, telemetry);
  expect([mismatch, samples]).toEqual([null, 1168 * 300]);
  expect(samples / cycles).toBeGreaterThanOrEqual(8);
});

test('the largest output vector is reached', async () => {
  const { packets, config } = largestOutput(1168);
  const { mismatch, frames } = await verify({ ...csa, ...config }, packets);
  expect([mismatch, frames[1].length]).toEqual([null, Math.ceil(maxOutputBits(1168) / 8)]);
});

test('the slowest packet takes 2 F + 2 words + 5 clocks, and a quiet one words + 4', async () => {
  const clocksEach = async (packet, flags) => {
    const cycles = async (count) => {
      const bytes = Buffer.concat(Array.from({ length: count }, (_, t) => packet(t)));
      const result = await verify(
        { ...csa, perPacket: Array(count).fill(flags) },
        { packetBits: 1168, bytes },
      );
      expect(result.mismatch).toBeNull();
      return result.cycles;
    };
    return ((await cycles(28)) - (await cycles(20))) / 8;
  };
  // Even and odd bits change in turn, under a new mask each time: every mask bit changes, and is an edge.
  const even = (t, i) => i % 2 === 0 && t % 4 >= 2;
  const odd = (t, i) => i % 2 === 1 && (t + 1) % 4 >= 2;
  // In every other packet bit 0 of the mask is 0, which saves one edge.
  expect(await clocksEach((t) => packetOf(1168, (i) => even(t, i) || odd(t, i)), [1, 1, 1, 1])).toBe(
    2 * 1168 + 2 * 37 + 5 - 0.5,
  );
  expect(await clocksEach(() => packetOf(1168, () => 1), [1, 0, 0, 0])).toBe(37 + 4);
});

test('broken Verilog is traced to its vector and field', async () => {
  const files = new Map(generate(csa).files);
  files.set(
    'ccsds124_walker.v',
    files.get('ccsds124_walker.v').replace('& reversed(input_word)', '& input_word'),
  );
  const { mismatch } = await verify(csa, telemetry, { files });
  expect(mismatch).toMatchObject({ packet: 3, message: expect.stringMatching(/^vector 3, u_t \(data\)/) });
});

// 124.0: 3.3.1, 4.2
describe('the mask update alone, as pocket-mask', () => {
  const config = { ...PACKET_CONFIGS.narrow, core: 'pocket-mask', inputBits: 16 };

  test('matches the model, with and without stalls', async () => {
    for (const stall of [0, 0.6]) {
      const result = await verify(
        { ...config, newMaskPeriod: 3, robustness: 5 },
        housekeepingPackets(203, 90),
        { inputStall: stall / 2, outputStall: stall },
      );
      expect(result).toMatchObject({ mismatch: null, bytes: 90 * 4 * 26 });
    }
  });

  test('marks a packet of the wrong length', () =>
    simulate(generate(config), async (dut) => {
      const [source, sink] = [dut.source(), dut.sink()];
      const [packet] = splitPackets(housekeepingPackets(203, 1));
      await dut.reset();
      for (const bytes of [packet.subarray(0, 4), Buffer.concat([packet, packet]), packet])
        sendPacket(source, bytes);
      const frames = [await sink.receive(), await sink.receive(), await sink.receive()];
      expect(frames.map((frame) => [frame.length, frame.get('user', -1)])).toEqual([
        [2, 1n],
        [13, 1n],
        [13, 0n],
      ]);
    }));
});

describe.skipIf(!haveVectors)(needsVectors("the Verilog against other encoders' streams"), () => {
  // `make conformance` runs every case at three widths.
  const share = packetCases.filter(
    ({ packetBits, initialMask, name }) =>
      ([1168, 568, 512, 128, 200, 13].includes(packetBits) && !initialMask) || name === 'vary-r-mask-f1021',
  );

  // 124.0: 3.2 to 5.3.3
  test.each(share)("$name has the other encoders' bytes", async (entry) => {
    const result = await verify(caseConfig(entry), casePackets(entry), { inputStall: 0.2, outputStall: 0.6 });
    expect(result).toMatchObject({ mismatch: null, sha256: entry.sha256 });
  });

  test.each(['jpss1-r2-full', 'csa-r1-full'])(
    'the packets of %s go at 8 input bits a clock or more',
    async (name) => {
      const packets = casePackets(packetCases.find((entry) => entry.name === name));
      const schedule = { robustness: 2, newMaskPeriod: 20, sendMaskPeriod: 50, uncompressedPeriod: 100 };
      const { mismatch, samples, cycles } = await verify({ core: 'ccsds124', ...schedule }, packets);
      expect(mismatch).toBeNull();
      expect(samples / cycles).toBeGreaterThanOrEqual(8);
    },
  );
});
