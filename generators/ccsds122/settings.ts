// The run-time settings: their ports, and the values that the ports take.
import { HEADER_PARTS } from '../../golden-model/ccsds122/header.js';
import { type Ccsds122Parameters, MAX_SEGMENT_BYTES } from '../../golden-model/ccsds122/parameters.js';
import type { Size } from '../../golden-model/ccsds122/subbands.js';
import type { RateSettings } from '../../golden-model/rate-control/controller.js';
import { RATE_BITS, ratePort } from '../../golden-model/rate-control/costs.js';
import { codingParameters, type CoderConfig, type ImageHardware } from './config.js';
import { bitsFor } from '../verilog.js';

export interface SettingPort {
  /** Without `cfg_`. */
  name: string;
  bits: number;
  meaning: string;
}

// The ports are as wide as the standard's range, whatever the core, so that too large a value is seen as such.
const WIDTH: SettingPort = { name: 'width', bits: 21, meaning: 'pixels in a line' };
export const SIZE_PORTS: SettingPort[] = [
  WIDTH,
  { name: 'height', bits: 32, meaning: 'lines; 0: until tuser[1]' },
];
const CODING_PORTS: SettingPort[] = [
  { name: 'blocks_per_segment', bits: 21, meaning: 'S: blocks of 8 x 8 pixels in a segment' },
  { name: 'seg_byte_limit', bits: 27, meaning: 'the most bytes in a segment, header included; 0: 2^27' },
  { name: 'dc_stop', bits: 1, meaning: 'end after the DC coefficients' },
  { name: 'bit_plane_stop', bits: 5, meaning: 'the last plane to code' },
  {
    name: 'stage_stop',
    bits: 2,
    meaning: "the last plane's last stage, which is stageStop less one: 3 is lossless",
  },
  { name: 'use_fill', bits: 1, meaning: 'fill up to the limit, which must not be 0' },
  { name: 'opt_dc_select', bits: 1, meaning: 'optimum k for DC coefficients' },
  { name: 'opt_ac_select', bits: 1, meaning: 'optimum k for block depths' },
  { name: 'header_all', bits: 1, meaning: 'header parts 2 to 4 in every segment' },
];

export const RATE_PORT: SettingPort = {
  name: 'rate',
  bits: RATE_BITS,
  meaning: 'the most bits a sample, headers included, in 256ths; 0: no limit',
};

/** The settings that the coder takes, besides the width. */
export function codingPorts({ rateControl }: ImageHardware): SettingPort[] {
  return rateControl ? [...CODING_PORTS, RATE_PORT] : CODING_PORTS;
}

export interface CoderSetting extends SettingPort {
  portBits: number;
  narrowed: boolean;
}

/** Bits in the index of a block within its segment. */
export function blockIndexBits(config: ImageHardware): number {
  return bitsFor(config.maxBlocksPerSegment - 1);
}

/** The settings as the coder keeps them. S is kept modulo a power of two, since only S - 1 is used. */
export function coderSettings(config: ImageHardware): CoderSetting[] {
  const kept: Record<string, number> = {
    width: HEADER_PARTS.part4.width,
    blocks_per_segment: blockIndexBits(config),
  };
  return [WIDTH, ...codingPorts(config)].map((port) => ({
    ...port,
    bits: kept[port.name] ?? port.bits,
    portBits: port.bits,
    narrowed: port.name in kept,
  }));
}

/** What to drive on the coder's `cfg_` ports for an image; `cfg_height` is not among them. */
export function coderPortValues(
  { width }: Size,
  parameters: Ccsds122Parameters & RateSettings,
): Record<string, number> {
  return {
    cfg_width: width,
    cfg_blocks_per_segment: parameters.blocksPerSegment,
    cfg_seg_byte_limit: parameters.segByteLimit % MAX_SEGMENT_BYTES,
    cfg_dc_stop: Number(parameters.dcStop),
    cfg_bit_plane_stop: parameters.bitPlaneStop,
    cfg_stage_stop: parameters.stageStop - 1,
    cfg_use_fill: Number(parameters.useFill),
    cfg_opt_dc_select: Number(parameters.optDcSelect),
    cfg_opt_ac_select: Number(parameters.optAcSelect),
    cfg_header_all: Number(parameters.headerParts === 'all'),
    ...(parameters.rateControl ? { cfg_rate: ratePort(parameters.rate) } : {}),
  };
}

/** What to drive on all the `cfg_` ports for an image, with a config's run-time keys. */
export function imagePortValues(config: CoderConfig, size: Size): Record<string, number> {
  const checked = { width: size.width, height: size.height || Infinity };
  return { ...coderPortValues(size, codingParameters(config, checked)), cfg_height: size.height };
}

/** The size that the registers hold before they are written. A height of 0 waits for the image's end mark. */
export function presetSize({ width, maxWidth, height = 0 }: Partial<Size> & { maxWidth: number }): Size {
  return { width: width ?? maxWidth, height };
}
