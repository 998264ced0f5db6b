// How deep the sensor's FIFO must be for the worst data, or else what timing would do.
import { firstWhere } from '../../golden-model/bisection.js';
import { roundUp } from '../../golden-model/bits.js';
import { MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import { InputError } from '../../golden-model/errors.js';
import { MAX_BLANK } from './keys.js';
import { describeTiming, type SensorTiming } from './timing.js';

/** How fast a core takes the worst data, when its output is always ready. */
export interface Appetite {
  /** The widths for which nothing may be lost. */
  leastWidth: number;
  maxWidth: number;
  /** Default: any that the standard allows. */
  leastHeight?: number;
  /** What else must hold, in words. */
  condition?: string;
  lineBeats(width: number): number;
  /** Clocks for a line, on average, in the slowest part. */
  lineClocks(width: number): number;
  /** Clocks for a line at the input, where a deep store evens out the rest. Without it, a whole line may have to wait. */
  intakeClocks?(width: number): number;
  /** Clocks for each image, beyond its lines. */
  endClocks(width: number): number;
  /** The beats that can pile up within an image, when a line comes every `sensorLine` clocks. */
  waitingBeats(width: number, sensorLine: number): number;
}

/** The least width to promise, for a part that is slow on narrow lines. */
export function leastWideLine({ leastWidth, maxWidth }: Appetite): number {
  return Math.max(leastWidth, Math.ceil((3 / 4) * maxWidth));
}

/** Lines are padded to a multiple of this. */
const PADDING = 8;
/** Each side learns of the other's count some three clocks late. */
const CROSSING_CLOCKS = 8;
const LEAST_DEPTH = 32;
/** Clocks are suggested in these steps. */
const STEPS_A_MHZ = 10;
const MAX_MHZ = 2000;

/** Times are in clocks of the core. */
interface Load {
  beats: number;
  sensorLine: number;
  coreLine: number;
  /** What an image's end costs, less the blanking that follows it. */
  lateBy: number;
}

/** The load is worst at either end of the range, or at the nearest width with the most padding. */
function worstWidths({ leastWidth, maxWidth }: Appetite): number[] {
  const padded = [roundUp(leastWidth - 1, PADDING) + 1, maxWidth - ((maxWidth - 1) % PADDING)];
  return [leastWidth, maxWidth, ...padded.filter((width) => width >= leastWidth && width <= maxWidth)];
}

function loadAt(width: number, core: Appetite, timing: SensorTiming): Load {
  const beats = core.lineBeats(width);
  const sensorLine = ((beats + timing.lineBlank) * timing.clockMHz) / timing.videoMHz;
  const lateBy = core.endClocks(width) - timing.frameBlankLines * sensorLine;
  return { beats, sensorLine, coreLine: core.lineClocks(width), lateBy };
}

/** A strip of any length needs time for each line, and even the shortest image must make up for its end. */
function keepsUp(core: Appetite, timing: SensorTiming): boolean {
  return worstWidths(core).every((width) => {
    const { sensorLine, coreLine, lateBy } = loadAt(width, core, timing);
    return coreLine <= sensorLine && lateBy <= (core.leastHeight ?? MIN_IMAGE_SIDE) * (sensorLine - coreLine);
  });
}

/** The least whole number up to `most` that passes a test which all greater ones pass too. */
function least(most: number, passes: (value: number) => boolean): number | undefined {
  return passes(most) ? firstWhere(most, passes) : undefined;
}

/** Each is enough alone. */
function remedies(core: Appetite, timing: SensorTiming): string[] {
  const works = (change: Partial<SensorTiming>): boolean => keepsUp(core, { ...timing, ...change });
  const videoSteps = Math.floor(timing.videoMHz * STEPS_A_MHZ);
  const faster = least(MAX_MHZ * STEPS_A_MHZ, (steps) => works({ clockMHz: steps / STEPS_A_MHZ }));
  const slower = least(videoSteps - 1, (steps) => works({ videoMHz: (videoSteps - steps) / STEPS_A_MHZ }));
  const lineBlank = least(MAX_BLANK, (value) => works({ lineBlank: value }));
  const frameBlankLines = least(MAX_BLANK, (value) => works({ frameBlankLines: value }));
  return [
    ...(faster === undefined
      ? []
      : [`clockMHz ${faster / STEPS_A_MHZ} or more, with videoMHz ${timing.videoMHz}`]),
    ...(slower === undefined ? [] : [`videoMHz ${(videoSteps - slower) / STEPS_A_MHZ} or less`]),
    ...(lineBlank === undefined ? [] : [`lineBlank ${lineBlank} or more`]),
    ...(frameBlankLines === undefined ? [] : [`frameBlankLines ${frameBlankLines} or more`]),
  ];
}

function mostBeatsWaiting(width: number, core: Appetite, timing: SensorTiming): number {
  const { beats, sensorLine, lateBy } = loadAt(width, core, timing);
  const beatsAClock = timing.videoMHz / timing.clockMHz;
  const afterImage = (Math.max(0, lateBy) / sensorLine) * beats;
  // The other terms take the flow as even, but a line comes in one burst.
  const takenMeanwhile = core.intakeClocks ? beats / beatsAClock / core.intakeClocks(width) : 0;
  const burst = beats * Math.max(0, 1 - takenMeanwhile);
  return burst + afterImage + core.waitingBeats(width, sensorLine) + CROSSING_CLOCKS * (1 + beatsAClock);
}

/** In beats; a power of two, as Gray-coded counts need. Throws if no depth is enough. */
export function fifoDepth(core: Appetite, timing: SensorTiming): number {
  if (!keepsUp(core, timing)) {
    throw new InputError(
      `the core cannot keep up with the sensor on the worst data, at ${describeTiming(timing)}. ` +
        `Any one of these would do: ${remedies(core, timing).join('; ')}`,
    );
  }
  const beats = Math.max(...worstWidths(core).map((width) => mostBeatsWaiting(width, core, timing)));
  return Math.max(LEAST_DEPTH, 2 ** Math.ceil(Math.log2(beats)));
}
