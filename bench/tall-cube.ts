// A made-up cube of an imaging spectrometer's width and bands, at any height, and the files that can hold it.
import type { Producer } from '../formats/content.js';
import { writeFiles } from '../formats/files.js';
import { formatRaw } from '../formats/raw.js';
import { bandAfterBand, pixelAfterPixel } from '../formats/raw-writer.js';
import { type CubeSource, cubeSource, holdLines } from '../golden-model/cube.js';
import { terrainCube } from '../index.js';
import type { Interleave } from '../formats/labels/raster.js';

export const INSTRUMENT = { width: 680, bands: 224, bitDepth: 13, signed: false };
const TILE_LINES = 96;
const FILE_BITS = 16;

/** Terrain that is mirrored over and over, so that no more than one tile is ever in memory. */
export function tallCube(height: number): CubeSource {
  const { width } = INSTRUMENT;
  const tile = cubeSource(terrainCube({ ...INSTRUMENT, height: TILE_LINES }));
  function lines(band: number, first: number, count: number): Int32Array {
    const samples = new Int32Array(count * width);
    for (let y = 0; y < count; y++) {
      const turn = (first + y) % (2 * TILE_LINES);
      samples.set(tile.lines(band, Math.min(turn, 2 * TILE_LINES - 1 - turn), 1), y * width);
    }
    return samples;
  }
  return { ...INSTRUMENT, height, lines };
}

/** Little-endian. */
function samplesOf(cube: CubeSource, interleave: Interleave): Producer {
  if (interleave !== 'bil')
    return (interleave === 'bsq' ? bandAfterBand : pixelAfterPixel)(cube, FILE_BITS, 'little');
  return (write) => {
    for (let y = 0; y < cube.height; y++)
      write(formatRaw({ bitDepth: FILE_BITS, pixels: holdLines(cube, y, 1).samples }, 'little'));
  };
}

/** Writes `<stem>.hdr` and `<stem>.img`. */
export function writeEnvi(stem: string, cube: CubeSource, interleave: Interleave): void {
  const { width, height, bands } = cube;
  const fields = { samples: width, lines: height, bands, 'data type': 12, 'byte order': 0, interleave };
  const header = ['ENVI', ...Object.entries(fields).map((field) => field.join(' = ')), ''].join('\n');
  writeFiles(
    new Map<string, string | Producer>([
      [`${stem}.hdr`, header],
      [`${stem}.img`, samplesOf(cube, interleave)],
    ]),
  );
}
