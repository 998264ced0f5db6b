import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesInMemory } from '../golden-model/byte-source.js';
import { scratch } from '../test-support/folders.js';
import { surveyCapture } from './capture-survey.js';
import { CaptureWalker } from './capture.js';
import { readPackets } from './packet-file.js';
import { packetHeader } from './space-packets.js';

const MARKER = Buffer.from('1acffc1d', 'hex');
const packet = (apid, count, data = MARKER) => Buffer.concat([packetHeader(apid, count, data.length), data]);

const leads = fc.constantFrom(
  [0, []],
  [0, [...MARKER]],
  [4, [...MARKER]],
  [3, [0, 0xee, 0]],
  [5, [0, 0, 0, 0, 9, ...MARKER]],
  [6, [...MARKER, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff]],
);

test('packets are found past any lead and fill, in pieces of any size', () => {
  // The first two are long, so that the walker knows the lead before the small pieces come.
  const long = [0, 1].map((count) => packet(9, count, Buffer.alloc(40_000, 1)));
  const records = fc.array(fc.tuple(fc.constantFrom(0, 9, 0x123), fc.constantFrom(0, 0, 20, 33)), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(
      leads,
      records,
      fc.nat(30),
      fc.integer({ min: 1, max: 40 }),
      ([prefix, lead], list, tail, step) => {
        const packets = [...long, ...list.map(([apid], i) => packet(apid, i + 2))];
        const capture = Buffer.concat([
          ...packets.flatMap((bytes, i) => [Buffer.alloc(list[i - 2]?.[1] ?? 0), Buffer.from(lead), bytes]),
          Buffer.alloc(tail),
        ]);
        const found = [];
        const walker = new CaptureWalker(prefix, (bytes, start, length) =>
          found.push(bytes.toString('hex', start, start + length)),
        );
        let at = 0;
        for (let end = 80_000; end < capture.length; end += step)
          at += walker.take(capture.subarray(at, end), at, false);
        walker.take(capture.subarray(at), at, true);
        expect([walker.fault, found]).toEqual([undefined, packets.map((bytes) => bytes.toString('hex'))]);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

function read(pieces, layout) {
  const warnings = [];
  const { bytes } = readPackets(`${scratch({ a: Buffer.concat(pieces) })}/a`, layout, (warning) =>
    warnings.push(warning),
  );
  return { bytes, warnings };
}

test.each([1, 4, 9, 13])('a last packet that is cut after %i bytes is left out, with a warning', (kept) => {
  const record = Buffer.concat([MARKER, packet(5, 0)]);
  expect(read([record, record, record.subarray(0, kept)], { apid: 5 })).toEqual({
    bytes: Buffer.concat([packet(5, 0), packet(5, 0)]),
    warnings: [expect.stringContaining(`cut off: a remainder of ${kept} bytes, at byte 28`)],
  });
});

test('packets that lie back to back may have prefixes too', () => {
  const bytes = Buffer.from('..ab..cd');
  expect(read([bytes], { packetBits: 16, packetPrefixBytes: 2 }).bytes.toString()).toBe('abcd');
  expect(() => read([bytes], { packetBits: 16, packetPrefixBytes: 1 })).toThrow(/remainder of 2 bytes/);
});

test('a survey counts gaps across the wrap, and repeats apart', () => {
  const packets = [16382, 16383, 0, 0, 4, 6].map((count) => packet(7, count));
  const { apids } = surveyCapture(
    bytesInMemory(Buffer.concat([...packets, packet(7, 7, Buffer.alloc(1)), packet(3, 99)])),
  );
  expect(apids).toMatchObject([
    { apid: 3, packets: 1, gaps: 0 },
    { apid: 7, packets: 7, minBytes: 7, maxBytes: 10, gaps: 2, missing: 4, repeats: 1 },
  ]);
});
