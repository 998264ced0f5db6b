// The modules that train the transform on chip.
import { roundUp } from '../../golden-model/bits.js';
import {
  angleFormat,
  BATCH_PIXELS,
  measuredLines,
  SCALING_STEP,
} from '../../golden-model/pot/chip-training.js';
import { addRam } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, literal, signedRange, signExtend, slice, unsignedRange, zeroExtend } from '../verilog.js';
import { slotFields } from './schedule.js';
import { entriesFor, KERNELS, type Sizes } from './sizes.js';

export interface TrainingSizes {
  countBits: number;
  sumBits: number;
  momentBits: number;
}

const FLAG = unsignedRange(1);
const BATCH_BITS = Math.log2(BATCH_PIXELS);

/** Turns a sample into its distance from the lowest that there can be, or back. */
function offset(signal: string, { signed, bitDepth }: Sizes): string {
  return signed ? `${signal} ^ ${literal(bitDepth, 2 ** (bitDepth - 1))}` : signal;
}

function addStatistics(design: DesignBuilder, sizes: Sizes, maxWidth: number): TrainingSizes {
  const { operand, bitDepth, tBits } = sizes;
  const step = KERNELS.lower('spatialStep', [operand, operand]);
  const cross = KERNELS.lower('product', [step.range, step.range]);
  const square = KERNELS.lower('square', [step.range]);
  const imbalance = KERNELS.lower('imbalance', [square.range, square.range, FLAG]);
  const countBits = bitsFor(roundUp(measuredLines(sizes.regionLines) * maxWidth, BATCH_PIXELS));
  const [sumBits, momentBits] = [bitDepth + countBits, imbalance.bits + countBits];
  const [batchSumBits, batchMomentBits] = [bitDepth + BATCH_BITS, imbalance.bits + BATCH_BITS];
  // A batch has 15 terms, so a high half that holds a term's sign has room to be short of its carry.
  const lowBits = Math.min(Math.floor(momentBits / 2), imbalance.bits - 1);
  const [highBits, batchHighBits] = [momentBits - lowBits, batchMomentBits - lowBits];
  const notesBits = 3 + tBits;
  design.addModule('pot/statistics', {
    ...sizes,
    slotFields: slotFields(sizes).filter(({ users }) => users.includes('statistics')),
    kernels: { step, square, cross, imbalance },
    lastPair: sizes.pairs - 1,
    countBits,
    sumBits,
    momentBits,
    batchSumBits,
    batchMomentBits,
    notesBits,
    offsetEven: offset('input_even', sizes),
    offsetOdd: offset('input_odd', sizes),
    wideBatchX: zeroExtend('batch_x_q', batchSumBits, sumBits),
    wideBatchY: zeroExtend('batch_y_q', batchSumBits, sumBits),
    lowBits,
    highBits,
    high: slice(lowBits, highBits),
    lowSumBits: lowBits + 1,
    batchHighBits,
    batchHigh: slice(lowBits, batchHighBits),
    longSums: [
      ['difference', signExtend('imbalance_q', imbalance.bits, batchMomentBits)],
      ['covariance', signExtend('xy_5_q', cross.bits, batchMomentBits)],
    ].map(([name, term]) => ({
      name,
      term,
      batchCarry: zeroExtend(`batch_${name}_carry_q`, 1, batchHighBits),
      wideBatch: signExtend(`batch_${name}_high_q`, batchHighBits, highBits),
      wideBatchCarry: zeroExtend(`batch_${name}_carry_q`, 1, highBits),
      carry: zeroExtend(`${name}_carry_q`, 1, highBits),
    })),
    wideLastPixel: zeroExtend('last_pixel_q', BATCH_BITS, countBits),
    sums: addRam(design, 'sums of samples', 2 * sumBits, entriesFor(sizes.pairs, sizes.pairBits)),
    moments: addRam(
      design,
      'sums of products',
      2 * momentBits + notesBits,
      entriesFor(sizes.slots, sizes.slotBits),
    ),
  });
  return { countBits, sumBits, momentBits };
}

function addAngle(design: DesignBuilder, tBits: number, momentBits: number): void {
  const { fitBits, iterations, guardBits, unit } = angleFormat(tBits);
  // The vector starts at most sqrt(3) times the fitted range, and the rotations stretch it by 1.36. The axis reaches one.
  const [vectorBits, axisBits] = [fitBits + 2, tBits + guardBits + 1];
  const [vector, axis, shift] = [signedRange(vectorBits), signedRange(axisBits), unsignedRange(4)];
  design.addModule('pot/angle', {
    tBits,
    momentBits,
    momentTop: momentBits - 1,
    fitBits,
    wideBits: momentBits + fitBits + 1,
    scalingStep: SCALING_STEP,
    vectorBits,
    vectorTop: vectorBits - 1,
    axisBits,
    unit,
    iterations,
    kernels: {
      scale: KERNELS.lower('scaleCovariance', [signedRange(fitBits), FLAG], { result: vector }),
      negate: KERNELS.lower('negateIf', [vector, FLAG], { result: vector }),
      rotate: KERNELS.lower('rotate', [vector, vector, shift, FLAG], { result: vector }),
      rotateAxis: KERNELS.lower('rotate', [axis, axis, shift, FLAG], { as: 'rotate_axis', result: axis }),
    },
    fittedU: signExtend('wide_u_q', fitBits, vectorBits),
    codeSlice: slice(guardBits, tBits),
    roundingBit: zeroExtend(`t_q[${guardBits - 1}]`, 1, tBits),
  });
}

export function addTraining(design: DesignBuilder, sizes: Sizes, maxWidth: number): TrainingSizes {
  const { bitDepth, tBits, wordBits } = sizes;
  const widths = addStatistics(design, sizes, maxWidth);
  addAngle(design, tBits, widths.momentBits);
  design.addModule('pot/divider', {
    ...widths,
    bitDepth,
    meanTop: bitDepth - 1,
    halfCount: zeroExtend(`count${slice(1, widths.countBits - 1)}`, widths.countBits - 1, widths.sumBits),
    quotientBit: zeroExtend('!less[BITS]', 1, bitDepth),
  });
  design.addModule('pot/trainer', {
    ...sizes,
    ...widths,
    lastSlot: sizes.slots - 1,
    turnedOver: KERNELS.lower('turnedOver', [
      signedRange(tBits),
      signedRange(tBits),
      angleFormat(tBits).turnLimit,
    ]),
    meanWord: zeroExtend(offset('mean', sizes), bitDepth, wordBits),
    rotationWord: zeroExtend('{negate_q ^ turned_over(new_t, t_q), new_t}', tBits + 1, wordBits),
  });
  return widths;
}
