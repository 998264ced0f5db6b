// The keys of a sensor's interface.
import { derived, integer, megahertz, oneOf } from '../config/key.js';

export const DEFAULT_BLANKING = { lineBlank: 16, frameBlankLines: 12 };
export const MAX_BLANK = 2 ** 24;

// prettier-ignore
export const VIDEO_KEYS = {
  input: derived('hardware', oneOf('axis', 'video'), 'axis', "video takes a sensor's strobes, on its own clock, in place of s_axis."),
  videoMHz: derived('hardware', megahertz, 'clockMHz', "With input video: the sensor's clock, at its fastest."),
  lineBlank: derived('hardware', integer(1, MAX_BLANK), String(DEFAULT_BLANKING.lineBlank), 'With input video: the least idle sensor clocks between lines.'),
  frameBlankLines: derived('hardware', integer(0, MAX_BLANK), String(DEFAULT_BLANKING.frameBlankLines), 'With input video: the least idle line times between frames.'),
};
