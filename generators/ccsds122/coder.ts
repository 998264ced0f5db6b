// The bit-plane encoder as a whole, and its output side.
import { roundUp } from '../../golden-model/bits.js';
import { BLOCK_SIZE } from '../../golden-model/ccsds122/blocks.js';
import type { Layout } from '../../golden-model/rate-control/controller.js';
import { type BandContext, bandContext } from '../common/bands.js';
import { addGearbox } from '../common/gearbox.js';
import { addBitBuffer, addFifo } from '../common/storage.js';
import { rom } from '../common/tables.js';
import type { ImageHardware } from './config.js';
import type { DesignBuilder } from '../design-builder.js';
import { addBlockBuffer } from '../memory/block-buffer.js';
import { blockFormat } from '../memory/block-format.js';
import { isExternal } from '../memory/keys.js';
import { addRateControl } from '../rate-control/control.js';
import { addRequest, type Requests, requests, scouts } from '../rate-control/requests.js';
import { count } from '../verilog.js';
import { addDcCoder, addSurvey, weightedDcBits } from './dc-coder.js';
import type { Signal } from './header.js';
import { addPlaneCoder } from './plane-coder.js';
import { addPlaneReader } from './plane-reader.js';
import { addDcStore, addSegmentBuffer, familyBits, planeCount } from './segment-buffer.js';
import { blockIndexBits, coderSettings, RATE_PORT } from './settings.js';
import type { SubbandFormat } from './subband-format.js';

function addLimiter(design: DesignBuilder, codeWordBits: number): void {
  const wordBytes = codeWordBits / 8;
  // A beat is four bytes, so only three-byte words can start within one.
  const phases = 4 % wordBytes === 0 ? 1 : wordBytes;
  const comment =
    "{bytes before the data's last beat modulo the code word, its bytes less one} to its bytes once padded.";
  const paddedTable = rom({ name: 'padded_bytes', comment, keyBits: 4, valueBits: 3 }, (key) => {
    const phase = key >> 2;
    return phase < phases ? roundUp(phase + (key & 3) + 1, wordBytes) - phase : undefined;
  });
  design.addModule('common/skid', {});
  design.addModule('bpe/limiter', { codeWordBits, lastPhase: phases - 1, paddedTable });
}

/** What the coder's modules share. */
interface CoderContext extends BandContext {
  format: SubbandFormat;
  /** The settings that a segment's coder is given. */
  given: Signal[];
  shared: boolean;
  rate: Requests | null;
  scouts: boolean;
  /** Each band's blocks arrive in their own time, so the survey waits for those of every band. */
  loadsBands: boolean;
  planes: number;
  familyBits: number;
  outputBits: number;
  outputBytes: number;
}

/** Clocks from the sequencer's start of a block until it reads the third family. */
const SEQUENCER_LATENCY = 3;

/** Adds the coder of one segment. */
function addSegmentCoder(
  design: DesignBuilder,
  config: ImageHardware,
  format: SubbandFormat,
  context: CoderContext,
): void {
  const { dcBits } = format;
  const indexBits = blockIndexBits(config);
  const heldSettings = coderSettings(config).filter(({ name }) => name !== 'blocks_per_segment');
  const ownSignals = {
    image_start: 1,
    image_end: 1,
    pad_rows: 3,
    segment_count: 8,
    last_block: indexBits,
    cut_short: 1,
    bit_depth_dc: 5,
    bit_depth_ac: 5,
  };
  const segment: Signal[] = [
    ...heldSettings.filter(({ name }) => name !== RATE_PORT.name),
    ...(context.rate ? [{ name: 'own_limit', bits: 1 }] : []),
    ...Object.entries(ownSignals).map(([name, bits]) => ({ name, bits })),
  ];

  const latency = SEQUENCER_LATENCY + addPlaneReader(design, config, format);
  design.addModule('bpe/sequencer', { ...context, heldSettings, indexBits });
  addSurvey(design, config, dcBits, context.planes);
  const stages = [
    { stage: 0, buffer: addDcCoder(design, config, dcBits, segment) },
    ...addPlaneCoder(design, config.maxBlocksPerSegment, latency),
  ];
  const buffer = addBitBuffer(design, 'output words', { width: 32, capacity: 11, latency: 1 });
  design.addModule('bpe/joiner', { stages, buffer });
  addLimiter(design, config.codeWordBits);
  if (context.rate) addRequest(design, config, context.rate);
  design.addModule('bpe/segment_coder', {
    ...context,
    gearbox: addGearbox(design, buffer.width, config.outputBits),
    heldSettings,
    segment,
    stages,
    indexBits,
    weightedDcBits: weightedDcBits(config, dcBits),
  });
}

function addCollector(design: DesignBuilder, config: ImageHardware, coders: number): void {
  const { outputBits, maxBlocksPerSegment, bitDepth } = config;
  // Evenly staggered, a coder has done all but its own share of a segment when its turn comes.
  const waitingBits = (maxBlocksPerSegment * BLOCK_SIZE * (bitDepth + 1) * (coders - 1)) / coders;
  const width = outputBits + outputBits / 8 + 2;
  const [fifo] = count(coders).map((coder) =>
    addFifo(
      design,
      `coder ${coder}: segments that wait their turn`,
      width,
      Math.ceil(waitingBits / outputBits),
    ),
  );
  design.addModule('common/skid', {});
  design.addModule('common/pipe', {});
  design.addModule('bpe/collector', { coders, turns: count(coders), fifo, allBits: coders * width });
}

/** `layout` tells rate control what the segments lie in. */
export function addCoder(
  design: DesignBuilder,
  config: ImageHardware,
  format: SubbandFormat,
  layout: Layout = { ...config, bands: 1 },
): void {
  const { coders = 1 } = config;
  const shared = coders > 1;
  const settings = coderSettings(config);
  const place = [
    { name: 'image_start', bits: 1 },
    { name: 'segment_count', bits: 8 },
  ];
  const context = {
    outputBits: config.outputBits,
    outputBytes: config.outputBits / 8,
    ...bandContext(config),
    format,
    settings,
    coders,
    shared,
    rate: config.rateControl ? requests(config) : null,
    scouts: scouts(config),
    external: isExternal(config) && blockFormat(config, format),
    loadsBands: isExternal(config) && bandContext(config).banded,
    given: shared ? [...settings, ...place] : settings,
    planes: planeCount(config, format),
    familyBits: familyBits(format),
  };

  if (context.external) {
    addBlockBuffer(design, config, format);
  } else {
    addSegmentBuffer(design, config, format);
    addDcStore(design, config, format);
  }
  design.repeat(coders, 'coder', () => addSegmentCoder(design, config, format, context));
  if (shared) {
    design.addModule('bpe/dispatcher', context);
    addCollector(design, config, coders);
  }
  if (context.rate) addRateControl(design, config, layout, context.planes);
  design.addModule('bpe/bpe', { ...context, turns: count(coders), turnsDown: count(coders).reverse() });
}
