// The bench API: a running core, driven from async functions in the manner of cocotb.
import { BASE_PORT } from '../generators/memory/keys.js';
import type { SensorTiming } from '../generators/video/timing.js';
import { InputError, requireInteger } from '../golden-model/errors.js';
import { type BuildOptions, buildSimulator, type Port, type Simulator, type Sources } from './build.js';
import { ExternalMemory, hasMemory, type MemoryOptions } from './memory.js';
import { fromWords, Link, NO_PORT, Request, toWords } from './protocol.js';
import { Scheduler } from './scheduler.js';
import { type Pace, type PortTable, Sink, Source } from './streams.js';
import { Sensor } from './video/sensor.js';

export interface SimulationOptions extends BuildOptions {
  /** Decides the contents at power-up and the stall patterns. Default 1. */
  seed?: number;
  /** For the design's `$value$plusargs`, each without its plus. */
  plusargs?: string[];
  /** A wait on a stream fails after this many clocks in which nothing moves. Default 100,000. */
  idleLimit?: number;
  /** For a design with `m_axi_` ports, which always gets a memory. */
  memory?: MemoryOptions;
  /** Called as the clock runs, at least every 50,000 clocks. */
  onProgress?: () => void;
}

export interface Clock {
  /** Rising edges so far. */
  readonly cycle: number;
  cycles(count: number): Promise<void>;
}

export interface Signal {
  bits: number;
  value: bigint;
}

export class Dut {
  readonly clock: Clock;
  readonly ports: readonly Port[];
  private readonly table: PortTable;
  private readonly scheduler: Scheduler;
  private readonly top: string;
  private readonly model?: ExternalMemory;
  private readonly ends: (Source | Sink)[] = [];

  constructor({ top, window }: Sources, { program, ports }: Simulator, options: SimulationOptions) {
    const {
      seed = 1,
      waveform = '',
      coverage = '',
      plusargs = [],
      idleLimit = 100_000,
      onProgress,
    } = options;
    requireInteger('seed', seed, 0, 2 ** 32 - 1);
    requireInteger('idleLimit', idleLimit, 1, 2 ** 32 - 1);
    this.top = top;
    this.ports = ports;
    this.table = {
      all: ports,
      indexOf: (name, mustBeInput) => this.portIndex(name, mustBeInput),
      complete: (settings) => this.withBase(settings),
    };
    const args = [seed, this.portIndex('clk', true), waveform, coverage, ...plusargs.map((arg) => `+${arg}`)];
    const scheduler = (this.scheduler = new Scheduler(
      new Link(program, args.map(String)),
      idleLimit,
      onProgress,
    ));
    this.clock = {
      get cycle() {
        return scheduler.cycle;
      },
      cycles(count) {
        requireInteger('the number of clocks', count, 0, Number.MAX_SAFE_INTEGER);
        const cycle = scheduler.cycle + count;
        return scheduler.until(() => (scheduler.cycle >= cycle ? { result: undefined } : { cycle }));
      },
    };
    try {
      if (hasMemory(ports))
        this.model = new ExternalMemory(
          this.table,
          scheduler,
          this.resetPort(),
          window?.bytes,
          options.memory ?? {},
        );
    } catch (error) {
      void this.close();
      throw error;
    }
  }

  /** The memory behind `m_axi_`. */
  get memory(): ExternalMemory {
    if (!this.model) throw new InputError('the design has no m_axi_ ports, and so no memory');
    return this.model;
  }

  /** Drives an input from now on. All inputs start at zero. */
  set(name: string, value: number | bigint): void {
    const index = this.portIndex(name, true);
    this.scheduler.link.tell(Request.Set, [index], toWords(this.ports[index], value));
  }

  /** A port's value between two rising edges. */
  async get(name: string): Promise<bigint> {
    return fromWords(await this.scheduler.link.ask(Request.Get, [this.portIndex(name)]));
  }

  /** A signal that the `inside` option names, by its path from the top: `u_fifo.count_q`, or `u_ram.words[3]`. */
  peek(path: string): Promise<Signal> {
    return this.flip(path, 0n);
  }

