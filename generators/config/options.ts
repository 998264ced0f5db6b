// The options that only some of a family's cores have.
import { InputError } from '../../golden-model/errors.js';
import { MEMORY_CORES } from '../memory/keys.js';
import type { CoreName } from './registry.js';

const OPTIONS: { key: string; value: unknown; cores: readonly CoreName[] }[] = [
  { key: 'packetizer', value: true, cores: ['ccsds122', 'multispectral', 'ccsds124'] },
  { key: 'rateControl', value: true, cores: ['ccsds122', 'multispectral'] },
  { key: 'losslessOnly', value: true, cores: ['ccsds122'] },
  { key: 'heuristicOnly', value: true, cores: ['ccsds122'] },
  { key: 'fixedWidth', value: true, cores: ['ccsds122', 'dwt'] },
  { key: 'memory', value: 'external', cores: MEMORY_CORES },
];

export function checkOptions(config: Record<string, unknown> & { core: CoreName }): void {
  const { core } = config;
  for (const { key, value, cores } of OPTIONS) {
    if (config[key] === value && !cores.includes(core))
      throw new InputError(`${key} is ${value}, but core is ${core}; allowed with it: ${cores.join(', ')}`);
  }
}
