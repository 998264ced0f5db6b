// What wider beats, the float filter, protected RAM and rate control cost in synthesis, and what fixed settings save.
import { type ConfigInput, report } from '../index.js';
import { figure } from '../synthesis/forms/tables.js';
import { printHeading, printRow } from './table.js';

const WIDE = { bitDepth: 12, maxWidth: 2048, outputBits: 64 };
const DEMO = { name: 'demo', bitDepth: 16, maxWidth: 1024 };
const FIXED = { losslessOnly: true, heuristicOnly: true, fixedWidth: true };
const CORES: [string, ConfigInput][] = [
  ['12 bits, width 2048, 64-bit output', WIDE],
  ['with `pixelsPerClock: 2`', { ...WIDE, pixelsPerClock: 2 }],
  ['with `pixelsPerClock: 4`', { ...WIDE, pixelsPerClock: 4 }],
  ['with `pixelsPerClock: 8`', { ...WIDE, pixelsPerClock: 8 }],
  ['16 bits, width 1024', DEMO],
  ['with all three fixed settings', { ...DEMO, ...FIXED }],
  ['with `dwt: float`', { ...DEMO, dwt: 'float' }],
  ['with `ecc: secded`', { ...DEMO, ecc: 'secded' }],
  ['with `rateControl`', { ...DEMO, rateControl: true }],
  ['8 bits, width 128, all three fixed settings', { name: 'demo', bitDepth: 8, maxWidth: 128, ...FIXED }],
];

printHeading('What the options cost', [
  'ccsds122',
  'xc7 LUTs',
  'flip-flops',
  'DSPs',
  'RAM blocks',
  'memory, KiB',
  'asic path, ns',
]);
for (const [name, config] of CORES) {
  const { luts, flipFlops, dsps, ramBlocks, memoryBits } = await report(config, { target: 'xc7' });
  const { criticalPathNs } = await report(config, { target: 'asic' });
  printRow([
    name,
    ...[luts, flipFlops, dsps, ramBlocks].map(figure),
    (memoryBits / 8192).toFixed(1),
    criticalPathNs?.toFixed(2) ?? '',
  ]);
}
