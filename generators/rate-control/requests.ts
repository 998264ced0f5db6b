// What a coder tells rate control of a segment, and what it is told.
import type { ImageHardware } from '../ccsds122/config.js';
import { columnBits } from '../ccsds122/front.js';
import type { Signal } from '../ccsds122/header.js';
import { blockIndexBits, coderSettings } from '../ccsds122/settings.js';
import { bandContext } from '../common/bands.js';
import type { DesignBuilder } from '../design-builder.js';
import { bitsFor, slice, unsignedRange } from '../verilog.js';
import { KERNELS } from './kernels.js';
import { DEPTH } from './sizes.js';

export interface Requests {
  /** An ask is the image's settings and then the segment's facts, the first highest. */
  settings: Signal[];
  facts: Signal[];
  askBits: number;
  allAskBits: number;
  grantBits: number;
  activityBits: number;
  /** The two as concatenations of the coder's own signals. */
  ask: string;
  granted: string;
}

const STOPS = ['dc_stop', 'bit_plane_stop', 'stage_stop'];

/** Whether the coder surveys all bands of a group before it codes the first. */
export function scouts(config: ImageHardware): boolean {
  return config.rateControl && bandContext(config).banded;
}

function totalBits(signals: Signal[]): number {
  return signals.reduce((total, { bits }) => total + bits, 0);
}

export function requests(config: ImageHardware): Requests {
  const { banded } = bandContext(config);
  const named = (names: string[]): Signal[] =>
    names.map((name) => coderSettings(config).find((setting) => setting.name === name)!);
  const signals = (bits: Record<string, number>): Signal[] =>
    Object.entries(bits).map(([name, bits]) => ({ name, bits }));
  const stops = banded ? named(STOPS) : [];
  const activityBits = bitsFor(config.maxBlocksPerSegment * DEPTH.max ** 2);
  // The header's field for the width is as wide as any core needs.
  const width = { name: 'width', bits: columnBits(config.maxWidth) };
  const settings = [width, ...named(['rate', 'seg_byte_limit', 'use_fill', 'header_all']), ...stops];
  const facts = signals({
    image_start: 1,
    image_end: 1,
    last_block: blockIndexBits(config),
    ...(banded ? { bit_depth_dc: 5, bit_depth_ac: 5 } : { activity: activityBits }),
  });
  const grant = [...named(['seg_byte_limit']), ...signals({ own_limit: 1, use_fill: 1 }), ...stops];
  const joined = (parts: Signal[]): string =>
    `{${parts.map((part) => part.name + (part === width ? slice(0, part.bits) : '')).join(', ')}}`;
  const askBits = totalBits([...settings, ...facts]);
  return {
    settings,
    facts,
    askBits,
    allAskBits: askBits * (config.coders ?? 1),
    grantBits: totalBits(grant),
    activityBits,
    ask: joined([...settings, ...facts]),
    granted: joined(grant),
  };
}

export function addRequest(design: DesignBuilder, config: ImageHardware, { activityBits }: Requests): void {
  const blockActivity = KERNELS.lower('blockActivity', [DEPTH], { result: unsignedRange(activityBits) });
  design.addModule('rate/request', { ...bandContext(config), activityBits, blockActivity }, 'rate_request');
}
