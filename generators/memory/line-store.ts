// The lines' way through the external memory, up to the wavelet transform.
import { BLOCK_SIDE } from '../../golden-model/ccsds122/blocks.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { columnBits } from '../ccsds122/front.js';
import type { Signal } from '../ccsds122/header.js';
import { blockIndexBits } from '../ccsds122/settings.js';
import { bandContext } from '../common/bands.js';
import { addFifo } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { addGather } from '../interleave/turners.js';
import { bitsFor, concatenate, count } from '../verilog.js';
import type { Bus } from './bus.js';
import { CHUNK_PIXELS, type Ring } from './layout.js';
import { addLineWriter, beatsOf, slotted, unslotted } from './rings.js';
import { addStorePorts } from './store-ports.js';
import {
  LANE_BLOCKS,
  MARGIN_AFTER,
  MARGIN_BEFORE,
  RING_LINES,
  TILE_LINES,
  tilingOf,
  WIDEST_LANE,
} from './tiling.js';

/** One is with the coder, and one waits for it. */
const IMAGES_IN_FLIGHT = 2;
/** Lanes that the reader may be ahead of the transform's output. */
const LANES_AHEAD = 3;

const LINE_BITS = bitsFor(TILE_LINES + MARGIN_AFTER - 1);
const BLOCK_SHIFT = Math.log2(BLOCK_SIDE);

export interface LaneSizes {
  stripBits: number;
  blockBits: number;
  /** What says which of a lane's blocks to keep, and how to cut them. */
  laneFields: Signal[];
}

export function laneSizes(config: ImageHardware): LaneSizes {
  const { laned, hardware } = tilingOf(config);
  const [stripBits, blockBits] = [LINE_BITS - BLOCK_SHIFT, columnBits(hardware.maxWidth) - BLOCK_SHIFT];
  const fields = {
    top: 1,
    bottom: 1,
    last: 1,
    last_strip: stripBits,
    last_block: blockBits,
    ...(laned ? { first: 1 } : { coding: 1 + blockIndexBits(config) }),
  };
  return { stripBits, blockBits, laneFields: Object.entries(fields).map(([name, bits]) => ({ name, bits })) };
}

function addTileReader(design: DesignBuilder, config: ImageHardware, bus: Bus, ring: Ring): void {
  const { laned, hardware } = tilingOf(config);
  const lanePixels = BLOCK_SIDE * LANE_BLOCKS;
  const tiles = Math.ceil(RING_LINES / TILE_LINES) + IMAGES_IN_FLIGHT;
  design.addModule('memory/tile_planner', {
    lineBits: LINE_BITS,
    keptLines: TILE_LINES,
    linesBelow: MARGIN_AFTER,
    tiles: addFifo(design, 'tiles that wait to be read', 2 + LINE_BITS, tiles),
  });
  design.addModule('memory/tile_reader', {
    ...bandContext(config),
    ...laneSizes(config),
    laned,
    ring,
    offsetBits: bus.offsetBits,
    columnBits: columnBits(config.maxWidth),
    pixelBits: columnBits(hardware.maxWidth),
    lineBits: LINE_BITS,
    signedLineBits: LINE_BITS + 1,
    keptLines: TILE_LINES,
    linesAbove: MARGIN_BEFORE,
    lastStrip: TILE_LINES / BLOCK_SIDE - 1,
    laneBlocks: LANE_BLOCKS,
    lastLaneBlock: LANE_BLOCKS - 1,
    lanePixels,
    laneBeats: beatsOf(lanePixels, ring, bus),
    leftPixels: MARGIN_BEFORE,
    leftBeats: beatsOf(MARGIN_BEFORE, ring, bus),
    widestLast: WIDEST_LANE - 1,
  });
}

function addPadder(design: DesignBuilder, { bitDepth, pixelsPerClock: lanes }: ImageHardware): void {
  design.addModule('memory/line_padder', {
    bitDepth,
    lanes,
    lastLane: lanes - 1,
    laneBits: Math.log2(lanes),
    beatBits: lanes * bitDepth,
    upperLanes: count(lanes - 1).map((before) => ({ before, lane: before + 1 })),
    wholeBeat: concatenate(count(lanes).map((lane) => `pixel${lane}`)),
  });
}

export function addLineStore(design: DesignBuilder, config: ImageHardware, bus: Bus, ring: Ring): void {
  const { laned, hardware } = tilingOf(config);
  const { bands, banded } = bandContext(config);
  const { bitDepth, pixelsPerClock: inLanes } = config;
  const outLanes = hardware.pixelsPerClock;
  const laneBits = Math.log2(outLanes);
  const { laneFields } = laneSizes(config);
  const coding = laneFields.find(({ name }) => name === 'coding');
  const widthBits = columnBits(config.maxWidth);

  const ports = addStorePorts(
    design,
    bus,
    { store: 'line', what: 'lines' },
    {
      putBits: inLanes * ring.slotBits,
      gotBits: outLanes * ring.slotBits,
      countBits: columnBits(hardware.maxWidth) - laneBits,
      tagBits: 2 + laneBits,
    },
  );
  if (banded) addGather(design, config, CHUNK_PIXELS);
  addTileReader(design, config, bus, ring);
  addPadder(design, hardware);
  design.addModule('memory/line_store', {
    banded,
    laned,
    ports,
    coding,
    laneFields,
    laneBits,
    lineBits: LINE_BITS,
    columnBits: widthBits,
    inBits: inLanes * bitDepth,
    outBits: outLanes * bitDepth,
    slotted: slotted(banded ? 'run_data' : 'in_data', inLanes, bitDepth, ring),
    ...unslotted(outLanes, bitDepth, ring),
    writer: addLineWriter(design, bus, ring, {
      store: 'line',
      bands,
      chunkPixels: banded ? CHUNK_PIXELS : undefined,
    }),
    shapes: addFifo(
      design,
      'shapes of images in the memory',
      widthBits + (coding?.bits ?? 0),
      IMAGES_IN_FLIGHT,
    ),
    lanes: addFifo(
      design,
      'lanes in the transform',
      laneFields.reduce((total, { bits }) => total + bits, 0),
      LANES_AHEAD,
    ),
  });
}
