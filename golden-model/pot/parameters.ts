// From what the user asks for to the transform's format.
import type { CubeShape } from '../cube.js';
import { InputError, requireInteger } from '../errors.js';
import { pixelRange } from '../image.js';
import {
  checkFormat,
  chooseTheta,
  DEFAULT_REGION_LINES,
  MAX_POT_DEPTH,
  type PotFormat,
  T_BITS,
  type ThetaChoice,
} from './format.js';
import type { Variant } from './weights.js';

export const TRAININGS = ['previous-region', 'region', 'external'] as const;

export interface PotParameters extends ThetaChoice {
  variant?: Variant;
  tBits?: number;
  training?: (typeof TRAININGS)[number];
  regionLines?: number;
  /** For `external`: a mean for each band, and a t from -1 to 1 for each operation. What is left out is trained on the whole cube. */
  means?: readonly number[];
  t?: readonly number[];
}

export function resolveFormat(
  { bands, bitDepth, signed }: Omit<CubeShape, 'width' | 'height'>,
  parameters: PotParameters,
): PotFormat {
  const {
    variant = 'isorange',
    tBits = T_BITS.usual,
    training = TRAININGS[0],
    regionLines = DEFAULT_REGION_LINES,
  } = parameters;
  requireInteger('bitDepth', bitDepth, 1, MAX_POT_DEPTH);
  if (!TRAININGS.includes(training))
    throw new InputError(`training is ${training}; allowed: ${TRAININGS.join(', ')}`);
  if (training === 'previous-region' && regionLines === 0) {
    throw new InputError(
      'regionLines is 0, the whole cube, which leaves previous-region nothing to train on; set training to region',
    );
  }
  const theta = chooseTheta(parameters, bitDepth, bands);
  const format = checkFormat({
    bands,
    bitDepth,
    signed,
    variant,
    theta,
    tBits,
    regionLines: training === 'external' ? 0 : regionLines,
  });
  checkExternal(format, training, parameters);
  return format;
}

function checkExternal(format: PotFormat, training: string, { means, t }: PotParameters): void {
  if ((means || t) && training !== 'external')
    throw new InputError(`means and t need training external, not ${training}`);
  if (means && means.length !== format.bands)
    throw new InputError(`means has ${means.length} values for ${format.bands} bands`);
  if (t && t.length !== format.bands - 1)
    throw new InputError(`t has ${t.length} values; ${format.bands} bands need ${format.bands - 1}`);
  const { min, max } = pixelRange(format);
  means?.forEach((mean, band) => requireInteger(`the mean of band ${band}`, mean, min, max));
  const wrong = t?.findIndex((value) => !(Math.abs(value) <= 1)) ?? -1;
  if (wrong >= 0) throw new InputError(`t of operation ${wrong} is ${t![wrong]}; allowed: -1 to 1`);
}
