import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MemoryScratch } from '../scratch.js';
import { ByteAllocator } from './byte-allocator.js';
import { allocateBytes } from './rate-allocation.js';

/** A convex curve in words. The slopes are few, so that many are equal. */
const anyCurve = fc
  .uniqueArray(
    fc.tuple(fc.constantFrom(-3, 0, 2 ** -20, 1, 1.5, 7, 2 ** 30), fc.integer({ min: 1, max: 9 })),
    {
      selector: ([slope]) => slope,
    },
  )
  .map((steps) => steps.toSorted(([a], [b]) => b - a));

function pointsOf(steps, wordBytes) {
  const points = [{ bytes: 4 * wordBytes, gain: 0 }];
  for (const [slope, words] of steps) {
    const { bytes, gain } = points.at(-1);
    points.push({ bytes: bytes + words * wordBytes, gain: gain + slope * words * wordBytes });
  }
  return points;
}

function expectAgreement(groups, spare, wordBytes) {
  const bands = groups[0].length;
  const allocator = new ByteAllocator(new MemoryScratch(), bands);
  for (const group of groups) allocator.addGroup(group);
  const byBand = groups[0].flatMap((_, band) => groups.map((group) => group[band]));
  const plain = allocateBytes(byBand, allocator.least + spare, wordBytes);
  expect([...allocator.limits(allocator.least + spare, wordBytes)]).toEqual(
    groups.flatMap((group, index) => group.map((_, band) => plain[band * groups.length + index])),
  );
}

test('the search gives the limits that sorting gives, ties included', () => {
  const anyGroups = fc
    .integer({ min: 1, max: 4 })
    .chain((bands) => fc.array(fc.array(anyCurve, { minLength: bands, maxLength: bands }), { minLength: 1 }));
  fc.assert(
    fc.property(anyGroups, fc.nat(900), fc.constantFrom(1, 2, 3), (groups, spare, wordBytes) =>
      expectAgreement(
        groups.map((group) => group.map((steps) => pointsOf(steps, wordBytes))),
        spare,
        wordBytes,
      ),
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('and so it does for more steps than it reads at once', () => {
  const curve = (i) =>
    pointsOf(
      [
        [9 + (i % 1009), 3],
        [1 + 1 / (2 + i), 1 + (i % 5)],
      ],
      1,
    );
  const groups = Array.from({ length: 7000 }, (_, i) => [curve(2 * i), curve(2 * i + 1)]);
  for (const spare of [20_001, 60_000]) expectAgreement(groups, spare, 1);
});
