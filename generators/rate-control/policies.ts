// The modules that give out a group's budget: shares for one band, and levels for several.
import { type Costs, RATE_BITS } from '../../golden-model/rate-control/costs.js';
import { CURVE_FRACTION_BITS, LEVELS_PER_BIN, LOWEST_LEVEL } from '../../golden-model/rate-control/curve.js';
import { SPARE_BITS } from '../../golden-model/rate-control/ledger.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { bandContext } from '../common/bands.js';
import { addRam } from '../common/storage.js';
import { rom } from '../common/tables.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, padLow, rangeBits, signedRange, unsignedRange, zeroExtend } from '../verilog.js';
import { KERNELS } from './kernels.js';
import { BYTE_SIZES, BYTES, DEPTH, FLAG, MEMORY } from './sizes.js';

const BIAS = { min: -8, max: 8 };
const MORE_BYTES = unsignedRange(SPARE_BITS + 1);
const CUT = unsignedRange(8);
const CURVE_LATENCY = 5;

export function addShares(design: DesignBuilder, activityBits: number, { floors }: Costs): void {
  const activity = unsignedRange(activityBits);
  const tilt = KERNELS.lower('tilt', [activity, activity]);
  const bounded = KERNELS.lower('boundedTilt', [tilt.range, BYTES]);
  const kernels = {
    smooth: KERNELS.lower('smooth', [activity, activity, MEMORY], { result: activity }),
    tilt,
    bounded,
    tilted: KERNELS.lower('tilted', [BYTES, bounded.range], { result: MORE_BYTES }),
    distance: KERNELS.lower('distance', [BYTES, BYTES], { result: BYTES }),
    tolerance: KERNELS.lower('tolerance', [BYTES], { result: BYTES }),
    remainder: KERNELS.lower('remainder', [BYTES, BYTES], { result: BYTES }),
  };
  const longer = floors.first - floors.middle;
  design.addModule('rate/shares', { ...BYTE_SIZES, activityBits, longer, kernels }, 'rate_shares');
}

function addCurve(design: DesignBuilder, blocks: number, bins: number, levelBits: number): void {
  const [binBits, countBits, bytesBits] = [bitsFor(bins - 1), bitsFor(blocks), SPARE_BITS + 1];
  const steps = LEVELS_PER_BIN * bins - LOWEST_LEVEL + CURVE_LATENCY;
  const totalBits = bitsFor((blocks + 1) * 2 ** CURVE_FRACTION_BITS * steps);
  const [scaledBits, topBits] = [bytesBits + CURVE_FRACTION_BITS, binBits + Math.log2(LEVELS_PER_BIN)];
  const comparedBits = Math.max(totalBits, scaledBits);
  const context = {
    binBits,
    countBits,
    bytesBits,
    totalBits,
    levelBits,
    fractionBits: CURVE_FRACTION_BITS,
    lastBin: bins - 1,
    latency: CURVE_LATENCY,
    lowest: LOWEST_LEVEL,
    bins: addRam(design, 'rate control: blocks by depth', countBits, bins),
    topLevel: zeroExtend(padLow('top_bin_q', binBits, topBits), topBits, levelBits),
    wideBlocks: zeroExtend('blocks_q', countBits, totalBits),
    wideTotal: zeroExtend('total_q', totalBits, comparedBits),
    wideBytes: zeroExtend(padLow('bytes', bytesBits, scaledBits), scaledBits, comparedBits),
  };
  design.addModule('rate/curve', context, 'rate_curve');
}

export function addLevels(
  design: DesignBuilder,
  config: ImageHardware,
  offsets: number[],
  planes: number,
): void {
  const bands = bandContext(config);
  const offset = { min: 0, max: offsets.reduce((most, one) => Math.max(most, one)) };
  const bin = { min: 0, max: 2 * planes + offset.max };
  // Signed, with a bit to spare for the bias.
  const levelBits = rangeBits(bin) + Math.log2(LEVELS_PER_BIN) + 2;
  const level = signedRange(levelBits);
  addCurve(design, bands.bands * config.maxBlocksPerSegment, bin.max + 1, levelBits);

  const fine = KERNELS.lower('fineLevel', [level]);
  const kernels = {
    bin: KERNELS.lower('binOf', [DEPTH, offset], { result: bin }),
    boosted: KERNELS.lower('boosted', [BYTES, FLAG], { result: MORE_BYTES }),
    ceiling: KERNELS.lower('ceiling', [BYTES, FLAG], { result: MORE_BYTES }),
    reserved: KERNELS.lower('reserved', [BYTES, BYTES], { result: BYTES }),
    remainder: KERNELS.lower('remainder', [BYTES, BYTES], { result: BYTES }),
    biased: KERNELS.lower('biased', [level, BIAS], { result: level }),
    fine,
    smooth: KERNELS.lower('smooth', [fine.range, fine.range, MEMORY], { result: fine.range }),
    group: KERNELS.lower('groupLevel', [fine.range, level], { result: level }),
    firstBias: KERNELS.lower('firstBias', [unsignedRange(RATE_BITS)], { result: BIAS }),
    secondBias: KERNELS.lower('secondBias', [BIAS], { result: BIAS }),
    error: KERNELS.lower('curveError', [level, level], { result: BIAS }),
    nextBias: KERNELS.lower('nextBias', [BIAS, BIAS], { result: BIAS }),
    cut: KERNELS.lower('bandCut', [level, offset], { result: CUT }),
    stop: KERNELS.lower('stopAt', [CUT]),
    above: KERNELS.lower('isAboveAll', [CUT, DEPTH]),
  };
  const offsetBits = rangeBits(offset);
  const comment = 'For each band, by how many half planes its coefficients count for more in the cube.';
  const context = {
    ...BYTE_SIZES,
    ...bands,
    kernels,
    levelBits,
    offsetBits,
    binBits: rangeBits(bin),
    biasBits: rangeBits(BIAS),
    levelsPerBin: LEVELS_PER_BIN,
    offsets: rom(
      { name: 'offset_of', comment, keyBits: bands.bandBits, valueBits: offsetBits },
      (band) => offsets[band],
    ),
  };
  design.addModule('rate/levels', context, 'rate_levels');
}
