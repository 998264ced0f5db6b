// What wider beats, the float filter, protected RAM and rate control cost in synthesis.
import { type ConfigInput, report } from '../index.js';
import { figure } from '../synthesis/forms/tables.js';
import { printHeading, printRow } from './table.js';

const WIDE = { bitDepth: 12, maxWidth: 2048, outputBits: 64 };
const DEMO = { name: 'demo', bitDepth: 16, maxWidth: 1024 };
const CORES: [string, ConfigInput][] = [
  ['12 bits, width 2048, 64-bit output', WIDE],
  ['with `pixelsPerClock: 2`', { ...WIDE, pixelsPerClock: 2 }],
  ['with `pixelsPerClock: 4`', { ...WIDE, pixelsPerClock: 4 }],
  ['16 bits, width 1024', DEMO],
  ['with `dwt: float`', { ...DEMO, dwt: 'float' }],
  ['with `ecc: secded`', { ...DEMO, ecc: 'secded' }],
  ['with `rateControl`', { ...DEMO, rateControl: true }],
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
