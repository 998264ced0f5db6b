// Rate control as a whole. golden-model/rate-control is its model.
import type { Layout } from '../../golden-model/rate-control/controller.js';
import { costsOf } from '../../golden-model/rate-control/costs.js';
import { LEVELS_LAG } from '../../golden-model/rate-control/levels.js';
import { SHARES_LAG } from '../../golden-model/rate-control/shares.js';
import { HEADER_PARTS } from '../../golden-model/ccsds122/header.js';
import type { ImageHardware } from '../ccsds122/config.js';
import { bandContext } from '../common/bands.js';
import { addFifo } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { count, slice } from '../verilog.js';
import { addBudget } from './budget.js';
import { KERNELS } from './kernels.js';
import { addLevels, addShares } from './policies.js';
import { requests } from './requests.js';
import { BYTE_SIZES, BYTES } from './sizes.js';

function addRefunds(design: DesignBuilder, outputBytes: number, lag: number): void {
  const [limits, sizes] = ['limits', 'sizes'].map((name) =>
    addFifo(
      design,
      `rate control: ${name} of outstanding segments`,
      HEADER_PARTS.part2.segByteLimit,
      lag + 1,
    ),
  );
  design.addModule('rate/refunds', { outputBytes, lanes: count(outputBytes), limits, sizes }, 'rate_refunds');
}

export function addRateControl(
  design: DesignBuilder,
  config: ImageHardware,
  layout: Layout,
  planes: number,
): void {
  const { coders = 1 } = config;
  const [bands, rate, costs] = [bandContext(config), requests(config), costsOf(layout, false)];
  const [outputBytes, wordBytes] = [config.outputBits / 8, config.codeWordBits / 8];
  const lag = bands.banded ? LEVELS_LAG : SHARES_LAG;

  addBudget(design, config, layout);
  if (bands.banded) addLevels(design, config, layout.offsets!, planes);
  else addShares(design, rate.activityBits, costs);
  addRefunds(design, outputBytes, lag);

  let low = rate.askBits;
  const context = {
    ...BYTE_SIZES,
    ...bands,
    ...rate,
    ask: [...rate.settings, ...rate.facts].map((field) => ({
      ...field,
      slice: slice((low -= field.bits), field.bits),
    })),
    coders,
    turns: count(coders),
    outputBytes,
    wordBytes,
    lag,
    floors: costs.floors,
    words: KERNELS.lower('wordsIn', [BYTES, wordBytes], { result: BYTES }),
  };
  design.addModule('rate/control', context, 'rate_control');
}
