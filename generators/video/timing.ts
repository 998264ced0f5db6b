// A sensor's timing, as a config promises it.
import { DEFAULT_BLANKING } from './keys.js';

export interface SensorTiming {
  clockMHz: number;
  videoMHz: number;
  lineBlank: number;
  frameBlankLines: number;
}

/** A frame may start so many clocks after the reset. */
export const WAKE_CLOCKS = 20;

/** Any config will do: the keys are at their defaults where it has none. */
export function sensorTiming(config: Pick<SensorTiming, 'clockMHz'> & Partial<SensorTiming>): SensorTiming {
  const {
    clockMHz,
    videoMHz = clockMHz,
    lineBlank = DEFAULT_BLANKING.lineBlank,
    frameBlankLines = DEFAULT_BLANKING.frameBlankLines,
  } = config;
  return { clockMHz, videoMHz, lineBlank, frameBlankLines };
}

export function describeTiming({ clockMHz, videoMHz, lineBlank, frameBlankLines }: SensorTiming): string {
  return `${videoMHz} MHz into ${clockMHz} MHz, ${lineBlank} blank clocks a line and ${frameBlankLines} blank lines a frame`;
}
