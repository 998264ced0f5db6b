// The modules of the line-buffered wavelet transform.
import type { FixedFilter } from '../../golden-model/ccsds122/fixed-filter.js';
import { FAMILIES } from '../../golden-model/ccsds122/subbands.js';
import { addColumns } from './columns.js';
import type { ImageHardware } from './config.js';
import type { DesignBuilder } from '../design-builder.js';
import type { LoweredKernel } from '../lowering/kernel-file.js';
import type { Item } from '../templates/render.js';
import type { ModuleContexts } from '../templates/contexts.js';
import { concatenate, count, padLow, rangeBits, slice } from '../verilog.js';
import { describeRate } from './front.js';
import { KERNELS } from './kernels.js';
import { passOf } from './passes.js';
import { addRows } from './rows.js';
import type { LevelFormat, SubbandFormat } from './subband-format.js';

/** The segment buffer writes a family a clock. */
const STORE_CLOCKS = FAMILIES.length;

/** How a level deals the columns' outputs to its two streams. Whatever leaves the transform is rounded. */
function outputContext(
  format: LevelFormat,
  fixed?: FixedFilter,
): Pick<
  ModuleContexts['dwt/level'],
  'bits' | 'llBits' | 'llBeatBits' | 'kernels' | 'checks' | 'll' | 'detail' | 'spare'
> {
  const { level, lanes, columns, samples, subbands, range } = format;
  const bits = rangeBits(samples.output);
  const sample = (band: 'low' | 'high', lane: number): [signal: string, low: number] =>
    lanes > 1
      ? [`column_${band}`, lane * bits]
      : lane === 1
        ? [`column_${band}`, 0]
        : [band === 'low' ? 'll_q' : 'lh_q', 0];
  const part = ([signal, low]: [string, number], width: number = bits): string => signal + slice(low, width);
  const rounding = (as: string, result: typeof range): LoweredKernel =>
    KERNELS.lower('roundSample', [samples.output, fixed!.fractionBits], { as, result });

  const roundsLl = fixed !== undefined && level === 3;
  const llBits = rangeBits(roundsLl ? subbands.LL : samples.ll);
  const lls = count(columns).map((column) => sample('low', 2 * column));
  const details = count(columns).flatMap((column) =>
    [sample('low', 2 * column + 1), sample('high', 2 * column), sample('high', 2 * column + 1)].map((at) =>
      part(at),
    ),
  );
  const rounded = [
    ...(fixed ? [{ kernel: rounding('round_detail', range), values: details }] : []),
    ...(roundsLl ? [{ kernel: rounding('round_dc', subbands.LL), values: lls.map((at) => part(at)) }] : []),
  ];
  return {
    bits,
    llBits: columns * llBits,
    llBeatBits: columns * llBits + 5,
    kernels: rounded.map(({ kernel }) => kernel),
    checks: rounded.flatMap(({ kernel, values }) => values.map((value) => ({ kernel, value }))),
    ll: concatenate(lls.map((at) => (roundsLl ? `round_dc(${part(at)})` : part(at, llBits)))),
    detail: concatenate(details.map((value) => (fixed ? `round_detail(${value})` : value))),
    spare:
      roundsLl || llBits === bits
        ? null
        : lls.map(([signal, low]) => part([signal, low + llBits], bits - llBits)).join(', '),
  };
}

/** The register stage of an output whose beats come at most every so many clocks, and whose reader needs `needed` for each. */
function addStage(design: DesignBuilder, clocksApart: number, needed: number): string {
  const name = clocksApart > needed ? 'holder' : 'skid';
  design.addModule(`common/${name}`, {});
  return name;
}

function addLevel(
  design: DesignBuilder,
  config: ImageHardware,
  format: LevelFormat,
  all: SubbandFormat,
): Item<ModuleContexts['dwt/transform']['levels']> {
  const { level, lanes, samples, subbands, detailBits } = format;
  const sampleBits = rangeBits(samples.input);
  const givenBits = level === 1 ? config.bitDepth : sampleBits;
  const output = outputContext(format, all.fixed);
  const rowBits = rangeBits(samples.afterRows);
  const clocksApart = 2 ** level / config.pixelsPerClock;
  if (lanes === 1) design.addModule('dwt/interleaver', {});
  const name = design.addModule(
    'dwt/level',
    {
      ...output,
      level,
      lanes,
      serial: lanes === 1,
      llStage: addStage(design, clocksApart, 1),
      detailStage: addStage(design, clocksApart, STORE_CLOCKS),
      pads: level === 1,
      ranges: Object.entries(subbands).map(([subband, range]) => ({ subband: subband + level, ...range })),
      inBits: lanes * givenBits,
      rowBits: lanes * rowBits,
      interleaved: concatenate(
        count(format.columns).flatMap((way) =>
          ['row_low', 'row_high'].map((band) => band + slice(way * rowBits, rowBits)),
        ),
      ),
      detailBits,
      detailBeatBits: detailBits + 1,
      rows: {
        ...addRows(design, format, passOf(all, format, 'rows')),
        input: concatenate(
          count(lanes).map((lane) =>
            padLow(`in_data${slice(lane * givenBits, givenBits)}`, givenBits, sampleBits),
          ),
        ),
      },
      columns: addColumns(design, config, format, passOf(all, format, 'columns')),
    },
    `level${level}`,
  );
  const from = level === 1 ? 'pixel' : `ll${level - 1}`;
  return { name, level, llBits: output.llBits, detailBits, from, to: level === 3 ? 'dc' : `ll${level}` };
}

export function addTransform(design: DesignBuilder, config: ImageHardware, format: SubbandFormat): void {
  design.addModule('dwt/transform', {
    dwt: config.dwt,
    rate: describeRate(config),
    pixelBits: config.pixelsPerClock * config.bitDepth,
    dcBits: format.dcBits,
    levels: format.levels.map((level) => addLevel(design, config, level, format)),
  });
}
