// Reads images and cubes, whole or by lines, and holds them to the depth that the user gives.
import { type Cube, type CubeShape, type CubeSource, holdLines, leastFormat } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { checkPixels, type Image, type ImageSource } from '../golden-model/image.js';
import { aboutFile } from './files.js';
import { type WarningListener, warnThroughNode } from './warnings.js';
import { openPicture, type Picture } from './picture.js';
import type { CubeLayout } from './raw-cube.js';
import { checkClaim } from './size-limit.js';

export type { CubeLayout };
/** `band` picks one of several, counting from 1. */
export type ImageLayout = Omit<CubeLayout, 'bands'> & { band?: number };

/** What to try when a pixel does not fit its depth. */
function depthAdvice({ format }: Picture, { pixels, bitDepth }: Image): string {
  if (format === 'raw')
    return `check --bit-depth, --signed${bitDepth > 8 ? ', --byte-order' : ''} and --header-bytes`;
  const sign = leastFormat(pixels).signed ? 'give --signed' : 'raise --bit-depth';
  return `${sign}, or leave bitDepth and signed out to take those of the ${format} file`;
}

function checkDepth(picture: Picture, image: Image, where: string, firstRow: number = 0): void {
  try {
    checkPixels(image, where, firstRow);
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    throw new InputError(`${picture.file}: ${cause.message}; ${depthAdvice(picture, image)}`, { cause });
  }
}

function applyLayout(picture: Picture, layout: CubeLayout): CubeShape {
  for (const key of ['width', 'height', 'bands'] as const) {
    if (layout[key] !== undefined && layout[key] !== picture[key])
      throw new InputError(
        `${picture.file}: as a ${picture.format} file its ${key} is ${picture[key]}, but the config's ${key} is ${layout[key]}; leave that key out`,
      );
  }
  const { width, height, bands } = picture;
  // A config that gives the depth also decides the sign, as it does for `generate`.
  const signed = Boolean(layout.signed) || (layout.bitDepth === undefined && picture.signed);
  return { width, height, bands, bitDepth: layout.bitDepth ?? picture.bitDepth, signed };
}

/** All bands, whose samples are checked as they are read. */
export function bandsFrom(picture: Picture, layout: CubeLayout = {}): CubeSource {
  const shape = applyLayout(picture, layout);
  return {
    ...shape,
    checked: true,
    lines(band, first, count) {
      const pixels = picture.lines(band, first, count);
      checkDepth(
        picture,
        { ...shape, height: count, pixels },
        shape.bands > 1 ? `band ${band}, ` : '',
        first,
      );
      return pixels;
    },
  };
}

function cubeFrom(picture: Picture, layout?: CubeLayout): Cube {
  const source = bandsFrom(picture, layout);
  aboutFile(picture.file, () => checkClaim(source));
  return holdLines(source);
}

/** One band, whose pixels are checked as they are read. */
export function bandFrom(picture: Picture, { band, ...layout }: ImageLayout = {}): ImageSource {
  const { bands, ...shape } = applyLayout(picture, layout);
  if (band === undefined && bands > 1)
    throw new InputError(
      `${picture.file}: it has ${bands} bands; pick one with band (--band 1 to ${bands}), or give --core multispectral`,
    );
  if (band !== undefined && !(band >= 1 && band <= bands))
    throw new InputError(`${picture.file}: band is ${band}; allowed: 1 to ${bands}`);
  return {
    ...shape,
    checked: true,
    lines(first, count) {
      const pixels = picture.lines((band ?? 1) - 1, first, count);
      checkDepth(picture, { ...shape, height: count, pixels }, '', first);
      return pixels;
    },
  };
}

export function imageFrom(picture: Picture, layout?: ImageLayout): Image {
  const { lines, width, height, bitDepth, signed } = bandFrom(picture, layout);
  const shape = { width, height, bitDepth, signed };
  aboutFile(picture.file, () => checkClaim({ ...shape, bands: 1 }));
  return { ...shape, pixels: lines(0, shape.height) };
}

async function readWhole<Whole>(
  hold: (picture: Picture, layout?: CubeLayout) => Whole,
  file: string,
  layout?: CubeLayout,
  onWarning: WarningListener = warnThroughNode,
): Promise<Whole> {
  const picture = await openPicture(file, layout);
  try {
    for (const warning of picture.warnings) onWarning(warning);
    return hold(picture, layout);
  } finally {
    picture.close();
  }
}

/** Reads a file of any known format whole. A raw cube lies band after band. With no listener, warnings are Node's. */
export async function readCube(
  file: string,
  layout?: CubeLayout,
  onWarning?: WarningListener,
): Promise<Cube> {
  return readWhole(cubeFrom, file, layout, onWarning);
}

export async function readImage(
  file: string,
  layout?: ImageLayout,
  onWarning?: WarningListener,
): Promise<Image> {
  return readWhole(imageFrom, file, layout, onWarning);
}
