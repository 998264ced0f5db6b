// From a matrix to its jobs.
import { createHash } from 'node:crypto';
import type { TargetName } from '../constraints/targets.js';
import { scanFile } from '../formats/file-source.js';
import { inputFiles } from '../formats/picture.js';
import { parseConfig, resolveCore } from '../generators/config/config.js';
import { CORE_NAMES } from '../generators/config/registry.js';
import { isExternal } from '../generators/memory/keys.js';
import { generatorOf } from '../generators/registry.js';
import { InputError } from '../golden-model/errors.js';
import { generatorDigest } from '../sim/cached-core.js';
import { Dice } from './dice.js';
import { PATTERNS, type Recipe } from './made-up-input.js';
import { combinations, type Keys, type Matrix, MAX_JOBS, ownKeys } from './matrix.js';
import { drawConfig, WEIGHTED_CORES } from './random-configs.js';
import { sweepOf } from './registry.js';

export interface Job {
  /** The core, and a digest of all that the result depends on. */
  id: string;
  config: Keys;
  /** A file, or how to make one. `pot-lut` has neither. */
  input?: string;
  recipe?: Recipe;
  inputStall: number;
  outputStall: number;
  seed: number;
  target?: TargetName;
}

const RANDOM_STALLS = [0, 0.1, 0.5, 0.9];
/** The share of random jobs of a core with a promised rate that are long runs of noise with no stalls, to hold it to that. */
const TIMED_SHARE = 0.3;
const MOST_DRAWS = 100;

function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

function digestFile(input: string): string {
  const hash = createHash('sha256');
  for (const file of inputFiles(input)) scanFile(file, (bytes) => (hash.update(bytes), bytes.length));
  return hash.digest('hex');
}

/** Its seed comes from its own keys, so that it stays the same job when the matrix grows. */
function makeJob(
  matrix: Matrix,
  keys: Keys,
  input: string | undefined,
  stall: number | undefined,
): Omit<Job, 'id'> {
  const typical = matrix.random === undefined;
  const dice = new Dice(typical ? matrix.seed : parseInt(digestOf([matrix.seed, keys]).slice(0, 8), 16));
  const parsed = parseConfig(keys, matrix.placeOf);
  const { input: maker, mostClocks } = sweepOf(parsed);
  const timed =
    !typical && !stall && input === undefined && mostClocks !== undefined && dice.chance(TIMED_SHARE);
  const [inputStall, outputStall] = dice.list(
    2,
    () => stall ?? (typical || timed ? 0 : dice.pick(RANDOM_STALLS)),
  );
  const run = { inputStall, outputStall, seed: dice.between(0, 2 ** 32 - 1), target: matrix.target };
  const config = { ...keys, core: parsed.core };
  if (input !== undefined && maker) return { config, input, ...run };
  for (const name of ['headerBytes', 'packetPrefixBytes'])
    if (keys[name]) throw new InputError(`${name} describes a file: give inputs`);
  const resolved = resolveCore(parsed);
  // A stage may refuse a config that the core takes.
  generatorOf(resolved).stages?.(resolved);
  if (stall === undefined && sweepOf(parsed).cannotWait?.(resolved)) {
    run.outputStall = 0;
    // The memory stalls as often as the input, and a sensor's FIFO is sized for one that does not.
    if ('memory' in resolved && isExternal(resolved)) run.inputStall = 0;
  }
  const recipe: Recipe | undefined = maker && {
    pattern: typical ? 'scene' : timed ? 'noise' : dice.pick(PATTERNS),
    seed: dice.between(0, 2 ** 31),
    ...maker.size(resolved, dice, typical || timed),
  };
  resolveCore({ ...parsed, ...recipe?.size });
  return { config: { ...config, ...recipe?.size }, recipe, ...run };
}

function everyJob(matrix: Matrix): Omit<Job, 'id'>[] {
  const { axes, inputs, stalls } = matrix;
  const orNone = <T>(values: T[]): (T | undefined)[] => (values.length > 0 ? values : [undefined]);
  return combinations({ ...axes, inputs: orNone(inputs), stall: orNone(stalls) }).map(
    ({ inputs, stall, ...all }) => {
      const keys = ownKeys(all, axes.core ?? []);
      try {
        return makeJob(matrix, keys, inputs as string | undefined, stall as number | undefined);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`${error.message}\nin the combination ${JSON.stringify(keys)}`, {
          cause: error,
        });
      }
    },
  );
}

/** With input files, only the matrix's own values are drawn, since other keys would have to suit the files. */
function drawJob(matrix: Matrix, dice: Dice): Omit<Job, 'id'> {
  const { axes, inputs, stalls } = matrix;
  const core = dice.pick(axes.core ?? (inputs.length > 0 ? [undefined] : WEIGHTED_CORES));
  for (let draws = 1; ; draws++) {
    const picked = Object.entries(axes).map(([name, values]) => [name, dice.pick(values)]);
    const fixed = ownKeys({ ...Object.fromEntries(picked), core }, axes.core ?? CORE_NAMES);
    try {
      return makeJob(
        matrix,
        inputs.length > 0 ? fixed : drawConfig(dice, fixed),
        dice.pick(inputs),
        dice.pick(stalls),
      );
    } catch (error) {
      if (!(error instanceof InputError) || draws === MOST_DRAWS) throw error;
    }
  }
}

/** Checks every config, before anything runs. Jobs that come out alike count once. */
export function planSweep(matrix: Matrix): Job[] {
  const files = new Map(matrix.inputs.map((input) => [input, digestFile(input)]));
  const dice = new Dice(matrix.seed);
  const jobs = matrix.random
    ? dice.list(Math.min(matrix.random, MAX_JOBS), () => drawJob(matrix, dice))
    : everyJob(matrix);
  const named = jobs.map((job): [string, Job] => {
    const id = `${job.config.core}-${digestOf([generatorDigest(), job, files.get(job.input!)]).slice(0, 10)}`;
    return [id, { id, ...job }];
  });
  return [...new Map(named).values()];
}
