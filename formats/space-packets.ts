// CCSDS space packets (133.0-B): six bytes of header, then 1 to 65536 of data.
import { InputError } from '../golden-model/errors.js';
import { HEADER_BYTES, MAX_DATA_BYTES, packetHeader, SEQUENCE_MODULUS } from '../golden-model/packetizer.js';

export { HEADER_BYTES, MAX_DATA_BYTES, packetHeader, SEQUENCE_MODULUS };
export const IDLE_APID = 2047;

/** In the first byte of the header. */
const SECONDARY_HEADER_FLAG = 0x08;

// The fields of the header that starts at `at`.

export function isVersionZero(bytes: Uint8Array, at: number): boolean {
  return bytes[at] >> 5 === 0;
}

export function hasSecondaryHeader(bytes: Uint8Array, at: number): boolean {
  return (bytes[at] & SECONDARY_HEADER_FLAG) !== 0;
}

export function apidAt(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 8) | bytes[at + 1]) & IDLE_APID;
}

export function sequenceCountAt(bytes: Uint8Array, at: number): number {
  return ((bytes[at + 2] << 8) | bytes[at + 3]) % SEQUENCE_MODULUS;
}

/** With the header. */
export function packetLengthAt(bytes: Uint8Array, at: number): number {
  return HEADER_BYTES + 1 + ((bytes[at + 4] << 8) | bytes[at + 5]);
}

/** The sequence counts that lie between two packets. */
export function countsBetween(before: number, after: number): number {
  return (after - before - 1 + SEQUENCE_MODULUS) % SEQUENCE_MODULUS;
}

/** Each APID with its number of packets, for messages. */
export function describeApids(counts: ReadonlyMap<number, number>): string {
  return [...counts].map(([apid, count]) => `${apid} (${count} packets)`).join(', ') || 'none';
}

/** No packet says how long its secondary header is. */
export function unknownSecondaryHeader(apid: number): InputError {
  return new InputError(
    `the packets of APID ${apid} have a secondary header, such as a time code; give its length as secondaryHeaderBytes (--secondary-header-bytes)`,
  );
}

/** Puts each payload in a packet, counting from 0. */
export function joinSpacePackets(payloads: readonly Uint8Array[], apid: number): Uint8Array {
  return Buffer.concat(
    payloads.flatMap((payload, i) => {
      if (payload.length > MAX_DATA_BYTES) {
        throw new InputError(
          `output ${i} has ${payload.length} bytes, and a space packet holds ${MAX_DATA_BYTES}; use framing none`,
        );
      }
      return [packetHeader(apid, i, payload.length), payload];
    }),
  );
}
