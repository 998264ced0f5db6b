import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  allCases,
  caseImage,
  caseParameters,
  disputedCases,
  haveVectors,
  integerCases,
  needsVectors,
  sha256,
  vectorPath,
} from '../../test-support/vectors.js';
import { measureQuality } from '../quality.js';
import { CornerWatch } from './corners.js';
import { decodeImage } from './decoder.js';
import { encodeImage, encodeSegments } from './encoder.js';

const psnr = (image, decoded) =>
  measureQuality(image.pixels, decoded.pixels, image.bitDepth).psnr ?? Infinity;
const peersOf = ({ peerPsnr }) =>
  Object.values(peerPsnr).map((figure) => (figure === 'exact' ? Infinity : figure));
const streamOf = (entry) =>
  entry.stream
    ? fs.readFileSync(vectorPath(entry.stream))
    : encodeImage(caseImage(entry), caseParameters(entry));
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

describe.skipIf(!haveVectors)(needsVectors("the model against other encoders' streams"), () => {
  test('every integer case is there', () => expect(integerCases.length).toBeGreaterThanOrEqual(94));

  // 122.0: 3.1 to 4.5.4
  test.each([...allCases, ...disputedCases])("$name has the other encoders' bytes, and decodes", (entry) => {
    const image = caseImage(entry);
    const stream = encodeImage(image, caseParameters(entry));
    // The standard does not fix the float filter's precision, so a case that two encoders round apart may differ.
    if (entry.dwt === 'integer' || entry.agreedBy.length > 1)
      expect([stream.length, sha256(stream)]).toEqual([entry.bytes, entry.sha256]);

    const decoded = decodeImage(entry.dwt === 'integer' ? stream : streamOf(entry));
    expect({ ...decoded, pixels: null }).toEqual({ ...image, pixels: null });
    const peers = peersOf(entry).filter((figure) => figure !== null);
    if (entry.lossless) expect(psnr(image, decoded)).toBe(Infinity);
    else expect(psnr(image, decoded)).toBeGreaterThanOrEqual(Math.min(...peers) - 0.05);
  });

  test("over the lossy cases that both other decoders read, the mean PSNR is at least the better one's", () => {
    const cases = allCases.filter((entry) => peersOf(entry).every(Number.isFinite));
    const ours = mean(cases.map((entry) => psnr(caseImage(entry), decodeImage(streamOf(entry)))));
    const theirs = [0, 1].map((peer) => mean(cases.map((entry) => peersOf(entry)[peer])));
    const figures = Object.keys(cases[0].peerPsnr).map((name, peer) => `${name} ${theirs[peer].toFixed(2)}`);
    console.log(`Mean PSNR in dB over ${cases.length} cases: here ${ours.toFixed(2)}, ${figures.join(', ')}`);
    expect(ours).toBeGreaterThanOrEqual(Math.max(...theirs));
  });

  // 122.0: 3.3.1, 3.4.1, 4.2.3
  test.each([
    [64, [47.83, 50.1, 53.17, 58.61]],
    [4096, [48.35, 50.4, 53.27, 58.64]],
  ])(
    "the SAR image reaches the Green Book's tables 5-1 and C-1 in segments of %i",
    (blocksPerSegment, figures) => {
      const image = caseImage(allCases.find(({ name }) => name === 'full-sar-strips'));
      expect((8 * encodeImage(image, { blocksPerSegment }).length) / 512 ** 2).toBeCloseTo(9.92, 2);
      [0.25, 0.5, 1, 2].forEach((rate, i) => {
        const stream = encodeImage(image, { dwt: 'float', blocksPerSegment, rate });
        expect(stream.length).toBe((rate * 512 ** 2) / 8);
        expect(psnr(image, decodeImage(stream))).toBeGreaterThanOrEqual(figures[i]);
      });
    },
  );

  // 122.0: 4.2.3, 4.5.3.1
  test.each(disputedCases)(
    "$name draws a warning, and the other encoders' stream gives the same image",
    (entry) => {
      const watch = new CornerWatch(entry);
      for (const { bytes } of encodeSegments(caseImage(entry), caseParameters(entry))) watch.see(bytes);
      expect(watch.warnings).not.toEqual([]);
      if (entry.peerStream)
        expect(decodeImage(fs.readFileSync(vectorPath(entry.peerStream)))).toEqual(
          decodeImage(streamOf(entry)),
        );
    },
  );
});
