import type { TableCoreConfig } from '../../generators/pot-lut/config.js';
import type { CubeCoreConfig } from '../../generators/pot/config.js';
import { MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import type { CoreSweep } from '../core-sweep.js';
import type { Dice } from '../dice.js';
import type { Keys } from '../matrix.js';
import { coder, pixels, rasterInput } from './images.js';
import { takesSensor, withSensor } from './video.js';

function table(dice: Dice): Keys {
  return { variant: dice.pick(['isorange', 'isorange', 'original']), tBits: dice.cornerOr([4, 10], 4, 10) };
}

function transform(dice: Dice, mostBands: number): Keys {
  return {
    ...table(dice),
    bands: dice.cornerOr([1, 2, 3], 1, mostBands),
    training: dice.pick(['previous-region', 'previous-region', 'external']),
    regionLines: dice.cornerOr([0, 1], 1, 12),
    ...(dice.chance(0.15) && { theta: dice.between(2, 16), allowLowTheta: true }),
  };
}

export const multispectral: CoreSweep<CubeCoreConfig> = {
  weight: 2,
  unit: 'samples',
  hasSettings: true,
  draw: (dice, fixed) =>
    withSensor(dice, fixed, {
      ...pixels(dice, MIN_IMAGE_SIDE, 60),
      ...coder(dice, fixed),
      ...transform(dice, 7),
    }),
  cannotWait: takesSensor,
  input: rasterInput(MIN_IMAGE_SIDE),
};

export const pot: CoreSweep<CubeCoreConfig> = {
  weight: 4,
  unit: 'samples',
  hasSettings: true,
  draw: (dice, fixed) => withSensor(dice, fixed, { ...pixels(dice, 1, 60), ...transform(dice, 40) }),
  cannotWait: takesSensor,
  input: rasterInput(1),
};

export const potLut: CoreSweep<TableCoreConfig> = {
  weight: 1,
  unit: 'samples',
  hasSettings: false,
  draw: (dice) => ({
    ...table(dice),
    theta: dice.between(1, 16),
    operation: dice.pick(['balanced', 'unbalanced']),
    table: dice.pick(['logic', 'block']),
  }),
};
