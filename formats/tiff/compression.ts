// Unpacks a strip or a tile. geotiff's own LZW and PackBits grow arrays without bound, which aborts Node, and
// it misreads 8-bit LERC, so it gets only JPEG and Zstandard.
import { Readable } from 'node:stream';
import { createInflate, inflateSync } from 'node:zlib';
import { type ByteSource, PIECE_BYTES, piecesOf } from '../../golden-model/byte-source.js';
import { CcsdsError, InputError } from '../../golden-model/errors.js';
import { damaged, type Directory } from './directory.js';
import { unpackLzw } from './lzw.js';
import { unpackBits } from './pack-bits.js';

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

/** Gives a block's bytes: `length` of them or more, unless it is damaged. Each piece lasts until the next. */
export type Unpacker = (
  packed: ByteSource,
  length: number,
) => Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
type WholeUnpacker = (packed: Uint8Array, length: number) => Uint8Array | Promise<Uint8Array>;

const whole = (source: ByteSource): Uint8Array => source.read(0, source.length);

interface BlockSize {
  width: number;
  height: number;
}

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2),
);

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

async function libraryUnpacker(
  page: Directory,
  compression: number,
  block: BlockSize,
): Promise<WholeUnpacker> {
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

/** A small block is inflated at one go, which is much quicker than to set up a stream. */
async function* inflateInPieces(packed: ByteSource, length: number): AsyncGenerator<Uint8Array> {
  if (length <= PIECE_BYTES) return yield inflate(whole(packed), length);
  const input = Readable.from(piecesOf(packed), { objectMode: false });
  const inflater = createInflate({ chunkSize: PIECE_BYTES });
  input.on('error', (error) => inflater.destroy(error));
  try {
    // To the end, where the checksum is.
    let total = 0;
    for await (const piece of input.pipe(inflater) as AsyncIterable<Uint8Array>) {
      if ((total += piece.length) > length + SPARE_BYTES)
        throw damaged('a strip or tile inflates to far more than its size');
      yield piece;
    }
  } finally {
    input.destroy();
  }
}

/** The second of the LercParameters names a further compression around it. */
async function lercWrapping(page: Directory, block: BlockSize): Promise<WholeUnpacker> {
  const kind = page.numbers('LercParameters')[1] ?? 0;
  const outer = [UNCOMPRESSED, DEFLATE, ZSTANDARD][kind];
  if (outer === undefined) throw unread(`LERC with a wrapping of kind ${kind}`);
  if (outer === ZSTANDARD) return libraryUnpacker(page, outer, block);
  return outer === DEFLATE ? inflate : (bytes) => bytes;
}

async function lercUnpacker(page: Directory, block: BlockSize): Promise<WholeUnpacker> {
  const lerc = await import('lerc');
  await lerc.load();
  const unwrap = await lercWrapping(page, block);
  return async (packed, length) => {
    const blob = new Uint8Array(await unwrap(packed, length)).buffer;
    const { width, height } = lerc.getBlobInfo(blob);
    if (width !== block.width || height > block.height)
      throw damaged('its LERC data is not of the size of its strip or tile');
    const [samples] = lerc.decode(blob, { returnInterleaved: true }).pixels;
    return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
  };
}

function unread(name: string | number): InputError {
  return new InputError(`its TIFF compression, ${name}, cannot be read; convert it with tiffcp -c zip`);
}

const IN_PIECES: Record<number, Unpacker> = {
  [UNCOMPRESSED]: (packed) => piecesOf(packed),
  [LZW]: unpackLzw,
  [PACKBITS]: unpackBits,
  [DEFLATE]: inflateInPieces,
  [OLD_DEFLATE]: inflateInPieces,
};

/** Whether a strip or tile must fit in memory. */
export function isUnpackedWhole(page: Directory): boolean {
  return !(page.number('Compression', UNCOMPRESSED) in IN_PIECES);
}

async function plainUnpacker(page: Directory, block: BlockSize): Promise<Unpacker> {
  const compression = page.number('Compression', UNCOMPRESSED);
  if (compression in IN_PIECES) return IN_PIECES[compression];
  if (![LERC, JPEG, ZSTANDARD].includes(compression)) throw unread(UNREAD[compression] ?? compression);
  const unpack = await (compression === LERC
    ? lercUnpacker(page, block)
    : libraryUnpacker(page, compression, block));
  return async function* (packed, length) {
    yield unpack(whole(packed), length);
  };
}

/** The fill order is that of the bytes in the file, whatever they hold; JPEG alone has its own. */
export function hasReversedBits(page: Directory): boolean {
  return (
    page.number('FillOrder', 1) === LOWEST_BIT_FIRST && page.number('Compression', UNCOMPRESSED) !== JPEG
  );
}

function withBitsReversed(source: ByteSource): ByteSource {
  return {
    length: source.length,
    read: (offset, count) => source.read(offset, count).map((byte) => REVERSED[byte]),
  };
}

export async function unpackerOf(page: Directory, block: BlockSize): Promise<Unpacker> {
  const unpack = await plainUnpacker(page, block);
  const reversed = hasReversedBits(page);
  return async function* (packed, length) {
    try {
      yield* unpack(reversed ? withBitsReversed(packed) : packed, length);
    } catch (error) {
      if (error instanceof CcsdsError) throw error;
      throw damaged(`its samples cannot be unpacked: ${error instanceof Error ? error.message : error}`);
    }
  };
}
