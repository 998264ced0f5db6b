import { hardwareKeys, parseConfig } from '../generators/config/config.js';
import type { ConfigInput } from '../generators/config/registry.js';
import { type SensorTiming, sensorTiming } from '../generators/video/timing.js';
import { InputError, requireInteger } from '../golden-model/errors.js';
import { type Bench, type Mismatch, mismatch } from './bench.js';
import type { Sources } from './build.js';
import { cachedCore } from './cached-core.js';
import type { Control } from './control.js';
import { type Dut, simulate, type SimulationOptions } from './dut.js';
import { SimulationError, TimeoutError } from './errors.js';
import { type Input, type Job, prepareJob } from './jobs.js';
import { hasMemory } from './memory.js';
import { OutputLog, type Written } from './output-log.js';
import { type RegisterUpsets, withRegisterUpsets } from './register-upsets.js';
import type { Sink, Source } from './streams.js';
import { controlOf, memoryOptions } from './surroundings.js';
import { UPSET_SIGNALS, RamUpsets } from './upsets.js';
import { inputOf, overflow } from './video/verify.js';

export interface VerifyOptions extends Omit<
  SimulationOptions,
  'idleLimit' | 'onProgress' | 'inside' | 'memory'
> {
  /** The share of clocks in which the input has no beat, from 0 to 0.99. */
  inputStall?: number;
  /** The share of clocks in which the output is not ready, from 0 to 0.99. */
  outputStall?: number;
  /** With `memory: external`, the clocks to a read's first beat and to a write's response. Default 40. */
  memoryLatency?: number;
  /** The share of clocks in which each of the memory's channels stalls. Default: the greater of the other two. */
  memoryStall?: number;
  /** Flip this many single bits in the RAMs as the input goes in, each in a word that is then read. */
  upsets?: number;
  /** After a match, run the input this many times more, with one flip-flop flipped in each run. */
  registerUpsets?: number;
  /** Verilog by file name, to simulate in place of what the config generates. */
  files?: Sources['files'];
  /** Called with the share of the input that the core has taken. */
  onProgress?: (share: number) => void;
  /** Takes each frame that the hardware writes. The result's `output` and `frames` are then empty. */
  onFrame?: (frame: Uint8Array) => void;
}

/** What crossed the bus to the external memory, in whole beats. */
export interface MemoryTraffic {
  bytesRead: number;
  bytesWritten: number;
  /** Both ways together. */
  bytesPerSample: number;
}

export interface VerifyResult extends Written {
  match: boolean;
  /** Pixels, samples of a cube, bits of packets, or entries of a table. */
  samples: number;
  /** From the first input beat to the last output beat, both included. */
  cycles: number;
  /** Clocks from the first input beat to the first output beat; of several streams, the last to start counts. */
  latency: number;
  mismatch: Mismatch | null;
  timedOut: boolean;
  /** The upsets that were made, which are fewer than asked for if the run was too short. */
  upsets: number;
  /** What came of the upsets in registers, if any were asked for. */
  registerUpsets?: RegisterUpsets;
  /** Only with `memory: external`. */
  memory?: MemoryTraffic;
  /** The time spent evaluating the Verilated core. */
  coreSeconds: number;
  /** The keys of the core that was simulated, with what the input decided filled in. */
  hardware: ConfigInput;
}

/** Clocks to wait after the last beat, in case the core writes more than it should. */
const SETTLE_CYCLES = 256;

function inputShare(sources: Source[]): number {
  return sources.length > 0 ? Math.min(...sources.map((source) => source.progress)) : 0;
}

/** A correction is no fault where there was something to correct. */
function checkFlags(flags: string[], upsets: number): Mismatch | null {
  const flag = flags.find((name) => upsets === 0 || name !== 'status_ecc_corrected');
  return flag ? mismatch(`the core raised ${flag}`) : null;
}

function memoryTraffic(dut: Dut, samples: number): Pick<VerifyResult, 'memory'> {
  if (!hasMemory(dut.ports)) return {};
  const { bytesRead, bytesWritten } = dut.memory.counts;
  return { memory: { bytesRead, bytesWritten, bytesPerSample: (bytesRead + bytesWritten) / samples } };
}

