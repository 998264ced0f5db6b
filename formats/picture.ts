// Opens an image or cube, in whichever format its first bytes, a label beside it or the user's keys give.
import type { ByteSource } from '../golden-model/byte-source.js';
import { deepestPixel } from '../golden-model/ccsds122/parameters.js';
import {
  type CubeSource,
  cubeSource,
  leastFormat,
  sampleRange,
  shapeOf,
  unstack,
} from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { openSource } from './file-source.js';
import { aboutFile } from './files.js';
import { looksLikeFits, parseFits } from './fits.js';
import { gunzip, looksLikeGzip } from './gzip.js';
import { findHeaderPair, isHeaderName, readHeaderPair } from './labels/header-pair.js';
import { lengthOf } from './labels/neighbours.js';
import { looksLikeNpy, readNpy } from './labels/npy.js';
import { dataOfLabel, findDetachedLabel, looksLikePds3, readPds3 } from './labels/pds3.js';
import { looksLikeVicar, readVicar } from './labels/vicar.js';
import { looksLikePgm, openPgm } from './pgm.js';
import { looksLikePng, parsePng } from './png.js';
import { type CubeLayout, openRawCube, startsWithText } from './raw-cube.js';
import type { OpenReading, Reading } from './samples.js';
import { looksLikeTiff, openTiff } from './tiff/reader.js';

type SignedFormat = 'PGM' | 'PNG' | 'TIFF' | 'FITS' | 'PDS3' | 'VICAR' | 'NumPy';
export type FileFormat = SignedFormat | 'ENVI' | 'ESRI' | 'raw';

/** A file's samples. All but those of PNG, FITS and gzip files are read only as lines are asked for. */
export interface Picture extends CubeSource {
  file: string;
  format: FileFormat;
  /** What was left out or assumed, each with the file's name. */
  warnings: string[];
  /** Gives up any temporary file. */
  close(): void;
}

type Opened = Reading | OpenReading;

interface Reader {
  looksLike(start: Uint8Array): boolean;
  /** The names that promise this format. */
  names: RegExp;
  /** It is a label before raw samples, which must never become pixels unless `headerBytes` says so. */
  isLabel?: boolean;
  read(source: ByteSource, file: string, layout: CubeLayout): Opened | Promise<Opened>;
}

const whole = (source: ByteSource): Uint8Array => source.read(0, source.length);

// prettier-ignore
const READERS: Record<SignedFormat, Reader> = {
  PGM: { looksLike: looksLikePgm, names: /\.pgm$/i, read: (source) => unstack(openPgm(source), 1) },
  PNG: { looksLike: looksLikePng, names: /\.png$/i, read: (source) => parsePng(whole(source)) },
  TIFF: { looksLike: looksLikeTiff, names: /\.tiff?$/i, read: openTiff },
  FITS: { looksLike: looksLikeFits, names: /\.(fits?|fts)$/i, read: (source, _, layout) => parseFits(whole(source), layout) },
  VICAR: { looksLike: looksLikeVicar, names: /\.vic$/i, isLabel: true, read: readVicar },
  NumPy: { looksLike: looksLikeNpy, names: /\.npy$/i, isLabel: true, read: (source, _, layout) => readNpy(source, layout) },
  PDS3: { looksLike: looksLikePds3, names: /\.lbl$/i, isLabel: true, read: readPds3 },
};
const FORMATS = Object.keys(READERS) as SignedFormat[];
const SIGNATURE_BYTES = 1024;

function formatOf(source: ByteSource): SignedFormat | undefined {
  const start = source.read(0, SIGNATURE_BYTES);
  return FORMATS.find((format) => READERS[format].looksLike(start));
}

function formatNamed(file: string): SignedFormat | undefined {
  return FORMATS.find((format) => READERS[format].names.test(file));
}

function pictureOf(file: string, format: FileFormat, opened: Opened): Picture {
  const source = cubeSource(opened);
  const picture: Picture = {
    ...shapeOf(source),
    file,
    format,
    warnings: (opened.warnings ?? []).map((warning) => `${file}: ${warning}`),
    lines: (band, first, count) => aboutFile(file, () => source.lines(band, first, count)),
    close: () => ('close' in opened ? opened.close?.() : undefined),
  };
  if (format === 'raw' || picture.bitDepth <= deepestPixel({ dwt: 'integer', signed: false })) return picture;
  // A 32-bit file is deeper than the standard allows, but its samples seldom are.
  try {
    const { min, max } = sampleRange(picture);
    return { ...picture, ...leastFormat(Int32Array.of(min, max)) };
  } catch (error) {
    picture.close();
    throw error;
  }
}

