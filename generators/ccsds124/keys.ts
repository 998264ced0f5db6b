import * as z from 'zod/mini';
import {
  DEFAULT_SETTINGS as DEFAULTS,
  MAX_PERIOD,
  MAX_ROBUSTNESS,
} from '../../golden-model/ccsds124/schedule.js';
import { MAX_PACKET_BITS } from '../../golden-model/ccsds124/vectors.js';
import {
  apid,
  commonKeys,
  derived,
  framing,
  integer,
  key,
  onPort,
  secondaryHeaderBytes,
} from '../config/key.js';
import { PACKETIZER_KEYS } from '../packetizer/keys.js';

const hexMask = {
  schema: z.nullable(z.string().check(z.regex(/^([0-9A-Fa-f]{2})+$/))),
  allowed: 'null, or two hex digits for each byte of a packet',
  verbatim: true,
};
const inputBits = {
  schema: integer(8, 64).schema.check(z.multipleOf(8)),
  allowed: '8 to 64, a multiple of 8',
};
const apids = { schema: z.union([apid.schema, z.literal('all')]), allowed: `${apid.allowed}, or all` };
const flag = z.literal([0, 1]);
const perPacket = {
  schema: z.array(z.tuple([integer(0, MAX_ROBUSTNESS).schema, flag, flag, flag])),
  allowed: `a list of [0 to ${MAX_ROBUSTNESS}, 0 or 1, 0 or 1, 0 or 1]`,
};
const period = integer(0, MAX_PERIOD);

// prettier-ignore
export const PACKET_KEYS = {
  ...commonKeys,
  ...PACKETIZER_KEYS,
  packetBits: derived('hardware', integer(1, MAX_PACKET_BITS), 'from the capture or the stream', 'F: bits in a packet, with its header.'),
  initialMask: key('hardware', hexMask, null, 'M_0, laid out like a packet: a 1 where a bit is unpredictable.'),
  inputBits: key('hardware', inputBits, 32, 'The width of the input stream, and of the data path.'),

  robustness: onPort(key('run-time', integer(0, MAX_ROBUSTNESS), DEFAULTS.robustness, 'R: output vectors that may be lost in a row without harm.')),
  newMaskPeriod: onPort(key('run-time', period, DEFAULTS.newMaskPeriod, 'Packets between new masks; 0 is never.')),
  sendMaskPeriod: onPort(key('run-time', period, DEFAULTS.sendMaskPeriod, 'Packets between whole masks in the output; 0 is never.')),
  uncompressedPeriod: onPort(key('run-time', period, DEFAULTS.uncompressedPeriod, 'Packets between uncompressed ones; 0 is never.')),
  perPacket: derived('run-time', perPacket, 'none', '[R, new mask, send mask, uncompressed] for each packet, in place of the four keys above.'),

  apid: derived('files', apids, 'none: packets lie back to back', 'The input is a capture of space packets, and this APID is taken from it. For encode, all takes the whole capture.'),
  packetPrefixBytes: derived('files', integer(0, 4096), '0', 'Bytes to pass over before each packet of the input, such as a time of receipt.'),
  framing: key('files', framing, 'none', 'How output vectors lie in a stream. Space packets let decode see losses.'),
  streamApid: onPort(derived('files', apid, 'apid or 0; to decode, the only one there is', "The APID of the stream's space packets. With packetizer, it is on cfg_apid.")),
  secondaryHeaderBytes,
};
