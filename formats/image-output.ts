// Writes images and cubes, in the format that a name's extension picks.
import path from 'node:path';
import { type Cube, cubeOf, type CubeSource, cubeSource, holdLines } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { type Image, MAX_HELD_SAMPLES } from '../golden-model/image.js';
import { formatEnvi } from './labels/envi.js';
import { type Content, joined } from './content.js';
import { writeFiles } from './files.js';
import { formatFits } from './fits-writer.js';
import type { FileFormat } from './picture.js';
import { pgmHeader } from './pgm.js';
import { checkPngHolds, formatPng } from './png.js';
import { type ByteOrder, RAW_EXTENSIONS } from './raw.js';
import { bandAfterBand } from './raw-writer.js';
import { formatTiff } from './tiff/writer.js';

const FORMATS: Record<string, FileFormat> = {
  '.pgm': 'PGM',
  ...Object.fromEntries(RAW_EXTENSIONS.map((extension) => [extension, 'raw'])),
  '.png': 'PNG',
  '.tif': 'TIFF',
  '.tiff': 'TIFF',
  '.fits': 'FITS',
  '.fit': 'FITS',
  '.fts': 'FITS',
  '.hdr': 'ENVI',
};

export function outputFormat(file: string): FileFormat {
  const format = FORMATS[path.extname(file).toLowerCase()];
  if (format) return format;
  throw new InputError(
    `cannot tell a format from the name ${file}; allowed: ${Object.keys(FORMATS).join(', ')}`,
  );
}

/** The library takes a whole image. */
function pngOf(cube: CubeSource): Content {
  checkPngHolds(cube);
  if (cube.width * cube.height * cube.bands > MAX_HELD_SAMPLES)
    throw new InputError(
      `a PNG of over ${MAX_HELD_SAMPLES} samples does not fit in memory; write a .tif, .fits, .hdr or .raw file`,
    );
  return (write) => write(formatPng(holdLines(cube)));
}

/** The file or files that hold a cube, whose lines are read only as they are written. `byteOrder` is for raw files. */
export function formatCube(file: string, cube: CubeSource, byteOrder?: ByteOrder): Map<string, Content> {
  const format = outputFormat(file);
  if (format === 'ENVI') return formatEnvi(file, cube);
  if (format === 'raw') return new Map([[file, bandAfterBand(cube, cube.bitDepth, byteOrder)]]);
  if (format === 'FITS') return new Map([[file, formatFits(cube)]]);
  if (format === 'PGM') return new Map([[file, joined(pgmHeader(cube), bandAfterBand(cube, cube.bitDepth))]]);
  return new Map([[file, format === 'PNG' ? pngOf(cube) : formatTiff(cube)]]);
}

export function writeCube(file: string, cube: Cube, byteOrder?: ByteOrder): void {
  writeFiles(formatCube(file, cubeSource(cube), byteOrder));
}

export function writeImage(file: string, image: Image, byteOrder?: ByteOrder): void {
  writeCube(file, cubeOf(image), byteOrder);
}
