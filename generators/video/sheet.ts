// What a sensor's interface changes in a datasheet.
import { MIN_IMAGE_SIDE } from '../../golden-model/ccsds122/parameters.js';
import type { Sheet, Waves } from '../delivery/sheet.js';
import { VIDEO_CLOCK } from './ports.js';
import type { Appetite } from './sizing.js';
import { describeTiming, type SensorTiming, WAKE_CLOCKS } from './timing.js';

const VIDEO_WAVES: Waves = {
  caption:
    "A frame's first pixels, a gap, a line's end and the frame's end. The strobes may rise and fall together.",
  clock: VIDEO_CLOCK.name,
  signals: {
    vid_frame: '0 1 1 1 1 ~ 1 1 ~ 1 ~ 1 1 0',
    vid_line: '0 0 1 1 1 ~ 1 0 ~ 1 ~ 1 0 0',
    vid_valid: '0 0 1 0 1 ~ 1 0 ~ 1 ~ 1 0 0',
    vid_data: '- - p0 - p1 ~ pn - ~ p0 ~ pn - -',
  },
};

/** `sheet` has the waves of its input stream first. */
export function withSensor(
  sheet: Sheet,
  timing: SensorTiming,
  depth: number,
  { leastWidth, maxWidth, leastHeight = MIN_IMAGE_SIDE, condition }: Appetite,
): Sheet {
  const paragraphs = [
    `The FIFO between the clocks holds ${depth} beats. With ${describeTiming(timing)}, no pixel is lost on any data, at widths of ${leastWidth} to ${maxWidth} and heights from ${leastHeight}, ` +
      `as long as ${condition ? `${condition}, ` : ''}the output is always ready and there is no fill. Blank lines count from the fall of \`vid_frame\`.`,
    `A frame may start ${WAKE_CLOCKS} clocks after the reset, once \`vid_clk\` has seen \`vid_frame\` low. One that is under way at reset is passed over. ` +
      'The `cfg_` ports belong to `clk`: hold them from before a frame starts until it ends. With `cfg_height` at 0, the fall of `vid_frame` ends the image.',
    'If the FIFO fills, `status_overflow` rises and the image ends there, as a shorter one that decodes. ' +
      'Frames are passed over until the FIFO has emptied, and until then `status_clear` does not lower the flag.',
  ];
  return {
    ...sheet,
    latency: {
      ...sheet.latency,
      text: `${sheet.latency.text} That is for a beat on every clock: a slower sensor and its blanking add to it.`,
    },
    path: [['video'], ...sheet.path],
    waves: [VIDEO_WAVES, ...sheet.waves.slice(1)],
    sections: [...(sheet.sections ?? []), { title: 'The sensor', paragraphs }],
  };
}
