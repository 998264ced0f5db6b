// What the commands read, and how they speak of it.
import { cubeFrom, imageFrom } from '../formats/image-file.js';
import { readPackets } from '../formats/packet-file.js';
import { openPicture, type Picture } from '../formats/picture.js';
import { IMAGE_KEYS } from '../generators/ccsds122/keys.js';
import { isCubeConfig, isPacketConfig } from '../generators/config/config.js';
import type { Config } from '../generators/config/registry.js';
import { CUBE_KEYS } from '../generators/pot/keys.js';
import { MAX_BIT_DEPTH } from '../golden-model/ccsds122/parameters.js';
import { countPackets, type Packets } from '../golden-model/ccsds124/vectors.js';
import type { Image } from '../golden-model/image.js';
import { transformedBits } from '../golden-model/pot/format.js';
import { resolveFormat } from '../golden-model/pot/parameters.js';
import type { Input } from '../sim/jobs.js';
import { configLoader } from './config-flags.js';
import type { Row } from './print.js';

export const INPUT_HELP =
  'an image or cube (PGM, PNG, TIFF, FITS, PDS3, VICAR, NumPy, ENVI, ESRI or raw), or packets';

export interface Opened {
  config: Config;
  /** For the cores that take one. */
  picture?: Picture;
  /** About the input. Those of packets are added as they are read. */
  warnings: string[];
}

/** The config, and the input's picture. A config that names no core gets `multispectral` for a cube of several bands. */
export async function openInput(
  file: string,
  configFile: string | undefined,
  flags: object,
): Promise<Opened> {
  const load = configLoader(configFile, flags);
  const { core, band } = load.keys;
  const mayBeCube = core === undefined && band === undefined;
  // Only the picture can tell whether a key of cubes is in place.
  const hasCubeKeys = Object.keys(load.keys).some((key) => key in CUBE_KEYS && !(key in IMAGE_KEYS));
  const config = load(mayBeCube && hasCubeKeys ? 'multispectral' : undefined);
  if (isPacketConfig(config) || config.core === 'pot-lut') return { config, warnings: [] };
  const picture = await openPicture(file, config);
  return {
    config: mayBeCube ? load(picture.bands > 1 ? 'multispectral' : undefined) : config,
    picture,
    warnings: picture.warnings,
  };
}

/** The whole input. */
export function readInput(file: string, { config, picture, warnings }: Opened): Input | undefined {
  if (isPacketConfig(config)) return readPackets(file, config, (warning) => warnings.push(warning));
  return picture && (isCubeConfig(config) ? cubeFrom(picture, config) : imageFrom(picture, config));
}

/** An input, less its samples. */
export type Shape =
  Packets | { packetBits: number; count: number } | (Omit<Image, 'pixels'> & { bands?: number });

export function describeImage({
  width,
  height,
  bands = 1,
  bitDepth,
  signed,
}: Omit<Image, 'pixels'> & { bands?: number }): string {
  return `${width} x ${height}${bands > 1 ? ` x ${bands} bands` : ''}, ${bitDepth}-bit ${signed ? 'signed' : 'unsigned'}`;
}

export interface Summary {
  /** JSON fields. A sample is a pixel, or a bit of a packet. */
  fields: { samples: number; bytes: number; bitsPerSample: number; packets?: number };
  input: Row;
  size: Row;
  /** What samples are called. */
  unit: string;
}

/** Describes an input, and its compression to `bytes`. The weight table takes no input, and has `entries`. */
export function summarize(input: Shape | undefined, bytes: number, entries: number = 0): Summary {
  if (!input) {
    const fields = { samples: entries, bytes, bitsPerSample: (8 * bytes) / entries };
    return {
      fields,
      input: ['table', `${entries} values of t`],
      size: ['read out', `${bytes} bytes`],
      unit: 'entries',
    };
  }
  if (!('packetBits' in input)) {
    const [kind, unit] = input.bands === undefined ? ['image', 'pixel'] : ['cube', 'sample'];
    const samples = input.width * input.height * (input.bands ?? 1);
    const bitsPerSample = (8 * bytes) / samples;
    return {
      fields: { samples, bytes, bitsPerSample },
      input: [kind, describeImage(input)],
      size: [`bits a ${unit}`, `${bitsPerSample.toFixed(3)} (${bytes} bytes)`],
      unit: `${unit}s`,
    };
  }
  const packets = 'count' in input ? input.count : countPackets(input);
  const samples = packets * input.packetBits;
  return {
    fields: { samples, bytes, bitsPerSample: (8 * bytes) / samples, packets },
    input: ['packets', `${packets} of ${input.packetBits} bits`],
    size: ['compression', `${(samples / (8 * bytes)).toFixed(2)} to 1 (${bytes} bytes)`],
    unit: 'input bits',
  };
}

/** For a core with a spectral transform: its precision, and the depth of its output. */
export function describeSpectral(config: Config, cube?: Shape): { fields: object; row: Row } | null {
  if (config.core !== 'pot' && config.core !== 'multispectral') return null;
  const shape =
    cube && 'bands' in cube
      ? { ...cube, bands: cube.bands! }
      : { bands: config.bands!, bitDepth: config.bitDepth!, signed: config.signed };
  const format = resolveFormat(shape, config);
  const bits = transformedBits(format);
  const extendedDepth = config.core === 'multispectral' && bits > MAX_BIT_DEPTH;
  const note = extendedDepth ? '; past 16, so the segments use the extended depth of CCSDS 122.0-B-2' : '';
  return {
    fields: { theta: format.theta, transformedBits: bits, extendedDepth },
    row: ['transform', `${format.variant} POT, theta ${format.theta}, ${bits} bits out${note}`],
  };
}
