import v8 from 'node:v8';
import type { CubeShape } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { MAX_HELD_SAMPLES } from '../golden-model/image.js';

/** Throws unless a file's claim fits in memory, and within `most`, which is what its length allows. */
export function checkClaim(
  { width, height, bands }: Pick<CubeShape, 'width' | 'height' | 'bands'>,
  most: number = Infinity,
): void {
  const samples = width * height * bands;
  const claim = `its header gives ${width} x ${height} x ${bands} samples`;
  if (!Number.isInteger(samples) || Math.min(width, height, bands) < 1)
    throw new InputError(`${claim}, which is no image`);
  if (samples > most) throw new InputError(`${claim}, more than the file can hold`);
  if (samples > MAX_HELD_SAMPLES)
    throw new InputError(`${claim}; at most ${MAX_HELD_SAMPLES} are held in memory`);
}

/** What the objects that describe one packet take of the heap, with a margin. */
const HEAP_BYTES_A_PACKET = 768;
/** So few fit in any heap. */
const FEW_PACKETS = 2 ** 16;

/** Throws before so many packets, each held on its own, would fill the heap and abort Node. */
export function checkPacketCount(count: number): void {
  if (count < FEW_PACKETS) return;
  const most = Math.floor(v8.getHeapStatistics().heap_size_limit / HEAP_BYTES_A_PACKET);
  if (count > most)
    throw new InputError(
      `there are over ${most} packets, which do not fit in memory; split the file, or raise --max-old-space-size in NODE_OPTIONS`,
    );
}
