// The ports of a sensor's interface.
import { input, output, type PortGroup, type PortInfo } from '../ports.js';

export const VIDEO_PREFIX = 'vid_';
export const VIDEO_CLOCK = input(
  'vid_clk',
  1,
  "the sensor's clock; the other vid_ ports belong to its rising edge",
);
export const OVERFLOW = output(
  'status_overflow',
  1,
  'pixels were lost: an image was cut short or passed over',
);

export function hasSensor(ports: readonly { name: string }[]): boolean {
  return ports.some(({ name }) => name === VIDEO_CLOCK.name);
}

/** `data` is the stream's port that the sensor's takes the place of. */
export function sensorPorts(data: PortInfo): PortGroup {
  return {
    comment: 'A pixel counts when all three strobes are high.',
    ports: [
      VIDEO_CLOCK,
      input('vid_frame', 1, 'high over an image'),
      input('vid_line', 1, 'high over a line'),
      input('vid_valid', 1, 'high with a pixel'),
      input('vid_data', data.bits, data.meaning),
    ],
  };
}
