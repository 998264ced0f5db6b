// What fast-png lacks: it takes short data for zeros, and cannot undo the interlacing of samples of under eight bits.
import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { latin1 } from './text.js';

const SIGNATURE_BYTES = 8;
/** A chunk's length and type come before its data, and its CRC after. */
const [CHUNK_HEAD, CHUNK_TAIL] = [8, 4];
const INTERLACE_AT = 12;
/** Writers are known to leave a little after the last line. */
const SPARE_BYTES = 2 ** 20;
/** The first column and row of each pass, and its steps. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export interface Chunk {
  type: string;
  data: Buffer;
}

/** Pixels on a grid of the image, and their filtered lines. */
export interface Pass {
  left: number;
  top: number;
  stepX: number;
  stepY: number;
  width: number;
  height: number;
  lines: Uint8Array;
}

export function chunksOf(png: Uint8Array): Chunk[] {
  const bytes = Buffer.from(png.buffer, png.byteOffset, png.length);
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; ;) {
    const end = at + CHUNK_HEAD > bytes.length ? Infinity : at + CHUNK_HEAD + bytes.readUInt32BE(at);
    if (end + CHUNK_TAIL > bytes.length) throw new Error('it is cut off');
    const type = latin1(bytes.subarray(at + 4, at + CHUNK_HEAD));
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end))
      throw new Error(`the CRC of the chunk at byte ${at} is wrong`);
    if (type === 'IEND') return chunks;
    if (['IHDR', 'PLTE', 'IDAT', 'acTL'].includes(type))
      chunks.push({ type, data: bytes.subarray(at + CHUNK_HEAD, end) });
    at = end + CHUNK_TAIL;
  }
}

/** The passes that have pixels. An image that is not interlaced is one pass. */
export function passesOf(
  chunks: Chunk[],
  size: { width: number; height: number },
  pixelBits: number,
): Pass[] {
  const grids = (chunks[0].data[INTERLACE_AT] ? ADAM7 : [[0, 0, 1, 1]]).flatMap(
    ([left, top, stepX, stepY]) => {
      const [width, height] = [
        Math.ceil((size.width - left) / stepX),
        Math.ceil((size.height - top) / stepY),
      ];
      // Each line starts with a byte that names its filter.
      const bytes = height * (1 + Math.ceil((width * pixelBits) / 8));
      return width > 0 && height > 0 ? [{ left, top, stepX, stepY, width, height, bytes }] : [];
    },
  );
  const needed = grids.reduce((sum, { bytes }) => sum + bytes, 0);
  const packed = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data));
  const lines = inflateSync(packed, { maxOutputLength: needed + SPARE_BYTES });
  if (lines.length < needed) throw new Error(`its lines have ${lines.length} of their ${needed} bytes`);
  let at = 0;
  return grids.map(({ bytes, ...grid }) => ({ ...grid, lines: lines.subarray(at, (at += bytes)) }));
}

function formatChunk({ type, data }: Chunk): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(CHUNK_TAIL)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -CHUNK_TAIL)), chunk.length - CHUNK_TAIL);
  return chunk;
}

/** A pass as a PNG of its own, not interlaced. */
export function passAsPng(png: Uint8Array, chunks: Chunk[], { width, height, lines }: Pass): Uint8Array {
  const header = Buffer.from(chunks[0].data);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header[INTERLACE_AT] = 0;
  const own = [
    { type: 'IHDR', data: header },
    ...chunks.filter(({ type }) => type === 'PLTE'),
    { type: 'IDAT', data: deflateSync(lines, { level: 0 }) },
    { type: 'IEND', data: Buffer.alloc(0) },
  ];
  return Buffer.concat([png.subarray(0, SIGNATURE_BYTES), ...own.map(formatChunk)]);
}
