// Compresses every packet of a capture on disk.
import type { PacketConfig } from '../generators/ccsds124/config.js';
import { settingsOf } from '../golden-model/ccsds124/schedule.js';
import { CaptureEncoder } from '../golden-model/ccsds124/whole-capture.js';
import { InputError } from '../golden-model/errors.js';
import { walkCapture } from './capture.js';
import { PREFIX_ADVICE } from './packet-file.js';
import { apidAt } from './space-packets.js';

export interface CaptureTotals {
  packets: number;
  bytes: number;
  apids: number;
  warnings: string[];
}

function refuseKeysOfOneApid({
  packetBits,
  initialMask,
  perPacket,
  framing,
  packetizer,
}: PacketConfig): void {
  const given = { packetBits, initialMask, perPacket, framing: framing !== 'none', packetizer };
  const keys = Object.entries(given).flatMap(([key, value]) => (value ? [key] : []));
  if (keys.length > 0)
    throw new InputError(`apid is all, and these keys are for the packets of one APID: ${keys.join(', ')}`);
}

export function encodeCapture(
  file: string,
  config: PacketConfig,
  write: (bytes: Uint8Array) => void,
): CaptureTotals {
  refuseKeysOfOneApid(config);
  const encoder = new CaptureEncoder(settingsOf(config, Infinity)(0), write);
  const apids = new Set<number>();
  let [packets, bytes] = [0, 0];
  const { fault } = walkCapture(file, config.packetPrefixBytes ?? 0, (held, start, length) => {
    const apid = apidAt(held, start);
    encoder.add(apid, held.subarray(start, start + length));
    apids.add(apid);
    [packets, bytes] = [packets + 1, bytes + length];
  });
  if (packets === 0 || (fault && !fault.isCut))
    throw new InputError(`${file}: ${fault?.message ?? 'it holds no space packet'}; ${PREFIX_ADVICE}`);
  encoder.end();
  return {
    packets,
    bytes,
    apids: apids.size,
    warnings: fault ? [`${file}: ${fault.message}; it is left out`] : [],
  };
}
