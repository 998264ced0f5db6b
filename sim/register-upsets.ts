// A campaign of upsets in registers. Each run sends the input, flips one flip-flop while the core works on it,
// and then sends the input again. The outcome is judged against a run with no upset.
import os from 'node:os';
import { ASSERTIONS_OFF } from '../generators/assertions.js';
import { flagPort } from '../generators/modules/reports.js';
import { parseModule, registersOf } from '../generators/redundancy/clocked-blocks.js';
import { InputError, requireInteger } from '../golden-model/errors.js';
import { seededRandom } from '../golden-model/random.js';
import { mismatch } from './bench.js';
import { buildSimulator, type Sources } from './build.js';
import { cachedCore } from './cached-core.js';
import { Dut } from './dut.js';
import { SimulationError } from './errors.js';
import type { Job } from './jobs.js';
import { type Pass, Replay, type Trial } from './replay.js';
import { memoryOptions } from './surroundings.js';
import type { VerifyOptions, VerifyResult } from './verify.js';

export interface RegisterUpset {
  /** The register's path from the top module. */
  register: string;
  bit: number;
  /** Counted from the end of the set-up. */
  clock: number;
}

/** The first four counts add up to `runs`. */
export interface RegisterUpsets {
  /** The output was right, and no flag rose but that of a correction. */
  harmless: number;
  flagged: number;
  /** With no flag, the output was wrong, but right again for the next input. */
  spoiled: number;
  /** With no flag, the next input's output was wrong too, or the core hung. */
  lasting: number;
  runs: number;
  /** Of the harmless, those that changed the clock of the last beat. */
  delayed: number;
  /** Of the flagged, those after which the core hung, or its next output was wrong. */
  unrecovered: number;
  /** The flip-flops that were drawn from. */
  flipFlops: number;
  /** The first few upsets that lasted, or that the core's `redundancy` should have ruled out. */
  examples: RegisterUpset[];
}

const MAX_REGISTER_UPSETS = 1_000_000;
const MOST_EXAMPLES = 10;

/** As `module.name`. The words of a RAM are left to `--upsets`. */
export function registerNames({ files }: Sources): string[] {
  return [...files].flatMap(([file, verilog]) => {
    const module = /^\s*module\s+(\w+)/m.exec(verilog)?.[1];
    try {
      const { declarations, blocks } = parseModule(verilog);
      const arrays = declarations.flatMap(({ names, isArray }) => (isArray ? names : []));
      const names = new Set(blocks.flatMap(({ body }) => registersOf(body)));
      return [...names].filter((name) => !arrays.includes(name)).map((name) => `${module}.${name}`);
    } catch (error) {
      throw new InputError(`the registers of ${file} could not be found: ${(error as Error).message}`, {
        cause: error,
      });
    }
  });
}

export async function flipFlopsOf(dut: Dut): Promise<Omit<RegisterUpset, 'clock'>[]> {
  const paths = (await dut.insidePaths()).sort();
  const signals = await Promise.all(paths.map((path) => dut.peek(path)));
  return paths.flatMap((register, i) =>
    Array.from({ length: signals[i].bits }, (_, bit) => ({ register, bit })),
  );
}

function endsWith(pass: Pass, expected: Pass): boolean {
  return pass.isSound && pass.output.every((frame, i) => frame.endsWith(expected.output[i]));
}

function isSame(pass: Pass, expected: Pass): boolean {
  return (
    endsWith(pass, expected) && pass.output.every(({ length }, i) => length === expected.output[i].length)
  );
}

type Count = Exclude<keyof RegisterUpsets, 'runs' | 'flipFlops' | 'examples'>;

/** What each kind of redundancy rules out. */
const BARRED: Record<Job['config']['redundancy'], Count[]> = {
  none: [],
  parity: ['lasting', 'unrecovered'],
  triple: ['flagged', 'spoiled', 'lasting', 'delayed'],
};

function judge({ first, second, flags }: Trial, clean: Trial, remembers: boolean): Count[] {
  if (flags.some((flag) => flag !== flagPort('ecc_corrected').name)) {
    // A core that has reset itself counts its packets from 0 again.
    const isRight = [clean.first, clean.second].some((expected) => endsWith(second, expected));
    const goesOn = second.isSound && second.output.every(({ length }) => length > 0);
    return (remembers ? goesOn : isRight) ? ['flagged'] : ['flagged', 'unrecovered'];
  }
  if (!isSame(second, clean.second)) return ['lasting'];
  if (!isSame(first, clean.first)) return ['spoiled'];
  return first.clocks === clean.first.clocks && second.clocks === clean.second.clocks
    ? ['harmless']
    : ['harmless', 'delayed'];
}

