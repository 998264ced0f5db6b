// Writes a baseline TIFF: little-endian, uncompressed, in one strip. One that would pass 4 GiB is a BigTIFF.
import { type Cube, type CubeSource, cubeSource } from '../../golden-model/cube.js';
import { InputError } from '../../golden-model/errors.js';
import { joined, type Producer } from '../content.js';
import { pixelAfterPixel } from '../raw-writer.js';

const [SHORT, LONG, LONG8] = [3, 4, 16];
const TYPE_BYTES: Record<number, number> = { [SHORT]: 2, [LONG]: 4, [LONG8]: 8 };

interface Flavour {
  /** The header, up to the directory's offset. */
  signature: string;
  /** The types of an offset, and of the number of a directory's entries. */
  word: number;
  count: number;
}

const CLASSIC: Flavour = { signature: 'II*\0', word: LONG, count: SHORT };
const BIG: Flavour = { signature: 'II+\0\x08\0\0\0', word: LONG8, count: LONG8 };
/** It leaves room for any directory. */
const MOST_CLASSIC_BYTES = 2 ** 32 - 2 ** 20;

type Entry = [tag: number, type: number, values: number[]];

function pack(type: number, values: number[]): Buffer {
  const size = TYPE_BYTES[type];
  const packed = Buffer.alloc(size * values.length);
  values.forEach((value, i) => packed.writeUIntLE(value, size * i, Math.min(size, 6)));
  return packed;
}

/** A directory at byte `start`, and after it the values that do not fit in their entries. */
function directoryOf(entries: Entry[], { word, count }: Flavour, start: number): Buffer {
  const wordBytes = TYPE_BYTES[word];
  const longValues: Buffer[] = [];
  let next = start + TYPE_BYTES[count] + entries.length * (4 + 2 * wordBytes) + wordBytes;
  const fields = entries.flatMap(([tag, type, values]) => {
    const packed = pack(type, values);
    const head = [pack(SHORT, [tag, type]), pack(word, [values.length])];
    if (packed.length <= wordBytes) return [...head, Buffer.concat([packed], wordBytes)];
    longValues.push(packed);
    next += packed.length;
    return [...head, pack(word, [next - packed.length])];
  });
  return Buffer.concat([pack(count, [entries.length]), ...fields, pack(word, [0]), ...longValues]);
}

export function formatTiff(cube: Cube | CubeSource, mostClassicBytes: number = MOST_CLASSIC_BYTES): Producer {
  const { width, height, bands, signed } = cube;
  if (bands > 0xffff) throw new InputError(`TIFF cannot hold ${bands} bands; write a .hdr or .raw file`);
  const bitDepth = [8, 16, 32].find((bits) => bits >= cube.bitDepth)!;
  const dataBytes = (width * height * bands * bitDepth) / 8;
  const flavour = dataBytes > mostClassicBytes ? BIG : CLASSIC;
  const headerBytes = flavour.signature.length + TYPE_BYTES[flavour.word];
  const each = (value: number, count: number = bands): number[] => new Array(count).fill(value);
  const entries: Entry[] = [
    [256, LONG, [width]],
    [257, LONG, [height]],
    [258, SHORT, each(bitDepth)],
    [259, SHORT, [1]], // no compression
    [262, SHORT, [1]], // zero is black
    [273, flavour.word, [headerBytes]],
    [277, SHORT, [bands]],
    [278, LONG, [height]],
    [279, flavour.word, [dataBytes]],
    [284, SHORT, [1]], // a pixel's samples lie together
    [338, SHORT, each(0, bands - 1)], // the further samples have no set meaning
    [339, SHORT, each(signed ? 2 : 1)],
  ];
  const present = entries.filter(([, , values]) => values.length > 0);
  const start = headerBytes + dataBytes + (dataBytes % 2);
  return joined(
    flavour.signature,
    pack(flavour.word, [start]),
    pixelAfterPixel(cubeSource(cube), bitDepth, 'little'),
    Buffer.alloc(dataBytes % 2),
    directoryOf(present, flavour, start),
  );
}
