// What `interleave: bil` puts between the framer and the spectral transform.
import { comesByLine } from '../common/bands.js';
import type { Sheet } from '../delivery/sheet.js';
import type { DesignBuilder } from '../design-builder.js';
import { isExternal } from '../memory/keys.js';
import { CHUNK_PIXELS } from '../memory/layout.js';
import { ROUND_TRIP_CLOCKS } from '../memory/pace.js';
import type { MemoryPaths } from '../memory/paths.js';
import type { CubeCoreConfig } from '../pot/config.js';
import { addScatter } from './turners.js';

/** The context of the `line_input` partial. It has pins where the lines wait in the external memory. */
export interface LineInput {
  bitDepth: number;
  pins: string[] | null;
}

export function addLineInput(
  design: DesignBuilder,
  config: CubeCoreConfig,
  memory: MemoryPaths | null,
): LineInput | null {
  if (!comesByLine(config)) return null;
  if (!memory) addScatter(design, config, config.maxWidth);
  return { bitDepth: config.bitDepth, pins: memory && memory.inputPins };
}

/** What it adds to the latency. A first pixel is whole only once the last band's line has begun. */
export function lineInputClocks(config: CubeCoreConfig): number {
  if (!comesByLine(config)) return 0;
  const before = (pixels: number): number => (config.bands - 1) * pixels;
  if (!isExternal(config)) return before(config.maxWidth);
  return config.bands * config.maxWidth + ROUND_TRIP_CLOCKS + before(Math.min(config.maxWidth, CHUNK_PIXELS));
}

export function lineInputPath(config: CubeCoreConfig): Sheet['path'] {
  return comesByLine(config) ? [[isExternal(config) ? 'input_store' : 'band_scatter']] : [];
}
