import { MAX_IMAGE_WIDTH, MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import type { CubeShape } from '../../golden-model/cube.js';
import { requireInteger } from '../../golden-model/errors.js';
import { codedDepth, type MultispectralParameters } from '../../golden-model/multispectral/encoder.js';
import { resolveFormat } from '../../golden-model/pot/parameters.js';
import { codingParameters, leastSize } from '../ccsds122/config.js';
import { imagePortValues, presetSize } from '../ccsds122/settings.js';
import type { CoreRules } from '../config/rules.js';
import {
  checkBands,
  type CubeConfig,
  type CubeCoreConfig,
  CUBES,
  type CubeSize,
  resolveTransform,
} from '../pot/config.js';

/** The model's parameters for a cube. Throws if a limit in the config rules the cube out. */
export function cubeParameters(config: CubeConfig, cube: CubeSize): MultispectralParameters {
  checkBands(config, cube);
  requireInteger('the cube width', cube.width, MIN_IMAGE_SIDE, MAX_IMAGE_WIDTH);
  requireInteger('the cube height', cube.height, MIN_IMAGE_SIDE, 2 ** 32 - 1);
  return { ...config, ...codingParameters(config, cube) };
}

export const multispectralRules: CoreRules<typeof CUBES, CubeCoreConfig, CubeShape> = {
  family: CUBES,
  resolve(config, cube) {
    const core = resolveTransform(config, cube);
    requireInteger('maxWidth', core.maxWidth, MIN_IMAGE_SIDE, MAX_IMAGE_WIDTH);
    codedDepth(resolveFormat(core, core));
    cubeParameters(core, cube ?? { ...leastSize(config), bands: core.bands });
    return core;
  },
  portValues: (config, cube) => imagePortValues(config, cube ?? presetSize(config)),
};
