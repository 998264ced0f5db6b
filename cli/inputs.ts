// Opens an input together with its config, since the one can decide the other's core.
import { IMAGE_KEYS } from '../generators/ccsds122/keys.js';
import type { Config } from '../generators/config/registry.js';
import { CUBE_KEYS } from '../generators/pot/keys.js';
import type { ByteSource } from '../golden-model/byte-source.js';
import { isCaptureStream } from '../golden-model/ccsds124/whole-capture.js';
import { isCubeStream } from '../golden-model/multispectral/container.js';
import { configLoader } from './config-flags.js';
import type { Opened } from './core-commands.js';
import { commandsOf } from './registry.js';

export const INPUT_HELP =
  'an image or cube (PGM, PNG, TIFF, FITS, PDS3, VICAR, NumPy, ENVI, ESRI or raw), or packets';

/** Whether any of the keys is one that only cubes have. */
function namesCubeKeys(keys: object): boolean {
  return Object.keys(keys).some((key) => key in CUBE_KEYS && !(key in IMAGE_KEYS));
}

/** The config for reading a stream. If it names no core, the stream or the keys may. */
export function streamConfig(source: ByteSource, options: { config?: string }): Config {
  const [start, load] = [source.read(0, 16), configLoader(options.config, options)];
  if (isCaptureStream(start)) return load('ccsds124');
  return load(isCubeStream(start) || namesCubeKeys(load.keys) ? 'multispectral' : undefined);
}

/** A config that names no core gets `multispectral` for a cube of several bands. */
export async function openInput(
  file: string,
  configFile: string | undefined,
  flags: object,
): Promise<Opened<Config>> {
  const load = configLoader(configFile, flags);
  const mayBeCube = load.keys.core === undefined && load.keys.band === undefined;
  const hasCubeKeys = namesCubeKeys(load.keys);
  const assumed = load(mayBeCube && hasCubeKeys ? 'multispectral' : undefined);
  const picture = await commandsOf(assumed).open?.(file, assumed);
  // Only the picture can tell whether the keys of cubes are in place.
  const isCube = picture !== undefined && picture.bands > 1;
  const config = mayBeCube && isCube !== hasCubeKeys ? load(isCube ? 'multispectral' : undefined) : assumed;
  return {
    file,
    config,
    hasConfigFile: configFile !== undefined,
    picture,
    warnings: picture?.warnings ?? [],
  };
}
