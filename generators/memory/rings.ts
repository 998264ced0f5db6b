// What the two rings of lines have in common.
import { bandContext } from '../common/bands.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, concatenate, count, slice, zeroExtend } from '../verilog.js';
import type { Bus } from './bus.js';
import type { Ring } from './layout.js';

/** The beats that so many pixels of one band take. */
export function beatsOf(pixels: number, { slotBits }: Ring, { dataBits }: Bus): number {
  return (pixels * slotBits) / dataBits;
}

/** Without `chunkPixels`, each band's line comes whole. */
export function addLineWriter(
  design: DesignBuilder,
  bus: Bus,
  ring: Ring,
  { store, bands, chunkPixels }: { store: string; bands: number; chunkPixels?: number },
): string {
  const context = {
    ...bandContext({ bands }),
    ring,
    offsetBits: bus.offsetBits,
    countBits: bitsFor(ring.lines),
    chunkBeats: chunkPixels === undefined ? 0 : beatsOf(chunkPixels, ring, bus),
  };
  return design.addModule('memory/line_writer', context, `${store}_writer`);
}

/** A signal's samples, each in a slot. */
export function slotted(signal: string, samples: number, bitDepth: number, { slotBits }: Ring): string {
  return concatenate(
    count(samples).map((i) => zeroExtend(signal + slice(i * bitDepth, bitDepth), bitDepth, slotBits)),
  );
}

/** The samples of a word that was read, and the bits of it that hold none. */
export function unslotted(
  samples: number,
  bitDepth: number,
  { slotBits }: Ring,
): { unslotted: string; spare: string[] } {
  const parts = (low: number, bits: number): string[] =>
    bits > 0 ? count(samples).map((i) => `got_data${slice(i * slotBits + low, bits)}`) : [];
  return { unslotted: concatenate(parts(0, bitDepth)), spare: parts(bitDepth, slotBits - bitDepth) };
}
