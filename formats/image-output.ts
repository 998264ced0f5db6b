// Writes images and cubes, in the format that a name's extension picks.
import path from 'node:path';
import { type Cube, cubeOf } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import type { Image } from '../golden-model/image.js';
import { formatEnvi } from './labels/envi.js';
import type { Content } from './content.js';
import { writeFiles } from './files.js';
import { formatFits } from './fits-writer.js';
import type { FileFormat } from './picture.js';
import { pgmHeader } from './pgm.js';
import { formatPng } from './png.js';
import { type ByteOrder, formatRaw, RAW_EXTENSIONS } from './raw.js';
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

/** The file or files that hold a cube. `byteOrder` is for raw files. */
export function formatCube(file: string, cube: Cube, byteOrder?: ByteOrder): Map<string, Content> {
  const format = outputFormat(file);
  const stack = { bitDepth: cube.bitDepth, pixels: cube.samples };
  if (format === 'ENVI') return formatEnvi(file, cube);
  if (format === 'raw') return new Map([[file, formatRaw(stack, byteOrder)]]);
  if (format === 'FITS') return new Map([[file, formatFits(cube)]]);
  if (format === 'PGM') return new Map([[file, [pgmHeader(cube), formatRaw(stack)]]]);
  return new Map([[file, format === 'PNG' ? formatPng(cube) : formatTiff(cube)]]);
}

export function writeCube(file: string, cube: Cube, byteOrder?: ByteOrder): void {
  writeFiles(formatCube(file, cube, byteOrder));
}

export function writeImage(file: string, image: Image, byteOrder?: ByteOrder): void {
  writeCube(file, cubeOf(image), byteOrder);
}
