// The modules that turn a cube's order between a pixel of all bands and a run of one band.
import { type BandContext, bandContext } from '../common/bands.js';
import { addFifo, addRam, type Storage } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor } from '../verilog.js';

interface Samples {
  bands?: number;
  bitDepth: number;
}

/** The context of the `pixel_ring` partial. */
interface PixelRing extends BandContext {
  bitDepth: number;
  runPixels: number;
  places: number;
  finalPlace: number;
  addressBits: number;
  countBits: number;
  ring: Storage;
  marks: Storage;
}

/** Short runs need a few places more, for the clocks that a place takes to be freed. */
const LEAST_PLACES = 16;

/** One run of all bands is written while one is read. */
function addRing(design: DesignBuilder, what: string, samples: Samples, runPixels: number): PixelRing {
  const context = bandContext(samples);
  const places = Math.max(2 * runPixels, LEAST_PLACES);
  design.addModule('common/skid', {});
  return {
    ...context,
    bitDepth: samples.bitDepth,
    runPixels,
    places,
    finalPlace: (places - 1) * context.bands,
    addressBits: bitsFor(places * context.bands - 1),
    countBits: bitsFor(places),
    ring: addRam(design, what, samples.bitDepth, places * context.bands, 'samples'),
    marks: addFifo(design, `marks of ${what}`, 2, places),
  };
}

export function addScatter(design: DesignBuilder, samples: Samples, runPixels: number): void {
  design.addModule('interleave/band_scatter', addRing(design, 'input pixels', samples, runPixels));
}

/** `runPixels` is a power of two. */
export function addGather(design: DesignBuilder, samples: Samples, runPixels: number): void {
  design.addModule('interleave/band_gather', {
    ...addRing(design, 'transformed pixels', samples, runPixels),
    runBits: Math.log2(runPixels),
  });
}
