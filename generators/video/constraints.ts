// The timing constraints of the sensor's clock, and of the paths between the clocks.
import { render } from '../templates/render.js';
import type { SensorTiming } from './timing.js';

const NS_A_MICROSECOND = 1000;
/** Of a period, for the logic outside. */
const MARGIN_SHARE = 1 / 5;

export function videoConstraints(kind: 'sdc' | 'xdc', { clockMHz, videoMHz }: SensorTiming): string {
  const period = NS_A_MICROSECOND / videoMHz;
  const context = {
    period: period.toFixed(3),
    margin: (MARGIN_SHARE * period).toFixed(3),
    shorter: Math.min(period, NS_A_MICROSECOND / clockMHz).toFixed(3),
  };
  return render(`constraints/video.${kind}.hbs`, context).trimEnd();
}
