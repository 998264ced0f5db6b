// The coder's segment buffer, when its blocks come from the external memory.
import { FAMILIES } from '../../golden-model/ccsds122/subbands.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { addReplay } from '../ccsds122/segment-buffer.js';
import type { SubbandFormat } from '../ccsds122/subband-format.js';
import { addFifo } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { blockFormat, MARK_BITS } from './block-format.js';

/** The next segment loads while one is coded. A long one's survey waits for the rest, which costs less than holding it. */
const MOST_BLOCKS_AHEAD = 256;

/** Several coders keep their segments themselves. */
const SHARED_BLOCKS = 16;

export function addBlockBuffer(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): void {
  const { maxBlocksPerSegment: segment, coders = 1 } = config;
  const block = blockFormat(config, format);
  const blocks = coders > 1 ? SHARED_BLOCKS : segment + Math.min(segment, MOST_BLOCKS_AHEAD);
  addReplay(
    design,
    { ...config, bands: 1 },
    'blocks for the coder',
    block.familyBits,
    FAMILIES.length * blocks,
  );
  design.addModule('memory/block_unpack', block);
  design.addModule('memory/block_buffer', {
    ...block,
    blocks,
    shared: coders > 1,
    headers: addFifo(
      design,
      'DC coefficients and depths for the coder',
      MARK_BITS + block.headerBits,
      blocks,
    ),
  });
}
