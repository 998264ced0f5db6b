// The keys that fix run-time settings in the hardware, so that synthesis can drop the logic for all other values.
import { InputError } from '../../golden-model/errors.js';
import { boolean, derived } from '../config/key.js';

// prettier-ignore
export const FIXING_KEYS = {
  losslessOnly: derived('hardware', boolean, 'false', 'Leave out the byte limit, fill and the quality stops.'),
  heuristicOnly: derived('hardware', boolean, 'false', 'Leave out the search for the optimum k. optDcSelect and optAcSelect are then false.'),
  fixedWidth: derived('hardware', boolean, 'false', 'Take only images that are maxWidth wide.'),
};

export type FixingKey = keyof typeof FIXING_KEYS;
export type FixingConfig = Partial<Record<FixingKey, boolean>> & { maxWidth?: number };

export interface FixedSetting {
  by: FixingKey;
  key: string;
  value: number | boolean;
}

const LOSSLESS = { segByteLimit: 0, dcStop: false, bitPlaneStop: 0, stageStop: 4, useFill: false };
const HEURISTIC = { optDcSelect: false, optAcSelect: false };

export function fixedSettings(config: FixingConfig): FixedSetting[] {
  const settings: Record<FixingKey, Record<string, number | boolean>> = {
    losslessOnly: LOSSLESS,
    heuristicOnly: HEURISTIC,
    fixedWidth: config.maxWidth === undefined ? {} : { width: config.maxWidth },
  };
  return (Object.keys(settings) as FixingKey[])
    .filter((by) => config[by])
    .flatMap((by) => Object.entries(settings[by]).map(([key, value]) => ({ by, key, value })));
}

export function impliedByFixing({ heuristicOnly }: Record<string, unknown>): object {
  return heuristicOnly === true ? HEURISTIC : {};
}

/** Throws if the config, or an image of this width, asks for something that the hardware leaves out. */
export function checkFixedSettings(
  config: FixingConfig & { dwt: string; rateControl: boolean },
  width: number,
): void {
  if (config.losslessOnly && (config.rateControl || config.dwt === 'float')) {
    const lossy = config.rateControl ? 'rateControl' : 'dwt: float';
    throw new InputError(`losslessOnly is true, but ${lossy} is for lossy coding; leave one of the two out`);
  }
  const given: Record<string, unknown> = { ...config, width };
  for (const { by, key, value } of fixedSettings(config)) {
    if (given[key] !== value) throw new InputError(`${key} is ${given[key]}; ${by} allows only ${value}`);
  }
}
