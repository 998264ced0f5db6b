// One level's pass along the columns: the lines that it holds, and its filters.
import { roundUp } from '../../golden-model/bits.js';
import { bandContext } from '../common/bands.js';
import { addPipedRam, type Storage } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { rangeBits } from '../verilog.js';
import type { ImageHardware } from './config.js';
import { addLifting, filterInputs } from './filters.js';
import type { Pass } from './passes.js';
import type { PassContext } from './rows.js';
import type { LevelFormat } from './subband-format.js';

export function addColumns(
  design: DesignBuilder,
  { maxWidth, bands = 1 }: ImageHardware,
  { level, lanes }: LevelFormat,
  pass: Pass,
): PassContext {
  const { input, output, fixed } = pass;
  const bits = lanes * rangeBits(input);
  const beats = (roundUp(maxWidth, 8) >> (level - 1)) / lanes;
  const lines = (what: string, width: number): Storage =>
    addPipedRam(design, `level ${level} ${what}`, width, bands * beats, 'samples');
  const line = lines('high-pass line', lanes * rangeBits(output));
  const [evenLines, oddLines, pads] = [3, fixed ? 3 : 2, level === 1];
  lines('even lines', evenLines * bits);
  lines('odd lines', oddLines * bits);
  const context = {
    ...bandContext({ bands }),
    pads,
    fixed,
    taps: Object.keys(filterInputs(fixed)),
    address: bands > 1 ? 'address_q' : 'column_q',
    // Padding counts lines modulo eight; the other levels need only odd and even.
    lineCountBits: pads ? 3 : 1,
    evenLines,
    oddLines,
  };
  return {
    window: design.addModule('dwt/columns', context, pads ? 'columns_padded' : 'columns'),
    parameters: { BITS: bits, BEATS: beats },
    ...addLifting(design, { ...pass, level, ways: lanes, line, bands }),
  };
}
