// Integer samples as files store them: in whole bytes of either order, or packed with the highest bit first.
import type { Cube, CubeSource } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import type { PixelFormat } from '../golden-model/image.js';
import type { ByteOrder } from './raw.js';

export interface SampleType extends PixelFormat {
  /** It counts only where `bitDepth` is whole bytes. */
  byteOrder: ByteOrder;
}

/** A file's samples, and what its user should know about how they were read. */
export interface Reading extends Cube {
  warnings?: string[];
}

/** The same for a file whose lines are read only as they are asked for. */
export interface OpenReading extends CubeSource {
  warnings?: string[];
  /** Gives up any temporary file. */
  close?(): void;
}

/** The sample that starts at a bit of the data. */
export type SampleReader = (bit: number) => number;

function anyWidth(bytes: Uint8Array, { bitDepth, signed, byteOrder }: SampleType): SampleReader {
  const reversed = byteOrder === 'little' && bitDepth % 8 === 0;
  const range = 2 ** bitDepth;
  return (bit) => {
    const [first, end] = [Math.floor(bit / 8), Math.ceil((bit + bitDepth) / 8)];
    let value = 0;
    for (let i = first; i < end; i++) value = 256 * value + bytes[reversed ? first + end - 1 - i : i];
    value = Math.floor(value / (1 << (8 * end - bit - bitDepth))) % range;
    return signed && value >= range / 2 ? value - range : value;
  };
}

export function sampleReader(bytes: Uint8Array, type: SampleType): SampleReader {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { signed } = type;
  const little = type.byteOrder === 'little';
  switch (type.bitDepth) {
    case 8:
      return signed ? (bit) => view.getInt8(bit / 8) : (bit) => bytes[bit / 8];
    case 16:
      return signed ? (bit) => view.getInt16(bit / 8, little) : (bit) => view.getUint16(bit / 8, little);
    case 32:
      return signed ? (bit) => view.getInt32(bit / 8, little) : (bit) => view.getUint32(bit / 8, little);
    case 64:
      return (bit) => Number(signed ? view.getBigInt64(bit / 8, little) : view.getBigUint64(bit / 8, little));
    default:
      return anyWidth(bytes, type);
  }
}

/** Fills `row` with the samples that start at bit `first` of the data and lie `stride` bits apart. */
export function readRow(
  bytes: Uint8Array,
  type: SampleType,
  first: number,
  stride: number,
  row: Int32Array,
): void {
  const { bitDepth, signed, byteOrder } = type;
  if (bitDepth !== 8 && bitDepth !== 16) {
    const sampleAt = sampleReader(bytes, type);
    for (let x = 0; x < row.length; x++) row[x] = checkedSample(sampleAt(first + x * stride));
    return;
  }
  // The usual depths, with no call for each sample. One byte is both the high and the low one.
  const [high, low] = bitDepth === 8 ? [0, 0] : byteOrder === 'big' ? [0, 1] : [1, 0];
  const [step, spare] = [stride / 8, 32 - bitDepth];
  for (let x = 0, at = first / 8; x < row.length; x++, at += step) {
    const top = (bytes[at + high] << 24) | (bytes[at + low] << 16);
    row[x] = signed ? top >> spare : top >>> spare;
  }
}

/** Throws unless an Int32Array can hold the sample. */
export function checkedSample(value: number): number {
  if ((value | 0) === value) return value;
  throw new InputError(`it has a sample of ${value}, beyond 32 bits with a sign`);
}
