import { parseInitialMask } from '../../golden-model/ccsds124/mask.js';
import { FLAGS, type PacketSettings } from '../../golden-model/ccsds124/schedule.js';
import { InputError } from '../../golden-model/errors.js';
import { required, topName } from '../config/key.js';
import type { Checked, CoreRules, Family } from '../config/rules.js';
import { snakeCase } from '../verilog.js';
import { PACKET_KEYS } from './keys.js';

export type PacketConfig = Checked<typeof PACKET_KEYS>;
export type PacketCoreConfig = PacketConfig & Required<Pick<PacketConfig, 'name' | 'packetBits'>>;

/** Settles the hardware. The packet length may come from `packets`, and must agree with them. */
function resolvePacketCore(config: PacketConfig, packets?: { packetBits: number }): PacketCoreConfig {
  const packetBits = required('packetBits', PACKET_KEYS.packetBits, config.packetBits ?? packets?.packetBits);
  if (packets && packets.packetBits !== packetBits) {
    throw new InputError(`the packets have ${packets.packetBits} bits, but packetBits is ${packetBits}`);
  }
  parseInitialMask(config.initialMask, packetBits);
  return { ...config, name: topName(config), packetBits };
}

/** What to drive on the `cfg_` ports. `pocket-mask` has the first two only. */
export function packetPortValues(
  settings: Pick<PacketSettings, 'robustness' | `${(typeof FLAGS)[number]}Period`>,
): Record<string, number> {
  const periods = FLAGS.map((flag) => [`cfg_${snakeCase(flag)}_period`, settings[`${flag}Period`]]);
  return { cfg_robustness: settings.robustness, ...Object.fromEntries(periods) };
}

const PACKETS: Family<typeof PACKET_KEYS, 'Packets'> = {
  title: 'Packets',
  keys: PACKET_KEYS,
  // The port's value must be among the saved keys, which apid is not.
  implied: ({ packetizer, apid }) =>
    packetizer === true && typeof apid === 'number' ? { streamApid: apid } : {},
};

export const packetRules: CoreRules<typeof PACKETS, PacketCoreConfig, { packetBits: number }> = {
  family: PACKETS,
  resolve: resolvePacketCore,
  portValues: packetPortValues,
};
