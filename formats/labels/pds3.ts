// PDS3 images, with the label before the samples or in a file of its own. Samples are as stored, with no scaling.
import path from 'node:path';
import type { ByteSource } from '../../golden-model/byte-source.js';
import { InputError } from '../../golden-model/errors.js';
import { openSource } from '../file-source.js';
import { aboutFile } from '../files.js';
import type { OpenReading, SampleType } from '../samples.js';
import { latin1 } from '../text.js';
import { Fields } from './fields.js';
import { findFile, isSameName, stemOf } from './neighbours.js';
import { type OdlObject, parseOdl } from './odl.js';
import { type Interleave, type Raster, openRaster, stridesOf } from './raster.js';

const LABEL = 'PDS3 label';
const MAX_LABEL_BYTES = 2 ** 20;
const STORAGE: Record<string, Interleave> = {
  BAND_SEQUENTIAL: 'bsq',
  LINE_INTERLEAVED: 'bil',
  SAMPLE_INTERLEAVED: 'bip',
};

/** A label gives its version near its start. An old one has only the wrapper of a standard formatted data unit. */
export function looksLikePds3(start: Uint8Array): boolean {
  const text = latin1(start).replace(/^\xef\xbb\xbf/, '');
  return /^[\s -~]*?\b((PDS|ODL)_VERSION_ID\s*=|=\s*(PDS_)?SFDU_LABEL)|^CCSD3ZF0000100000001NJPL3I/i.test(
    text,
  );
}

function labelText(source: ByteSource): string {
  return latin1(source.read(0, MAX_LABEL_BYTES)).replace(/\r\n?/g, '\n');
}

/** The value in the nearest object around `object` that has the key. */
function inherited({ parent }: OdlObject, key: string): string | undefined {
  while (parent && !parent.values.has(key)) parent = parent.parent;
  return parent?.values.get(key);
}

function imageOf(objects: OdlObject[]): { image: OdlObject; others: string[] } {
  const images = objects.filter(({ name }) => /(^|_)IMAGE$/.test(name));
  const image = images.find(({ name }) => name === 'IMAGE') ?? images[0];
  if (image) return { image, others: images.filter((other) => other !== image).map(({ name }) => name) };
  const names = objects.filter(({ parent }) => parent === objects[0]).map(({ name }) => name);
  throw new InputError(
    `its ${LABEL} has no IMAGE object${names.length > 0 ? `, only ${names.join(', ')}` : ''}`,
  );
}

/** A pointer is a place, a file's name, or both. A place counts from 1, in records unless it says <BYTES>. */
function pointerOf(image: OdlObject): { name?: string; offset: number } {
  const pointer = inherited(image, `^${image.name}`);
  if (!pointer) throw new InputError(`its ${LABEL} has no ^${image.name} to say where the samples are`);
  const [, name, place, unit] =
    /^(?:(.*) , )?(\d+)( <\s*BYTES?\s*>)?(?: <\s*RECORDS?\s*>)?$/i.exec(pointer) ?? [];
  if (place === undefined) return { name: pointer, offset: 0 };
  const unitBytes = unit || place === '1' ? 1 : parseInt(inherited(image, 'RECORD_BYTES') ?? '');
  if (!(unitBytes > 0 && Number(place) > 0))
    throw new InputError(`in its ${LABEL}, ^${image.name} needs a place from 1 up, and RECORD_BYTES`);
  return { name, offset: (Number(place) - 1) * unitBytes };
}

function typeOf(fields: Fields): SampleType {
  const name = fields.text('SAMPLE_TYPE').toUpperCase().replaceAll(' ', '_');
  if (!/^((MSB|MAC|SUN|LSB|PC|VAX)_)?((UN)?SIGNED_)?INTEGER$/.test(name))
    throw new InputError(`by its ${LABEL} its samples are ${name}, not integers`);
  return {
    bitDepth: fields.choice('SAMPLE_BITS', { 8: 8, 16: 16, 32: 32, 64: 64 }),
    signed: !name.includes('UNSIGNED'),
    byteOrder: /^(LSB|PC|VAX)/.test(name) ? 'little' : 'big',
  };
}

function rasterOf(image: OdlObject, start: number): Raster {
  const withoutUnits = Array.from(
    image.values,
    ([key, value]) => [key, value.replace(/ <[^<]*>$/, '')] as const,
  );
  const fields = new Fields(LABEL, new Map(withoutUnits.filter(([, value]) => value !== 'N/A')));
  const encoding = fields.text('ENCODING_TYPE', 'NONE');
  if (
    !/^NONE$|DECOMPRESSED|UNCOMPRESSED/i.test(encoding) ||
    inherited(image, 'RECORD_TYPE') === 'VARIABLE_LENGTH'
  )
    throw new InputError(
      `by its ${LABEL} it is compressed (${encoding}) or in records of varying length; unpack it first`,
    );
  const [width, height, bands] = [
    fields.whole('LINE_SAMPLES', 1),
    fields.whole('LINES', 1),
    fields.whole('BANDS', 1, 1),
  ];
  const shape = { ...typeOf(fields), width, height, bands };
  const interleave = bands > 1 ? fields.choice('BAND_STORAGE_TYPE', STORAGE, 'BAND_SEQUENTIAL') : 'bsq';
  const prefix = fields.whole('LINE_PREFIX_BYTES', 0, 0);
  const gap = prefix + fields.whole('LINE_SUFFIX_BYTES', 0, 0);
  // Where a record is one band's line, each of those has its own prefix and suffix.
  const bandLine = width * shape.bitDepth + 8 * gap;
  const isRecord = interleave === 'bil' && bandLine === 8 * parseInt(inherited(image, 'RECORD_BYTES') ?? '');
  const strides = isRecord
    ? { column: shape.bitDepth, line: bands * bandLine, band: bandLine }
    : stridesOf(shape, interleave, gap);
  return { ...shape, offset: start + prefix, strides };
}

function fileBeside(label: string, name: string): string | undefined {
  return findFile(path.join(path.dirname(label), path.basename(name)));
}

/** The data file that a label names, if it can be found. */
export function dataOfLabel(label: string): string | undefined {
  try {
    const { name } = pointerOf(imageOf(parseOdl(labelText(openSource(label)))).image);
    return name === undefined ? undefined : fileBeside(label, name);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The label beside `file` whose image is in that file, if any. */
export function findDetachedLabel(file: string): string | undefined {
  const label = findFile(`${stemOf(file)}.lbl`) ?? findFile(`${file}.lbl`);
  const data = label && dataOfLabel(label);
  return data && isSameName(data, file) ? label : undefined;
}

/** `source` holds the label, and `file` is its name. */
export function readPds3(source: ByteSource, file: string): OpenReading {
  const { image, others } = imageOf(parseOdl(labelText(source)));
  const { name, offset } = pointerOf(image);
  const raster = rasterOf(image, offset);
  const warnings = others.map((other) => `only its ${image.name} is read, and not its ${other}`);
  if (name === undefined) return { ...openRaster(source, raster, LABEL), warnings };
  const data = fileBeside(file, name);
  if (!data) throw new InputError(`its ${LABEL} puts the samples in ${name}, which does not lie beside it`);
  return { ...aboutFile(data, () => openRaster(openSource(data), raster, LABEL)), warnings };
}
