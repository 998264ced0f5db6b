// The packetizer's keys, and what follows from them.
import { MAX_PACKET_BYTES, MIN_PACKET_BYTES, packetize } from '../../golden-model/packetizer.js';
import { boolean, integer, key } from '../config/key.js';

const DEFAULT_PACKET_BYTES = 1024;
export const APID_PORT = 'cfg_apid';

// prettier-ignore
export const PACKETIZER_KEYS = {
  packetizer: key('hardware', boolean, false, 'The core writes space packets with a CRC, and encode gives the same. It takes the place of framing.'),
  packetBytes: key('hardware', integer(MIN_PACKET_BYTES, MAX_PACKET_BYTES), DEFAULT_PACKET_BYTES, 'With packetizer: the largest packet, header and CRC included.'),
};

export interface PacketizerConfig {
  packetizer?: boolean;
  packetBytes?: number;
  streamApid?: number;
}

/** Any segment in packets may be lost, the first too, so each needs its whole header. */
export function impliedByPackets({ framing, packetizer }: Record<string, unknown>): object {
  return framing === 'space-packets' || packetizer === true ? { headerParts: 'all' } : {};
}

export function apidPortValue({ packetizer, streamApid = 0 }: PacketizerConfig): Record<string, number> {
  return packetizer ? { [APID_PORT]: streamApid } : {};
}

/** What a core of this config writes for these frames. */
export function outputFrames(frames: Iterable<Uint8Array>, config: PacketizerConfig): Iterable<Uint8Array> {
  return config.packetizer ? packetize(frames, config.streamApid, config.packetBytes) : frames;
}
