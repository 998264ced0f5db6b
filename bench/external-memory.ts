// Cores with their lines in external memory: speed, bandwidth and on-chip RAM.
import { readConfigFile } from '../formats/config-file.js';
import { packagePath } from '../generators/package-root.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import {
  type ConfigInput,
  type Cube,
  generate,
  type Image,
  memoryBits,
  terrainCube,
  verify,
} from '../index.js';
import { benchCubes } from './cubes.js';
import { printHeading, printRow } from './table.js';

const MEMORY_LATENCY = 100;
const KIB = 8192;

type Case = [name: string, config: object, input: () => Cube | Image];

function madeUp(config: object, width: number, height: number): Case {
  const { bands, bitDepth } = config as Cube;
  const shape = { width, height, bitDepth, signed: false };
  const size = `${width} x ${height}${bands ? ` x ${bands}` : ''}, ${bitDepth} bits`;
  return [
    size,
    { maxWidth: width, ...config },
    () => (bands ? terrainCube({ ...shape, bands }) : planetImage(shape)),
  ];
}

/** The cube, and its mirror image, in turn. */
function lengthened(cube: Cube, height: number): Cube {
  const { width, bands } = cube;
  const samples = new Int32Array(width * height * bands);
  for (let band = 0; band < bands; band++) {
    for (let line = 0; line < height; line++) {
      const turn = line % (2 * cube.height);
      const from = (band * cube.height + Math.min(turn, 2 * cube.height - 1 - turn)) * width;
      samples.set(cube.samples.subarray(from, from + width), (band * height + line) * width);
    }
  }
  return { ...cube, height, samples };
}

const cube = { core: 'multispectral', bands: 31, bitDepth: 12 };
const cases: Case[] = [
  madeUp(cube, 131, 2000),
  madeUp({ ...cube, interleave: 'bil' }, 131, 2000),
  madeUp({ ...cube, core: 'pot', interleave: 'bil' }, 131, 2000),
  madeUp({ core: 'ccsds122', bitDepth: 12 }, 12_000, 2000),
  madeUp(readConfigFile(packagePath('examples', 'spectrometer.yaml')), 680, 256),
];
if (process.argv.length > 2) {
  for (const [file, real] of await benchCubes(process.argv.slice(2))) {
    const { width, bands, bitDepth, signed } = real;
    const config = { core: 'multispectral', maxWidth: width, bands, bitDepth, signed };
    cases.push([`${file}, mirrored to 2000 lines`, config, (): Cube => lengthened(real, 2000)]);
  }
}

printHeading(`External memory that answers in ${MEMORY_LATENCY} clocks`, [
  'input',
  'core',
  'samples a clock',
  'bytes a sample',
  'on chip, KiB',
  'without the key',
  'window, KiB',
]);
for (const [name, keys, input] of cases) {
  const config = { ...keys, memory: 'external' } as ConfigInput;
  const core = generate(config);
  const result = await verify(config, input(), { memoryLatency: MEMORY_LATENCY });
  if (result.mismatch) throw new Error(`${name}: ${result.mismatch.message}`);
  printRow([
    name,
    `${core.config.core}${'interleave' in keys ? `, ${keys.interleave}` : ''}`,
    (result.samples / result.cycles).toFixed(3),
    result.memory!.bytesPerSample.toFixed(2),
    (memoryBits(core) / KIB).toFixed(0),
    (memoryBits(generate({ ...keys, memory: 'internal' } as ConfigInput)) / KIB).toFixed(0),
    core.window!.bytes / 1024,
  ]);
}
