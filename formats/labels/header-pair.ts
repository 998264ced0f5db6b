// An ENVI or ESRI header and its data file. Neither names the other, so they are matched by stem and by length.
import path from 'node:path';
import { InputError } from '../../golden-model/errors.js';
import { openSource } from '../file-source.js';
import { aboutFile, parseFile } from '../files.js';
import { RAW_EXTENSIONS } from '../raw.js';
import type { OpenReading } from '../samples.js';
import { decodeText, MAX_TEXT_BYTES } from '../text.js';
import { type Header, looksLikeEnvi, parseEnviHeader } from './envi.js';
import { looksLikeEsri, parseEsriHeader } from './esri.js';
import { findFile, isSameName, lengthOf, neighbours, stemOf } from './neighbours.js';
import { openRaster } from './raster.js';

const USUAL_EXTENSIONS = ['', ...RAW_EXTENSIONS, '.bsq', '.bil', '.bip'];
/** Files that often share a cube's stem, and are not its data. */
const NOT_DATA =
  /\.(hdr|lbl|xml|prj|stx|sta|clr|ovr|aux|enp|b[ilpqs]w|txt|md|log|csv|json|ya?ml|pdf|svg|jpe?g|png|pgm|tiff?|fits?|fts|npy|vic|gz|zip)$/i;

export interface HeaderPair {
  format: 'ENVI' | 'ESRI';
  header: string;
  /** The files that suit the header best. It can be read only if there is exactly one. */
  data: string[];
  /** Files that would suit it too, but for their spare bytes. */
  longer: string[];
}

export function isHeaderName(file: string): boolean {
  return path.extname(file).toLowerCase() === '.hdr';
}

function formatOfHeader(header: string): HeaderPair['format'] | undefined {
  const text = decodeText(openSource(header).read(0, MAX_TEXT_BYTES));
  return looksLikeEnvi(text) ? 'ENVI' : looksLikeEsri(text) ? 'ESRI' : undefined;
}

export function readHeader({ format, header }: Pick<HeaderPair, 'format' | 'header'>): Header {
  return parseFile(header, format === 'ENVI' ? parseEnviHeader : parseEsriHeader);
}

/** Undefined for a header that is refused. Reading the pair then says why. */
function lengthCalledFor(pair: Pick<HeaderPair, 'format' | 'header'>): number | undefined {
  try {
    return readHeader(pair).fileBytes;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function pairOfHeader(format: HeaderPair['format'], header: string): HeaderPair {
  const stem = path.basename(stemOf(header)).toLowerCase();
  const isSibling = (name: string): boolean =>
    name === stem || (stemOf(name) === stem && !NOT_DATA.test(name));
  const siblings = neighbours(header, isSibling).filter((file) =>
    isSameName(findFile(`${file}.hdr`) ?? header, header),
  );
  const needed = lengthCalledFor({ format, header });
  if (needed === undefined) return { format, header, data: siblings, longer: [] };
  const exact = siblings.filter((file) => lengthOf(file) === needed);
  const longer = siblings.filter((file) => lengthOf(file)! > needed);
  if (exact.length > 0) return { format, header, data: exact, longer };
  // A file that is cut off is still the one to complain of.
  const usual = siblings.filter(
    (file) => isSameName(file, stemOf(header)) || USUAL_EXTENSIONS.includes(path.extname(file).toLowerCase()),
  );
  return { format, header, data: longer.length > 0 ? longer : usual, longer: [] };
}

/** The pair that `file` is the header or the data of, if any. */
export function findHeaderPair(file: string): HeaderPair | undefined {
  if (isHeaderName(file)) return pairOfHeader(formatOfHeader(file) ?? 'ENVI', file);
  const own = findFile(`${file}.hdr`);
  const header = own ?? findFile(`${stemOf(file)}.hdr`);
  const format = header && formatOfHeader(header);
  if (!format) return undefined;
  const pair = { format, header, data: [file], longer: [] };
  if (own) return pair;
  const { data, longer } = pairOfHeader(format, header);
  const isUsual = USUAL_EXTENSIONS.includes(path.extname(file).toLowerCase());
  return [...data, ...(isUsual ? longer : [])].some((name) => isSameName(name, file)) ? pair : undefined;
}

export function readHeaderPair(pair: HeaderPair): OpenReading {
  const header = readHeader(pair);
  const [data, ...rivals] = pair.data;
  if (data === undefined) {
    throw new InputError(
      `${pair.header}: no data file of its stem and of at least ${header.fileBytes} bytes lies beside it`,
    );
  }
  if (rivals.length > 0) {
    throw new InputError(
      `${pair.header}: its data could be ${pair.data.join(' or ')}; give the data file's name in place of the header's`,
    );
  }
  const source = openSource(data);
  const cube = aboutFile(data, () => openRaster(source, header, `${pair.format} header`));
  const warnings = [...(header.warnings ?? [])];
  const spare = source.length - header.fileBytes;
  if (
    spare > 0 &&
    header.bitDepth < 8 &&
    source.length - header.offset === cube.width * cube.height * cube.bands
  )
    throw new InputError(
      `${data}: it has a byte for each sample, but NBITS says that they are packed; set NBITS to 8 in ${pair.header}`,
    );
  if (spare > 0)
    warnings.push(
      `the last ${spare} bytes of ${data} lie beyond the samples that ${pair.header} describes, and are left out`,
    );
  if (pair.longer.length > 0)
    warnings.push(
      `its samples are taken from ${data}, whose length fits; to read ${pair.longer.join(' or ')}, give that name`,
    );
  return { ...cube, warnings };
}
