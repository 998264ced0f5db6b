// Places and routes the cores on an ECP5 with several seeds, and sets each clock beside a simulated rate.
// The arguments pick cores by name, and `--seeds=N` the number of seeds.
import { type ConfigInput, housekeepingPackets, planetImage, report, verify } from '../index.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { figure } from '../synthesis/forms/tables.js';
import type { Report } from '../synthesis/report.js';
import { printHeading, printRow } from './table.js';

interface Subject {
  config: ConfigInput;
  input(): Parameters<typeof verify>[1];
}

const CAMERA = { name: 'camera', bitDepth: 12, maxWidth: 1024 };
const image: Subject['input'] = () => planetImage({ width: 1024, height: 1024, bitDepth: 12, signed: false });

const SUBJECTS: Record<string, Subject> = {
  camera: { config: CAMERA, input: image },
  camera4: { config: { ...CAMERA, pixelsPerClock: 4, outputBits: 64 }, input: image },
  protected: { config: { ...CAMERA, ecc: 'secded' }, input: image },
  housekeeping: {
    config: { core: 'ccsds124', name: 'housekeeping', packetBits: 1168 },
    input: () => housekeepingPackets(1168, 2000),
  },
  spectrometer: {
    config: { core: 'pot', name: 'spectrometer', bands: 198, bitDepth: 13, maxWidth: 1024 },
    input: () => terrainCube({ width: 1024, height: 32, bands: 198, bitDepth: 13, signed: false }),
  },
};

const SEEDS_FLAG = /^--seeds=([1-9]\d*)$/;
const given = process.argv.slice(2);
const seeds = Number(given.map((text) => SEEDS_FLAG.exec(text)?.[1]).find(Boolean) ?? 3);
const names = given.filter((text) => !SEEDS_FLAG.test(text));
const unknown = names.find((name) => !Object.hasOwn(SUBJECTS, name));
if (unknown)
  throw new Error(`${unknown} is no core; allowed: ${Object.keys(SUBJECTS).join(', ')}, --seeds=N`);

async function routeWith(config: ConfigInput, seed: number): Promise<Report> {
  const result = await report(config, { target: 'ecp5', route: true, seed });
  if (!result.route) throw new Error(`${config.name} does not fit the ${result.device!.name}`);
  return result;
}

printHeading('Routed on an ECP5', [
  'core',
  'LUTs',
  'RAM blocks',
  'MHz, by seed',
  'a clock',
  'millions a second',
  'critical path of the slowest',
]);
for (const name of names.length > 0 ? names : Object.keys(SUBJECTS)) {
  const { config, input } = SUBJECTS[name];
  const results: Report[] = [];
  for (let seed = 1; seed <= seeds; seed++) results.push(await routeWith(config, seed));
  const { mismatch, samples, cycles } = await verify(config, input());
  if (mismatch) throw new Error(mismatch.message);
  const [{ luts, ramBlocks, route }] = results.toSorted((a, b) => a.route!.clockMHz - b.route!.clockMHz);
  const instances = route!.byModule.map(({ instance }) => instance.split('.').slice(-2).join('.'));
  printRow([
    name,
    ...[luts, ramBlocks].map(figure),
    results.map((result) => result.route!.clockMHz.toFixed(1)).join(', '),
    `${(samples / cycles).toFixed(2)} ${route!.samples}`,
    figure(Math.round((route!.clockMHz * samples) / cycles)),
    [...new Set([instances[0], instances.at(-1)])].map((instance) => `\`${instance}\``).join(' to '),
  ]);
}
