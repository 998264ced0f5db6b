import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyPeriods, makePackets, WORKED_EXAMPLE } from '../../test-support/packets.js';
import { referencePacketStream } from '../../test-support/reference.js';
import { counterCode } from '../ccsds124/codes.js';
import { encodePackets } from '../ccsds124/encoder.js';
import { binary, from } from './bits.js';
import { count } from './ccsds124.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const PACKETS = 60;

const rarely = fc.nat(5).map((n) => Number(n === 0));
const anyPerPacket = fc.record({
  perPacket: fc.array(fc.tuple(fc.nat(7), rarely, rarely, rarely), {
    minLength: PACKETS,
    maxLength: PACKETS,
  }),
});

// 124.0: 3.2 to 5.3.3
test('the fast model writes what the reference does', () => {
  const anyLength = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 700 }));
  const anySchedule = fc.oneof(anyPeriods, anyPerPacket);
  fc.assert(
    fc.property(anyLength, fc.nat(), anySchedule, fc.boolean(), (packetBits, seed, schedule, masked) => {
      const packets = { packetBits, bytes: Buffer.concat(makePackets(packetBits, PACKETS, seed)) };
      const initialMask = masked ? hex(makePackets(packetBits, 1, seed + 1)[0]) : null;
      const parameters = { ...schedule, initialMask };
      expect(hex(encodePackets(packets, parameters))).toBe(hex(referencePacketStream(packets, parameters)));
    }),
    { seed: 1, numRuns: 150 },
  );
});

// 124.0: 5.2.2
test('they agree on every counter code', () => {
  const differing = from(1, 2 ** 16 - 1).filter((A) => {
    const { bits, value } = counterCode(A);
    return binary(bits, value) !== count(A);
  });
  expect(differing).toEqual([]);
});

test('the reference gives the worked example its bytes', () => {
  const { packets, config, stream } = WORKED_EXAMPLE;
  expect(hex(referencePacketStream(packets, config))).toBe(stream);
});
