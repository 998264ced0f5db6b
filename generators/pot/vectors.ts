// Testbench vectors for the cube cores.
import type { Cube } from '../../golden-model/cube.js';
import { transpose } from '../../golden-model/image.js';
import { sideWords } from '../../golden-model/multispectral/container.js';
import { transformCube } from '../../golden-model/pot/cube-transform.js';
import { terrainCube } from '../../golden-model/synthetic-cubes.js';
import { type Beats, imageBeats, type ImageBeats } from '../beats.js';
import type { Vectors } from '../core.js';
import type { CubeCoreConfig } from './config.js';

const IDLE_CLOCKS_A_BAND = 100;

/** About what Icarus gets through in some seconds. */
const SAMPLES = 6000;

export type Interleave = CubeCoreConfig['interleave'];

function lineByLine({ width, height, bands, samples }: Cube): Int32Array {
  const ordered = new Int32Array(samples.length);
  for (let band = 0; band < bands; band++) {
    for (let y = 0; y < height; y++) {
      const start = (band * height + y) * width;
      ordered.set(samples.subarray(start, start + width), (y * bands + band) * width);
    }
  }
  return ordered;
}

/** A cube in the order of `interleave`. With `bil`, `last` ends each band's line, and otherwise that of all bands. */
export function cubeBeats(cube: Cube, markEnd: boolean, interleave: Interleave = 'bip'): ImageBeats {
  return interleave === 'bil'
    ? imageBeats({ width: cube.width, pixels: lineByLine(cube) }, markEnd)
    : imageBeats({ width: cube.width * cube.bands, pixels: transpose(cube.samples, cube.bands) }, markEnd);
}

export function wordBeats(frames: number[][]): Beats {
  return {
    data: frames.flat(),
    last: frames.flatMap((words) => words.map((_, i) => Number(i === words.length - 1))),
  };
}

/** If it can, the cube reaches into a second region, so that the training shows in the output. */
export function testCube(config: CubeCoreConfig, leastWidth: number, leastHeight: number): Cube {
  const { bands, bitDepth, signed, maxWidth, regionLines } = config;
  const height = Math.max(leastHeight, Math.min(regionLines + 2, Math.floor(SAMPLES / bands / leastWidth)));
  const width = Math.min(maxWidth, Math.max(leastWidth, Math.min(19, Math.floor(SAMPLES / bands / height))));
  return terrainCube({ bands, bitDepth, signed, width, height });
}

/** A cube's input streams, with a core's settings and outputs. */
export function cubeVectors(
  config: CubeCoreConfig,
  cube: Cube,
  settings: Vectors['settings'],
  outputs: Vectors['streams'],
): Vectors {
  const inputs: Vectors['streams'] = { s_axis: cubeBeats(cube, false, config.interleave) };
  if (config.training === 'external') {
    const { regions, format } = transformCube(cube, config);
    inputs.s_axis_load = wordBeats([sideWords(regions[0], format).map(({ value }) => value)]);
  }
  return {
    summary: `a made-up cube of ${cube.width} x ${cube.height} x ${cube.bands}`,
    settings,
    streams: { ...inputs, ...outputs },
    loadedFirst: inputs.s_axis_load && 's_axis_load',
    extraIdleClocks: IDLE_CLOCKS_A_BAND * cube.bands,
  };
}
