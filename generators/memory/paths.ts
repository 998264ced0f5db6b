// What a core's generator calls to send its lines through the external memory.
import type { ImageHardware } from '../ccsds122/config.js';
import type { Signal } from '../ccsds122/header.js';
import { type SubbandFormat, subbandFormat } from '../ccsds122/subband-format.js';
import { addTransform } from '../ccsds122/transform.js';
import type { DesignBuilder } from '../design-builder.js';
import type { CubeCoreConfig } from '../pot/config.js';
import { scouts } from '../rate-control/requests.js';
import { blockFormat } from './block-format.js';
import { addBlockMaker, addPieceStore } from './blocks.js';
import { addInputStore } from './input-store.js';
import { layOut } from './layout.js';
import { addLineStore, laneSizes } from './line-store.js';
import { addMaster, type Master, storePins } from './master.js';
import { tilingOf } from './tiling.js';

/** The context of the `tiled_transform` partial. */
export interface Tiles {
  format: SubbandFormat;
  pixelBits: number;
  laneFields: Signal[];
  factBits: number;
  /** {whether the coder scouts, its blocks a segment}, where pieces end with segments. */
  coding: string | null;
  linePins: string[];
  piecePins: string[];
}

export interface MemoryPaths {
  master: Master;
  /** The pins of the store for a cube that comes by line. */
  inputPins: string[] | null;
  tiles: Tiles | null;
}

/** With `coded`, this adds the wavelet transform too. */
export function addMemoryPaths(
  design: DesignBuilder,
  axiBits: number,
  { input, coded }: { input?: CubeCoreConfig; coded?: ImageHardware },
): MemoryPaths {
  const layout = layOut(axiBits, { input, coded });
  const { bus } = layout;
  let stores = 0;
  const paths: Omit<MemoryPaths, 'master'> = { inputPins: null, tiles: null };
  if (input && layout.input) {
    addInputStore(design, input, bus, layout.input);
    paths.inputPins = storePins(bus, stores++);
  }
  if (coded && layout.coded) {
    const { laned, hardware } = tilingOf(coded);
    const format = subbandFormat(hardware);
    addLineStore(design, coded, bus, layout.coded.lines);
    addTransform(design, hardware, format);
    addBlockMaker(design, coded, format);
    addPieceStore(design, coded, bus, layout.coded.pieces);
    paths.tiles = {
      format,
      pixelBits: hardware.pixelsPerClock * coded.bitDepth,
      laneFields: laneSizes(coded).laneFields,
      factBits: blockFormat(coded, format).factBits,
      coding: laned ? null : `{${scouts(coded) ? '|coder_rate' : "1'b0"}, coder_blocks_per_segment}`,
      linePins: storePins(bus, stores++),
      piecePins: storePins(bus, stores++),
    };
  }
  return { ...paths, master: addMaster(design, layout, stores) };
}
