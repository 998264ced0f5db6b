// A made-up sensor whose columns differ, for tests and benchmarks.
import { type Image, pixelRange } from '../image.js';
import { seededRandom } from '../random.js';
import type { ColumnTable } from './columns.js';
import { clipped } from './kernels.js';

/** Each column's error is uniform, up to these: in its gain, and in its offset as a share of the pixels' range. */
export interface Stripes {
  gain: number;
  offset: number;
}

/** What such a sensor would read of a scene, and the table that a calibration would give. */
export function stripedImage(
  scene: Image,
  stripes: Stripes,
  seed: number = 1,
): { image: Image; table: Required<ColumnTable> } {
  const [random, { min, max }] = [seededRandom(seed), pixelRange(scene)];
  const errors = (most: number): number[] =>
    Array.from({ length: scene.width }, () => most * (2 * random() - 1));
  const responses = errors(stripes.gain).map((error) => 1 + error);
  const columnOffsets = errors(stripes.offset * (max - min)).map(Math.round);
  const pixels = scene.pixels.map((light, at) => {
    const column = at % scene.width;
    return clipped(Math.round(light * responses[column]) + columnOffsets[column], min, max);
  });
  return {
    image: { ...scene, pixels },
    table: { columnOffsets, columnGains: responses.map((response) => 1 / response) },
  };
}
