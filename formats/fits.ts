// FITS: the pictures of its header and data units. Lines stay in the file's order, and BZERO is applied.
import { type Cube, leastFormat } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { roundUp } from '../golden-model/bits.js';
import { parseRaw } from './raw.js';
import { checkedSample, type Reading } from './samples.js';
import { checkClaim } from './size-limit.js';

export const CARD_BYTES = 80;
export const BLOCK_BYTES = 2880;
const MOST = 2 ** 31;

export function looksLikeFits(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 9)).toString('latin1') === 'SIMPLE  =';
}

class Unit {
  readonly dataStart: number;
  readonly axes: number[];
  private readonly cards = new Map<string, string>();

  constructor(bytes: Buffer, start: number) {
    for (let at = start; ; at += CARD_BYTES) {
      if (at + CARD_BYTES > bytes.length) throw new InputError('it ends inside a FITS header');
      const card = bytes.toString('latin1', at, at + CARD_BYTES);
      const key = card.slice(0, 8).trim();
      if (card[8] === '=' && !this.cards.has(key))
        this.cards.set(key, card.slice(9).split('/')[0].replace(/'/g, '').trim());
      if (key !== 'END') continue;
      this.dataStart = roundUp(at + CARD_BYTES, BLOCK_BYTES);
      break;
    }
    this.axes = Array.from({ length: this.count('NAXIS', 999) }, (_, i) => this.count(`NAXIS${i + 1}`, MOST));
  }

  get values(): number {
    return this.axes.length > 0 ? this.axes.reduce((a, b) => a * b) : 0;
  }

  /** Where the next unit starts. */
  get end(): number {
    const values = this.count('GCOUNT', MOST, 1) * (this.count('PCOUNT', MOST, 0) + this.values);
    return this.dataStart + roundUp((Math.abs(this.number('BITPIX')) / 8) * values, BLOCK_BYTES);
  }

  get isCompressed(): boolean {
    return this.text('ZIMAGE') === 'T';
  }

  get isPicture(): boolean {
    const isImage = (this.text('XTENSION') ?? 'IMAGE') === 'IMAGE';
    return this.isCompressed || (isImage && this.axes.length >= 2 && this.values > 0);
  }

  /** Pictures that agree in this can be bands of one cube. */
  get layout(): string {
    const scaling = [this.number('BITPIX'), this.number('BSCALE', 1), this.number('BZERO', 0)];
    return String([this.isCompressed, this.axes, scaling]);
  }

  text(key: string): string | undefined {
    return this.cards.get(key);
  }

  number(key: string, fallback?: number): number {
    const text = this.text(key);
    const value = text === undefined ? fallback : Number(text.replace(/d/i, 'e') || NaN);
    if (value === undefined || !Number.isFinite(value))
      throw new InputError(`the FITS ${key} is missing or not a number`);
    return value;
  }

  count(key: string, max: number, fallback?: number): number {
    const value = this.number(key, fallback);
    if (Number.isInteger(value) && value >= 0 && value <= max) return value;
    throw new InputError(`the FITS ${key} is ${value}; allowed: a whole number from 0 to ${max}`);
  }
}

/** The units must have one layout. */
function readPictures(bytes: Buffer, units: Unit[]): Cube {
  const [unit] = units;
  if (unit.isCompressed) throw new InputError('it is a tile-compressed FITS image; unpack it with funpack');
  const [bitDepth, scale, zero] = [unit.number('BITPIX'), unit.number('BSCALE', 1), unit.number('BZERO', 0)];
  if (![8, 16, 32].includes(bitDepth))
    throw new InputError(
      `its samples are ${bitDepth < 0 ? 'floats' : 'too wide or narrow'} (BITPIX ${bitDepth}), not integers of up to 32 bits`,
    );
  if (!Number.isInteger(scale) || !Number.isInteger(zero))
    throw new InputError(`with BSCALE ${scale} and BZERO ${zero} its samples are not integers`);
  const [width, height, ...rest] = unit.axes;
  const bands = rest.reduce((a, b) => a * b, 1);
  checkClaim({ width, height, bands }, (8 * (bytes.length - units.at(-1)!.dataStart)) / bitDepth);
  const shape = { width, height, bands: bands * units.length };
  checkClaim(shape);
  // FITS stores 8 bits unsigned and the rest signed. BZERO by half the range is its way to say the opposite.
  const signed = bitDepth > 8;
  const samples = new Int32Array(unit.values * units.length);
  units.forEach(({ dataStart, values }, index) => {
    const data = bytes.subarray(dataStart, dataStart + (values * bitDepth) / 8);
    const { pixels } = parseRaw(data, { width, bitDepth, signed });
    for (let i = 0; i < values; i++) samples[index * values + i] = checkedSample(zero + scale * pixels[i]);
  });
  if (scale === 1 && zero === 0) return { ...shape, bitDepth, signed, samples };
  const flipped = scale === 1 && zero === (signed ? 1 : -1) * 2 ** (bitDepth - 1);
  return { ...shape, ...(flipped ? { bitDepth, signed: !signed } : leastFormat(samples)), samples };
}

/** After the first picture, damage ends the search with a warning. */
function findPictures(bytes: Buffer, warnings: string[]): Unit[] {
  const pictures: Unit[] = [];
  try {
    for (let start = 0; start === 0 || bytes.toString('latin1', start, start + 8) === 'XTENSION';) {
      const unit = new Unit(bytes, start);
      if (unit.isPicture) pictures.push(unit);
      if (unit.end >= bytes.length) break;
      start = unit.end;
    }
  } catch (error) {
    if (!(error instanceof InputError) || pictures.length === 0) throw error;
    warnings.push(`a FITS extension cannot be read, and is left out with all after it: ${error.message}`);
  }
  return pictures;
}

/**
 * Further pictures are as often errors or flags as they are bands, so only the first is read, unless `wanted` picks a band
 * beyond it or gives the number of them all.
 */
export function parseFits(content: Uint8Array, wanted: { band?: number; bands?: number }): Reading {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const warnings: string[] = [];
  const pictures = findPictures(bytes, warnings);
  if (pictures.length === 0) throw new InputError('the FITS file holds no picture');
  const first = readPictures(bytes, pictures.slice(0, 1));
  if (pictures.length === 1) return { ...first, warnings };
  const areAlike = pictures.every(({ layout }) => layout === pictures[0].layout);
  const bands = first.bands * pictures.length;
  if (areAlike && (wanted.bands === bands || (wanted.band ?? 0) > first.bands))
    return { ...readPictures(bytes, pictures), warnings };
  const rest = areAlike
    ? `give --bands ${bands} for all, or --band for one`
    : 'the others differ in size or type';
  warnings.push(`only the first of its ${pictures.length} pictures (HDUs) is read; ${rest}`);
  return { ...first, warnings };
}
