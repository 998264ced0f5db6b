// The way through the external memory of a cube that comes by line, up to the spectral transform.
import { columnBits } from '../ccsds122/front.js';
import { bandContext } from '../common/bands.js';
import { addFifo } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { addScatter } from '../interleave/turners.js';
import type { CubeCoreConfig } from '../pot/config.js';
import { zeroExtend } from '../verilog.js';
import type { Bus } from './bus.js';
import { CHUNK_PIXELS, type Ring } from './layout.js';
import { addLineWriter, beatsOf, slotted, unslotted } from './rings.js';
import { addStorePorts } from './store-ports.js';

export function addInputStore(design: DesignBuilder, config: CubeCoreConfig, bus: Bus, ring: Ring): void {
  const { bands, bitDepth } = config;
  const [widthBits, chunkBits] = [columnBits(config.maxWidth), Math.log2(CHUNK_PIXELS)];
  const chunkCountBits = Math.max(1, widthBits - chunkBits);
  addScatter(design, config, CHUNK_PIXELS);
  design.addModule('memory/chunk_reader', {
    ...bandContext(config),
    ring,
    offsetBits: bus.offsetBits,
    columnBits: widthBits,
    chunkPixels: CHUNK_PIXELS,
    chunkBeats: beatsOf(CHUNK_PIXELS, ring, bus),
    chunkBits,
    chunkCountBits,
    wideLastColumn: zeroExtend('last_column', widthBits, chunkCountBits + chunkBits),
  });
  design.addModule('memory/input_store', {
    bitDepth,
    columnBits: widthBits,
    ports: addStorePorts(
      design,
      bus,
      { store: 'input', what: 'input lines' },
      { putBits: ring.slotBits, gotBits: ring.slotBits, countBits: chunkBits, tagBits: 2 },
    ),
    writer: addLineWriter(design, bus, ring, { store: 'input', bands }),
    slotted: slotted('in_data', 1, bitDepth, ring),
    ...unslotted(1, bitDepth, ring),
    lines: addFifo(design, 'marks of input lines in the memory', 1, ring.lines),
    widths: addFifo(design, 'widths of cubes in the memory', widthBits, 2),
  });
}
