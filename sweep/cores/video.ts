// A sensor's interface, in a sweep of the cores that take images or cubes.
import type { Dice } from '../dice.js';
import type { Keys } from '../matrix.js';

const VIDEO_SHARE = 0.2;

/** Adds a sensor to some draws. Its FIFO is not sized for fill, and a timing that is refused is drawn again. */
export function withSensor(dice: Dice, fixed: Keys, drawn: Keys): Keys {
  if ((fixed.input ?? (dice.chance(VIDEO_SHARE) ? 'video' : 'axis')) !== 'video') return drawn;
  return {
    ...drawn,
    input: 'video',
    videoMHz: dice.cornerOr([100], 10, 130),
    lineBlank: dice.cornerOr([1, 16], 1, 200),
    frameBlankLines: dice.cornerOr([0, 12], 0, 30),
    useFill: false,
  };
}

export function takesSensor({ input }: { input?: string }): boolean {
  return input === 'video';
}
