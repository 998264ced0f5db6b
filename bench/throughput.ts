// `make bench`: clocks and memory of each core, on its own inputs and on any PGM images, packet captures and ENVI cubes given.
import path from 'node:path';
import {
  type ConfigInput,
  type Cube,
  generate,
  type Image,
  memoryBits,
  mirrorTile,
  noiseImage,
  type Packets,
  verify,
} from '../index.js';
import { benchCubes } from './cubes.js';
import { benchImages, benchPackets } from './inputs.js';
import { printHeading, printRow } from './table.js';

/** Segments that end in the middle of a strip ask the most of the segment buffer. */
const OUT_OF_STEP = [
  { width: 248, blocksPerSegment: 32, maxWidth: 256, bitDepth: 8 },
  { width: 1000, blocksPerSegment: 128, maxWidth: 1024, bitDepth: 12 },
  { width: 424, blocksPerSegment: 61, maxWidth: 512, bitDepth: 10 },
];

const files = process.argv.slice(2);

/** Bits out for each sample, then the cells for clocks, samples a clock and memory. */
async function measure(
  config: ConfigInput,
  input: Image | Cube | Packets,
): Promise<[number, ...(string | number)[]]> {
  const { mismatch, samples, cycles, bytes } = await verify(config, input);
  if (mismatch) throw new Error(mismatch.message);
  return [
    (8 * bytes) / samples,
    cycles,
    (samples / cycles).toFixed(3),
    (memoryBits(generate(config)) / 8192).toFixed(1),
  ];
}

const given = await benchImages(files);
const imagesOf = (side: number): [string, Image][] => [
  ['uniform noise', noiseImage({ width: side, height: side, bitDepth: 16, signed: false })],
  ...given.map(([name, image]): [string, Image] => [name, mirrorTile(image, side, side)]),
];

printHeading('ccsds122', ['image', 'bits', 'bits a pixel', 'clocks', 'pixels a clock', 'memory, KiB']);
for (const [name, image] of imagesOf(1024)) {
  const [rate, ...cells] = await measure({ bitDepth: image.bitDepth, maxWidth: image.width }, image);
  printRow([name, image.bitDepth, rate.toFixed(2), ...cells]);
}

printHeading('ccsds122 with segments out of step with strips, on 1024 lines of noise', [
  'width',
  'S',
  'maxWidth',
  'bits',
  'clocks',
  'pixels a clock',
  'memory, KiB',
]);
for (const { width, ...config } of OUT_OF_STEP) {
  const { blocksPerSegment, maxWidth, bitDepth } = config;
  const [, ...cells] = await measure(config, noiseImage({ width, height: 1024, bitDepth, signed: false }));
  printRow([width, blocksPerSegment, maxWidth, bitDepth, ...cells]);
}

printHeading('ccsds122 with wider beats', [
  'image',
  'bits',
  'pixelsPerClock',
  'outputBits',
  'clocks',
  'pixels a clock',
  'memory, KiB',
]);
for (const [name, image] of imagesOf(2048)) {
  for (const pixelsPerClock of [1, 2, 4, 8] as const) {
    const outputBits = pixelsPerClock * image.bitDepth >= 64 && image.bitDepth > 8 ? 128 : 64;
    const config = { bitDepth: image.bitDepth, maxWidth: image.width, outputBits, pixelsPerClock };
    const [, ...cells] = await measure(config, image);
    printRow([name, image.bitDepth, pixelsPerClock, outputBits, ...cells]);
  }
}

printHeading('ccsds124', ['packets', 'F', 'compression', 'clocks', 'input bits a clock', 'memory, KiB']);
for (const [name, packets] of benchPackets(files)) {
  const [rate, ...cells] = await measure({ core: 'ccsds124', packetBits: packets.packetBits }, packets);
  printRow([name, packets.packetBits, `${(1 / rate).toFixed(2)} to 1`, ...cells]);
}

printHeading('pot and multispectral', ['cube', 'size', 'core', 'clocks', 'samples a clock', 'memory, KiB']);
for (const [file, cube] of await benchCubes(files)) {
  const { width, height, bands, bitDepth, signed } = cube;
  for (const core of ['pot', 'multispectral'] as const) {
    const [, ...cells] = await measure({ core, bands, bitDepth, signed, maxWidth: width }, cube);
    printRow([path.parse(file).name, `${width} x ${height} x ${bands}, ${bitDepth} bits`, core, ...cells]);
  }
}
