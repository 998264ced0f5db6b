// Whether a core's RAM can be on chip at all.
import { DEVICES } from './devices.js';
import { FPGA_TARGETS } from './targets.js';

const KIB = 8192;

const LARGEST = DEVICES.map(({ name, target, size }) => ({
  name,
  bits: target === 'asic' ? 0 : size.ramBlocks * FPGA_TARGETS[target].ramBlockKibit * 1024,
})).reduce((largest, each) => (each.bits > largest.bits ? each : largest));

/** None, unless the RAM exceeds that of every target's device. `mayBeExternal`: the core could keep its lines off the chip, and does not. */
export function ramWarnings(memoryBits: number, mayBeExternal: boolean): string[] {
  if (memoryBits <= LARGEST.bits) return [];
  const remedy = mayBeExternal
    ? "Set memory: external to keep the lines in the board's memory"
    : 'Lower maxWidth or maxBlocksPerSegment';
  return [
    `the core needs ${Math.ceil(memoryBits / KIB)} KiB of on-chip RAM, more than any target's device has ` +
      `(the ${LARGEST.name} has the most, ${LARGEST.bits / KIB} KiB). ${remedy}`,
  ];
}
