// Data for a job that has no input file.
import type { CubeShape } from '../golden-model/cube.js';
import { seededRandom } from '../golden-model/random.js';
import { paintCube, terrainCube } from '../golden-model/synthetic-cubes.js';

export const PATTERNS = ['scene', 'scene', 'noise', 'extremes', 'sparse'] as const;

export interface Recipe {
  pattern: (typeof PATTERNS)[number];
  seed: number;
  /** Of an image or cube. */
  size?: { width: number; height: number };
  packets?: number;
}

export function paint(shape: CubeShape, { pattern, seed }: Recipe): Int32Array {
  if (pattern === 'scene') return terrainCube(shape, seed).samples;
  const random = seededRandom(seed);
  const brightness = {
    noise: random,
    extremes: () => Math.round(random()),
    sparse: () => (random() < 0.01 ? random() : 0.5),
  };
  return paintCube(shape, brightness[pattern]).samples;
}
