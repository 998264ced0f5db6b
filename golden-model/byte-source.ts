/** Bytes that need not all be in memory. */
export interface ByteSource {
  readonly length: number;
  /** Up to `count` bytes from `offset` on; fewer only at the end. They stay valid. */
  read(offset: number, count: number): Uint8Array;
}

export function bytesInMemory(bytes: Uint8Array): ByteSource {
  return { length: bytes.length, read: (offset, count) => bytes.subarray(offset, offset + count) };
}

export const PIECE_BYTES = 2 ** 18;

/** The bytes from `start` up to `end`, which need not fit in memory at once. */
export function* piecesOf(
  source: ByteSource,
  start: number = 0,
  end: number = source.length,
): Generator<Uint8Array> {
  for (let at = start; at < end; at += PIECE_BYTES) yield source.read(at, Math.min(PIECE_BYTES, end - at));
}

/** `length` bytes from `start` on, as a source of their own. */
export function sliceOf(source: ByteSource, start: number, length: number): ByteSource {
  return {
    length,
    read: (offset, count) => source.read(start + offset, Math.max(0, Math.min(count, length - offset))),
  };
}