  /** The paths of all such signals. */
  async insidePaths(): Promise<string[]> {
    const names = Buffer.from([...(await this.scheduler.link.ask(Request.List, []))]).toString();
    const prefix = `TOP.${this.top}.`;
    return names.split('\n').flatMap((name) => (name.startsWith(prefix) ? [name.slice(prefix.length)] : []));
  }

  /** Inverts the bits of `mask` in such a signal, as an upset would, and returns what it then holds. */
  async flip(path: string, mask: bigint): Promise<Signal> {
    const [, name, index = NO_PORT] = /^(.*?)(?:\[(\d+)\])?$/s.exec(path)!;
    const request = [
      Number(index),
      ...[Buffer.from(`TOP.${this.top}.${name}`)].flatMap((text) => [text.length, ...text]),
    ];
    for (let rest = mask; rest > 0n; rest >>= 32n) request.push(Number(BigInt.asUintN(32, rest)));
    const reply = await this.scheduler.link.ask(Request.Access, request);
    if (reply.length === 0)
      throw new InputError(`the design has no signal ${path}, or the inside option does not name it`);
    return { bits: reply[0], value: fromWords(reply.subarray(1)) };
  }

  /** The time spent evaluating the design so far, without the harness and the bench. */
  get coreSeconds(): number {
    return this.scheduler.coreSeconds;
  }

  /** Holds `rst` high, or `rst_n` low, for some clocks, and drops whatever the sources and sinks hold. */
  async reset(cycles: number = 1): Promise<void> {
    requireInteger('the number of clocks', cycles, 1, 2 ** 32 - 1);
    const { port, level } = this.resetPort();
    this.scheduler.link.tell(Request.Reset, [port, level, cycles]);
    this.scheduler.cycle += cycles;
    for (const end of this.ends) end.forget();
    await this.get(this.ports[port].name);
  }

  /** Drives the stream whose ports are `<prefix>_tvalid` and so on. */
  source(prefix: string = 's_axis', pace: Pace = {}): Source {
    return this.attach(new Source(prefix, this.table, this.scheduler), pace);
  }

  /** Starts `vid_clk`, and drives the strobes with the least blanking. A stall is a clock of a line with no pixel. */
  sensor(timing: SensorTiming, pace: Pace = {}): Source {
    return this.attach(new Sensor(timing, this.table, this.scheduler), pace);
  }

  /** Takes a stream's beats, and checks that valid and the beat hold while they wait. */
  sink(prefix: string = 'm_axis', pace: Pace = {}): Sink {
    return this.attach(new Sink(prefix, this.table, this.scheduler), pace);
  }

  /** Ends the simulator and completes the waveform. */
  close(): Promise<void> {
    return this.scheduler.link.close();
  }

  private resetPort(): { port: number; level: number } {
    const isLow = this.ports.some(({ name }) => name === 'rst_n');
    return { port: this.portIndex(isLow ? 'rst_n' : 'rst', true), level: Number(!isLow) };
  }

  /** The base is sampled with an image's other settings, and like them is junk afterwards. */
  private withBase(settings: Record<string, number | bigint>): Record<string, number | bigint> {
    const startsImage = Object.keys(settings).some((name) => name.startsWith('cfg_'));
    return this.model && startsImage ? { ...settings, [BASE_PORT]: this.model.base } : settings;
  }

  private attach<End extends Source | Sink>(end: End, pace: Pace): End {
    this.ends.push(end);
    end.setPace(pace);
    return end;
  }

  private portIndex(name: string, mustBeInput: boolean = false): number {
    const index = this.ports.findIndex((port) => port.name === name);
    if (index < 0) {
      throw new InputError(
        `the design has no port ${name}; it has ${this.ports.map((port) => port.name).join(', ')}`,
      );
    }
    if (mustBeInput && !this.ports[index].isInput)
      throw new InputError(`${name} is an output, so it cannot be driven`);
    return index;
  }
}

/** Builds a design if need be, runs `bench` on it from power-up, and ends the simulation. */
export async function simulate<T>(
  sources: Sources,
  bench: (dut: Dut) => Promise<T>,
  options: SimulationOptions = {},
): Promise<T> {
  const dut = new Dut(sources, await buildSimulator(sources, options), options);
  try {
    return await bench(dut);
  } finally {
    await dut.close();
  }
}
