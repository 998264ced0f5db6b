// What keeps the coder's four inputs in step, and its output whole, through a recovery of `redundancy: parity`.
import { BLOCK_SIDE } from '../../golden-model/ccsds122/blocks.js';
import { MIN_IMAGE_SIDE, MIN_SEGMENT_BLOCKS } from '../../golden-model/ccsds122/parameters.js';
import { LEVELS } from '../../golden-model/ccsds122/subbands.js';
import { blocksHeld, LEAD_LINES } from '../ccsds122/capacity.js';
import type { ImageCoreConfig } from '../ccsds122/config.js';
import { planeCount } from '../ccsds122/segment-buffer.js';
import { coderSettings } from '../ccsds122/settings.js';
import { subbandFormat } from '../ccsds122/subband-format.js';
import type { Bus } from '../delivery/buses.js';
import type { DesignBuilder } from '../design-builder.js';
import { input, output } from '../ports.js';
import { closer, inner, isHandshake, type Keeper, pinsOf } from '../redundancy/keepers.js';
import { bitsFor, concatenate, literal, slice } from '../verilog.js';

const STREAMS = [
  ...LEVELS.map((level) => ({ name: `l${level}`, rows: LEAD_LINES[level].length })),
  { name: 'dc', rows: 1 },
];

const NARROWEST_BLOCKS = Math.ceil(MIN_IMAGE_SIDE / BLOCK_SIDE);

/** The output's valid, less the beats that are thrown away. */
const KEPT_VALID = output('kept_valid', 1, '');

/** A stream is behind by no more strips than the core holds of another. A second upset may come before those are dropped. */
function countBits(config: ImageCoreConfig): number {
  const blocks = blocksHeld(config, planeCount(config, subbandFormat(config)), LEAD_LINES[1][0]);
  const strips = Math.ceil(blocks / NARROWEST_BLOCKS) + 2;
  return bitsFor(2 * strips * STREAMS[0].rows);
}

function streamPins({ name }: { name: string }): Keeper['pins'] {
  const prefix = `s_axis_${name}`;
  return pinsOf({
    [`${name}_in_valid`]: `${prefix}_valid`,
    [`${name}_in_ready`]: `${prefix}_ready`,
    ...(name === 'dc' ? { dc_image_end: `${prefix}_tuser[0]` } : { [`${name}_last`]: `${prefix}_tlast` }),
    [`${name}_out_valid`]: inner(`${prefix}_tvalid`),
    [`${name}_out_ready`]: inner(`${prefix}_tready`),
  });
}

function realigner(design: DesignBuilder, config: ImageCoreConfig, inputs: Bus[]): Keeper {
  const settings = coderSettings(config).map(({ name, portBits }) => input(`cfg_${name}`, portBits, ''));
  // Every core takes the shortest segments, and zero for each other setting.
  const safe = settings.map(({ name, bits }) =>
    literal(bits, name === 'cfg_blocks_per_segment' ? MIN_SEGMENT_BLOCKS : 0),
  );
  const columnBits = bitsFor(Math.ceil(config.maxWidth / BLOCK_SIDE) - 1);
  const widthBits = columnBits + bitsFor(BLOCK_SIDE - 1);
  design.addModule('redundancy/row_dropper', {});
  const suffix = design.addModule('redundancy/realigner', {
    streams: STREAMS,
    countBits: countBits(config),
    columnBits,
    widthBits,
    settingBits: settings.reduce((sum, { bits }) => sum + bits, 0),
    safeSettings: concatenate(safe),
  });
  const pins = pinsOf({
    width: `cfg_width${slice(0, widthBits)}`,
    in_settings: concatenate(settings.map(({ name }) => name)),
    out_settings: concatenate(settings.map(({ name }) => inner(name))),
    coded_valid: inner('m_axis_tvalid'),
    coded_ready: inner('m_axis_tready'),
    coded_image_end: `${inner('m_axis_tlast')} && ${inner('m_axis_tuser')}`,
    kept_valid: inner(KEPT_VALID.name),
  });
  return {
    suffix,
    name: 'u_realigner',
    parameters: {},
    pins: [...STREAMS.flatMap(streamPins), ...pins],
    takes: [...inputs.flatMap(({ ports }) => ports.filter(isHandshake)), ...settings, KEPT_VALID],
  };
}

export function addCoderKeepers(design: DesignBuilder, config: ImageCoreConfig, buses: Bus[]): Keeper[] {
  const inputs = buses.filter(({ isMaster }) => !isMaster);
  const coded = buses.find(({ isMaster }) => isMaster)!;
  return [realigner(design, config, inputs), closer(design, coded, inner(KEPT_VALID.name))];
}
