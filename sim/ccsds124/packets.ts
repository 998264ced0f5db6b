import { packetBeats } from '../../generators/beats.js';
import { packetPortValues } from '../../generators/ccsds124/config.js';
import {
  checkSettings,
  DEFAULT_SETTINGS,
  FLAGS,
  type PacketSettings,
} from '../../golden-model/ccsds124/schedule.js';
import type { Source } from '../streams.js';

/** Queues a packet for a `ccsds124` or `pocket-mask` core, with its settings on the `cfg_` ports and `tuser`. */
export function sendPacket(source: Source, packet: Uint8Array, given: Partial<PacketSettings> = {}): void {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  checkSettings(settings);
  // `pocket-mask` has the first flag only.
  const flags = FLAGS.slice(0, source.bits('user'));
  const data = packetBeats(packet, source.bits('data'));
  const forced = flags.reduce((bits, flag, i) => bits | (Number(settings[flag] ?? false) << i), 0);
  const ports = Object.entries(packetPortValues(settings)).filter(([port]) => source.sees(port));
  source.send({ data, user: data.map((_, beat) => (beat === 0 ? forced : 0)) }, Object.fromEntries(ports));
}
