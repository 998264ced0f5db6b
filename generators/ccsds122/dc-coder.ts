// The modules that measure a segment and write its header, DC coefficients and block depths.
import { GAGGLE_BLOCKS } from '../../golden-model/ccsds122/blocks.js';
import { MAX_VALUE_BITS, optionIdBits } from '../../golden-model/ccsds122/rice.js';
import { weightsOf } from '../../golden-model/ccsds122/parameters.js';
import { bitShift } from '../../golden-model/ccsds122/subbands.js';
import { lagClocks } from '../common/ecc.js';
import { addBitBuffer, addPipedRam, addRam, type BitBuffer } from '../common/storage.js';
import { bitLengthFunction, rom } from '../common/tables.js';
import type { ImageHardware } from './config.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, padLow, signExtend, unsignedRange, zeroExtend } from '../verilog.js';
import { addHeader, type Signal } from './header.js';
import { KERNELS } from './kernels.js';
import { blockIndexBits } from './settings.js';

const VALUE = unsignedRange(MAX_VALUE_BITS);
const DEPTH_BITS = 5;
/** Clocks from the read of a DC coefficient until one bit of it, uncoded, reaches the buffer. */
const RAW_LATENCY = 4;

export function weightedDcBits(config: ImageHardware, dcBits: number): number {
  return dcBits + bitShift(weightsOf(config), 'LL3');
}

export function addSurvey(
  design: DesignBuilder,
  config: ImageHardware,
  dcBits: number,
  planes: number,
): void {
  const weightedBits = weightedDcBits(config, dcBits);
  design.addModule('bpe/survey', {
    dcBits,
    rate: config.rateControl,
    dcSign: dcBits - 1,
    weightedDcBits: weightedBits,
    planes,
    indexBits: blockIndexBits(config),
    weighted: padLow('dc_q', dcBits, weightedBits),
    weightedStored: padLow('stored_dc', dcBits, weightedBits),
    acLength: bitLengthFunction('ac_length', planes, DEPTH_BITS),
    dcLength: bitLengthFunction('dc_length', weightedBits, DEPTH_BITS),
    dcRam: addPipedRam(design, "the segment's DC coefficients", dcBits, config.maxBlocksPerSegment),
    depthRam: addPipedRam(design, "the segment's block depths", DEPTH_BITS, config.maxBlocksPerSegment),
  });
}

function addMapper(design: DesignBuilder, dcBits: number): void {
  const difference = KERNELS.lower('difference', [VALUE, VALUE]);
  const shiftedBits = Math.max(dcBits, MAX_VALUE_BITS + 1);
  design.addModule('bpe/rice_mapper', {
    dcBits,
    shiftedBits,
    shiftedTop: shiftedBits - 1,
    extendedDc: signExtend('dc_q', dcBits, shiftedBits),
    kernels: {
      difference,
      headroom: KERNELS.lower('headroom', [VALUE, VALUE]),
      magnitude: KERNELS.lower('magnitude', [difference.range]),
      // The mapping is one to one on N bits (4.3.2.4).
      map: KERNELS.lower('mapDifference', [VALUE, unsignedRange(1), VALUE], { result: VALUE }),
    },
  });
}

function addSelect(design: DesignBuilder): void {
  const count = { min: 0, max: GAGGLE_BLOCKS };
  const sum = { min: 0, max: GAGGLE_BLOCKS * VALUE.max };
  const sumBits = bitsFor(sum.max);
  const weight = KERNELS.lower('uncodedWeight', [count]);
  const threshold = KERNELS.lower('uncodedThreshold', [weight.range, { min: 0, max: MAX_VALUE_BITS }], {
    result: sum,
  });
  const budget = KERNELS.lower('heuristicBudget', [sum, count]);
  design.addModule('bpe/rice_select', {
    kernels: { weight, threshold, budget },
    sums: Array.from({ length: MAX_VALUE_BITS - 1 }, (_, k) => ({
      k,
      bits: sumBits - k,
      widened: zeroExtend(`sum_${k}_q`, sumBits - k, sumBits),
    })),
    scaledCount: zeroExtend('scaled_count_q', bitsFor(GAGGLE_BLOCKS << (MAX_VALUE_BITS - 2)), budget.bits),
  });
}

/** `inputs` are the signals that describe a segment. Returns the shape of the stage 0 stream. */
export function addDcCoder(
  design: DesignBuilder,
  config: ImageHardware,
  dcBits: number,
  inputs: Signal[],
): BitBuffer {
  const shared = { dcBits: weightedDcBits(config, dcBits), indexBits: blockIndexBits(config) };
  addHeader(design, config, inputs);
  addMapper(design, shared.dcBits);
  addSelect(design);
  design.addModule('bpe/rice_coder', {
    ...shared,
    gaggle: addRam(design, "a gaggle's mapped differences", MAX_VALUE_BITS, GAGGLE_BLOCKS),
    idLength: rom(
      {
        name: 'option_top',
        comment: "An option identifier's length, less one, by N (table 4-9).",
        keyBits: 4,
        valueBits: 2,
      },
      (n) => (n > 1 && n <= MAX_VALUE_BITS ? optionIdBits(n) - 1 : undefined),
    ),
  });
  // Four planes of stage 0, so that the DC coder is done, and the next survey free to start, before the joiner is.
  const capacity = 4 * Math.ceil(config.maxBlocksPerSegment / 16) + 16;
  const latency = RAW_LATENCY + lagClocks(design.style);
  const buffer = addBitBuffer(design, 'header, DC and stage 0 bits', { width: 16, capacity, latency });
  const depth = unsignedRange(DEPTH_BITS);
  design.addModule('bpe/dc_coder', {
    ...shared,
    inputs,
    buffer,
    dcShift: bitShift(weightsOf(config), 'LL3'),
    // Each row of table 4-8 applies only where it gives a value from 0 to BitDepthDC.
    quantization: KERNELS.lower('dcQuantization', [depth, depth], { result: depth }),
    depthLength: bitLengthFunction('depth_length', DEPTH_BITS, 4),
  });
  return buffer;
}
