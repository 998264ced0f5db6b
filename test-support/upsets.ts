import { expect } from 'vitest';
import { ASSERTIONS_OFF } from '../generators/assertions.js';
import { instancePaths } from '../generators/modules/module.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { simulate } from '../sim/dut.js';
import { prepareJob } from '../sim/jobs.js';
import { UPSET_SIGNALS, RamUpsets } from '../sim/upsets.js';
import { verify } from '../sim/verify.js';

/** These benches corrupt data beyond repair, which may then leave its range. */
const OPTIONS = { inside: UPSET_SIGNALS, quickBuild: true, plusargs: [ASSERTIONS_OFF] };

export function upsetInput(config) {
  if (config.packetBits) return housekeepingPackets(config.packetBits, 300);
  const shape = { signed: false, ...config, width: config.maxWidth, height: config.bands ? 60 : 300 };
  return config.bands ? terrainCube(shape) : planetImage(shape);
}

/** Resets a core and starts its bench, which is left to run behind the caller's clocks. */
function starter(dut, { config }) {
  const ends = new Map();
  const end = (kind) => (prefix) => ends.get(prefix) ?? ends.set(prefix, dut[kind](prefix)).get(prefix);
  return async () => {
    await dut.reset();
    const { bench } = prepareJob(config, upsetInput(config));
    // The bench must not wait on the sinks, or the clock would not stop with the caller.
    const sink = (prefix) => (end('sink')(prefix), { receive: never, receiveBeats: never });
    void bench.run({ source: end('source'), sink });
  };
}
const never = () => new Promise(() => {});

async function flagsOf(dut) {
  const has = (name) => dut.ports.some((port) => port.name === `status_${name}`);
  const names = ['ecc_corrected', 'ecc_uncorrectable', 'illegal_state'].filter(has);
  const values = await Promise.all(names.map((name) => dut.get(`status_${name}`)));
  return names.filter((_, i) => values[i]);
}

async function clearFlags(dut) {
  dut.set('status_clear', 1);
  await dut.clock.cycles(1);
  dut.set('status_clear', 0);
}

export async function checkSingleUpsets({ config }) {
  const options = { upsets: 1000, quickBuild: true, inputStall: 0.1, outputStall: 0.3 };
  expect(await verify(config, upsetInput(config), options)).toMatchObject({ mismatch: null, upsets: 1000 });
}

/** A piped RAM's word is checked once its user has let it move on, which a stall may put off. */
async function awaitCorrection(dut, core, ram) {
  const coded = instancePaths(core, (module) => module.endsWith('_ecc_piped')).find(
    (path) => ram === `${path}.u_words`,
  );
  if (!coded) return;
  while (!(await dut.peek(`${coded}.rd_step`)).value) await dut.clock.cycles(1);
  await dut.clock.cycles(1);
}

/** Wrong data may stop the core, so it is restarted for each RAM. */
export function checkDoubleUpsets(core, each = 3) {
  return simulate(
    core,
    async (dut) => {
      const start = starter(dut, core);
      const upsets = new RamUpsets(dut, core, `${core.top}_ram`, 1);
      expect(upsets.counts.size).toBe(core.memories.length);
      for (const ram of upsets.counts.keys()) {
        await start();
        while (!(await dut.peek(`${ram}.rd_en`)).value) await dut.clock.cycles(1);
        for (let made = 0, clocks = 0; made < each && (made === 0 || clocks < 50); clocks++) {
          if (made === 0) expect(await flagsOf(dut), ram).toEqual([]);
          if (!(await upsets.clockOnce(2, [ram]))) continue;
          made++;
          await awaitCorrection(dut, core, ram);
          await dut.clock.cycles(2);
          expect(await flagsOf(dut), ram).toContain('ecc_uncorrectable');
          await clearFlags(dut);
          expect(await flagsOf(dut), ram).not.toContain('ecc_uncorrectable');
        }
      }
    },
    OPTIONS,
  );
}

export function checkInjection(core) {
  return simulate(
    core,
    async (dut) => {
      const start = starter(dut, core);
      for (const [bits, flags] of [
        [1, ['ecc_corrected']],
        [2, ['ecc_corrected']],
        [0, []],
        [3, ['ecc_uncorrectable']],
      ]) {
        dut.set('ecc_inject', bits);
        await start();
        await dut.clock.cycles(400);
        expect(await flagsOf(dut)).toEqual(flags);
      }
    },
    OPTIONS,
  );
}

export function checkSafeStates(core) {
  return simulate(
    core,
    async (dut) => {
      const start = starter(dut, core);
      const machines = instancePaths(core, (module) => core.modules[module].raises.includes('illegal_state'));
      expect(machines.length).toBeGreaterThan(0);
      for (const state of machines.map((path) => `${path}.state_q`)) {
        await dut.reset();
        const idle = await dut.peek(state);
        for (let bit = 0; bit < idle.bits; bit++) {
          await (bit === 0 ? start() : dut.reset());
          await dut.clock.cycles(bit === 0 ? 300 : 1);
          expect(await flagsOf(dut)).toEqual([]);
          await dut.flip(state, 1n << BigInt(bit));
          await dut.clock.cycles(1);
          expect([await dut.peek(state), await flagsOf(dut)], state).toEqual([idle, ['illegal_state']]);
          await dut.clock.cycles(1);
          expect(await flagsOf(dut)).toContain('illegal_state');
          await clearFlags(dut);
          expect(await flagsOf(dut)).not.toContain('illegal_state');
        }
      }
    },
    OPTIONS,
  );
}
