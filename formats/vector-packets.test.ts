import { expect, test } from 'vitest';
import { encodeVectors } from '../golden-model/ccsds124/encoder.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { splitPackets } from '../golden-model/ccsds124/vectors.js';
import { packetize } from '../golden-model/packetizer.js';
import { decodePacketStream, frameVectors } from './packet-stream.js';

const input = housekeepingPackets(400, 60);
const vectors = encodeVectors(input, { uncompressedPeriod: 10, sendMaskPeriod: 10 }).map(
  ({ bytes }) => bytes,
);

test.each([
  [{ packetizer: true, packetBytes: 9 }, { packetizer: true }],
  [{ packetizer: true, packetBytes: 21 }, { framing: 'space-packets' }],
  [{ packetizer: true, packetBytes: 1024 }, { framing: 'space-packets' }],
  [{ framing: 'space-packets' }, { framing: 'space-packets' }],
])('a stream of %j decodes with %j', (written, read) => {
  const { bytes, runs } = decodePacketStream(frameVectors(vectors, written), read);
  expect([Buffer.compare(bytes, input.bytes), runs]).toEqual([
    0,
    [{ first: 0, count: 60, status: 'recovered' }],
  ]);
});

test('packets with no CRC are refused under packetizer, with the flags that read them', () => {
  const stream = frameVectors(vectors, { framing: 'space-packets' });
  expect(() => decodePacketStream(stream, { packetizer: true })).toThrow(/--framing space-packets/);
});

test('any one lost or corrupt packet costs one vector, and the others are right', () => {
  const packets = [...packetize(vectors, 3, 24)];
  const owners = vectors.flatMap(({ length }, t) => Array(Math.ceil(length / 16)).fill(t));
  packets.forEach((packet, hit) => {
    const corrupt = Uint8Array.from(packet);
    corrupt[hit % packet.length] ^= 0x10;
    // Nothing can tell that a stream's last packet is missing.
    const damaged =
      hit % 2 || hit === packets.length - 1 ? packets.with(hit, corrupt) : packets.toSpliced(hit, 1);
    const { bytes, runs } = decodePacketStream(Buffer.concat(damaged), { packetizer: true, streamApid: 3 });
    expect(
      Buffer.compare(bytes, Buffer.concat(splitPackets(input).toSpliced(owners[hit], 1))),
      `${hit}`,
    ).toBe(0);
    expect(runs.filter(({ status }) => status !== 'recovered')).toMatchObject([
      { first: owners[hit], count: 1 },
    ]);
  });
});

test('after a burst, no wrong packet is given', () => {
  const packets = [...packetize(vectors, 3, 24)];
  const known = new Set(splitPackets(input).map((packet) => Buffer.from(packet).toString('hex')));
  for (let start = 0; start < packets.length - 8; start += 3) {
    const decoded = decodePacketStream(Buffer.concat(packets.toSpliced(start, 7)), { packetizer: true });
    const found = splitPackets(decoded).map((packet) => Buffer.from(packet).toString('hex'));
    expect(found.filter((packet) => !known.has(packet))).toEqual([]);
    expect(found.length).toBeGreaterThan(40);
  }
});
