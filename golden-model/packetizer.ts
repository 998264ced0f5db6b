// Frames of bytes in space packets (CCSDS 133.0-B), as the hardware's packetizer writes them.
// A frame is a segment, a cube's side record or tag, or a POCKET+ output vector.

export const HEADER_BYTES = 6;
export const CRC_BYTES = 2;
export const OVERHEAD_BYTES = HEADER_BYTES + CRC_BYTES;
export const MAX_DATA_BYTES = 2 ** 16;
export const MIN_PACKET_BYTES = OVERHEAD_BYTES + 1;
export const MAX_PACKET_BYTES = HEADER_BYTES + MAX_DATA_BYTES;
export const APID_BITS = 11;
export const SEQUENCE_BITS = 14;
export const SEQUENCE_MODULUS = 2 ** SEQUENCE_BITS;
/** The sequence flags. */
export const [FIRST, LAST] = [0b01, 0b10];
export const CRC_BITS = 16;
export const CRC_POLYNOMIAL = 0x1021;
export const CRC_START = 0xffff;

/** A remainder times x, modulo the CRC's polynomial. */
export function crcShift(crc: number): number {
  return ((crc << 1) & 0xffff) ^ (crc & 0x8000 ? CRC_POLYNOMIAL : 0);
}

const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = crcShift(crc);
  return crc;
});

/** CRC-16/CCITT-FALSE, the usual packet error control. Over a packet with its CRC it is zero. */
export function crc16(bytes: Uint8Array): number {
  let crc = CRC_START;
  for (let i = 0; i < bytes.length; i++) crc = ((crc << 8) & 0xffff) ^ CRC_TABLE[(crc >> 8) ^ bytes[i]];
  return crc;
}

/** The header of a telemetry packet with no secondary header. */
export function packetHeader(
  apid: number,
  count: number,
  dataBytes: number,
  flags: number = FIRST | LAST,
): Uint8Array {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt16BE(apid, 0);
  header.writeUInt16BE(flags * SEQUENCE_MODULUS + (count % SEQUENCE_MODULUS), 2);
  header.writeUInt16BE(dataBytes - 1, 4);
  return header;
}

/** What a frame takes once it is in packets of at most `packetBytes`. */
export function packetizedBytes(frameBytes: number, packetBytes: number): number {
  return frameBytes + OVERHEAD_BYTES * Math.ceil(frameBytes / (packetBytes - OVERHEAD_BYTES));
}

/** Each frame starts a new packet, and all its packets but the last are full. The count starts from 0. */
export function* packetize(
  frames: Iterable<Uint8Array>,
  apid: number = 0,
  packetBytes: number = MAX_PACKET_BYTES,
): Generator<Uint8Array> {
  const pieceBytes = packetBytes - OVERHEAD_BYTES;
  let count = 0;
  for (const frame of frames) {
    for (let at = 0; at < frame.length; at += pieceBytes) {
      const piece = frame.subarray(at, at + pieceBytes);
      const flags = (at === 0 ? FIRST : 0) | (at + piece.length === frame.length ? LAST : 0);
      const packet = Buffer.concat([
        packetHeader(apid, count++, piece.length + CRC_BYTES, flags),
        piece,
        Buffer.alloc(CRC_BYTES),
      ]);
      packet.writeUInt16BE(crc16(packet.subarray(0, -CRC_BYTES)), packet.length - CRC_BYTES);
      yield packet;
    }
  }
}

/** The frames that a whole run of such packets carries. It checks nothing. */
export function* framesOf(packets: Iterable<Uint8Array>): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (const packet of packets) {
    if (pieces.length > 0 && (packet[2] >> 6) & FIRST) yield Buffer.concat(pieces.splice(0));
    pieces.push(packet.subarray(HEADER_BYTES, -CRC_BYTES));
  }
  if (pieces.length > 0) yield Buffer.concat(pieces);
}
