import fc from 'fast-check';
import { RateTooLowError } from '../golden-model/rate-control/controller.js';
import { filterTaps } from '../generators/ccsds122/subband-ranges.js';
import { BLOCK_SIZE, blockCount, scatterBlocks } from '../golden-model/ccsds122/blocks.js';
import { inverseDwt } from '../golden-model/ccsds122/dwt.js';
import { SUBBANDS } from '../golden-model/ccsds122/subbands.js';
import { seededRandom } from '../golden-model/random.js';
import { noiseImage, paintImage, planetImage } from '../golden-model/synthetic-images.js';

/** Kinds of content that lead the coder down different paths. */
const PAINTERS = {
  noise: noiseImage,
  planet: planetImage,
  flat: (shape, seed) => paintImage(shape, () => [0, 0.5, 1][seed % 3]),
  faint(shape, seed) {
    const random = seededRandom(seed);
    return paintImage(shape, (x) => 0.7 + (random() * (1 + (seed % 5)) + x / 9) / 2 ** shape.bitDepth);
  },
  stars(shape, seed) {
    const random = seededRandom(seed);
    return paintImage(shape, () => (random() < 0.004 ? random() : 0));
  },
  patches(shape, seed) {
    const random = seededRandom(seed);
    const patches = Array.from({ length: 61 }, () => [random(), random() ** 8]);
    return paintImage(shape, (x, y) => {
      const [level, spread] = patches[((x >> 4) + 7 * (y >> 3)) % 61];
      return level + spread * (random() - 0.5);
    });
  },
  /** Blocks that are alike but for rare jumps, whose unary codes are long. */
  steps(shape, seed) {
    return paintImage(shape, (x, y) => (x + 3 * y > 40 + (seed % 90) ? 0.52 : 0.5) + (y > 40 ? 0.3 : 0));
  },
};

export const paint = ({ content, seed, ...shape }) => PAINTERS[content](shape, seed);

/** Recipes for `paint`, which print small when a property fails. */
export const anyRecipe = (format, maxWidth = 70, maxHeight = 70) =>
  fc.record({
    width: fc.integer({ min: 17, max: maxWidth }),
    height: fc.integer({ min: 17, max: maxHeight }),
    bitDepth: fc.constant(format.bitDepth),
    signed: fc.constant(format.signed ?? false),
    content: fc.constantFrom(...Object.keys(PAINTERS)),
    seed: fc.nat(1000),
  });

const mostly = (usual, other) => fc.oneof({ weight: 2, arbitrary: fc.constant(usual) }, other);

export const anyWeights = fc.option(fc.array(fc.nat(3), { minLength: 10, maxLength: 10 }), { freq: 2 });

/** Run-time settings. */
export const anySettings = (maxBlocks, codeWordBits = 8) =>
  fc
    .record({
      blocksPerSegment: fc.oneof(fc.constant(maxBlocks), fc.integer({ min: 16, max: maxBlocks })),
      segByteLimit: mostly(
        0,
        fc.integer({ min: 20, max: 500 }).map((words) => (words * codeWordBits) / 8),
      ),
      dcStop: mostly(false, fc.boolean()),
      bitPlaneStop: mostly(0, fc.oneof(fc.nat(6), fc.nat(31))),
      stageStop: mostly(4, fc.integer({ min: 1, max: 4 })),
      useFill: fc.boolean(),
      optDcSelect: fc.boolean(),
      optAcSelect: fc.boolean(),
      headerParts: fc.constantFrom('first', 'all'),
    })
    .map((settings) => ({ ...settings, useFill: settings.useFill && settings.segByteLimit > 0 }));

/** Takes every subband to both its extremes: each tile follows the signs of one filter's taps. */
export function worstCaseImage(format) {
  const TILE = 64;
  const signs = (subband, pass) => {
    const taps = filterTaps(TILE, Number(subband[2]), subband[pass]);
    return taps[taps.length / 2].map(Math.sign);
  };
  const tiles = SUBBANDS.map((subband) => [signs(subband, 0), signs(subband, 1)]);
  return paintImage({ ...format, width: 4 * TILE, height: 5 * TILE }, (x, y) => {
    const tile = Math.floor(x / TILE) + 4 * Math.floor(y / TILE);
    const [across, down] = tiles[tile >> 1];
    return across[x % TILE] * down[y % TILE] * (tile & 1 ? -1 : 1) > 0 ? 1 : 0;
  });
}

/** The signed 16-bit image whose transform has the given unweighted coefficients. */
export function imageOfBlocks(width, height, coefficient: (block: number, member: number) => number) {
  const coefficients = { width, height, values: new Int32Array(width * height) };
  const blocks = Int32Array.from({ length: blockCount(coefficients) * BLOCK_SIZE }, (_, i) =>
    coefficient(Math.floor(i / BLOCK_SIZE), i % BLOCK_SIZE),
  );
  scatterBlocks(coefficients, 0, blocks);
  return { width, height, bitDepth: 16, signed: true, pixels: inverseDwt(coefficients) };
}

/** The run-time settings for a core, with a rate more often than not if it has rate control. */
export function anySettingsFor({ maxBlocksPerSegment, codeWordBits, rateControl }) {
  const settings = anySettings(maxBlocksPerSegment, codeWordBits);
  if (!rateControl) return settings;
  const rate = fc.oneof(
    fc.integer({ min: 64, max: 1024 }).map((parts) => parts / 256),
    fc.constantFrom(undefined, 0.5, 8, 255),
  );
  return fc
    .tuple(settings, rate)
    .map(([plain, rate]) => ({ ...plain, rateControl, rate, useFill: plain.useFill && !rate }));
}

/** False if the model refuses the rate. */
export function isAffordable(encode: () => unknown) {
  try {
    return Boolean(encode());
  } catch (error) {
    if (error instanceof RateTooLowError) return false;
    throw error;
  }
}
