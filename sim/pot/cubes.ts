import { coderPortValues } from '../../generators/ccsds122/settings.js';
import { cubeBeats, type Interleave } from '../../generators/pot/vectors.js';
import { resolveParameters } from '../../golden-model/ccsds122/parameters.js';
import type { Cube } from '../../golden-model/cube.js';
import { sideWords } from '../../golden-model/multispectral/container.js';
import type { PotFormat } from '../../golden-model/pot/format.js';
import type { Region } from '../../golden-model/pot/transform.js';
import type { SendOptions } from '../ccsds122/pixels.js';
import type { Source } from '../streams.js';

export interface CubeSendOptions extends SendOptions {
  /** That of the core. Default `bip`. */
  interleave?: Interleave;
}

/** Queues a cube for a `pot` or `multispectral` core, with its settings on the `cfg_` ports. */
export function sendCube(
  source: Source,
  cube: Cube,
  { pushBroom = false, interleave, ...given }: CubeSendOptions = {},
): void {
  const coding = source.sees('cfg_blocks_per_segment')
    ? coderPortValues(cube, { ...given, ...resolveParameters(cube, given) })
    : {};
  source.send(cubeBeats(cube, pushBroom || interleave === 'bil', interleave), {
    ...coding,
    cfg_width: cube.width,
    cfg_height: pushBroom ? 0 : cube.height,
  });
}

/** Queues means and t for the `s_axis_load` port of a core whose training is external. */
export function sendParameters(source: Source, region: Region, format: PotFormat): void {
  source.send({ data: sideWords(region, format).map(({ value }) => value) });
}
