// Streams as a spacecraft frames them: with a count that runs free, and a time code.
import { describe, expect, test } from 'vitest';
import { bytesInMemory } from '../golden-model/byte-source.js';
import { encodeSegments } from '../golden-model/ccsds122/encoder.js';
import { encodeVectors } from '../golden-model/ccsds124/encoder.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { decodeImageStream } from './image-stream.js';
import { decodePacketStream } from './packet-stream.js';
import { crc16 } from './segment-packets.js';
import { packetHeader } from './space-packets.js';

const TIME = Buffer.from('6553f1000080', 'hex');
const packets = housekeepingPackets(256, 200);
const twice = Buffer.concat([packets.bytes, packets.bytes]);

function frame(data, count, time?) {
  const packet = Buffer.concat([
    packetHeader(5, count, data.length + (time?.length ?? 0)),
    ...(time ? [time] : []),
    data,
  ]);
  if (time) packet[0] |= 0x08;
  return packet;
}

function decode(frames, layout = {}) {
  const { runs, bytes } = decodePacketStream(Buffer.concat(frames), { framing: 'space-packets', ...layout });
  return { runs: runs.map(({ count, status }) => `${count} ${status}`), bytes };
}

describe.each([0, 2, 7])('POCKET+ with robustness %i', (robustness) => {
  const vectors = encodeVectors(packets, { robustness }).map(({ bytes }) => bytes);
  const from = (first, time?) => vectors.map((bytes, i) => frame(bytes, first + i, time));

  test.each([1, 5000, 16300])('may be counted from %i', (first) => {
    expect(decode(from(first))).toEqual({ runs: ['200 recovered'], bytes: Buffer.from(packets.bytes) });
  });

  test.each([
    [0, 0],
    [5000, 0],
    [5000, 5000],
    [5000, 9000],
    [5000, 5200],
  ])('may be joined, from %i and from %i', (a, b) => {
    expect(decode([...from(a), ...from(b)])).toEqual({ runs: ['400 recovered'], bytes: twice });
  });

  test('may be joined with no framing', () => {
    expect(decode([...vectors, ...vectors], { framing: 'none' })).toEqual({
      runs: ['400 recovered'],
      bytes: twice,
    });
  });

  test('still has its real losses, even just before a whole vector', () => {
    expect(decode(from(16300).toSpliced(70, 30)).runs).toEqual(['70 recovered', '30 lost', '100 recovered']);
  });

  test('may come in passes that overlap', () => {
    expect(decode([...from(5000).slice(0, 120), ...from(5000).slice(90)]).runs).toEqual(['200 recovered']);
  });

  test('needs the length of a secondary header, unless there is nothing in it', () => {
    expect(decode(from(0, TIME), { secondaryHeaderBytes: 6 }).bytes).toEqual(Buffer.from(packets.bytes));
    expect(() => decode(from(0, TIME))).toThrow(/APID 5 have a secondary header.*--secondary-header-bytes/);
    expect(() => decode(from(0, TIME), { secondaryHeaderBytes: 4 })).toThrow(/secondary header of 4 bytes/);
    expect(decode(from(0, Buffer.alloc(0))).runs).toEqual(['200 recovered']);
  });

  test('is read with or without the prefixes that the config gives', () => {
    for (const frames of [from(0), from(0).flatMap((packet) => [TIME, packet])])
      expect(decode(frames, { packetPrefixBytes: 6, secondaryHeaderBytes: 6 }).runs).toEqual([
        '200 recovered',
      ]);
  });
});

test('the loss of the first vectors is seen where the count began at 0', () => {
  const frames = encodeVectors(packets, { robustness: 2 }).map(({ bytes }, i) => frame(bytes, i));
  expect(decode([...frames.slice(2), ...frames.slice(1)]).runs).toEqual([
    '2 lost',
    '198 recovered',
    '1 lost',
    '199 recovered',
  ]);
});

test.each([0, 1])(
  'an image stream needs the length of the secondary headers that start at packet %i',
  (first) => {
    const segments = encodeSegments(planetImage({ width: 128, height: 24, bitDepth: 8, signed: false }), {});
    const frames = segments.map(({ bytes }, i) => {
      const packet = frame(Buffer.concat([bytes, Buffer.alloc(2)]), 5000 + i, i >= first ? TIME : undefined);
      packet.writeUInt16BE(crc16(packet.subarray(0, -2)), packet.length - 2);
      return packet;
    });
    const read = (options?) =>
      decodeImageStream(bytesInMemory(Buffer.concat(frames)), () => () => {}, options);
    expect(read({ secondaryHeaderBytes: 6 })).toMatchObject({
      images: [{ height: 24, losses: [] }],
      faults: [],
    });
    expect(read).toThrow(/secondary header.*--secondary-header-bytes/);
  },
);