async function runBench(
  dut: Dut,
  control: Control,
  bench: Bench,
  sources: Source[],
  upsets: RamUpsets | undefined,
  timing: SensorTiming,
  options: VerifyOptions,
): Promise<Omit<VerifyResult, 'samples' | 'hardware'>> {
  const { inputStall = 0, outputStall = 0 } = options;
  const sinks: Sink[] = [];
  const log = new OutputLog(options.onFrame);
  let failure: SimulationError | undefined;
  const noteFailure = (error: unknown): undefined => {
    if (!(error instanceof SimulationError)) throw error;
    failure ??= error;
  };

  // The simulator starts up while the bench makes its beats. If it cannot, the bench fails too.
  dut.reset().catch(() => {});
  await control
    .setUp()
    .then(() => {
      let running = true;
      const run = bench
        .run({
          source: (prefix) => sources[sources.push(inputOf(dut, prefix, timing, { stall: inputStall })) - 1],
          sink: (prefix) =>
            sinks[sinks.push(dut.sink(prefix, { stall: outputStall, waitForValid: outputStall > 0 })) - 1],
          output: log.add,
        })
        .finally(() => (running = false));
      return Promise.all([
        run,
        upsets?.spread(options.upsets!, () => (running ? inputShare(sources) : null)),
      ]);
    })
    .then(async () => {
      for (const sink of sinks) sink.setPace({});
      await dut.clock.cycles(SETTLE_CYCLES);
    })
    .catch(noteFailure);
  const { frames = [], mismatch: wrongOutput } = (await bench.result().catch(noteFailure)) ?? {};
  frames.forEach(log.add);

  const found =
    (await overflow(dut, control, outputStall)) ??
    wrongOutput ??
    (failure ? mismatch(failure.message) : null) ??
    (sinks.some((sink) => sink.pending > 0)
      ? mismatch('the hardware wrote more after its last beat')
      : null) ??
    (await control.raisedFlags().then(
      (flags) => checkFlags(flags, upsets?.total ?? 0),
      (error) => (noteFailure(error), mismatch(error.message)),
    ));
  const started = (ends: (Source | Sink)[]): number => Math.max(0, ...ends.map((end) => end.firstCycle));
  const first = Math.min(...sources.map((source) => source.firstCycle));
  return {
    match: found === null,
    cycles: Math.max(0, ...sinks.map((sink) => (sink.beats > 0 ? sink.lastCycle - first + 1 : 0))),
    latency: Math.max(0, started(sinks) - started(sources)),
    ...log.end(),
    mismatch: found,
    timedOut: failure instanceof TimeoutError,
    upsets: upsets?.total ?? 0,
    coreSeconds: dut.coreSeconds,
  };
}

/** The same as `verify`, less the upsets in registers, for a config that is already paired with its input. */
export async function verifyJob(job: Job, options: VerifyOptions = {}): Promise<VerifyResult> {
  const { config, bench, samples, idleLimit } = job;
  requireInteger('upsets', options.upsets ?? 0, 0, 2 ** 32 - 1);
  const core = await cachedCore(config);
  const { memoryLatency } = options;
  if (!core.window && (memoryLatency ?? options.memoryStall) !== undefined)
    throw new InputError(
      `a memory ${memoryLatency === undefined ? 'stall' : 'latency'} is given, but the core has no external memory; that takes memory: external`,
    );
  const design = { top: core.wrapper ?? core.top, files: options.files ?? core.files, window: core.window };
  const upsets = (dut: Dut): RamUpsets | undefined =>
    options.upsets
      ? new RamUpsets(dut, { ...core, top: design.top }, `${core.top}_ram`, options.seed ?? 1)
      : undefined;
  const control = (dut: Dut): Control => controlOf(dut, core, job);
  const sources: Source[] = [];
  const result = await simulate(
    design,
    async (dut) => ({
      ...(await runBench(dut, control(dut), bench, sources, upsets(dut), sensorTiming(config), options)),
      ...memoryTraffic(dut, samples),
    }),
    {
      ...options,
      idleLimit,
      memory: memoryOptions(job, options),
      inside: options.upsets ? UPSET_SIGNALS : undefined,
      onProgress: () => options.onProgress?.(inputShare(sources)),
    },
  );
  return { samples, hardware: hardwareKeys(config), ...result };
}

/** Simulates a core on an input, from random contents at power-up, and compares its output with the model's. */
export async function verify(
  input: ConfigInput,
  data?: Input,
  options: VerifyOptions = {},
): Promise<VerifyResult> {
  const config = parseConfig(input);
  // Unless the config says otherwise, the samples are signed if the data's are.
  if ('signed' in config && data && 'signed' in data)
    config.signed = ('signed' in input && input.signed !== undefined ? config : data).signed;
  const result = await verifyJob(prepareJob(config, data), options);
  return withRegisterUpsets(result, () => prepareJob(config, data), options);
}
