// The data path: batches in, one lifting pipeline, pixels out.
import { bitLength } from '../../golden-model/bits.js';
import type { Range } from '../../golden-model/image.js';
import { BATCH_PIXELS, measuredLines } from '../../golden-model/pot/chip-training.js';
import { weightTable } from '../../golden-model/pot/weights.js';
import { addFifo, addRam } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import type { LoweredKernel } from '../lowering/kernel-file.js';
import { bitsFor, literal, signedRange, unsignedRange } from '../verilog.js';
import { slotFields } from './schedule.js';
import { entriesFor, KERNELS, type Sizes } from './sizes.js';

/** Batches that the input holds. With few bands a batch is short, so more are needed to cover the wait for a slot. */
function inputBatches(bands: number): number {
  return bands >= 8 ? 2 : bands >= 3 ? 4 : 8;
}

export function addLoader(design: DesignBuilder, sizes: Sizes): void {
  const { bands, pairs, pairBits, bitDepth, regionLines, trains } = sizes;
  const batches = inputBatches(bands);
  const depth = entriesFor(pairs, pairBits) * batches * BATCH_PIXELS;
  design.addModule('pot/loader', {
    ...sizes,
    lastPair: pairs - 1,
    ringBits: Math.log2(batches),
    lineBits: bitsFor(Math.max(regionLines - 1, 0)),
    lastLine: regionLines - 1,
    lastMeasuredLine: measuredLines(regionLines) - 1,
    queue: addFifo(design, 'waiting batches', trains ? 9 : 7, batches + 1),
    even: addRam(design, 'input batches, even bands', bitDepth, depth, 'samples'),
    odd: addRam(design, 'input batches, odd bands', bitDepth, depth, 'samples'),
  });
}

function liftingKernels(sizes: Sizes): Record<`${'product' | 'step'}${1 | 2 | 3}` | 'negate', LoweredKernel> {
  const { operand, output, theta, kinds } = sizes;
  const half = 2 ** (theta - 1);
  const weight = signedRange(sizes.weightBits);
  const largestW1 = Math.max(
    ...kinds.flatMap((kind) => weightTable(kind, sizes).map(({ weights }) => Math.abs(weights[0]))),
  );
  const y1Peak = Math.ceil((1 + largestW1 / 2 ** theta) * operand.max + 0.5);
  const y1 = { min: -y1Peak, max: y1Peak };
  // x1 and y2 are the outputs, which the bound of section IV holds.
  const step = (i: number, multiplied: Range, lifted: Range, result: Range): LoweredKernel[] => {
    const product = KERNELS.lower('product', [weight, multiplied], { as: `product${i}` });
    return [product, KERNELS.lower('liftStep', [lifted, product.range, half], { as: `step${i}`, result })];
  };
  const [product1, step1] = step(1, operand, operand, y1);
  const [product2, step2] = step(2, y1, operand, output);
  const [product3, step3] = step(3, output, y1, output);
  return {
    product1,
    step1,
    product2,
    step2,
    product3,
    step3,
    negate: KERNELS.lower('negateIf', [output, unsignedRange(1)], { result: output }),
  };
}

export function addEngine(design: DesignBuilder, sizes: Sizes): void {
  const { sample, operand, operandBits, spare, workBits } = sizes;
  design.addModule('pot/operation', { ...sizes, kernels: liftingKernels(sizes) });
  design.addModule('pot/engine', {
    ...sizes,
    slotFields: slotFields(sizes).filter(({ users }) => users.includes('engine')),
    removeMean: KERNELS.lower('removeMean', [sample, sample], { result: operand }),
    workX: addRam(
      design,
      'principals that are an x',
      operandBits,
      entriesFor(spare, workBits) * BATCH_PIXELS,
      'samples',
    ),
    workY: addRam(design, 'principals that are a y', operandBits, (spare + 2) * BATCH_PIXELS, 'samples'),
  });
}

/** With `lineWidth`, the pixels leave a line at a time, so the ring holds two lines as well. */
export function addUnloader(design: DesignBuilder, sizes: Sizes, lineWidth?: number): void {
  const { bands, bandBits, outBits } = sizes;
  // One batch is written while one is read. With few bands, the pipeline's length adds to that.
  const batches = bands >= 128 ? 2 : bands >= 4 ? 3 : 6;
  const placeBits = bitLength(batches * BATCH_PIXELS + 2 * (lineWidth ?? 0) - 1);
  const places = 2 ** placeBits;
  design.addModule('common/skid', {});
  design.addModule('pot/unloader', {
    ...sizes,
    byLine: lineWidth !== undefined,
    placeBits,
    roomLimit: literal(placeBits + 1, places - BATCH_PIXELS),
    beatBits: outBits + 2,
    tags: addFifo(design, 'line and cube marks', 2, places + inputBatches(bands) * BATCH_PIXELS),
    principals: addRam(design, 'output pixels, band 0', outBits, places, 'samples'),
    details: addRam(
      design,
      'output pixels, the other bands',
      outBits,
      entriesFor(bands, bandBits) * places,
      'samples',
    ),
  });
}
