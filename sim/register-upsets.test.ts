// The long campaigns, on every core and option, are in register-upsets.conformance.test.ts.
import { describe, expect, test } from 'vitest';
import { parseConfig } from '../generators/config/config.js';
import { generate } from '../generators/generate.js';
import { seededRandom } from '../golden-model/random.js';
import { campaignInput } from '../test-support/redundancy.js';
import { simulate } from './dut.js';
import { prepareJob } from './jobs.js';
import { flipFlopsOf, registerNames, upsetRegisters } from './register-upsets.js';
import { verify } from './verify.js';

const PACKETS = { core: 'ccsds124', packetBits: 40, inputBits: 8, outputBits: 8 };
const OPTIONS = { quickBuild: true, inputStall: 0.1, outputStall: 0.3 };
const jobOf = (config) => prepareJob(parseConfig(config), campaignInput(config));
const campaign = (config, runs, more = {}) => upsetRegisters(jobOf(config), runs, { ...OPTIONS, ...more });

/** Runs the config's bench from the reset that `prepare` leaves, and `meanwhile` after each of its clocks. */
function runBench(config, prepare, meanwhile) {
  const core = generate(config);
  return simulate(
    core,
    async (dut) => {
      const [source, sink] = [dut.source(), dut.sink()];
      await dut.reset();
      const flipFlops = await flipFlopsOf(dut);
      await prepare(dut, { source, sink, flipFlops });
      const [{ bench }, start] = [jobOf(config), dut.clock.cycle];
      let running = true;
      const run = bench.run({ source: () => source, sink: () => sink }).finally(() => (running = false));
      while (running) await dut.clock.cycles(1).then(() => meanwhile?.(dut, flipFlops));
      await run;
      return { mismatch: (await bench.result()).mismatch, clocks: sink.lastCycle - start };
    },
    { inside: registerNames(core), quickBuild: true },
  );
}

test('with no redundancy, a campaign finds upsets that spoil a packet and upsets that last', async () => {
  const { harmless, flagged, spoiled, lasting, examples } = await campaign(PACKETS, 100);
  expect(harmless + flagged + spoiled + lasting).toBe(100);
  expect(Math.min(harmless, spoiled, lasting)).toBeGreaterThan(0);
  expect(examples[0]).toMatchObject({ register: expect.stringMatching(/^u_/) });
});

describe('triple', () => {
  const config = { ...PACKETS, redundancy: 'triple' };

  test('makes every upset harmless', async () => {
    expect(await campaign(config, 40)).toMatchObject({ harmless: 40, delayed: 0 });
  });

  test('gives the same bytes in the same clocks with an upset in every clock', async () => {
    const random = seededRandom(5);
    // A RAM's output register is no copy: it holds a word of the code, in which two upsets would add up.
    const storm = (dut, flipFlops) => {
      const copies = flipFlops.filter(({ register }) => register.includes('u_triple'));
      const { register, bit } = copies[Math.floor(random() * copies.length)];
      return dut.flip(register, 1n << BigInt(bit));
    };
    const plain = await runBench({ ...PACKETS, ecc: 'secded' }, () => {});
    expect(await runBench(config, () => {}, storm)).toEqual({ mismatch: null, clocks: plain.clocks });
  });
});

describe('parity', () => {
  const config = { ...PACKETS, redundancy: 'parity', reset: 'async-low' };

  test('lets no upset last', async () => {
    const counts = await campaign(config, 100);
    expect(counts).toMatchObject({ lasting: 0, unrecovered: 0 });
    expect(counts.flagged).toBeGreaterThan(30);
  });

  test('ends the vector that an upset cuts, drops the rest of the packet, and goes on as after a reset', async () => {
    async function upsetInFlight(dut, { source, sink, flipFlops }) {
      source.send({ data: [1, 2, 3, 4, 5] });
      source.send({ data: [6, 7], last: [0, 0] });
      await sink.receiveBeats(2);
      await dut.flip(flipFlops.find(({ register }) => register.endsWith('u_pair.b_q')).register, 1n);
      expect((await sink.receive()).values().at(-1)).toBe(0n);
      source.send({ data: [8, 9, 10] });
      await dut.clock.cycles(100);
      expect([sink.pending, source.progress, await dut.get('status_parity_error')]).toEqual([0, 1, 1n]);
    }
    expect(await runBench(config, upsetInFlight)).toMatchObject({ mismatch: null });
  });

  test("keeps the memory's bus within its rules and its window, whatever is upset in the master", async () => {
    const cube = { core: 'pot', bands: 2, bitDepth: 4, tBits: 4, maxWidth: 20, training: 'external' };
    const external = { ...cube, interleave: 'bil', memory: 'external', axiBits: 32, redundancy: 'parity' };
    const counts = await campaign(external, 60, { among: /u_(writer|reader|window)\.u_pair\.a_q/ });
    expect(counts).toMatchObject({ flagged: 60, unrecovered: 0 });
  });

  test('fails `verify` if it does not do what it promises', async () => {
    const fifo = { core: 'line-fifo', name: 'x', bitDepth: 4, maxWidth: 17, redundancy: 'parity' };
    const files = new Map(generate(fifo).files);
    files.set('x_pair.v', files.get('x_pair.v').replace('= |wrong_q', "= 1'b0"));
    const result = await verify(fifo, campaignInput(fifo), { ...OPTIONS, files, registerUpsets: 40 });
    expect(result.match).toBe(false);
    expect(result.mismatch.message).toMatch(
      /parity let upsets through \(\d+ lasting\), such as bit \d+ of u_inner/,
    );
  });
});
