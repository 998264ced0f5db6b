import { expect, test } from 'vitest';
import { encodeVectors } from '../golden-model/ccsds124/encoder.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { scratch } from '../test-support/folders.js';
import { readConfigFile } from './config-file.js';
import { readPackets } from './packet-file.js';
import { decodePacketStream, frameVectors } from './packet-stream.js';
import { joinSpacePackets } from './space-packets.js';
import { splitSpacePackets } from './capture.js';

const bytesOf = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const read = (hex, layout) => readPackets(`${scratch({ 'in.bin': bytesOf(hex) })}/in.bin`, layout);
const [A, B, OTHER] = ['080b c000 0001 aabb', '080b c001 0001 ccdd', '000c c005 0002 112233'];
const FRAMED = { framing: 'space-packets' };

test("a capture gives one APID's packets, with their headers", () => {
  expect(read(A + OTHER + B, { apid: 11 })).toEqual({ packetBits: 64, bytes: bytesOf(A + B) });
});

test.each([
  [A + OTHER, { apid: 13 }, /no packet has APID 13; .*11 \(1 packets\), 12/],
  [A + '080b c001 0002 000000', { apid: 11 }, /packet 1 of APID 11 has 9 bytes and packet 0 has 8/],
  [A + 'ff', { apid: 11 }, /byte 8 does not start a space packet/],
  [A, { apid: 11, packetBits: 72 }, /have 64 bits; packetBits allows 72/],
  [A, { packetBits: 24 }, /in\.bin: .*remainder of 2 bytes/],
  [A, {}, /give packetBits, or apid/],
])('%s with %j is refused', (hex, layout, message) => {
  expect(() => read(hex, layout)).toThrow(message);
});

test('vectors are framed with the APID, a count and their length', () => {
  expect(frameVectors([bytesOf('83'), bytesOf('ebf0')], { ...FRAMED, apid: 400 })).toEqual(
    bytesOf('0190 c000 0000 83 0190 c001 0001 ebf0'),
  );
  expect(() => frameVectors([new Uint8Array(65537)], FRAMED)).toThrow(/65537 bytes/);
});

function framed(count, settings = {}) {
  const packets = housekeepingPackets(64, count);
  const stream = frameVectors(
    encodeVectors(packets, settings).map(({ bytes }) => bytes),
    FRAMED,
  );
  return { packets, frames: splitSpacePackets(stream).packets.map(({ bytes }) => bytes) };
}

test('losses are seen across the wrap of the count; repeats and idle packets are not losses', () => {
  const { frames } = framed(16400);
  const idle = joinSpacePackets([bytesOf('55')], 2047);
  const { runs } = decodePacketStream(
    Buffer.concat(frames.toSpliced(16383, 2).toSpliced(9, 0, frames[8], idle)),
    FRAMED,
  );
  expect(runs).toEqual([
    { first: 0, count: 16383, status: 'recovered' },
    { first: 16383, count: 2, status: 'lost' },
    { first: 16385, count: 15, status: 'recovered' },
  ]);
});

test('in a stream that is under way the packets start with the next whole mask and packet', () => {
  const { packets, frames } = framed(130);
  const { runs, bytes } = decodePacketStream(Buffer.concat(frames.toSpliced(0, 70)).subarray(0, -1), FRAMED);
  expect(runs.map(({ first, status }) => `${first} ${status}`)).toEqual([
    '0 undecodable',
    '30 recovered',
    '59 undecodable',
  ]);
  expect(bytes).toEqual(Buffer.from(packets.bytes.subarray(800, -8)));
});

test('a stream of several APIDs needs one named', () => {
  const stream = Buffer.concat([...framed(3).frames, bytesOf(OTHER)]);
  expect(() => decodePacketStream(stream, FRAMED)).toThrow(/set streamApid.*0 \(3 packets\), 12/);
  expect(decodePacketStream(stream, { ...FRAMED, streamApid: 0 }).bytes).toHaveLength(24);
});

test.each(['0010', '1e10', '0000', 'b5a8'])('the mask %s stays text in YAML', (mask) => {
  expect(readConfigFile(`${scratch({ 'c.yaml': `initialMask: ${mask}` })}/c.yaml`)).toEqual({
    initialMask: mask,
  });
});
