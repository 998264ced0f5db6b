// What upsets in registers do with each kind of redundancy, and what each costs. Arguments pick the tables: counts, costs.
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { terrainCube } from '../golden-model/synthetic-cubes.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { type ConfigInput, report, verify } from '../index.js';
import type { Input } from '../sim/jobs.js';
import { figure } from '../synthesis/forms/tables.js';
import { printHeading, printRow } from './table.js';

const RUNS = 1000;
const KINDS = ['none', 'parity', 'triple'] as const;
const SHAPE = { bitDepth: 8, signed: false, width: 24, height: 24 };

const SMALL: [ConfigInput, Input][] = [
  [{ core: 'ccsds122', bitDepth: 8, maxWidth: 24 }, planetImage(SHAPE)],
  [{ core: 'ccsds124', packetBits: 96 }, housekeepingPackets(96, 30)],
  [
    { core: 'pot', bands: 3, bitDepth: 8, maxWidth: 24, regionLines: 2 },
    terrainCube({ ...SHAPE, height: 6, bands: 3 }),
  ],
];
const FULL_SIZE: [string, ConfigInput][] = [
  ['`ccsds124`, 1168 bits', { core: 'ccsds124', packetBits: 1168 }],
  ['`ccsds122`, 16 bits, width 1024', { name: 'demo', bitDepth: 16, maxWidth: 1024 }],
];

async function printCounts(): Promise<void> {
  const counts = ['harmless', 'flagged', 'spoiled', 'lasting', 'unrecovered'] as const;
  printHeading(`${RUNS} upsets in registers`, ['core', 'redundancy', ...counts]);
  for (const [config, data] of SMALL) {
    for (const redundancy of KINDS) {
      const { registerUpsets, mismatch } = await verify({ ...config, redundancy }, data, {
        registerUpsets: RUNS,
      });
      if (mismatch) throw new Error(mismatch.message);
      printRow([`\`${config.core}\``, redundancy, ...counts.map((count) => registerUpsets![count])]);
    }
  }
}

async function printCosts(): Promise<void> {
  printHeading('What redundancy costs', [
    'core',
    'redundancy',
    'xc7 LUTs',
    'more',
    'flip-flops',
    'RAM blocks',
  ]);
  for (const [name, config] of FULL_SIZE) {
    let plain: number | undefined;
    for (const redundancy of KINDS) {
      const { luts, flipFlops, ramBlocks } = await report({ ...config, redundancy }, { target: 'xc7' });
      const more = plain ? `${Math.round(100 * (luts! / plain - 1))}%` : '';
      plain ??= luts!;
      printRow([name, redundancy, figure(luts), more, figure(flipFlops), figure(ramBlocks)]);
    }
  }
}

const wanted = process.argv.slice(2);
for (const [table, print] of Object.entries({ counts: printCounts, costs: printCosts }))
  if (wanted.length === 0 || wanted.includes(table)) await print();
