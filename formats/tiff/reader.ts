// TIFF and GeoTIFF. A pixel's samples are bands, and so are further pictures of the same size. Georeferencing is not kept.
import type { ByteSource } from '../../golden-model/byte-source.js';
import { stripSpans } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { takeArray } from '../../golden-model/spare-arrays.js';
import type { OpenReading } from '../samples.js';
import { checkSizes } from '../size-limit.js';
import { Spool } from '../spool.js';
import { TiffFile } from './directory.js';
import { findPictures, findStack } from './frames.js';
import { type Fetch, Page, shapeOf, type Unpacked } from './page.js';

/** Any file may claim this many samples, and more only in proportion to its length. */
const FREE_SAMPLES = 2 ** 26;
const SAMPLES_PER_BYTE = 8 * 1032;

export function looksLikeTiff(bytes: Uint8Array): boolean {
  return /^(4949(2a|2b)00|4d4d00(2a|2b))$/.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'));
}

interface Frame {
  page: Page;
  blocks: Unpacked;
}

/** Where a pixel's samples lie together, band after band asks for the same bytes, so those of the latest strip are kept. */
function linesOf(frames: Frame[], width: number, frameBands: number): OpenReading['lines'] {
  const kept = new Map<number, Uint8Array>();
  let latest = '';
  const fetch: Fetch = (source, offset, count) => {
    if (!kept.has(offset) || kept.get(offset)!.length < count) kept.set(offset, source.read(offset, count));
    return kept.get(offset)!;
  };
  return (band, first, count) => {
    const frame = Math.floor(band / frameBands);
    const { page, blocks } = frames[frame];
    const samples = takeArray(count * width);
    for (const [y, lines] of stripSpans(first, first + count)) {
      const strip = `${frame} ${y}`;
      if (strip !== latest) kept.clear();
      latest = strip;
      const at = (y - first) * width;
      page.read(blocks, band % frameBands, y, samples.subarray(at, at + lines * width), fetch);
    }
    return samples;
  };
}

/** Uncompressed samples are read where they lie. Others are first unpacked into a temporary file. */
export async function openTiff(source: ByteSource): Promise<OpenReading> {
  const warnings = new Set<string>();
  const warn = (warning: string): void => void warnings.add(warning);
  const pictures = findPictures(new TiffFile(source), warn);
  const frame = shapeOf(pictures[0]);
  if (pictures.some((tags) => JSON.stringify(shapeOf(tags)) !== JSON.stringify(frame))) {
    throw new InputError(
      `its ${pictures.length} pages differ in size or depth; save the one that you want alone, as tiffcp in.tif,0 out.tif does`,
    );
  }
  const most = FREE_SAMPLES + SAMPLES_PER_BYTE * source.length;
  checkSizes(frame, most);
  const { frames, step } = findStack(pictures, new Page(pictures[0], most, warn), warn);
  const shape = { ...frame, bands: frame.bands * pictures.length * frames };
  checkSizes(shape, most);

  const spool = new Spool();
  const found: Frame[] = [];
  try {
    for (const tags of pictures) {
      const page = new Page(tags, most, warn);
      for (let i = 0; i < frames; i++) found.push({ page, blocks: await page.unpack(i * step, spool) });
    }
  } catch (error) {
    spool.close();
    throw error;
  }
  const lines = linesOf(found, frame.width, frame.bands);
  return { ...shape, lines, warnings: [...warnings], close: () => spool.close() };
}
