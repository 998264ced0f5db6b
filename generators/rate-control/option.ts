// What `rateControl: true` changes in a core's testbench and datasheet. The coder adds its modules itself.
import { RateTooLowError } from '../../golden-model/rate-control/controller.js';
import type { CoreGenerator, Vectors } from '../core.js';
import type { Sheet } from '../delivery/sheet.js';
import { render } from '../templates/render.js';

interface Config {
  rateControl: boolean;
  rate?: number;
  bands?: number;
}

/** The testbench's input is small, so its headers weigh heavily. It takes the first of these that pays for them. */
const TEST_RATES = [2, 4, 8, 16, 32, 64, 128];

function limitedVectors<C extends Config>(core: CoreGenerator<C>, config: C): Vectors {
  for (const rate of TEST_RATES) {
    try {
      const vectors = core.vectors({ ...config, rate });
      return { ...vectors, summary: `${vectors.summary}, at ${rate} bits a sample` };
    } catch (error) {
      if (!(error instanceof RateTooLowError)) throw error;
    }
  }
  return core.vectors(config);
}

function limitedSheet(plain: Sheet, { bands = 1 }: Config): Sheet {
  const text = render('rtl-templates/rate/section.md.hbs', { banded: bands > 1 });
  return {
    ...plain,
    sections: [...(plain.sections ?? []), { title: 'Rate control', paragraphs: [text.trimEnd()] }],
  };
}

/** The same core, for which the key may be set. */
export function withRateControl<C extends Config>(core: CoreGenerator<C>): CoreGenerator<C> {
  return {
    ...core,
    vectors: (config) => (config.rateControl ? limitedVectors(core, config) : core.vectors(config)),
    sheet: (config) => (config.rateControl ? limitedSheet(core.sheet(config), config) : core.sheet(config)),
  };
}
