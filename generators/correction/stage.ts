// The column correction, in front of a core that takes images on `s_axis`.
import { GAIN_BITS, offsetRange, UNIT_GAIN } from '../../golden-model/correction/columns.js';
import { pixelRange } from '../../golden-model/image.js';
import type { ImageCoreConfig } from '../ccsds122/config.js';
import { addRam } from '../common/storage.js';
import type { DesignBuilder } from '../design-builder.js';
import { KernelFile } from '../lowering/kernel-file.js';
import { inward, type Stage } from '../modules/shell.js';
import type { PortInfo } from '../ports.js';
import { bitsFor, concatenate, count, literal, slice, unsignedRange, zeroExtend } from '../verilog.js';
import { entryBits, tablePortBits, tablePorts } from './table.js';

const KERNELS = new KernelFile('golden-model/correction/kernels.ts');

/** The table's read, the three kernels, and the output register. */
const PIPELINE_CLOCKS = 5;
/** The core's own pause after a first beat. */
const CHECK_CLOCKS = 2;
/** What it adds to a latency. An image's first beat goes through alone, and the rest follow while the core checks the settings. */
export const CORRECTION_CLOCKS = 2 * PIPELINE_CLOCKS - CHECK_CLOCKS;
/** A line's end, and the two bits of `tuser`. */
const MARK_BITS = 3;

function addLane(design: DesignBuilder, config: ImageCoreConfig): void {
  const { bitDepth } = config;
  const pixels = pixelRange(config);
  const levelled = KERNELS.lower('levelled', [pixels, offsetRange(bitDepth)]);
  const amplified = KERNELS.lower('amplified', [levelled.range, unsignedRange(GAIN_BITS), UNIT_GAIN]);
  const clipped = KERNELS.lower('clipped', [amplified.range, pixels.min, pixels.max], { result: pixels });
  const context = {
    bitDepth,
    entryBits: entryBits(bitDepth),
    offsetBits: bitDepth + 1,
    gainBits: GAIN_BITS,
    unitGain: UNIT_GAIN,
    kernels: { levelled, amplified, clipped },
  };
  design.addModule('correction/lane', context, 'correction_lane');
}

/** A RAM for each lane of a beat. */
function addTable(
  design: DesignBuilder,
  { bitDepth, maxWidth, pixelsPerClock: lanes }: ImageCoreConfig,
): void {
  const depth = Math.ceil(maxWidth / lanes);
  const [laneIndexBits, addressBits, bits] = [Math.log2(lanes), bitsFor(depth - 1), entryBits(bitDepth)];
  const beatBits = addressBits + 1;
  const columnBits = beatBits + laneIndexBits;
  const rams = count(lanes).map((lane) => ({
    lane,
    ...addRam(
      design,
      lanes > 1 ? `column offsets and gains, lane ${lane}` : 'column offsets and gains',
      bits,
      depth,
      'lasting',
    ),
    slice: slice(lane * bits, bits),
    column: lanes > 1 ? `{beat, ${literal(laneIndexBits, lane)}}` : 'beat',
    chosen: lanes > 1 && `column_q${slice(0, laneIndexBits)} == ${literal(laneIndexBits, lane)}`,
  }));
  const context = { maxWidth, lanes, rams, addressBits, beatBits, columnBits, entryBits: bits };
  design.addModule(
    'correction/table',
    { ...context, allBits: lanes * bits, writeAddress: slice(laneIndexBits, addressBits) },
    'correction_table',
  );
}

export function correctionStage(config: ImageCoreConfig): Stage {
  return (design, inside) => {
    const { bitDepth, pixelsPerClock: lanes } = config;
    const named = (prefix: string): PortInfo[] => inside.filter(({ name }) => name.startsWith(prefix));
    const [settings, stream] = [named('cfg_'), named('s_axis_t')];
    const laneBits = stream.find(({ name }) => name === 's_axis_tdata')!.bits / lanes;
    const [bits, portBits] = [entryBits(bitDepth), tablePortBits(bitDepth)];
    addLane(design, config);
    addTable(design, config);
    design.addModule('common/skid', {});
    return design.addStage(
      'correction/correction',
      [
        { comment: "Sampled with an image's first beat.", ports: settings },
        { ports: stream, gated: [{ stem: 's_axis', valid: 's_axis_tvalid', ready: 's_axis_tready' }] },
        { ...tablePorts(bitDepth), comment: 'Load it between images. Columns past its end are not changed.' },
        inward([...settings, ...stream]),
      ],
      {
        settings,
        laneCount: lanes,
        entryBits: bits,
        allBits: lanes * bits,
        pixelBits: lanes * bitDepth,
        beatBits: lanes * bitDepth + MARK_BITS,
        lanes: count(lanes).map((lane) => ({
          lane,
          given: slice(lane * laneBits, bitDepth),
          pixel: slice(lane * bitDepth, bitDepth),
          entry: slice(lane * bits, bits),
        })),
        spread: concatenate(
          count(lanes).map((lane) =>
            zeroExtend(`pixels${slice(lane * bitDepth, bitDepth)}`, bitDepth, laneBits),
          ),
        ),
        spare: [
          ...(laneBits > bitDepth ? count(lanes) : []).map(
            (lane) => `s_axis_tdata${slice(lane * laneBits + bitDepth, laneBits - bitDepth)}`,
          ),
          ...(portBits > bits ? [`s_axis_columns_tdata${slice(bits, portBits - bits)}`] : []),
        ],
      },
      'correction',
    );
  };
}
