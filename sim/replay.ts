// Records what a bench sends, and sends it again, twice in a row, to a core that may misbehave in any way.
import type { Beats } from '../generators/beats.js';
import type { GeneratedCore } from '../generators/generate.js';
import { sensorTiming } from '../generators/video/timing.js';
import type { Dut } from './dut.js';
import { SimulationError, StreamRuleError } from './errors.js';
import type { Frame } from './frame.js';
import type { Job } from './jobs.js';
import type { Sink, Source } from './streams.js';
import { controlOf } from './surroundings.js';
import type { VerifyOptions } from './verify.js';
import { inputOf } from './video/verify.js';

/** What came of sending the input once. */
export interface Pass {
  /** All the beats of each output stream. */
  output: Frame[];
  /** To the last of them. */
  clocks: number;
  /** The core took the whole input, kept the rules of its buses, and fell silent. */
  isSound: boolean;
}

export interface Trial {
  first: Pass;
  second: Pass;
  flags: string[];
}

interface Sending {
  prefix: string;
  parts: Beats[];
  count: number;
  sampled?: Record<string, number | bigint>;
}

/** Clocks to wait after the last beat that is due, for any that are not. */
const SETTLE_CLOCKS = 64;
/** A core that takes so many times as long as the bench did, beyond the idle limit, has run away. */
const PATIENCE = 4;
const MOST_BREACHES = 16;

export class Replay {
  private readonly sendings: Sending[] = [];
  /** The beats that each output stream gave the bench. */
  private readonly due = new Map<string, number>();
  private clocks = 0;

  constructor(
    private readonly core: GeneratedCore,
    private readonly job: Job,
    private readonly options: VerifyOptions,
  ) {}

  /** Runs the job's bench, which must match the model. */
  async record(dut: Dut): Promise<void> {
    await this.start(dut);
    const { bench } = this.job;
    const sinks = new Map<string, Sink>();
    await bench.run({
      source: (prefix) => this.recording(prefix, this.source(dut, prefix)),
      sink: (prefix) => sinks.set(prefix, this.sink(dut, prefix)).get(prefix)!,
    });
    const { mismatch } = await bench.result();
    if (mismatch) throw new SimulationError(`with no upset at all: ${mismatch.message}`);
    for (const [prefix, { beats }] of sinks) this.due.set(prefix, beats);
    this.clocks = dut.clock.cycle;
  }

  /** `meanwhile` starts with the first pass, and must end within it. */
  async trial(dut: Dut, meanwhile?: () => Promise<unknown>): Promise<Trial> {
    await this.start(dut);
    const prefixes = new Set(this.sendings.map(({ prefix }) => prefix));
    const sources = new Map([...prefixes].map((prefix) => [prefix, this.source(dut, prefix)]));
    const sinks = [...this.due.keys()].map((prefix) => this.sink(dut, prefix));
    const [first] = await Promise.all([this.pass(dut, sources, sinks), meanwhile?.()]);
    const second = await this.pass(dut, sources, sinks);
    const flags = await controlOf(dut, this.core, this.job).raisedFlags().catch(asFailure);
    return { first, second: flags ? second : { ...second, isSound: false }, flags: flags ?? [] };
  }

  private async start(dut: Dut): Promise<void> {
    await dut.reset();
    await controlOf(dut, this.core, this.job).setUp();
  }

  private source(dut: Dut, prefix: string): Source {
    return inputOf(dut, prefix, sensorTiming(this.job.config), { stall: this.options.inputStall });
  }

  private sink(dut: Dut, prefix: string): Sink {
    return dut.sink(prefix, { stall: this.options.outputStall });
  }

  private recording(prefix: string, source: Source): Source {
    const sendParts = source.sendParts.bind(source);
    source.sendParts = (given, count, sampled): void => {
      const parts = Array.from(given, (part) => structuredClone(part));
      this.sendings.push({ prefix, parts, count, sampled });
      sendParts(parts, count, sampled);
    };
    return source;
  }

  private async pass(dut: Dut, sources: Map<string, Source>, sinks: Sink[]): Promise<Pass> {
    const start = dut.clock.cycle;
    const moved = (): number => [...sources.values(), ...sinks].reduce((sum, { beats }) => sum + beats, 0);
    const isTaken = (): boolean => [...sources.values()].every(({ progress }) => progress === 1);
    let breaches = 0;
    const noteBreach = (error: unknown): void =>
      void (asFailure(error), (breaches += Number(error instanceof StreamRuleError)));
    const run = async (clocks: number): Promise<void> => {
      const end = dut.clock.cycle + clocks;
      while (dut.clock.cycle < end && breaches < MOST_BREACHES)
        await dut.clock.cycles(end - dut.clock.cycle).catch(noteBreach);
    };

    // A table must be in before the samples start.
    for (const [i, { prefix, parts, count, sampled }] of this.sendings.entries()) {
      const before = this.sendings[i - 1]?.prefix;
      if (before?.endsWith('_load') && before !== prefix)
        await sources.get(before)!.drained().catch(noteBreach);
      sources.get(prefix)!.sendParts(parts, count, sampled);
    }

    await run(Math.max(0, start + this.clocks - dut.clock.cycle) + SETTLE_CLOCKS);
    const due = [...this.due.values()];
    const isDue = (): boolean => isTaken() && sinks.every(({ pending }, i) => pending === due[i]);
    const deadline = dut.clock.cycle + PATIENCE * this.clocks + this.job.idleLimit;
    let isSilent = isDue() && sinks.every(({ lastCycle }) => lastCycle + SETTLE_CLOCKS / 2 < dut.clock.cycle);
    while (!isSilent && dut.clock.cycle < deadline && breaches < MOST_BREACHES) {
      const before = moved();
      await run(isDue() ? SETTLE_CLOCKS : Math.min(this.clocks, this.job.idleLimit));
      isSilent = moved() === before;
    }
    return {
      output: await Promise.all(sinks.map((sink) => sink.receiveBeats(sink.pending))),
      clocks: Math.max(...sinks.map(({ lastCycle }) => lastCycle)) - start + 1,
      isSound: isSilent && isTaken() && breaches === 0,
    };
  }
}

/** Nothing, for an error that is the core's doing. */
function asFailure(error: unknown): undefined {
  if (!(error instanceof SimulationError)) throw error;
  return undefined;
}
