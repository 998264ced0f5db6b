// The modules between the pixel port and the transform.
import { roundUp } from '../../golden-model/bits.js';
import { blockCount } from '../../golden-model/ccsds122/blocks.js';
import {
  MIN_IMAGE_SIDE,
  MIN_SEGMENT_BLOCKS,
  MIN_SEGMENT_BYTES,
} from '../../golden-model/ccsds122/parameters.js';
import { bandContext, comesByLine } from '../common/bands.js';
import type { ImageHardware } from './config.js';
import type { DesignBuilder } from '../design-builder.js';
import { fixPorts } from '../fixed-settings/ports.js';
import { isExternal } from '../memory/keys.js';
import { memoryPorts } from '../memory/ports.js';
import { bitsFor, concatenate, count, slice } from '../verilog.js';
import { admissionPorts } from '../packetizer/ports.js';
import type { PortGroup } from '../ports.js';
import type { ModuleContexts } from '../templates/contexts.js';
import { imagePorts } from './ports.js';
import { coderSettings, codingPorts, type SettingPort, SIZE_PORTS } from './settings.js';

type CoderChecks = Extract<ModuleContexts['dwt/settings']['coder'], object>;

/** The context of the `image_front` partial, and the ports that it uses. */
export interface Front<Checks> {
  portGroups: PortGroup[];
  ports: SettingPort[];
  coder: Checks;
  packetizer: boolean;
  external: boolean;
  /** The framer's lines go to the external memory before the spectral transform. */
  storesInput: boolean;
  /** The stream that the framer gives. */
  framed: string;
  columnBits: number;
  pixelBits: number;
  pixels: string;
  /** The bits of `s_axis_tdata` that hold no pixel. */
  spare: string[];
}

function coderChecks(config: ImageHardware): CoderChecks {
  const sides = [24, 32, 40];
  const smallImages = sides
    .flatMap((width) => sides.map((height) => ({ width, height, blocks: blockCount({ width, height }) })))
    .filter(({ blocks }) => blocks < MIN_SEGMENT_BLOCKS);
  return {
    settings: coderSettings(config),
    minBlocks: MIN_SEGMENT_BLOCKS,
    maxBlocks: config.maxBlocksPerSegment,
    smallImages,
    minBytes: MIN_SEGMENT_BYTES,
    threeByteWords: config.codeWordBits === 24,
    wordMask: config.codeWordBits / 8 - 1,
  };
}

export function columnBits(maxWidth: number): number {
  return bitsFor(roundUp(maxWidth, 8) - 1);
}

export function describeRate({ pixelsPerClock }: ImageHardware): string {
  return pixelsPerClock === 1 ? 'a pixel a clock' : `${pixelsPerClock} pixels a clock`;
}

export interface FramerOptions {
  /** Pad each line to a multiple of eight. */
  pads: boolean;
  minSide?: number;
}

function addFramer(design: DesignBuilder, config: ImageHardware, pads: boolean, tall: boolean): void {
  const { bitDepth, maxWidth, pixelsPerClock: lanes } = config;
  const laneIndexBits = Math.log2(lanes);
  const beatIndexBits = columnBits(maxWidth) - laneIndexBits;
  design.addModule('common/skid', {});
  design.addModule('dwt/framer', {
    ...bandContext(config),
    byLine: comesByLine(config),
    byPixel: bandContext(config).banded && !comesByLine(config),
    pads,
    tall,
    bitDepth,
    columnBits: columnBits(maxWidth),
    pixelBits: lanes * bitDepth,
    lanes,
    wide: lanes > 1,
    lastLane: lanes - 1,
    laneIndexBits,
    beatIndexBits,
    beatIndex: slice(laneIndexBits, beatIndexBits),
    blockBeatBits: pads ? 3 - laneIndexBits : 0,
    upperLanes: count(lanes - 1).map((before) => ({
      before,
      lane: before + 1,
      slice: slice((before + 1) * bitDepth, bitDepth),
    })),
    wholeBeat: concatenate(count(lanes).map((lane) => `pixel${lane}`)),
    beatBits: lanes * bitDepth + 2,
  });
}

function addSettingsAndFramer<Checks extends CoderChecks | null>(
  design: DesignBuilder,
  config: ImageHardware,
  coder: Checks,
  { pads, minSide = MIN_IMAGE_SIDE }: FramerOptions,
): Front<Checks> {
  const { bitDepth, maxWidth, pixelsPerClock: lanes } = config;
  const laneBits = roundUp(bitDepth, 8);
  const ofLanes = (low: number, bits: number): string =>
    concatenate(count(lanes).map((lane) => `s_axis_tdata${slice(lane * laneBits + low, bits)}`));
  const ports = fixPorts(coder ? [...SIZE_PORTS, ...codingPorts(config)] : SIZE_PORTS, config);
  const settings = { ports, coder, columnBits: columnBits(maxWidth) };
  design.addModule('dwt/settings', {
    ...settings,
    minSide,
    maxWidth,
    fixedPorts: ports.filter(({ fixed }) => fixed),
  });
  addFramer(design, config, pads, minSide > 1);
  return {
    ...settings,
    portGroups: [
      ...imagePorts(config, ports),
      ...admissionPorts(config),
      ...(isExternal(config) ? memoryPorts(config.axiBits) : []),
    ],
    external: isExternal(config),
    storesInput: isExternal(config) && comesByLine(config),
    framed: comesByLine(config) ? 'framed' : 'pixel',
    packetizer: config.packetizer,
    pixelBits: lanes * bitDepth,
    pixels: ofLanes(0, bitDepth),
    spare: laneBits > bitDepth ? [ofLanes(bitDepth, laneBits - bitDepth)] : [],
  };
}

/** Adds the settings and the framer of a core that has no coder. */
export function addFront(design: DesignBuilder, config: ImageHardware, options: FramerOptions): Front<null> {
  return addSettingsAndFramer(design, config, null, options);
}

/** The same with the coder's settings. */
export function addCoderFront(
  design: DesignBuilder,
  config: ImageHardware,
  options: FramerOptions,
): Front<CoderChecks> {
  return addSettingsAndFramer(design, config, coderChecks(config), options);
}
