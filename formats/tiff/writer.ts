// Writes a baseline TIFF: little-endian, uncompressed, in one strip.
import type { Cube } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { transpose } from '../../golden-model/image.js';
import { formatRaw } from '../raw.js';

const [SHORT, LONG] = [3, 4];
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;

export function formatTiff(cube: Cube): Uint8Array {
  const { width, height, bands, signed } = cube;
  if (bands > 0xffff) throw new InputError(`TIFF cannot hold ${bands} bands; write a .hdr or .raw file`);
  const bitDepth = [8, 16, 32].find((bits) => bits >= cube.bitDepth)!;
  const data = formatRaw({ bitDepth, pixels: transpose(cube.samples, bands) }, 'little');
  const each = (value: number, count: number = bands): number[] => new Array(count).fill(value);
  const entries: [tag: number, type: number, values: number[]][] = [
    [256, LONG, [width]],
    [257, LONG, [height]],
    [258, SHORT, each(bitDepth)],
    [259, SHORT, [1]], // no compression
    [262, SHORT, [1]], // zero is black
    [273, LONG, [HEADER_BYTES]],
    [277, SHORT, [bands]],
    [278, LONG, [height]],
    [279, LONG, [data.length]],
    [284, SHORT, [1]], // a pixel's samples lie together
    [338, SHORT, each(0, bands - 1)], // the further samples have no set meaning
    [339, SHORT, each(signed ? 2 : 1)],
  ];
  const present = entries.filter(([, , values]) => values.length > 0);
  const start = HEADER_BYTES + data.length + (data.length % 2);
  const directory = Buffer.alloc(2 + ENTRY_BYTES * present.length + 4);
  const longValues: Buffer[] = [];
  let next = start + directory.length;
  directory.writeUInt16LE(present.length);
  present.forEach(([tag, type, values], i) => {
    const [at, size] = [2 + ENTRY_BYTES * i, type === SHORT ? 2 : 4];
    const packed = Buffer.alloc(size * values.length);
    values.forEach((value, k) => packed.writeUIntLE(value, size * k, size));
    directory.writeUInt16LE(tag, at);
    directory.writeUInt16LE(type, at + 2);
    directory.writeUInt32LE(values.length, at + 4);
    if (packed.length <= 4) return void packed.copy(directory, at + 8);
    directory.writeUInt32LE(next, at + 8);
    longValues.push(packed);
    next += packed.length;
  });
  const header = Buffer.from('II*\0\0\0\0\0', 'latin1');
  header.writeUInt32LE(start, 4);
  return Buffer.concat([header, data, Buffer.alloc(data.length % 2), directory, ...longValues]);
}
