// Images and bytes as the beats of a stream.
import type { Image } from '../golden-model/image.js';

/** A stream's payload signals: `data` is `<prefix>_tdata`, and so on. */
export const FIELDS = ['data', 'keep', 'last', 'user'] as const;
export type Field = (typeof FIELDS)[number];

/** One value a beat for each field. */
export type Beats = { data: ArrayLike<number | bigint> } & Partial<Record<Field, ArrayLike<number | bigint>>>;

export interface ImageBeats {
  data: Int32Array;
  last: Uint8Array;
  user: Uint8Array;
}

/** An image as beats, with its lines and its first pixel marked, and its last pixel too if `markEnd`. */
export function imageBeats({ width, pixels }: Pick<Image, 'width' | 'pixels'>, markEnd: boolean): ImageBeats {
  const last = new Uint8Array(pixels.length);
  for (let end = width - 1; end < pixels.length; end += width) last[end] = 1;
  const user = new Uint8Array(pixels.length);
  user[0] = 1;
  if (markEnd) user[pixels.length - 1] |= 2;
  return { data: pixels, last, user };
}

/** The same with `lanes` pixels of `laneBits` in a beat. Lanes past a line's end hold its last pixel inverted, which a core must ignore. */
export function laneBeats(
  image: Pick<Image, 'width' | 'pixels'>,
  markEnd: boolean,
  lanes: number,
  laneBits: number,
): Beats {
  if (lanes === 1) return imageBeats(image, markEnd);
  const { width, pixels } = image;
  const [lineBeats, height] = [Math.ceil(width / lanes), pixels.length / width];
  const packed = new (laneBits === 8 ? Uint8Array : Uint16Array)(height * lineBeats * lanes);
  for (let y = 0; y < height; y++) {
    const start = y * lineBeats * lanes;
    packed.set(pixels.subarray(y * width, (y + 1) * width), start);
    packed.fill(~pixels[(y + 1) * width - 1], start + width, start + lineBeats * lanes);
  }
  const { last, user } = imageBeats(
    { width: lineBeats, pixels: new Int32Array(height * lineBeats) },
    markEnd,
  );
  return { data: wordsOf(packed.buffer, lanes * laneBits), last, user };
}

/** Words of 16, 32, 64 or 128 bits. */
function wordsOf(buffer: ArrayBufferLike, bits: number): Beats['data'] {
  if (bits === 16) return new Uint16Array(buffer);
  if (bits === 32) return new Uint32Array(buffer);
  const halves = new BigUint64Array(buffer);
  if (bits === 64) return halves;
  return Array.from({ length: halves.length / 2 }, (_, i) => (halves[2 * i + 1] << 64n) | halves[2 * i]);
}

/** Bytes as beats of `beatBits`, first byte lowest; the last beat is filled up with zeros. */
export function packetBeats(packet: Uint8Array, beatBits: number): bigint[] {
  const size = beatBits / 8;
  return Array.from({ length: Math.ceil(packet.length / size) }, (_, beat) =>
    packet
      .subarray(beat * size, (beat + 1) * size)
      .reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n),
  );
}

/** Frames of bytes, each starting on a new beat. With `markEnd`, `user` marks the very last beat. */
export function frameBeats(frames: readonly Uint8Array[], beatBits: number, markEnd: boolean = false): Beats {
  const size = beatBits / 8;
  const left = frames.flatMap(({ length }) =>
    Array.from({ length: Math.ceil(length / size) }, (_, i) => length - i * size),
  );
  return {
    data: frames.flatMap((frame) => packetBeats(frame, beatBits)),
    keep: left.map((bytes) => 2 ** Math.min(bytes, size) - 1),
    last: left.map((bytes) => Number(bytes <= size)),
    user: left.map((_, beat) => Number(markEnd && beat === left.length - 1)),
  };
}
