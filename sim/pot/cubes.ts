import type { ImageBeats } from '../../generators/beats.js';
import { coderPortValues } from '../../generators/ccsds122/settings.js';
import { cubeBeats, type Interleave } from '../../generators/pot/vectors.js';
import { resolveParameters } from '../../golden-model/ccsds122/parameters.js';
import { type Cube, type CubeSource, cubeSource, holdLines } from '../../golden-model/cube.js';
import { sideWords } from '../../golden-model/multispectral/container.js';
import type { PotFormat } from '../../golden-model/pot/format.js';
import type { Region } from '../../golden-model/pot/transform.js';
import type { SendOptions } from '../ccsds122/pixels.js';
import type { Source } from '../streams.js';

export interface CubeSendOptions extends SendOptions {
  /** That of the core. Default `bip`. */
  interleave?: Interleave;
}

/** A cube is sent in parts of whole lines, with about so many samples. */
const PART_SAMPLES = 2 ** 16;

function* partsOf(cube: CubeSource, markEnd: boolean, interleave?: Interleave): Generator<ImageBeats> {
  const step = Math.ceil(PART_SAMPLES / (cube.width * cube.bands));
  for (let first = 0; first < cube.height; first += step) {
    const count = Math.min(step, cube.height - first);
    const beats = cubeBeats(
      holdLines(cube, first, count),
      markEnd && first + count === cube.height,
      interleave,
    );
    if (first > 0) beats.user[0] &= ~1;
    yield beats;
  }
}

/** Queues a cube for a `pot` or `multispectral` core, with its settings on the `cfg_` ports. A source is read as it goes in. */
export function sendCube(
  source: Source,
  cube: Cube | CubeSource,
  { pushBroom = false, interleave, ...given }: CubeSendOptions = {},
): void {
  const coding = source.sees('cfg_blocks_per_segment')
    ? coderPortValues(cube, { ...given, ...resolveParameters(cube, given) })
    : {};
  // The caller may change its own samples once this returns.
  const lines = 'lines' in cube ? cube : cubeSource({ ...cube, samples: cube.samples.slice() });
  const parts = partsOf(lines, pushBroom || interleave === 'bil', interleave);
  source.sendParts(parts, cube.width * cube.height * cube.bands, {
    ...coding,
    cfg_width: cube.width,
    cfg_height: pushBroom ? 0 : cube.height,
  });
}

/** Queues means and t for the `s_axis_load` port of a core whose training is external. */
export function sendParameters(source: Source, region: Region, format: PotFormat): void {
  source.send({ data: sideWords(region, format).map(({ value }) => value) });
}
