import { describe, expect, test } from 'vitest';
import { PAINTED_IMAGES, PAINTED_PACKETS } from '../../test-support/painted-cases.js';
import { packetCases } from '../../test-support/packets.js';
import { referenceImageStream, referencePacketStream } from '../../test-support/reference.js';
import { allCases, haveVectors, needsVectors, sha256 } from '../../test-support/vectors.js';
import { encodeImage } from '../ccsds122/encoder.js';
import { encodePackets } from '../ccsds124/encoder.js';

const summary = (stream) => ({ bytes: stream.length, sha256: sha256(stream) });

// 122.0: 3.1, 3.3.2, 3.5, 3.7, 3.9 to 4.5.4
test.each(PAINTED_IMAGES)("the painted image $name has other encoders' bytes", (entry) => {
  const image = entry.paint();
  expect(entry).toMatchObject(summary(encodeImage(image, entry.parameters)));
  // The reference takes a second over each of the three largest, so it meets those in `make conformance`.
  if (entry.bytes < 50_000)
    expect(entry).toMatchObject(summary(referenceImageStream(image, entry.parameters)));
});

// 124.0: 3.2, 3.3.2 to 5.3.3
test.each(PAINTED_PACKETS)("the painted packets $name have other encoders' bytes", (entry) => {
  const packets = entry.paint();
  expect(entry).toMatchObject(summary(encodePackets(packets, entry.parameters)));
  expect(entry).toMatchObject(summary(referencePacketStream(packets, entry.parameters)));
});

describe.skipIf(!haveVectors)(needsVectors('the committed digests'), () => {
  test('each is that of an outside vector, and names the encoders that wrote it', () => {
    for (const { name, bytes, sha256, writtenBy } of [...PAINTED_IMAGES, ...PAINTED_PACKETS]) {
      const vector = [...allCases, ...packetCases].find((entry) => entry.name === name);
      expect(vector).toMatchObject({ bytes, sha256 });
      // `equations` is a transcription of the standard that was made for this project.
      expect(writtenBy).toEqual(vector.agreedBy.filter((encoder) => encoder !== 'equations'));
      expect(writtenBy).not.toEqual([]);
    }
  });
});
