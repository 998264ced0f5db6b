import { BLOCK_SIZE } from '../../golden-model/ccsds122/blocks.js';
import type { EncodeParameters } from '../../golden-model/ccsds122/encoder.js';
import {
  type Ccsds122Parameters,
  CODE_WORD_BITS,
  DEFAULT_PARAMETERS,
  MAX_BIT_DEPTH,
  MIN_IMAGE_SIDE,
  resolveParameters,
  stripSegment,
} from '../../golden-model/ccsds122/parameters.js';
import { FAMILIES, type Size } from '../../golden-model/ccsds122/subbands.js';
import { InputError } from '../../golden-model/errors.js';
import type { PixelFormat } from '../../golden-model/image.js';
import { checkRateSettings, type RateSettings } from '../../golden-model/rate-control/controller.js';
import { ratePort } from '../../golden-model/rate-control/costs.js';
import { required, topName } from '../config/key.js';
import type { Checked } from '../config/rules.js';
import { checkFixedSettings, type FixingKey } from '../fixed-settings/keys.js';
import { type CODER_KEYS, DEFAULT_PRECISION, IMAGE_KEYS } from './keys.js';

export type ImageConfig = Checked<typeof IMAGE_KEYS>;
export type ImageCoreConfig = ImageConfig &
  Required<Pick<ImageConfig, 'name' | 'bitDepth' | 'maxWidth' | 'maxBlocksPerSegment' | 'coders'>>;

type CoderKey = keyof typeof CODER_KEYS;
/** What images and cubes have in common. */
export type CoderConfig = Pick<ImageConfig, CoderKey | FixingKey>;

/** What the transform and the coder are built from. With `bands`, they serve that many in turn. */
export type ImageHardware = Pick<ImageCoreConfig, CoderKey | FixingKey | 'dwtPrecision' | 'ecc'> & {
  bands?: number;
  interleave?: 'bip' | 'bil';
  coders?: number;
};

export const RATE_NEEDS_CONTROL =
  'rate needs rateControl in hardware; without it, the core takes segByteLimit, which is 8 x rate x blocksPerSegment';

function rateSettings(config: CoderConfig & RateSettings): RateSettings {
  const { rateControl, rate, packetizer, packetBytes } = config;
  if (!rateControl) return {};
  if (ratePort(rate) > 0) checkRateSettings(config);
  return { rateControl, rate, packetizer, packetBytes };
}

/** The coding parameters for an image. Throws if the standard, or a limit in the config, rules them out. */
export function codingParameters(config: CoderConfig, size: Size): Ccsds122Parameters & RateSettings {
  const { maxWidth = Infinity, maxBlocksPerSegment = Infinity } = config;
  if (size.width > maxWidth) {
    throw new InputError(
      `the image width is ${size.width}; maxWidth allows ${MIN_IMAGE_SIDE} to ${maxWidth}`,
    );
  }
  checkFixedSettings(config, size.width);
  const blocksPerSegment = config.blocksPerSegment ?? Math.min(stripSegment(size.width), maxBlocksPerSegment);
  if (blocksPerSegment > maxBlocksPerSegment) {
    throw new InputError(
      `blocksPerSegment is ${blocksPerSegment}; maxBlocksPerSegment allows at most ${maxBlocksPerSegment}. Raise that to build a core for such segments`,
    );
  }
  const given = Object.keys(DEFAULT_PARAMETERS).map((name) => [name, config[name as keyof typeof config]]);
  const rate = rateSettings(config);
  return { ...resolveParameters(size, { ...Object.fromEntries(given), blocksPerSegment }), ...rate };
}

/** The same with the keys that only software takes. */
export function encodingParameters(config: ImageConfig, { width, height }: Size): EncodeParameters {
  const { rate, useFill, transpose } = config;
  // A rate gives the byte limit that fill needs.
  const keys = { ...config, useFill: useFill && rate === undefined };
  return {
    ...codingParameters(keys, transpose ? { width: height, height: width } : { width, height }),
    rate,
    useFill,
  };
}

function refuseSoftwareOnly({ bitDepth, codeWordBits, transpose, rate, rateControl }: ImageCoreConfig): void {
  const refusals = [
    bitDepth > MAX_BIT_DEPTH && `bitDepth is ${bitDepth}; allowed: 1 to ${MAX_BIT_DEPTH} in hardware`,
    codeWordBits > 32 && `codeWordBits is ${codeWordBits}; allowed: ${CODE_WORD_BITS.join(', ')} in hardware`,
    transpose && 'transpose is for encode only',
    rate !== undefined && !rateControl && RATE_NEEDS_CONTROL,
  ].filter(Boolean);
  if (refusals.length > 0) throw new InputError(refusals.join('\n'));
}

/**
 * The size against which run-time keys are checked when there is no input. They do not shape the Verilog, so only a config that
 * can never run is refused, and the least image allows the most: a segment of under 16 blocks must hold a whole image.
 */
export function leastSize({ width = MIN_IMAGE_SIDE, height = MIN_IMAGE_SIDE }: Partial<Size>): Size {
  return { width, height };
}

/** The passes that noise takes beyond its depth: three planes that the weights add, and the survey. */
const NOISE_PASSES = 4;

/** As many as keep up with noise, and at least one more for each doubling of the beat. */
function defaultCoders(pixelsPerClock: number, bitDepth: number): number {
  const blockClocks = FAMILIES.length * (Math.min(bitDepth, MAX_BIT_DEPTH) + NOISE_PASSES);
  return Math.max(1 + Math.log2(pixelsPerClock), Math.ceil((pixelsPerClock * blockClocks) / BLOCK_SIZE));
}

/** Settles the hardware. What the config leaves open is taken from `image`, if there is one. */
export function resolveImageCore(
  config: ImageConfig,
  image?: Size & Pick<PixelFormat, 'bitDepth'>,
): ImageCoreConfig {
  const maxWidth = required('maxWidth', IMAGE_KEYS.maxWidth, config.maxWidth ?? image?.width ?? config.width);
  const bitDepth = required('bitDepth', IMAGE_KEYS.bitDepth, config.bitDepth ?? image?.bitDepth);
  const core = {
    ...config,
    name: topName(config),
    bitDepth,
    maxWidth,
    maxBlocksPerSegment: config.maxBlocksPerSegment ?? stripSegment(maxWidth),
    coders: config.coders ?? defaultCoders(config.pixelsPerClock, bitDepth),
    dwtPrecision: config.dwtPrecision ?? (config.dwt === 'float' ? DEFAULT_PRECISION : undefined),
  };
  refuseSoftwareOnly(core);
  codingParameters(core, image ?? leastSize(config.fixedWidth ? { width: maxWidth, ...config } : config));
  return core;
}
