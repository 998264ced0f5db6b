// The devices that a report can be set against.
import { InputError } from '../golden-model/errors.js';
import type { Resources, TargetName } from './targets.js';

export interface Device {
  name: string;
  target: TargetName;
  size: Resources;
  /** Where the sizes are from. */
  source: string;
  /** The part that is routed, in words and as nextpnr's flags. */
  nextpnr?: { part: string; flags: string[] };
}

/** The first of a target is its default. */
export const DEVICES: Device[] = [
  {
    name: 'XC7A100T',
    target: 'xc7',
    size: { luts: 63400, flipFlops: 126800, dsps: 240, ramBlocks: 135 },
    source: "Vivado's utilization report for the part, as quoted in the BoxLambda project's documentation",
  },
  {
    name: 'XCKU040',
    target: 'xcu',
    size: { luts: 242400, flipFlops: 484800, dsps: 1920, ramBlocks: 600 },
    source: "Vivado 2023.1's utilization report for xcku040-sfva784-1-c",
  },
  {
    name: 'MPF300',
    target: 'polarfire',
    size: { luts: 299544, flipFlops: 299544, dsps: 924, ramBlocks: 952 },
    source: "the resource report of Microchip's SmartHLS for the part",
  },
  {
    name: 'NG-ULTRA',
    target: 'nanoxplore',
    size: { luts: 505344, flipFlops: 505344, dsps: 1344, ramBlocks: 672 },
    source: 'the device database for nextpnr in YosysHQ-GmbH/prjbeyond-db',
  },
  {
    name: 'LFE5U-85F',
    target: 'ecp5',
    size: { luts: 83640, flipFlops: 83640, dsps: 156, ramBlocks: 208 },
    source: "Lattice Diamond's map report for the part, in the openCologne project",
    nextpnr: {
      part: 'LFE5U-85F, speed grade 8, CABGA381',
      flags: ['--85k', '--speed', '8', '--package', 'CABGA381'],
    },
  },
  {
    name: 'iCE40HX8K',
    target: 'ice40',
    size: { luts: 7680, flipFlops: 7680, dsps: 0, ramBlocks: 32 },
    source: "nextpnr-ice40's device database",
    nextpnr: { part: 'iCE40HX8K, CT256', flags: ['--hx8k', '--package', 'ct256'] },
  },
];

export function findDevice(target: TargetName, name?: string): Device | undefined {
  const known = DEVICES.filter((device) => device.target === target);
  if (name === undefined) return known[0];
  const found = known.find((device) => device.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  throw new InputError(
    `device is ${name}; ${target} has ${known.map((device) => device.name).join(', ') || 'none'}`,
  );
}
