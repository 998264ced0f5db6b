import { expect, test } from 'vitest';
import { encodeSegments } from '../golden-model/ccsds122/encoder.js';
import { planetImage } from '../golden-model/synthetic-images.js';
import { verify } from '../sim/verify.js';
import { PACKETIZED } from '../test-support/cores.js';
import { readWith } from '../test-support/ecosystem.js';
import { scratch } from '../test-support/folders.js';

test("spacepackets and ccsdspy parse the hardware's packets, whose data are the image's segments", async () => {
  const image = planetImage({ width: 37, height: 41, bitDepth: 8, signed: false });
  const { output } = await verify({ ...PACKETIZED.image, streamApid: 1234 }, image, { quickBuild: true });
  const { spacepackets, ccsdspy } = readWith('packets.py', scratch({ 'a.bin': output }), 'a.bin');

  const counts = spacepackets.map((_, i) => i);
  expect(spacepackets).toMatchObject(
    counts.map((count) => ({ type: 'TM', apid: 1234, count, crcHolds: true })),
  );
  expect(spacepackets.map(({ flags }) => flags[0]).join('')).toMatch(/^(FC+L){2}$/);
  const ended = spacepackets.map(({ data, flags }) => data + (flags === 'LAST_SEGMENT' ? ' ' : ''));
  expect(ended.join('').trim().split(' ')).toEqual(
    encodeSegments(image, { headerParts: 'all' }).map(({ bytes }) => Buffer.from(bytes).toString('hex')),
  );

  expect(ccsdspy).toMatchObject({
    CCSDS_VERSION_NUMBER: counts.map(() => 0),
    CCSDS_APID: counts.map(() => 1234),
    CCSDS_SEQUENCE_COUNT: counts,
    CCSDS_PACKET_LENGTH: spacepackets.map(({ data }) => data.length / 2 + 1),
  });
});
