import { gunzipSync } from 'node:zlib';
import { type ByteSource, bytesInMemory } from '../golden-model/byte-source.js';
import { InputError } from '../golden-model/errors.js';
import { MAX_HELD_SAMPLES } from '../golden-model/image.js';

const MAX_BYTES = 4 * MAX_HELD_SAMPLES;

export function looksLikeGzip(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b && start[2] === 8;
}

/** The contents, in memory. */
export function gunzip(source: ByteSource): ByteSource {
  try {
    return bytesInMemory(gunzipSync(source.read(0, source.length), { maxOutputLength: MAX_BYTES }));
  } catch (cause) {
    const reason =
      cause instanceof RangeError ? `it holds over ${MAX_BYTES} bytes` : (cause as Error).message;
    throw new InputError(`it cannot be unpacked as gzip: ${reason}`, { cause });
  }
}
