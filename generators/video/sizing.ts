// How deep the sensor's FIFO must be for the worst data, or else what timing would do.
import { BLOCK_SIZE } from '../../golden-model/ccsds122/blocks.js';
import { MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import { InputError } from '../../golden-model/errors.js';
import { MAX_BLANK } from './keys.js';
import { describeTiming, type SensorTiming } from './timing.js';

/** How fast a core takes the worst data, when its output is always ready. */
export interface Appetite {
  maxWidth: number;
  pixelsPerClock: number;
  /** Clocks for a block, in the slowest part. */
  blockClocks: number;
  /** Clocks for each image, beyond its lines. */
  imageClocks: number;
  /** The blocks that can pile up in front of the core, when one comes every so many clocks. */
  waitingBlocks(clocksApart: number): number;
}

const BLOCK_SIDE = 8;
/** After an image the input waits for up to seven lines of padding, and three that mirror the last. */
const PAUSE_LINES = 7 + 3;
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

/** The load is linear in the width but for the padding, so it is worst at one of these. */
function worstWidths({ maxWidth }: Appetite): number[] {
  return [MIN_IMAGE_SIDE, maxWidth - ((maxWidth - 1) % BLOCK_SIDE), maxWidth];
}

function loadAt(width: number, core: Appetite, timing: SensorTiming): Load {
  const beats = Math.ceil(width / core.pixelsPerClock);
  const sensorLine = ((beats + timing.lineBlank) * timing.clockMHz) / timing.videoMHz;
  const coreLine = (Math.ceil(width / BLOCK_SIDE) * core.blockClocks) / BLOCK_SIDE;
  const lateBy = PAUSE_LINES * coreLine + core.imageClocks - timing.frameBlankLines * sensorLine;
  return { beats, sensorLine, coreLine, lateBy };
}

/** A strip of any length needs time for each line, and even the shortest image must make up for its end. */
function keepsUp(core: Appetite, timing: SensorTiming): boolean {
  return worstWidths(core).every((width) => {
    const { sensorLine, coreLine, lateBy } = loadAt(width, core, timing);
    return coreLine <= sensorLine && lateBy <= MIN_IMAGE_SIDE * (sensorLine - coreLine);
  });
}

/** The least whole number up to `most` that passes a test which all greater ones pass too. */
function least(most: number, passes: (value: number) => boolean): number | undefined {
  if (!passes(most)) return undefined;
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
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
  const clocksApart = (BLOCK_SIDE * sensorLine) / Math.ceil(width / BLOCK_SIDE);
  const forCoder = (core.waitingBlocks(clocksApart) * BLOCK_SIZE) / core.pixelsPerClock;
  // The other terms take the flow as even, but a line comes in one burst.
  return beats + afterImage + forCoder + CROSSING_CLOCKS * (1 + beatsAClock);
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