/** The header or label that lies beside a data file, or that `file` itself is, and the way to read by it. */
function findSidecar(file: string): { files: string[]; open(): Picture } | undefined {
  if (formatNamed(file) && !READERS[formatNamed(file)!].isLabel) return undefined;
  const pair = findHeaderPair(file);
  if (pair)
    return {
      files: [pair.header, ...pair.data],
      open: () => pictureOf(file, pair.format, readHeaderPair(pair)),
    };
  const label = findDetachedLabel(file);
  if (label === undefined) return undefined;
  return {
    files: [label],
    open: () =>
      pictureOf(
        file,
        'PDS3',
        aboutFile(label, () => readPds3(openSource(label), label)),
      ),
  };
}

function openAsRaw(file: string, source: ByteSource, layout: CubeLayout, warnings: string[] = []): Picture {
  return aboutFile(file, () => {
    const named = formatNamed(file);
    if (source.length === 0) throw new InputError('it is empty');
    if (named && !READERS[named].isLabel)
      throw new InputError(`it is not a ${named} image: it does not start as one does`);
    if (layout.width === undefined || layout.bitDepth === undefined) {
      throw new InputError(
        `it is not a ${FORMATS.join(', ')} or gzip file, and no ENVI or ESRI header beside it fits it. ` +
          'To read it as raw samples, give width, height and bitDepth (--width, --height, --bit-depth); ' +
          'as packets, --core ccsds124',
      );
    }
    const { width, bitDepth, headerBytes } = layout;
    if (headerBytes === undefined && startsWithText(source))
      warnings.push('it starts with text, which is read as samples; if that is a label, give --header-bytes');
    return pictureOf(file, 'raw', { ...openRawCube(source, { ...layout, width, bitDepth }), warnings });
  });
}

async function openSigned(
  file: string,
  source: ByteSource,
  format: SignedFormat,
  layout: CubeLayout,
): Promise<Picture> {
  return pictureOf(
    file,
    format,
    await aboutFile(file, async () => READERS[format].read(source, file, layout)),
  );
}

async function openGzip(file: string, source: ByteSource, layout: CubeLayout): Promise<Picture> {
  const contents = aboutFile(file, () => gunzip(source));
  const format = layout.headerBytes === undefined ? formatOf(contents) : undefined;
  return format ? openSigned(file, contents, format, layout) : openAsRaw(file, contents, layout);
}

/**
 * Opens an image or cube. One in two files goes by the name of either. `layout` is for raw files.
 * Samples can spell a signature by chance, so a file that fails in that format is read as its sidecar or `layout` says.
 */
export async function openPicture(file: string, layout: CubeLayout = {}): Promise<Picture> {
  if (isHeaderName(file)) return findSidecar(file)!.open();
  const source = openSource(file);
  const format = formatOf(source);
  const isGzip = looksLikeGzip(source.read(0, SIGNATURE_BYTES));
  const openOwn = (): Promise<Picture> =>
    format ? openSigned(file, source, format, layout) : openGzip(file, source, layout);
  const isLabel = format !== undefined && READERS[format].isLabel;
  if (isLabel && layout.headerBytes !== undefined) return openAsRaw(file, source, layout);
  if (format ? format === formatNamed(file) : isGzip && /\.gz$/i.test(file)) return openOwn();
  if (layout.headerBytes !== undefined) return openAsRaw(file, source, layout);

  const sidecar = findSidecar(file);
  if (!format && !isGzip) return sidecar?.open() ?? openAsRaw(file, source, layout);
  try {
    return await openOwn();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (sidecar) return sidecar.open();
    if (isLabel)
      throw new InputError(`${error.message}. To read it as raw samples, give --header-bytes`, {
        cause: error,
      });
    if (layout.width === undefined || layout.bitDepth === undefined) throw error;
    return openAsRaw(file, source, layout, [
      `it starts like a ${format ?? 'gzip'} file but is no sound one, so all of it is read as raw samples`,
    ]);
  }
}

/** Whether a file says what it holds, by its first bytes or by a sidecar. */
export function isDescribed(file: string, source: ByteSource): boolean {
  return Boolean(formatOf(source) || looksLikeGzip(source.read(0, SIGNATURE_BYTES)) || findSidecar(file));
}

/** The files that an input may consist of, itself first. A pipe is not looked into, since it can be read only once. */
export function inputFiles(file: string): string[] {
  if (lengthOf(file) === undefined) return [file];
  const data = formatOf(openSource(file)) === 'PDS3' ? dataOfLabel(file) : undefined;
  return [...new Set([file, ...(findSidecar(file)?.files ?? []), ...(data ? [data] : [])])];
}
