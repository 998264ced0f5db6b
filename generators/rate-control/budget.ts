// The modules that keep the budget.
import type { Layout } from '../../golden-model/rate-control/controller.js';
import {
  costsOf,
  CREDIT_FRACTION_BITS,
  RATE_BITS,
  SCALE_FRACTION_BITS,
} from '../../golden-model/rate-control/costs.js';
import { FIRM, FORECAST, type Horizon, SPARE_BITS } from '../../golden-model/rate-control/ledger.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { columnBits } from '../ccsds122/front.js';
import { blockIndexBits } from '../ccsds122/settings.js';
import { bandContext } from '../common/bands.js';
import { addFifo } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, signExtend, slice, zeroExtend } from '../verilog.js';
import { BYTE_SIZES } from './sizes.js';

/** Above the most that is spare: room for the refunds that may come on top of it, and the sign. */
const HEADROOM_BITS = 4;
/** Beside one in each coder: one whose settings wait for a coder, and one that is being handed over. */
const WAITING_IMAGES = 2;

interface Widths {
  blockBits: number;
  creditBits: number;
}

function addLedger(design: DesignBuilder, layout: Layout, horizon: Horizon, widths: Widths): void {
  const ledgerBits = Math.max(SPARE_BITS + CREDIT_FRACTION_BITS, widths.creditBits) + HEADROOM_BITS;
  const { regionLines, record } = costsOf(layout, false);
  const amount = (name: string, bytes: number): { name: string; bytes: number; value: string } => ({
    name,
    bytes,
    value: `${bytes < 0 ? '-' : ''}(${ledgerBits}'d${Math.abs(bytes)} << FRACTION_BITS)`,
  });
  const amounts = [false, true].flatMap((allHeaders) => {
    const { opening, group } = costsOf(layout, allHeaders);
    const [margin, suffix] = [horizon.isFirm ? group + record : 0, allHeaders ? '_ALL_HEADERS' : ''];
    return [
      amount(`OPENING${suffix}`, -opening - margin),
      amount(`GROUP${suffix}`, -group),
      ...(horizon.isFirm ? [amount(`MARGIN${suffix}`, margin)] : []),
    ];
  });
  const context = {
    ...BYTE_SIZES,
    ...widths,
    horizon,
    ledgerBits,
    fractionBits: CREDIT_FRACTION_BITS,
    lastLine: horizon.lines % 8,
    lineBits: horizon.isFirm ? 32 : 3,
    amounts: regionLines > 0 ? [...amounts, amount('RECORD', -record)] : amounts,
    regionLines,
    regionBits: bitsFor(regionLines),
    lastRegionLine: regionLines - 1,
    wideCredit: zeroExtend('line_credit', widths.creditBits, ledgerBits),
    wideChange: signExtend('change', BYTE_SIZES.changeBits, ledgerBits - CREDIT_FRACTION_BITS),
  };
  design.addModule('rate/ledger', context, horizon.isFirm ? 'firm_ledger' : 'forecast_ledger');
}

export function addBudget(design: DesignBuilder, config: ImageHardware, layout: Layout): void {
  const [widthBits, indexBits] = [columnBits(config.maxWidth), blockIndexBits(config)];
  const { samplesScale } = costsOf(layout, false);
  const scaledBits = RATE_BITS + bitsFor(samplesScale);
  const multiplier = { A_BITS: scaledBits - SCALE_FRACTION_BITS, B_BITS: widthBits + 1 };
  const strip = Math.ceil(config.maxWidth / 8);
  const blockBits = 1 + bitsFor((FORECAST.strips + 1) * strip + config.maxBlocksPerSegment);
  const widths = { blockBits, creditBits: multiplier.A_BITS + multiplier.B_BITS };

  design.addModule('rate/multiplier', {});
  design.addModule('rate/portion', { ...BYTE_SIZES, blockBits });
  for (const horizon of [FIRM, FORECAST]) addLedger(design, layout, horizon, widths);
  const context = {
    ...BYTE_SIZES,
    ...widths,
    ...bandContext(config),
    columnBits: widthBits,
    indexBits,
    scaleFractionBits: SCALE_FRACTION_BITS,
    scaledBits,
    samplesScale,
    multiplier,
    heights: addFifo(design, 'rate control: heights of images', 32, (config.coders ?? 1) + WAITING_IMAGES),
    wideRate: zeroExtend('rate', RATE_BITS, scaledBits),
    lastStripBlock: zeroExtend(`last_column_q${slice(3, widthBits - 3)}`, widthBits - 3, blockBits),
    wideLastBlock: zeroExtend('last_block', indexBits, blockBits),
    halfBlocks: zeroExtend(`blocks_q${slice(1, blockBits - 1)}`, blockBits - 1, SPARE_BITS),
  };
  design.addModule('rate/budget', context, 'rate_budget');
}
