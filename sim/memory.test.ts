import { expect, test } from 'vitest';
import { planetImage } from '../golden-model/synthetic-images.js';
import { FAULTS, master, read, WINDOW, write } from '../test-support/axi-master.js';
import { CORES } from '../test-support/cores.js';
import { simulate } from './dut.js';
import { StreamRuleError, TimeoutError } from './errors.js';
import { verify } from './verify.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** `ask` sends commands and gives so many answers. */
const withMaster = (bench, { fault = 'none', ...options } = {}) =>
  simulate(
    master,
    async (dut) => {
      const [source, sink] = [dut.source(), dut.sink()];
      dut.set('fault', FAULTS.indexOf(fault));
      await dut.reset();
      const ask = async (data, answers) => {
        source.send({ data });
        const frame = await sink.receiveBeats(answers);
        return { data: frame.values(), user: frame.values('user').map(Number) };
      };
      return bench(ask, dut, source, sink);
    },
    { quickBuild: true, idleLimit: 300, ...options },
  );

test.each([0, 0.6])('what is written all over the window is read back, with stalls of %d', (stall) =>
  withMaster(
    async (ask, dut) => {
      const offsets = times(200, (i) => i * 0x14_0080);
      await ask(
        offsets.map((offset) => write(offset, 16)),
        200,
      );
      const { data } = await ask(
        offsets.map((offset) => read(offset, 16)),
        3200,
      );
      expect(data).toEqual(offsets.flatMap((offset) => times(16, (beat) => BigInt(offset + beat))));
      expect(dut.memory.counts).toMatchObject({
        bytesRead: 25600,
        bytesWritten: 25600,
        readBursts: 200,
        writeBursts: 200,
      });
      expect(await dut.get('data_came_first')).toBe(stall ? 1n : 0n);
    },
    { memory: { stall } },
  ),
);

test.each([1, 40, 1000])('a latency of %i is paid once by many bursts, and is no hang', (latency) =>
  withMaster(
    async (ask, dut, source, sink) => {
      await ask(
        times(10, (i) => read(32 * i, 4)),
        40,
      );
      expect([sink.firstCycle - source.firstCycle, sink.lastCycle - sink.firstCycle]).toEqual([
        1 + latency,
        39,
      ]);
      await ask([write(0, 4)], 1);
      expect(sink.lastCycle - source.lastCycle).toBe(4 + latency);
      if (latency > 1)
        expect(dut.memory.counts).toMatchObject({ mostReadsInFlight: 10, mostWritesInFlight: 1 });
    },
    { memory: { latency } },
  ),
);

test('the seed decides the contents, which strobes keep and a reset does not touch', async () => {
  const run = (seed) =>
    withMaster(
      async (ask, dut, source) => {
        const [before] = (await ask([read(8)], 1)).data;
        await ask([write(8, 1, 0x0f)], 1);
        source.send({ data: [write(8), read(8)] });
        await dut.clock.cycles(10);
        await dut.reset();
        expect((await ask([read(8)], 1)).data).toEqual([((before >> 32n) << 32n) | 8n]);
        return before;
      },
      { seed },
    );
  expect(new Set([await run(1), await run(1), await run(2)]).size).toBe(2);
});

test('a read that overlaps a write, before it or after it, gets either the old data or the new', () =>
  withMaster(async (ask) => {
    const isNew = async (offset, commands, answers) =>
      (await ask(commands, answers)).data.includes(BigInt(offset));
    const [after, before] = [new Set(), new Set()];
    for (let at = 8; at < 200; at += 8) {
      after.add(await isNew(at, [write(at), read(at)], 2));
      before.add(await isNew(at + 200, [read(0x200, 16), read(at + 200), write(at + 200)], 18));
    }
    expect([after.size, before.size]).toEqual([2, 2]);
  }));

test('chosen bursts are answered with errors, and a failed write stores nothing', () =>
  withMaster(async (ask, dut) => {
    dut.memory.failBurst('write', 2, 'DECERR');
    dut.memory.failBurst('read', 1);
    expect((await ask([write(8), write(16), write(24)], 3)).user).toEqual([4, 7, 4]);
    const { data, user } = await ask([read(8, 2), read(8, 3)], 5);
    expect(user).toEqual([2, 2, 0, 0, 0]);
    expect([8n, 9n, 8n, 16n, 24n].map((value, i) => value === data[i])).toEqual([
      false,
      false,
      true,
      false,
      true,
    ]);
  }));

test('the window is used to its last byte, and can be moved', () =>
  withMaster(async (ask, dut) => {
    expect(dut.memory.base % 4096).not.toBe(0);
    await ask([read(0), write(WINDOW.bytes - 16, 2)], 2);
    dut.memory.moveWindow(64);
    await ask([read(0)], 1);
    expect(await dut.get('m_axi_araddr')).toBe(64n);
    expect(() => dut.memory.moveWindow(2 ** 32 - 64)).toThrow(/base/);
  }));

const BUSY = times(300, (i) => [write, read][i % 2](0, 2));

test.each([
  ['dropsAw', BUSY, StreamRuleError, /m_axi_aw dropped valid/],
  ['dropsW', BUSY, StreamRuleError, /m_axi_w dropped valid/],
  ['dropsAr', BUSY, StreamRuleError, /m_axi_ar dropped valid/],
  ['changesAw', BUSY, StreamRuleError, /m_axi_aw changed its beat/],
  ['changesW', BUSY, StreamRuleError, /m_axi_w changed its beat/],
  ['changesAr', BUSY, StreamRuleError, /m_axi_ar changed its beat/],
  ['validInReset', BUSY, StreamRuleError, /m_axi_arvalid is high during reset/],
  ['wraps', BUSY, StreamRuleError, /m_axi_awburst is 2/],
  ['narrow', [read(0)], StreamRuleError, /m_axi_arsize gives beats of 4 bytes on a bus of 8/],
  ['unaligned', BUSY, StreamRuleError, /not a multiple of the 8 bytes/],
  ['earlyLast', BUSY, StreamRuleError, /wlast is high on beat 1 of a burst of 2/],
  ['noLast', BUSY, StreamRuleError, /wlast is low on beat 2 of a burst of 2/],
  ['none', [write(4088, 2)], StreamRuleError, /crosses 4 KiB/],
  ['none', [read(-8)], StreamRuleError, /m_axi_ar .* outside the window/],
  ['none', [write(WINDOW.bytes)], StreamRuleError, /m_axi_aw .* outside the window/],
  ['waitsForAwready', BUSY, TimeoutError, /no beat has moved/],
  ['waitsForWready', BUSY, TimeoutError, /no beat has moved/],
  ['neverTakesData', [read(0)], TimeoutError, /no beat has moved/],
  ['readsForEver', [read(0, 16)], TimeoutError, /goes over its memory again and again/],
])('fault %# (%s) is caught', async (fault, commands, kind, message) => {
  const answers = commands === BUSY ? 450 : 1;
  const error = await withMaster((ask) => ask(commands, answers), {
    fault,
    memory: { stall: 0.5, base: 0x1000 },
  }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
});

test('a latency is refused if it is out of range, or the core has no external memory', async () => {
  await expect(withMaster(async () => {}, { memory: { latency: 0 } })).rejects.toThrow(/latency is 0/);
  const image = planetImage({ width: 17, height: 17, bitDepth: CORES.tiny.bitDepth, signed: false });
  await expect(verify(CORES.tiny, image, { memoryLatency: 9 })).rejects.toThrow(/no external memory/);
});
