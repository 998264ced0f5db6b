// The keys of the external memory.
import { derived, integer, key, oneOf, onPort } from '../config/key.js';
import type { CoreName } from '../config/registry.js';

export const ADDRESS_BITS = 32;
export const BASE_PORT = 'cfg_memory_base';
export const MEMORY_CORES: readonly CoreName[] = ['ccsds122', 'multispectral', 'pot'];

// prettier-ignore
export const MEMORY_KEYS = {
  memory: key('hardware', oneOf('internal', 'external'), 'internal', "external keeps the lines in the board's memory, through an AXI4 master. The bytes are the same."),
  axiBits: key('hardware', oneOf(32, 64, 128, 256), 128, "With memory external: the width of the master's data."),
  memoryBase: onPort(derived('run-time', integer(0, 2 ** ADDRESS_BITS - 1), '0', "With memory external: the address of the core's window.")),
};

export interface MemoryConfig {
  memory?: string;
  memoryBase?: number;
}

export function isExternal({ memory }: MemoryConfig): boolean {
  return memory === 'external';
}

export function windowSize(bytes: number): string {
  const size = bytes < 2 ** 20 ? `${bytes / 2 ** 10} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
  return `${size} (${bytes} bytes)`;
}

/** It holds lines on chip that the key would move. */
export function mayBeExternal(config: MemoryConfig & { core: CoreName; interleave?: string }): boolean {
  const holdsLines = config.core !== 'pot' || config.interleave === 'bil';
  return MEMORY_CORES.includes(config.core) && holdsLines && !isExternal(config);
}

export function basePortValue(config: MemoryConfig): Record<string, number> {
  return isExternal(config) ? { [BASE_PORT]: config.memoryBase ?? 0 } : {};
}
