// The header and side information of a cube stream. docs/cores/multispectral.md describes the format.
import { type BitReader, EndOfBits } from '../bit-reader.js';
import type { BitWriter } from '../bit-writer.js';
import { DamagedDataError, InputError } from '../errors.js';
import { checkFormat, type PotFormat } from '../pot/format.js';
import type { Region } from '../pot/transform.js';

export const CONTAINER_VERSION = 1;
/** "POTC". Its first bit is 0, where a CCSDS 122.0 stream's is 1. */
const MAGIC = [0x504f, 0x5443];

/** What follows the header: each band's segments, or the transformed samples as they are. */
export const CONTENTS = ['segments', 'samples'] as const;
export type Contents = (typeof CONTENTS)[number];

/** The first byte of a record in a stream of segments. */
export const SIDE_TAG = 0x53;
export const GROUP_TAG = 0x47;

export const WORD_BITS = 16;
export const HEADER_BYTES = 18;

export interface CubeHeader extends PotFormat {
  contents: Contents;
  width: number;
}

/** The header's 16-bit words. The last two are the width, which the hardware fills in at run time. */
export function headerWords(header: CubeHeader): number[] {
  const flags = (Number(header.variant === 'original') << 1) | Number(header.signed);
  return [
    ...MAGIC,
    (CONTAINER_VERSION << 8) | CONTENTS.indexOf(header.contents),
    header.bands - 1,
    (header.bitDepth << 8) | flags,
    (header.theta << 8) | header.tBits,
    header.regionLines,
    header.width >>> 16,
    header.width & 0xffff,
  ];
}

/** In a stream of segments: the bytes of the header, and of a region's record with its tag. */
export function containerBytes(format: PotFormat): { headerBytes: number; recordBytes: number } {
  const { bands, bitDepth, tBits } = format;
  return {
    headerBytes: (WORD_BITS * headerWords({ ...format, contents: 'segments', width: 0 }).length) / 8,
    recordBytes: 1 + Math.ceil((bands * bitDepth + (bands - 1) * (tBits + 1)) / 8),
  };
}

export function isCubeStream(stream: Uint8Array): boolean {
  return MAGIC.every((word, i) => stream[2 * i] === word >> 8 && stream[2 * i + 1] === (word & 0xff));
}

/** Turns a read past the end into damage. */
export function reading<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof EndOfBits ? new DamagedDataError(`the stream ends inside ${what}`) : error;
  }
}

export function readHeader(reader: BitReader): CubeHeader {
  const byte = (): number => reader.read(8);
  const word = (): number => reader.read(WORD_BITS);
  if (MAGIC.some((expected) => word() !== expected))
    throw new DamagedDataError('it does not start as a cube stream does');
  const version = byte();
  if (version !== CONTAINER_VERSION) {
    throw new InputError(
      `it is a cube stream of version ${version}; this release reads version ${CONTAINER_VERSION}`,
    );
  }
  const [contents, bands, bitDepth, flags, theta, tBits, regionLines] = [
    CONTENTS[byte()],
    word() + 1,
    byte(),
    byte(),
    byte(),
    byte(),
    word(),
  ];
  const width = word() * 2 ** WORD_BITS + word();
  try {
    if (!contents || flags > 3 || width < 1) throw new InputError('a field has no meaning');
    const variant = flags & 2 ? 'original' : 'isorange';
    return {
      ...checkFormat({ bands, bitDepth, signed: (flags & 1) === 1, variant, theta, tBits, regionLines }),
      contents,
      width,
    };
  } catch (error) {
    throw error instanceof InputError
      ? new DamagedDataError(`its header is damaged: ${error.message}`)
      : error;
  }
}

/** A region's side information as the hardware's words: each mean, then each {negate, t}, with the bits that they use. */
export function sideWords(
  { means, rotations }: Region,
  { bitDepth, tBits }: PotFormat,
): { value: number; bits: number }[] {
  const low = (value: number, bits: number): number => value & ((1 << bits) - 1);
  return [
    ...means.map((mean) => ({ value: low(mean, bitDepth), bits: bitDepth })),
    ...rotations.map(({ t, negate }) => ({
      value: (Number(negate) << tBits) | low(t, tBits),
      bits: tBits + 1,
    })),
  ];
}

/** Beside segments the words are packed; beside samples each takes 16 bits. */
export function writeSide(writer: BitWriter, region: Region, header: CubeHeader): void {
  for (const { value, bits } of sideWords(region, header))
    writer.write(value, header.contents === 'segments' ? bits : WORD_BITS);
}

export function readSide(
  reader: BitReader,
  { bands, bitDepth, signed, tBits, contents }: CubeHeader,
): Region {
  const word = (bits: number): number =>
    reader.read(contents === 'segments' ? bits : WORD_BITS) & ((1 << bits) - 1);
  const extend = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);
  const means = Array.from({ length: bands }, () =>
    signed ? extend(word(bitDepth), bitDepth) : word(bitDepth),
  );
  const rotations = Array.from({ length: bands - 1 }, () => word(tBits + 1)).map((value) => ({
    t: extend(value, tBits),
    negate: value >> tBits === 1,
  }));
  return { means, rotations };
}
