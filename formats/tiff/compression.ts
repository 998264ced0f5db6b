// Unpacks a strip or a tile. geotiff's own LZW and PackBits grow arrays without bound, which aborts Node, and
// it misreads 8-bit LERC, so it gets only JPEG and Zstandard.
import { inflateSync } from 'node:zlib';
import { CcsdsError, InputError } from '../../golden-model/errors.js';
import { damaged, type Directory } from './directory.js';
import { unpackLzw } from './lzw.js';

export const UNCOMPRESSED = 1;
const [LZW, JPEG, DEFLATE, PACKBITS, OLD_DEFLATE, LERC, ZSTANDARD] = [5, 7, 8, 32773, 32946, 34887, 50000];
const UNREAD: Record<number, string> = {
  2: 'CCITT',
  3: 'CCITT',
  4: 'CCITT',
  6: 'old JPEG',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50001: 'WebP',
  50002: 'JPEG XL',
};
const LOWEST_BIT_FIRST = 2;
/** A block may hold more than is used: a last strip that is filled up, say. */
const SPARE_BYTES = 2 ** 26;
/** The library keeps an object for every 64 samples, and Node aborts when its heap is full. */
const MAX_JPEG_SAMPLES = 2 ** 27;

/** Gives a block's bytes: `length` of them or more, unless it is damaged. */
export type Unpacker = (packed: Uint8Array, length: number) => Uint8Array | Promise<Uint8Array>;

interface BlockSize {
  width: number;
  height: number;
}

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2),
);

/** A byte n of 0 to 127 comes before n + 1 literal bytes, and one above 128 before a byte to repeat 257 - n times. */
function unpackBits(packed: Uint8Array, length: number): Uint8Array {
  const out = new Uint8Array(length);
  let filled = 0;
  for (let at = 0; at + 1 < packed.length && filled < length;) {
    const n = packed[at++];
    if (n > 128) out.fill(packed[at++], filled, (filled += 257 - n));
    else if (n < 128) {
      const literal = packed.subarray(at, at + Math.min(n + 1, length - filled));
      out.set(literal, filled);
      filled += literal.length;
      at += n + 1;
    }
  }
  return out.subarray(0, filled);
}

/** The library believes a JPEG frame's size, and reads every precision as 8 bits. */
function checkJpegFrame(jpeg: Uint8Array, block: BlockSize): void {
  const word = (at: number): number => (jpeg[at] << 8) | jpeg[at + 1];
  const isFrame = (marker: number): boolean => marker >= 0xffc0 && marker <= 0xffc2;
  let at = 2;
  while (at < jpeg.length && !isFrame(word(at))) at += 2 + word(at + 2);
  if (jpeg[at + 4] !== 8)
    throw new InputError('its JPEG data is not of the usual 8-bit kind; save it with no compression');
  if (block.width * block.height * jpeg[at + 9] > MAX_JPEG_SAMPLES)
    throw new InputError('its JPEG strips or tiles are too large; convert it with tiffcp -c zip');
  // A last strip may be filled up to whole blocks of 16 lines.
  if (word(at + 7) !== block.width || word(at + 5) > block.height + 16)
    throw damaged('a JPEG frame is not of the size of its strip or tile');
}

async function libraryUnpacker(page: Directory, compression: number, block: BlockSize): Promise<Unpacker> {
  const { getDecoder } = await import('geotiff');
  const parameters = {
    tileWidth: block.width,
    tileHeight: block.height,
    planarConfiguration: page.number('PlanarConfiguration', 1),
    bitsPerSample: page.number('BitsPerSample', 1),
    predictor: 1,
    JPEGTables: page.count('JPEGTables') > 0 ? page.bytes('JPEGTables') : undefined,
  };
  let decoder: Awaited<ReturnType<typeof getDecoder>> | undefined;
  return async (packed) => {
    if (compression === JPEG) checkJpegFrame(packed, block);
    decoder ??= await getDecoder(compression, parameters);
    return new Uint8Array(await decoder.decode(new Uint8Array(packed).buffer));
  };
}

function inflate(packed: Uint8Array, length: number): Uint8Array {
  return inflateSync(packed, { maxOutputLength: length + SPARE_BYTES });
}

/** The second of the LercParameters names a further compression around it. */
async function lercUnpacker(page: Directory, block: BlockSize): Promise<Unpacker> {
  const lerc = await import('lerc');
  await lerc.load();
  const outer = [UNCOMPRESSED, DEFLATE, ZSTANDARD][page.numbers('LercParameters')[1] ?? 0];
  const unwrap = await plainUnpacker(page, outer, block);
  return async (packed, length) => {
    const blob = new Uint8Array(await unwrap(packed, length)).buffer;
    const { width, height } = lerc.getBlobInfo(blob);
    if (width !== block.width || height > block.height)
      throw damaged('its LERC data is not of the size of its strip or tile');
    const [samples] = lerc.decode(blob, { returnInterleaved: true }).pixels;
    return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
  };
}

function plainUnpacker(page: Directory, compression: number, block: BlockSize): Unpacker | Promise<Unpacker> {
  if (compression === UNCOMPRESSED) return (bytes) => bytes;
  if (compression === LZW) return unpackLzw;
  if (compression === PACKBITS) return unpackBits;
  if (compression === DEFLATE || compression === OLD_DEFLATE) return inflate;
  if (compression === LERC) return lercUnpacker(page, block);
  if (compression === JPEG || compression === ZSTANDARD) return libraryUnpacker(page, compression, block);
  throw new InputError(
    `its TIFF compression, ${UNREAD[compression] ?? compression}, cannot be read; convert it with tiffcp -c zip`,
  );
}

/** The fill order is that of the bytes in the file, whatever they hold; JPEG alone has its own. */
export function hasReversedBits(page: Directory): boolean {
  return (
    page.number('FillOrder', 1) === LOWEST_BIT_FIRST && page.number('Compression', UNCOMPRESSED) !== JPEG
  );
}

export async function unpackerOf(page: Directory, block: BlockSize): Promise<Unpacker> {
  const compression = page.number('Compression', UNCOMPRESSED);
  const unpack = await plainUnpacker(page, compression, block);
  const reversed = hasReversedBits(page);
  return async (packed, length) => {
    try {
      return await unpack(reversed ? packed.map((byte) => REVERSED[byte]) : packed, length);
    } catch (error) {
      if (error instanceof CcsdsError) throw error;
      throw damaged(`its samples cannot be unpacked: ${error instanceof Error ? error.message : error}`);
    }
  };
}
