// The blocks' way from the wavelet transform through the external memory to the coder.
import { BLOCK_SIDE } from '../../golden-model/ccsds122/blocks.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { addDcStore, addSegmentBuffer } from '../ccsds122/segment-buffer.js';
import { blockIndexBits } from '../ccsds122/settings.js';
import { type SubbandFormat, subbandFormat } from '../ccsds122/subband-format.js';
import { addRam } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor } from '../verilog.js';
import { blockFormat, WORD_BITS } from './block-format.js';
import type { Bus } from './bus.js';
import { type Slots } from './layout.js';
import { laneSizes } from './line-store.js';
import { addStorePorts } from './store-ports.js';
import { BLOCKS_AFTER, MARGIN_BEFORE, tilingOf } from './tiling.js';

/** {scouted, last lane, turn end}, beside a piece's facts and its length in the table. */
const PIECE_MARK_BITS = 3;

/** `format` is that of the tiles' transform. */
export function addBlockMaker(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): void {
  const { laned, hardware, pieceBlocks } = tilingOf(config);
  const [block, lane] = [blockFormat(config, format), laneSizes(config)];
  addSegmentBuffer(design, hardware, format);
  addDcStore(design, hardware, format);
  design.addModule('memory/block_keeper', {
    ...lane,
    laned,
    stripCountBits: lane.stripBits + 1,
    stripsAbove: MARGIN_BEFORE / BLOCK_SIDE,
    blocksLeft: MARGIN_BEFORE / BLOCK_SIDE,
    blocksRight: BLOCKS_AFTER,
    indexBits: blockIndexBits(config),
    pieceBlocks,
    pieceBits: block.pieceBits,
  });
  design.addModule('memory/block_pack', block);
  design.addModule('memory/block_maker', { ...block, ...lane, format });
}

export function addPieceStore(design: DesignBuilder, config: ImageHardware, bus: Bus, pieces: Slots): void {
  const { laned, lanes } = tilingOf(config);
  const { factBits } = blockFormat(config, subbandFormat(config));
  const { slots, start, pieceWords, pieceBeats } = pieces;
  const [countBits, entryBits] = [bitsFor(pieceWords - 1), bitsFor(slots * lanes - 1)];
  const measures = [
    { name: 'entry', bits: entryBits, first: 0, lane: 1 },
    { name: 'offset', bits: bus.offsetBits, first: start, lane: pieceBeats },
  ].map((measure) => ({
    ...measure,
    constant: measure.name.toUpperCase(),
    slot: lanes * measure.lane,
    final: measure.first + (slots - 1) * lanes * measure.lane,
  }));
  design.addModule('memory/piece_cursor', { slots, measures });
  design.addModule('memory/piece_store', {
    laned,
    slots,
    slotBits: bitsFor(slots),
    entryBits,
    factBits,
    ports: addStorePorts(
      design,
      bus,
      { store: 'piece', what: 'blocks' },
      { putBits: WORD_BITS, gotBits: WORD_BITS, countBits, tagBits: factBits + 1 },
    ),
    table: addRam(
      design,
      'table of the pieces in the memory',
      factBits + PIECE_MARK_BITS + countBits,
      slots * lanes,
    ),
  });
}
