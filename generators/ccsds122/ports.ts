// The ports of the cores that take images, and of those that give or take subbands.
import { roundUp } from '../../golden-model/bits.js';
import { input, type PortGroup, statusPorts, stream } from '../ports.js';
import type { ImageHardware } from './config.js';
import type { SettingPort } from './settings.js';
import type { SubbandFormat } from './subband-format.js';

export const SEGMENT_MARKS = { last: 'ends a segment', user: 'with tlast, ends the image' };

export function settingPorts(comment: string, settings: SettingPort[]): PortGroup {
  return { comment, ports: settings.map(({ name, bits, meaning }) => input(`cfg_${name}`, bits, meaning)) };
}

/** The settings, the pixels and the flags. */
export function imagePorts(
  { bitDepth, pixelsPerClock: lanes, rateControl }: ImageHardware,
  settings: SettingPort[],
): PortGroup[] {
  const laneBits = roundUp(bitDepth, 8);
  const data =
    lanes === 1
      ? 'a sample, in the low bits'
      : `${lanes} pixels, the first lowest, each in the low bits of ${laneBits}`;
  return [
    settingPorts("Sampled with an image's first beat.", settings),
    stream('s_axis', {
      data: [lanes * laneBits, data],
      last: 'ends a line',
      user: [
        2,
        '{last beat of an image, first beat of an image}; the former may be tied to 0 if cfg_height is not',
      ],
    }),
    statusPorts({
      config_error: 'an image was dropped for a bad setting',
      frame_error: 'a line or image mark came early or late',
      ...(rateControl
        ? { rate_error: 'cfg_rate was too low for the headers and DC terms, or came with cfg_use_fill' }
        : {}),
    }),
  ];
}

/** The coder needs no mark on the rows of LL3. */
export function subbandPorts(side: 's' | 'm', { levels, dcLaneBits }: SubbandFormat): PortGroup[] {
  const last = 'ends a row of the subband';
  return [
    ...levels.map(({ level, portBits, laneBits, columns }) => {
      const order = columns > 1 ? `, of ${columns} columns with the first lowest` : '';
      const data = `{HH${level}, LH${level}, HL${level}}, ${laneBits} bits each${order}`;
      return stream(`${side}_axis_l${level}`, { data: [portBits, data], last });
    }),
    stream(`${side}_axis_dc`, {
      data: [dcLaneBits, 'LL3'],
      last: side === 'm' ? last : undefined,
      user: [4, "{padding rows, 1} on an image's last beat, and otherwise zero"],
    }),
  ];
}
