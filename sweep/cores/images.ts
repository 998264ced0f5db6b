import { formatRaw } from '../../formats/raw.js';
import { mostCoderClocks, mostTransformClocks } from '../../generators/ccsds122/clocks.js';
import type { ImageCoreConfig } from '../../generators/ccsds122/config.js';
import { MIN_IMAGE_SIDE, MIN_SEGMENT_BLOCKS } from '../../golden-model/ccsds122/parameters.js';
import type { CoreSweep, InputMaker } from '../core-sweep.js';
import type { Dice } from '../dice.js';
import { paint } from '../made-up-input.js';
import type { Keys } from '../matrix.js';
import { correctionClocks, withTable } from './correction.js';
import { memoryClocks } from './memory.js';
import { takesSensor, withSensor } from './video.js';

type Raster = Pick<
  ImageCoreConfig,
  'maxWidth' | 'width' | 'height' | 'bitDepth' | 'signed' | 'byteOrder' | 'blocksPerSegment'
> & { bands?: number; input?: string };

/** Raw samples, band after band. */
export function rasterInput(least: number): InputMaker<Raster> {
  return {
    size(config, dice, typical) {
      const { maxWidth, bands = 1, blocksPerSegment = Infinity } = config;
      // So short a segment must hold the whole image.
      if (blocksPerSegment < MIN_SEGMENT_BLOCKS)
        return { size: { width: config.width ?? least, height: config.height ?? least } };
      // A sensor's FIFO for cubes is sized for wide lines only.
      const isWide = typical || (takesSensor(config) && config.bands !== undefined);
      const { width = isWide ? maxWidth : dice.cornerOr([maxWidth], least, maxWidth) } = config;
      const fitting = Math.floor(2 ** 20 / (width * bands));
      const height =
        config.height ??
        (typical ? Math.max(32, Math.min(1024, fitting)) : dice.cornerOr([least, 24], least, 90));
      return { size: { width, height } };
    },
    make(config, recipe) {
      const shape = { ...config, bands: config.bands ?? 1, ...recipe.size! };
      return formatRaw({ bitDepth: shape.bitDepth, pixels: paint(shape, recipe) }, config.byteOrder);
    },
  };
}

export function pixels(dice: Dice, leastWidth: number, mostWidth: number): Keys {
  return {
    bitDepth: dice.cornerOr([1, 16], 1, 16),
    signed: dice.chance(0.4),
    maxWidth: dice.cornerOr([leastWidth, 17, 24, 32, 33], leastWidth, mostWidth),
  };
}

export function coder(dice: Dice, fixed: Keys): Keys {
  const maxBlocksPerSegment = Number(fixed.maxBlocksPerSegment ?? dice.cornerOr([16, 16, 17, 32], 16, 100));
  const codeWordBits = Number(fixed.codeWordBits ?? dice.pick([8, 8, 16, 24, 32]));
  const limited = dice.chance(0.4);
  return {
    maxBlocksPerSegment,
    codeWordBits,
    customWeights: dice.chance(0.3) ? dice.list(10, () => dice.between(0, 3)) : null,
    blocksPerSegment: dice.cornerOr([16, maxBlocksPerSegment], 16, maxBlocksPerSegment),
    segByteLimit: limited ? (codeWordBits / 8) * dice.cornerOr([Math.ceil(160 / codeWordBits)], 20, 600) : 0,
    useFill: limited && dice.chance(0.5),
    dcStop: dice.chance(0.08),
    bitPlaneStop: dice.chance(0.3) ? dice.between(0, 12) : 0,
    stageStop: dice.chance(0.3) ? dice.between(1, 4) : 4,
    optDcSelect: dice.chance(0.5),
    optAcSelect: dice.chance(0.5),
    headerParts: dice.pick(['first', 'all']),
  };
}

function transform(dice: Dice, fixed: Keys): Keys {
  const float = (fixed.dwt ?? dice.pick(['integer', 'integer', 'integer', 'float'])) === 'float';
  return {
    ...pixels(dice, 17, 200),
    pixelsPerClock: dice.pick([1, 1, 1, 1, 2, 4, 8]),
    ...(float && { dwt: 'float', dwtPrecision: dice.cornerOr([8, 20], 8, 20), customWeights: null }),
  };
}

function encoder(dice: Dice, fixed: Keys): Keys {
  return {
    ...coder(dice, fixed),
    ...(dice.chance(0.2) && { coders: dice.between(1, 4) }),
    ...transform(dice, fixed),
  };
}

const image = { weight: 1, unit: 'pixels', hasSettings: true, input: rasterInput(MIN_IMAGE_SIDE) };

export const ccsds122: CoreSweep<ImageCoreConfig> = {
  ...image,
  weight: 6,
  draw: (dice, fixed) => withSensor(dice, fixed, withTable(dice, fixed, encoder(dice, fixed))),
  cannotWait: takesSensor,
  mostClocks: (config, { size }, bytes) =>
    mostCoderClocks(config, size!, bytes) + correctionClocks(config) + memoryClocks(config, size!),
};
export const dwt: CoreSweep<ImageCoreConfig> = {
  ...image,
  weight: 3,
  draw: (dice, fixed) => withSensor(dice, fixed, withTable(dice, fixed, transform(dice, fixed))),
  cannotWait: takesSensor,
  mostClocks: (config, { size }) => mostTransformClocks(config, size!) + correctionClocks(config),
};
export const bpe: CoreSweep<ImageCoreConfig> = {
  ...ccsds122,
  weight: 1,
  draw: encoder,
  cannotWait: undefined,
};
export const lineFifo: CoreSweep<ImageCoreConfig> = {
  ...image,
  hasSettings: false,
  draw: (dice) => pixels(dice, 17, 300),
  mostClocks: (_, { size }) => size!.width * size!.height + 2,
};
