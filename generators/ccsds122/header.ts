import {
  HEADER_PARTS,
  isReserved,
  packWeights,
  type Part,
  type PartName,
} from '../../golden-model/ccsds122/header.js';
import type { ImageHardware } from './config.js';
import { MAX_BIT_DEPTH } from '../../golden-model/ccsds122/parameters.js';
import type { DesignBuilder } from '../design-builder.js';
import { literal, zeroExtend } from '../verilog.js';
import { blockIndexBits } from './settings.js';

export interface Signal {
  name: string;
  bits: number;
}

/** When a part is sent, and each field as a signal of the header module or as a constant. */
type Sources = { [P in PartName]: [present: string, fields: Record<keyof Part<P>, string | number>] };

function fieldSources(config: ImageHardware): Sources {
  const part2 = config.rateControl ? 'has_part2' : 'all_parts';
  // prettier-ignore
  return {
    part1a: ["1'b1", {
      start: 'image_start', end: 'image_end', count: 'segment_count', bitDepthDc: 'bit_depth_dc',
      bitDepthAc: 'bit_depth_ac', part2, part3: 'has_part3', part4: 'all_parts',
    }],
    part1b: ['image_end', { padRows: 'pad_rows' }],
    part2: [part2, {
      segByteLimit: 'seg_byte_limit', dcStop: 'dc_stop', bitPlaneStop: 'bit_plane_stop',
      stageStop: 'stage_stop', useFill: 'use_fill',
    }],
    part3: ['has_part3', { blocks: 'blocks', optDcSelect: 'opt_dc_select', optAcSelect: 'opt_ac_select' }],
    part4: ['all_parts', {
      integerDwt: Number(config.dwt === 'integer'), extendedDepth: Number(config.bitDepth > MAX_BIT_DEPTH), signed: Number(config.signed), bitDepth: config.bitDepth, width: 'width', transpose: 0,
      wordLength: config.codeWordBits / 8 - 1, longWords: 0, customWeights: Number(config.customWeights !== null),
      weights: packWeights(config.customWeights),
    }],
  };
}

/** Adds the module that writes the model's header layout from `inputs`. */
export function addHeader(design: DesignBuilder, config: ImageHardware, inputs: Signal[]): void {
  const parts = Object.entries(fieldSources(config)).map(([name, [present, sources]]) => {
    const layout = Object.entries(HEADER_PARTS[name as PartName]);
    const fields = layout.map(([field, bits]) => {
      if (isReserved(field)) return { name: 'reserved', value: literal(bits, 0) };
      const source = (sources as Record<string, string | number>)[field];
      return { name: field, value: typeof source === 'number' ? literal(bits, source) : source };
    });
    const bits = layout.reduce((total, [, fieldBits]) => total + fieldBits, 0);
    return { name, present, fields, bits, bytes: bits / 8 };
  });
  const headerBytes = parts.reduce((total, { bytes }) => total + bytes, 0);
  design.addModule('bpe/header', {
    inputs,
    rateControl: config.rateControl,
    parts,
    headerBytes,
    headerBits: 8 * headerBytes,
    firstByte: headerBytes - 1,
    lastBlock: zeroExtend('last_block', blockIndexBits(config), HEADER_PARTS.part3.blocks),
  });
}
