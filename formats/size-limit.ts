import v8 from 'node:v8';
import type { CubeShape } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { MAX_HELD_SAMPLES } from '../golden-model/image.js';

type Sizes = Pick<CubeShape, 'width' | 'height' | 'bands'>;

function claimOf({ width, height, bands }: Sizes): string {
  return `its header gives ${width} x ${height} x ${bands} samples`;
}

/** Throws unless a file's claim is within `most`, which is what its length allows. */
export function checkSizes(sizes: Sizes, most: number = Infinity): void {
  const { width, height, bands } = sizes;
  const samples = width * height * bands;
  if (!Number.isInteger(samples) || Math.min(width, height, bands) < 1)
    throw new InputError(`${claimOf(sizes)}, which is no image`);
  if (samples > most) throw new InputError(`${claimOf(sizes)}, more than the file can hold`);
}

/** The same for samples that must also fit in memory. */
export function checkClaim(sizes: Sizes, most?: number): void {
  checkSizes(sizes, most);
  if (sizes.width * sizes.height * sizes.bands > MAX_HELD_SAMPLES)
    throw new InputError(`${claimOf(sizes)}; at most ${MAX_HELD_SAMPLES} are held in memory`);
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
