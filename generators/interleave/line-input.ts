// What `interleave: bil` puts between the framer and the spectral transform.
import { comesByLine } from '../common/bands.js';
import type { DesignBuilder } from '../design-builder.js';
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
