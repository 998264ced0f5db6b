// Housekeeping packets on disk, before compression.
import type { PacketConfig } from '../generators/ccsds124/config.js';
import {
  countPackets,
  MAX_PACKET_BITS,
  packetBytes,
  type Packets,
  packetsIn,
} from '../golden-model/ccsds124/vectors.js';
import { InputError, requireInteger } from '../golden-model/errors.js';
import { walkCapture } from './capture.js';
import { scanFile } from './file-source.js';
import { aboutFile } from './files.js';
import { type WarningListener, warnThroughNode } from './warnings.js';
import { apidAt, describeApids } from './space-packets.js';

export type PacketLayout = Partial<Pick<PacketConfig, 'packetBits' | 'apid' | 'packetPrefixBytes'>>;

/** Takes some whole packets, which are its own only during the call. */
type PacketTaker = (packets: Packets) => void;

const PIECE_BYTES = 2 ** 18;
export const PREFIX_ADVICE =
  'if each packet has bytes before it, --packet-prefix-bytes must give their number';

function scanCapture(file: string, apid: number, layout: PacketLayout, take: PacketTaker): string[] {
  const { packetBits, packetPrefixBytes = 0 } = layout;
  const others = new Map<number, number>();
  const piece = new Uint8Array(PIECE_BYTES);
  let [count, size, filled] = [0, 0, 0];
  const refuse = (reason: string): never => {
    throw new InputError(`${file}: ${reason}`);
  };
  const checkSize = (length: number): void => {
    if (count > 0)
      refuse(
        `packet ${count} of APID ${apid} has ${length} bytes and packet 0 has ${size}; all must be of one length. inspect lists the lengths of each APID`,
      );
    size = length;
    if (8 * size > MAX_PACKET_BITS || 8 * size !== (packetBits ?? 8 * size))
      refuse(
        `the packets of APID ${apid} have ${8 * size} bits; packetBits allows ${packetBits ?? `1 to ${MAX_PACKET_BITS}`}`,
      );
  };
  const flush = (): void => {
    take({ packetBits: 8 * size, bytes: piece.subarray(0, filled) });
    filled = 0;
  };
  const { fault } = walkCapture(file, packetPrefixBytes, (bytes, start, length) => {
    const found = apidAt(bytes, start);
    if (found !== apid) return void others.set(found, (others.get(found) ?? 0) + 1);
    if (length !== size) checkSize(length);
    if (filled + size > PIECE_BYTES) flush();
    piece.set(bytes.subarray(start, start + size), filled);
    filled += size;
    count++;
  });
  if (fault && !fault.isCut) refuse(`${fault.message}; ${PREFIX_ADVICE}`);
  if (count === 0)
    refuse(
      `no packet has APID ${apid}; the APIDs are ${describeApids(others)}${fault ? `, and ${fault.message}; ${PREFIX_ADVICE}` : ''}`,
    );
  flush();
  return fault ? [`${file}: ${fault.message}; it is left out`] : [];
}

function checkWhole(file: string, length: number, packetBits: number, prefix: number): void {
  const remainder = length % (prefix + packetBytes(packetBits));
  if (prefix > 0 && remainder > 0) {
    throw new InputError(
      `${file}: packets of ${packetBytes(packetBits)} bytes, each after ${prefix} more, leave a remainder of ${remainder} bytes; check --packet-bits and --packet-prefix-bytes`,
    );
  }
  try {
    if (prefix === 0 || length === 0) packetsIn(length, packetBits);
  } catch (cause) {
    const advice = length > 0 ? `; for a capture of space packets give --apid, and ${PREFIX_ADVICE}` : '';
    throw new InputError(`${file}: ${(cause as Error).message}${advice}`, { cause });
  }
}

function scanBackToBack(file: string, packetBits: number, prefix: number, take: PacketTaker): void {
  requireInteger('packetBits', packetBits, 1, MAX_PACKET_BITS);
  const size = packetBytes(packetBits);
  const step = prefix + size;
  const length = scanFile(file, (bytes, offset) => {
    const count = Math.floor(bytes.length / step);
    if (count === 0) return 0;
    for (let i = 0; prefix > 0 && i < count; i++)
      bytes.copyWithin(i * size, i * step + prefix, (i + 1) * step);
    const packets = { packetBits, bytes: bytes.subarray(0, count * size) };
    aboutFile(file, () => countPackets(packets, offset / step));
    take(packets);
    return count * step;
  });
  checkWhole(file, length, packetBits, prefix);
}

/** Reads packets that lie back to back, or with `apid`, those of one APID in a capture, headers included. Returns any warnings. */
export function scanPackets(file: string, layout: PacketLayout, take: PacketTaker): string[] {
  const { packetBits, apid, packetPrefixBytes = 0 } = layout;
  if (apid === 'all')
    throw new InputError('apid is all, which is for encode only: a core takes the packets of one APID');
  if (apid !== undefined) return scanCapture(file, apid, layout, take);
  if (packetBits === undefined) {
    throw new InputError(
      `${file}: give packetBits, or apid if it is a capture of space packets (--packet-bits, --apid); inspect lists a capture's APIDs, and encode takes them all with --apid all`,
    );
  }
  scanBackToBack(file, packetBits, packetPrefixBytes, take);
  return [];
}

/** The same all at once. */
export function readPackets(
  file: string,
  layout: PacketLayout,
  onWarning: WarningListener = warnThroughNode,
): Packets {
  const pieces: Packets[] = [];
  const keep: PacketTaker = ({ packetBits, bytes }) => pieces.push({ packetBits, bytes: bytes.slice() });
  for (const warning of scanPackets(file, layout, keep)) onWarning(warning);
  return { packetBits: pieces[0].packetBits, bytes: Buffer.concat(pieces.map(({ bytes }) => bytes)) };
}
