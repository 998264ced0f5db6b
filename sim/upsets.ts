// Flips bits in a running core's RAMs, each in a word that is about to be read.
import { TWO_CLOCK_RAM } from '../generators/design.js';
import { type Hierarchy, instancePaths } from '../generators/modules/module.js';
import { InputError } from '../golden-model/errors.js';
import { seededRandom } from '../golden-model/random.js';
import type { Dut } from './dut.js';

/** What the simulation must have as `inside`, to upset RAMs and state machines. */
export const UPSET_SIGNALS = ['words', 'rd_en', 'rd_addr', 'rd_step', 'rd_data', 'state_q'];

export class RamUpsets {
  /** Upsets that were read, by RAM. */
  readonly counts: Map<string, number>;
  private readonly random: () => number;

  constructor(
    private readonly dut: Dut,
    design: Hierarchy,
    ramModule: string,
    seed: number,
  ) {
    const rams = [ramModule, ramModule.replace(/ram$/, TWO_CLOCK_RAM)];
    this.counts = new Map(instancePaths(design, (module) => rams.includes(module)).map((path) => [path, 0]));
    if (this.counts.size === 0) throw new InputError(`${design.top} has no RAM to upset`);
    this.random = seededRandom(seed);
  }

  get total(): number {
    return [...this.counts.values()].reduce((sum, count) => sum + count, 0);
  }

  /**
   * Runs one clock, with `bits` bits flipped in a word that a RAM is set to read: that of the RAM with the fewest upsets so far.
   * Returns whether such a word was read. The word is then put right, so that upsets do not add up in it.
   */
  async clockOnce(bits: number, among: string[] = [...this.counts.keys()]): Promise<boolean> {
    const { dut, counts } = this;
    const rams = among.toSorted((a, b) => counts.get(a)! - counts.get(b)!);
    const enables = await Promise.all(rams.map((ram) => dut.peek(`${ram}.rd_en`)));
    const ram = rams[enables.findIndex(({ value }) => value === 1n)];
    if (ram === undefined) return dut.clock.cycles(1).then(() => false);

    const [address, before] = await Promise.all([dut.peek(`${ram}.rd_addr`), dut.peek(`${ram}.rd_data`)]);
    const places = new Set<number>();
    while (places.size < Math.min(bits, before.bits)) places.add(Math.floor(this.random() * before.bits));
    const mask = [...places].reduce((all, place) => all | (1n << BigInt(place)), 0n);
    const word = `${ram}.words[${address.value}]`;
    const upset = await dut.flip(word, mask);
    await dut.clock.cycles(1);

    // A stall that began with this clock may have held the read back.
    const [after, left] = await Promise.all([dut.peek(`${ram}.rd_data`), dut.peek(word)]);
    if (left.value === upset.value) await dut.flip(word, mask);
    const wasRead = after.value === upset.value && after.value !== before.value;
    if (wasRead) counts.set(ram, counts.get(ram)! + 1);
    return wasRead;
  }

  /** Spreads `count` single upsets over a run, of which `progress` gives the share that is done, or null at its end. */
  async spread(count: number, progress: () => number | null): Promise<void> {
    for (let done = progress(); done !== null && this.total < count; done = progress()) {
      const ahead = this.total / count - done;
      if (ahead <= 0) await this.clockOnce(1);
      else
        await this.dut.clock.cycles(Math.ceil(Math.min(1000, (ahead * this.dut.clock.cycle) / (done || 1))));
    }
  }
}
