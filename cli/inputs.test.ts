import { expect, test } from 'vitest';
import { joinSpacePackets } from '../formats/space-packets.js';
import { encodeImage } from '../golden-model/ccsds122/encoder.js';
import { encodePackets } from '../golden-model/ccsds124/encoder.js';
import { housekeepingPackets } from '../golden-model/ccsds124/synthetic-packets.js';
import { splitPackets } from '../golden-model/ccsds124/vectors.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { bytesOf } from '../test-support/readings.js';
import { sha256 } from '../test-support/vectors.js';
import { workspace } from '../test-support/workspace.js';

const image = planetImage({ width: 32, height: 20, bitDepth: 8, signed: false });
const packets = {
  packetBits: 112,
  bytes: joinSpacePackets(splitPackets(housekeepingPackets(64, 20)), 0x123),
};
const files = {
  'dump.raw': bytesOf('header', Uint8Array.from(image.pixels)),
  'padded.img': bytesOf(Uint8Array.from(image.pixels), '\0\0'),
  'padded.hdr': 'ENVI\nsamples = 32\nlines = 20\nbands = 1\ndata type = 1',
  'gap.bin': bytesOf(...splitPackets(packets).toSpliced(5, 3)),
  'timed.bin': bytesOf(...splitPackets(packets).flatMap((packet) => ['time', packet]), 'ti'),
  'pocket.bin': encodePackets(packets),
  'c.yaml': 'width:\u00a00x20\nbitDepth: "0X8"\nheaderBytes: 6\u00a0# of the camera\n',
};

test('a header is passed over, and numbers may be hexadecimal', () => {
  const { run } = workspace(files);
  expect(run('encode dump.raw -c c.yaml -o s.bin --json').json.sha256).toBe(sha256(encodeImage(image)));
  expect(run('inspect dump.raw --width 0x20 --bit-depth 8 --header-bytes 0x6 --json').json.height).toBe(20);
  expect(run('theta --bit-depth 0xC --json').json).toMatchObject([{ imageBits: 12 }]);
});

test("a file's warnings reach standard error and the JSON", () => {
  const { run } = workspace(files);
  for (const line of ['encode padded.hdr -o s.bin --json', 'inspect padded.img --json']) {
    expect(run(line)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: .*last 2 bytes/),
      json: { warnings: [expect.stringMatching(/last 2 bytes/)] },
    });
  }
  expect(
    run('encode timed.bin -o s.bin --core ccsds124 --apid 0x123 --packet-prefix-bytes 4 --json').json,
  ).toMatchObject({
    sha256: sha256(files['pocket.bin']),
    warnings: [expect.stringMatching(/cut off/)],
  });
});

test("inspect lists a capture's APIDs", () => {
  const { run } = workspace(files);
  expect(run('inspect gap.bin').stdout).toMatch(/291 +0x123 +17 +14 +1 +3 +0/);
  expect(run('inspect timed.bin --packet-prefix-bytes 4 --json')).toMatchObject({
    status: 0,
    json: { kind: 'capture', apids: [{ apid: 0x123, packets: 20, gaps: 0 }] },
  });
});

test.each([
  ['encode dump.raw -o out --width 32 --height 20 --bit-depth 8', '--header-bytes 6'],
  ['encode dump.raw -o out -c c.yaml --bit-depth 4', '--signed'],
  ['encode gap.bin -o out', '--core ccsds124'],
  ['encode gap.bin -o out --apid 1', '--core ccsds124'],
  ['encode gap.bin -o out --core ccsds124 --packet-bits 120', '--apid'],
  ['encode timed.bin -o out --core ccsds124 --apid 291', '--packet-prefix-bytes'],
  ['inspect timed.bin', '--packet-prefix-bytes'],
  ['decode pocket.bin -o out.raw', '--core ccsds124'],
  ['decode gap.bin -o out --core ccsds124', '--framing space-packets'],
])('%s is refused, and suggests %s', (line, flag) => {
  const { status, stderr } = workspace(files).run(line);
  expect([status > 0, stderr]).toEqual([true, expect.stringContaining(flag)]);
});
