// How fast the spectral transform takes the worst data, for sizing a sensor's FIFO.
import { BATCH_PIXELS } from '../../golden-model/pot/chip-training.js';
import { throughMemory } from '../memory/appetite.js';
import { isExternal } from '../memory/keys.js';
import { type Appetite, leastWideLine } from '../video/sizing.js';
import type { CubeCoreConfig } from './config.js';

/** For each band, and once more to start and finish. */
const TRAINING_CLOCKS = 56;
/** With external training a cube starts only when the one before has left: so many clocks for each band, and once more. */
const DRAIN_CLOCKS = 56;

/** What a region's end costs: its last batch, which may be short, and the training that its last line does not hide. */
function regionClocks({ bands, regionLines, training }: CubeCoreConfig, width: number): number {
  if (training === 'external' || regionLines === 0) return 0;
  const hidden = regionLines > 1 ? bands * Math.max(0, width - 2 * BATCH_PIXELS) : 0;
  return bands * (BATCH_PIXELS - 1) + Math.max(0, (bands + 1) * TRAINING_CLOCKS - hidden);
}

/** Adds the transform's pauses to those of what follows it. `reportClocks` is what that takes for a region's side information. */
export function behindSpectral(config: CubeCoreConfig, after: Appetite, reportClocks: number = 0): Appetite {
  const { bands, regionLines } = config;
  const region = (width: number): number => regionClocks(config, width) + reportClocks;
  return {
    ...after,
    // A narrow line waits longer for the training, and in `multispectral` for the side information.
    leastWidth: leastWideLine(after),
    lineClocks: (width) => after.lineClocks(width) + (regionLines > 0 ? region(width) / regionLines : 0),
    endClocks: (width) => after.endClocks(width) + region(width) + (bands + 1) * DRAIN_CLOCKS,
    waitingBeats: (width, sensorLine) =>
      after.waitingBeats(width, sensorLine) + (region(width) * after.lineBeats(width)) / sensorLine,
  };
}

export function potAppetite(config: CubeCoreConfig): Appetite {
  const samples = (width: number): number => config.bands * width;
  const plain: Appetite = {
    leastWidth: 1,
    maxWidth: config.maxWidth,
    lineBeats: samples,
    lineClocks: samples,
    endClocks: () => 0,
    waitingBeats: () => 0,
  };
  return behindSpectral(
    config,
    isExternal(config) ? throughMemory(plain, config.axiBits, { input: config }) : plain,
  );
}