/** Runs `work` on each item, as many at a time as there are processors. */
async function inParallel<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = [...items.entries()].reverse();
  async function worker(): Promise<void> {
    for (let next = queue.pop(); next; next = queue.pop()) results[next[0]] = await work(next[1]);
  }
  const workers = Array.from({ length: os.availableParallelism() }, worker);
  await Promise.all(workers).finally(() => (queue.length = 0));
  return results;
}

export interface CampaignOptions extends VerifyOptions {
  /** Draws only from the registers whose paths match. */
  among?: RegExp;
}

/** `onProgress` is given the share of the runs that are done. */
export async function upsetRegisters(
  job: Job,
  runs: number,
  options: CampaignOptions = {},
): Promise<RegisterUpsets> {
  requireInteger('the number of register upsets', runs, 1, MAX_REGISTER_UPSETS);
  const core = await cachedCore(job.config);
  const design = { top: core.wrapper ?? core.top, files: options.files ?? core.files, window: core.window };
  const { seed = 1, quickBuild, onBuild, among = /./ } = options;
  const inside = registerNames(design);
  const simulator = await buildSimulator(design, { inside, quickBuild, onBuild });
  const simulation = {
    seed,
    idleLimit: job.idleLimit,
    memory: memoryOptions(job, options),
    plusargs: [ASSERTIONS_OFF],
  };
  function fromPowerUp<T>(bench: (dut: Dut) => Promise<T>): Promise<T> {
    const dut = new Dut(design, simulator, simulation);
    return bench(dut).finally(() => dut.close());
  }

  const flipFlops = (await fromPowerUp(flipFlopsOf)).filter(({ register }) => among.test(register));
  if (flipFlops.length === 0) throw new InputError(`${design.top} has no register that matches ${among}`);
  const replay = new Replay(core, job, options);
  await fromPowerUp((dut) => replay.record(dut));
  const clean = await fromPowerUp((dut) => replay.trial(dut));
  if (!clean.first.isSound || !clean.second.isSound || clean.flags.length > 0)
    throw new SimulationError(
      `with no upset at all, the core does not take the input twice in a row${clean.flags.map((flag) => `; it raised ${flag}`).join('')}`,
    );

  const random = seededRandom(seed);
  const draw = (count: number): number => Math.floor(random() * count);
  const upsets = Array.from({ length: runs }, () => ({
    ...flipFlops[draw(flipFlops.length)],
    clock: draw(clean.first.clocks),
  }));
  let done = 0;
  const verdicts = await inParallel(upsets, async ({ register, bit, clock }) => {
    const trial = await fromPowerUp((dut) =>
      replay.trial(dut, () => dut.clock.cycles(clock).then(() => dut.flip(register, 1n << BigInt(bit)))),
    );
    options.onProgress?.(++done / runs);
    return judge(trial, clean, job.remembers ?? false);
  });

  const counts = { harmless: 0, flagged: 0, spoiled: 0, lasting: 0, delayed: 0, unrecovered: 0 };
  for (const count of verdicts.flat()) counts[count]++;
  const barred: Count[] = BARRED[job.config.redundancy];
  const examples = upsets.filter((_, i) =>
    verdicts[i].some((count) => [...barred, 'lasting'].includes(count)),
  );
  return { runs, ...counts, flipFlops: flipFlops.length, examples: examples.slice(0, MOST_EXAMPLES) };
}

/** Adds the campaign that the options ask for to a result that matches. It matches no more if the core's `redundancy` fails. */
export async function withRegisterUpsets(
  result: VerifyResult,
  newJob: () => Job,
  options: VerifyOptions,
): Promise<VerifyResult> {
  if (!options.registerUpsets || !result.match) return result;
  const job = newJob();
  const { redundancy } = job.config;
  const registerUpsets = await upsetRegisters(job, options.registerUpsets, options);
  const broken = BARRED[redundancy].filter((count) => registerUpsets[count] > 0);
  if (broken.length === 0) return { ...result, registerUpsets };

  const [{ register, bit, clock }] = registerUpsets.examples;
  const found = broken.map((count) => `${registerUpsets[count]} ${count}`).join(', ');
  const message = `redundancy ${redundancy} let upsets through (${found}), such as bit ${bit} of ${register} at clock ${clock}`;
  return { ...result, registerUpsets, match: false, mismatch: mismatch(message) };
}
