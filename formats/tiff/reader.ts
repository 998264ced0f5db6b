// TIFF and GeoTIFF. A pixel's samples are bands, and so are further pictures of the same size. Georeferencing is not kept.
import { InputError } from '../../golden-model/errors.js';
import type { Reading } from '../samples.js';
import { checkClaim } from '../size-limit.js';
import { TiffFile } from './directory.js';
import { findPictures, findStack } from './frames.js';
import { Page, shapeOf } from './page.js';

/** Any file may claim this many samples, and more only in proportion to its length. */
const FREE_SAMPLES = 2 ** 26;
const SAMPLES_PER_BYTE = 8 * 1032;

export function looksLikeTiff(bytes: Uint8Array): boolean {
  return /^(4949(2a|2b)00|4d4d00(2a|2b))$/.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'));
}

export async function parseTiff(bytes: Uint8Array): Promise<Reading> {
  const warnings = new Set<string>();
  const warn = (warning: string): void => void warnings.add(warning);
  const pictures = findPictures(new TiffFile(bytes), warn);
  const frame = shapeOf(pictures[0]);
  if (pictures.some((tags) => JSON.stringify(shapeOf(tags)) !== JSON.stringify(frame))) {
    throw new InputError(
      `its ${pictures.length} pages differ in size or depth; save the one that you want alone, as tiffcp in.tif,0 out.tif does`,
    );
  }
  const most = FREE_SAMPLES + SAMPLES_PER_BYTE * bytes.length;
  checkClaim(frame, most);
  const { frames, step } = findStack(pictures, new Page(pictures[0], most, warn), warn);
  const shape = { ...frame, bands: frame.bands * pictures.length * frames };
  checkClaim(shape, most);

  const samples = new Int32Array(shape.width * shape.height * shape.bands);
  const frameSamples = frame.width * frame.height * frame.bands;
  for (const [index, tags] of pictures.entries()) {
    const page = new Page(tags, most, warn);
    for (let i = 0; i < frames; i++) await page.read(samples.subarray((index + i) * frameSamples), i * step);
  }
  if (!shape.signed && shape.bitDepth === 32 && samples.some((sample) => sample < 0))
    throw new InputError('it has samples of 2^31 or more');
  return { ...shape, samples, warnings: [...warnings] };
}
