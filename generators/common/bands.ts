import { bitsFor } from '../verilog.js';

export interface BandContext {
  bands: number;
  banded: boolean;
  bandBits: number;
  lastBand: number;
}

/** Whether the bands come a line at a time. With one band, both orders are the same. */
export function comesByLine({ bands = 1, interleave }: { bands?: number; interleave?: string }): boolean {
  return bands > 1 && interleave === 'bil';
}

/** What a template needs to serve several bands in turn; see the `band_counter` partial. */
export function bandContext({ bands = 1 }: { bands?: number }): BandContext {
  return { bands, banded: bands > 1, bandBits: bitsFor(bands - 1), lastBand: bands - 1 };
}
