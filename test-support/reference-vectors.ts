// Holds the reference to the outside vectors. It is slow, so the large inputs are left to `make conformance`.
import { describe, expect, test } from 'vitest';
import { transformRegion } from '../golden-model/reference/pot.js';
import { realCube, realCubes } from './cubes.js';
import { caseConfig, casePackets, packetCases } from './packets.js';
import { bandsOf, referenceImageStream, referencePacketStream } from './reference.js';
import {
  allCases,
  caseImage,
  caseParameters,
  disputedCases,
  haveVectors,
  needsVectors,
  sha256,
} from './vectors.js';

/** First-order entropy, in bits a sample. */
function entropy(samples: number[]) {
  const counts = new Map();
  for (const sample of samples) counts.set(sample, (counts.get(sample) ?? 0) + 1);
  const shares = [...counts.values()].map((count) => count / samples.length);
  return shares.reduce((bits, share) => bits - share * Math.log2(share), 0);
}

export function holdToVectors(size: 'small' | 'large') {
  const ofSize = (cases, isSmall) => cases.filter((entry) => isSmall(entry) === (size === 'small'));
  // The standard does not fix the float filter's precision, so a case that two encoders round apart is left out.
  const settled = allCases.filter(({ dwt, agreedBy }) => dwt === 'integer' || agreedBy.length > 1);
  const images = ofSize([...settled, ...disputedCases], ({ width, height }) => width * height <= 4096);
  const packets = ofSize(packetCases, (entry) => entry.packetBits * entry.packets < 100_000);
  const cubes = ofSize(realCubes, ({ name }) => name === 'moffett');

  describe.skipIf(!haveVectors)(needsVectors(`the reference against the ${size} outside vectors`), () => {
    test.each(images)('the image $name has its bytes', (entry) => {
      expect(sha256(referenceImageStream(caseImage(entry), caseParameters(entry)))).toBe(entry.sha256);
    });

    test.each(packets)('the packets $name have their bytes', (entry) => {
      expect(sha256(referencePacketStream(casePackets(entry), caseConfig(entry)))).toBe(entry.sha256);
    });

    test.each(cubes)("the cube $name has an independent model's extremes and entropy", (entry) => {
      const { potOriginal, potIsorange } = entry.measured;
      const [original, isorange] = ['original', 'isorange'].map(
        (variant) => transformRegion(bandsOf(realCube(entry)), { variant, theta: 12, tBits: 13 }).components,
      );
      const meanEntropy = (bands) => bands.map(entropy).reduce((a, b) => a + b) / bands.length;
      expect(meanEntropy(original)).toBeCloseTo(potOriginal.entropy, 3);
      expect(meanEntropy(isorange)).toBeCloseTo(potIsorange.entropy, 3);
      // In the original transform, the order of a pair's inputs is free, and decides the signs of its outputs.
      const extreme = (pick) => isorange.flat().reduce((a, b) => pick(a, b));
      expect([extreme(Math.min), extreme(Math.max)]).toEqual([potIsorange.min, potIsorange.max]);
    });
  });
}
