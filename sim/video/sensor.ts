// The bench's sensor, for a core with `input: video`. The harness makes its clock and its strobes.
import { VIDEO_CLOCK } from '../../generators/video/ports.js';
import { type SensorTiming, WAKE_CLOCKS } from '../../generators/video/timing.js';
import { InputError, requireInteger } from '../../golden-model/errors.js';
import { BeatLayout } from '../frame.js';
import { Request } from '../protocol.js';
import type { Scheduler } from '../scheduler.js';
import { type PortTable, Source } from '../streams.js';

const PREFIX = 'vid';
const PORTS = [VIDEO_CLOCK.name, 'vid_frame', 'vid_line', 'vid_valid', 'vid_data'];
/** The harness takes the ratio of the clocks from two whole numbers. */
const HERTZ_A_MHZ = 1e6;
const MAX_WORD = 2 ** 32 - 1;

/** Takes the beats of `s_axis`, a frame with each `send`. `last` ends a line, and `user` is not needed. */
export class Sensor extends Source {
  constructor(timing: SensorTiming, ports: PortTable, scheduler: Scheduler) {
    const { clockMHz, videoMHz, lineBlank, frameBlankLines } = timing;
    const hertz = [clockMHz, videoMHz].map((megahertz) => Math.round(megahertz * HERTZ_A_MHZ));
    if (!hertz.every((value) => value >= 1 && value <= MAX_WORD))
      throw new InputError(
        `clockMHz is ${clockMHz} and videoMHz is ${videoMHz}; allowed: above 0, up to 4294`,
      );
    requireInteger('lineBlank', lineBlank, 1, MAX_WORD);
    requireInteger('frameBlankLines', frameBlankLines, 0, MAX_WORD);
    const indices = PORTS.map((name) => ports.indexOf(name, true));
    const fields = Object.entries({ data: ports.all[indices.at(-1)!].bits, last: 1, user: 2 });
    super(PREFIX, ports, scheduler, {
      request: Request.AddSensor,
      words: [...indices, ...hertz, lineBlank, frameBlankLines, WAKE_CLOCKS],
      layout: new BeatLayout(
        PREFIX,
        fields.map(([field, bits]) => ({ name: `${PREFIX}_t${field}`, bits, isInput: true })),
      ),
    });
  }

  /** A sensor runs on through the core's reset. */
  override forget(): void {}
}
