// A file of raw samples, band after band, whose sizes the user gives.
import type { ByteSource } from '../golden-model/byte-source.js';
import { type CubeSource, unstack } from '../golden-model/cube.js';
import { InputError } from '../golden-model/errors.js';
import { openRaw, type RawLayout, sampleBytes } from './raw.js';
import { latin1 } from './text.js';

/** Describes a raw file. For other formats the depth and sign override the file's, and the sizes must agree with it. */
export type CubeLayout = Partial<RawLayout & { bands: number; headerBytes: number }>;

/** `spare` bytes are more than the sizes account for; fewer, if it is negative. */
function advice(spare: number, { height, headerBytes = 0 }: CubeLayout): string {
  if (spare < 0) return 'check --width, --height, --bands and --bit-depth';
  const header = height === undefined ? '--header-bytes' : `--header-bytes ${headerBytes + spare}`;
  return `check --width, --bands and --bit-depth, or if it starts with a header, give ${header}`;
}

/** A line of text that gives a key its value, as the labels of many more formats start. Samples all but never do. */
export function startsWithText(source: ByteSource): boolean {
  const start = latin1(source.read(0, 64));
  return /^[\t\n\r -~]{64}$/.test(start) && /[A-Za-z_]{3} ?[=:]/.test(start) && start.includes('\n');
}

export function openRawCube(
  source: ByteSource,
  layout: CubeLayout & Pick<RawLayout, 'width' | 'bitDepth'>,
): CubeSource {
  const { width, bitDepth, signed = false, bands = 1, headerBytes = 0 } = layout;
  const length = source.length - headerBytes;
  if (length <= 0)
    throw new InputError(`it has ${source.length} bytes, so headerBytes ${headerBytes} leaves no samples`);
  const lineBytes = width * bands * sampleBytes(bitDepth);
  const height = layout.height ?? Math.ceil(length / lineBytes);
  if (length !== height * lineBytes) {
    const sizes = `width ${width}${bands > 1 ? `, ${bands} bands` : ''} and height ${height} at bitDepth ${bitDepth}`;
    const spare = layout.height === undefined ? length % lineBytes : length - height * lineBytes;
    throw new InputError(
      `it has ${length} bytes${headerBytes > 0 ? ' after its header' : ''}, but ${sizes} need ${height * lineBytes}; ${advice(spare, layout)}`,
    );
  }
  const stack = openRaw(source, { ...layout, height: height * bands, signed }, headerBytes, length);
  return unstack(stack, bands);
}
