import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, slice, zeroExtend } from '../verilog.js';
import { addConcat } from './concat.js';
import { alignTable } from './marked-words.js';

/** Adds the module that closes up the chosen ones of `bits` bits, and returns its latency. */
export function addExtractor(
  design: DesignBuilder,
  what: string,
  { bits, outBits, leastLatency = 3 }: { bits: number; outBits: number; leastLatency?: number },
): number {
  const groups = Array.from({ length: Math.ceil(bits / 4) }, (_, i) => {
    const size = Math.min(4, bits - 4 * i);
    const part = (bus: string): string => zeroExtend(bus + slice(bits - 4 * i - size, size), size, 4);
    return { name: `group${i}`, bits: 4, members: part('in_members'), ones: part('in_bits') };
  });
  const concat = addConcat(design, 'extractor_concat', what, groups, {
    outBits,
    leastLatency: leastLatency - 1,
  });
  design.addModule('common/extractor', {
    what,
    bits,
    outBits,
    lenBits: bitsFor(outBits),
    groups,
    concat,
    alignTable: alignTable(),
  });
  return 1 + concat.latency;
}
