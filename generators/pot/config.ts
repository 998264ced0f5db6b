import type { CubeShape } from '../../golden-model/cube.js';
import { stripSegment } from '../../golden-model/ccsds122/parameters.js';
import { InputError } from '../../golden-model/errors.js';
import { resolveFormat } from '../../golden-model/pot/parameters.js';
import { presetSize } from '../ccsds122/settings.js';
import { comesByLine } from '../common/bands.js';
import { required, topName } from '../config/key.js';
import type { Checked, CoreRules, Family } from '../config/rules.js';
import { isExternal } from '../memory/keys.js';
import { impliedByPackets } from '../packetizer/keys.js';
import { CUBE_KEYS } from './keys.js';

export type CubeConfig = Checked<typeof CUBE_KEYS>;
export type CubeCoreConfig = CubeConfig &
  Required<Pick<CubeConfig, 'name' | 'bitDepth' | 'bands' | 'maxWidth' | 'maxBlocksPerSegment'>>;
export type CubeSize = Pick<CubeShape, 'width' | 'height' | 'bands'>;

export const CUBES: Family<typeof CUBE_KEYS, 'Cubes'> = {
  title: 'Cubes',
  keys: CUBE_KEYS,
  implied: impliedByPackets,
};

export function checkBands({ bands }: CubeConfig, cube: CubeSize): void {
  if (cube.bands !== (bands ?? cube.bands))
    throw new InputError(`the cube has ${cube.bands} bands, but bands is ${bands}`);
}

/** Throws if a limit in the config keeps the transform alone from taking the cube. */
export function checkTransformOnly(config: CubeConfig, cube: CubeSize): void {
  checkBands(config, cube);
  if (config.rate !== undefined)
    throw new InputError(`rate needs the multispectral core, since ${config.core} codes nothing`);
  if (cube.width > (config.maxWidth ?? Infinity))
    throw new InputError(`the cube width is ${cube.width}; maxWidth allows 1 to ${config.maxWidth}`);
}

export function refuseUnprotectedTable({ ecc, redundancy, table }: CubeConfig): void {
  const protection = redundancy === 'none' ? `ecc ${ecc}` : `redundancy ${redundancy}`;
  if (protection !== 'ecc none' && table === 'block')
    throw new InputError(
      `table is block, which would put the weights in a RAM that ${protection} does not cover; use logic`,
    );
}

function refuseIdleMemory(config: CubeCoreConfig): void {
  if (isExternal(config) && !comesByLine(config))
    throw new InputError(
      'memory is external, but pot holds lines only with interleave bil and more than one band; use internal',
    );
}

/** Settles the transform's hardware. What the config leaves open is taken from `cube`, if there is one. */
export function resolveTransform(config: CubeConfig, cube?: CubeShape): CubeCoreConfig {
  if (config.training === 'region') {
    throw new InputError(
      'training region needs each region before it can start, so it is for software only; allowed here: previous-region, external',
    );
  }
  refuseUnprotectedTable(config);
  const maxWidth = required('maxWidth', CUBE_KEYS.maxWidth, config.maxWidth ?? cube?.width ?? config.width);
  const core = {
    ...config,
    name: topName(config),
    bands: required('bands', CUBE_KEYS.bands, config.bands ?? cube?.bands),
    bitDepth: required('bitDepth', CUBE_KEYS.bitDepth, config.bitDepth ?? cube?.bitDepth),
    maxWidth,
    maxBlocksPerSegment: config.maxBlocksPerSegment ?? stripSegment(maxWidth),
  };
  resolveFormat(core, core);
  return core;
}

export const potRules: CoreRules<typeof CUBES, CubeCoreConfig, CubeShape> = {
  family: CUBES,
  resolve(config, cube) {
    const core = resolveTransform(config, cube);
    refuseIdleMemory(core);
    checkTransformOnly(core, cube ?? { ...presetSize(core), bands: core.bands });
    return core;
  },
  portValues(config, cube) {
    const { width, height } = cube ?? presetSize(config);
    return { cfg_width: width, cfg_height: height };
  },
};
