// Reports every example on every target, or only the targets and the examples that the arguments name.
import fs from 'node:fs';
import { TARGET_NAMES } from '../constraints/targets.js';
import { readConfigFile } from '../formats/config-file.js';
import { packagePath } from '../generators/package-root.js';
import { figure } from '../synthesis/forms/tables.js';
import { report } from '../synthesis/report.js';
import { printHeading, printRow } from './table.js';

function chosen<Name extends string>(all: readonly Name[]): readonly Name[] {
  const named = all.filter((name) => process.argv.includes(name));
  return named.length > 0 ? named : all;
}

const examples = fs
  .readdirSync(packagePath('examples'))
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => file.replace('.yaml', ''));
const known: string[] = [...TARGET_NAMES, ...examples];
const unknown = process.argv.slice(2).find((name) => !known.includes(name));
if (unknown) throw new Error(`${unknown} is no target and no example; allowed: ${known.join(', ')}`);

printHeading('Resources and timing', [
  'example',
  'target',
  'LUTs or area',
  'flip-flops',
  'DSPs',
  'RAM blocks',
  'largest RAM in flip-flops, bits',
  'latches',
  'fits',
  'path, ns',
]);
for (const example of chosen(examples)) {
  const config = readConfigFile(packagePath('examples', `${example}.yaml`));
  for (const target of chosen(TARGET_NAMES)) {
    const result = await report(config, { target });
    const unmapped = result.memories.filter(({ mappedTo }) => mappedTo === 'flip-flops');
    const largest = Math.max(0, ...unmapped.map(({ width, depth }) => width * depth));
    printRow([
      example,
      target,
      ...[
        result.area ?? result.luts,
        result.flipFlops,
        result.dsps,
        result.ramBlocks,
        largest,
        result.latches,
      ].map(figure),
      result.device ? (result.device.fits ? 'yes' : 'no') : '',
      result.criticalPathNs?.toFixed(2) ?? '',
    ]);
  }
}
