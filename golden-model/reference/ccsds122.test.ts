import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRecipe, anySettings, anyWeights, imageOfBlocks, paint } from '../../test-support/images.js';
import { LOSSLESS, referenceImageStream, rowsOf } from '../../test-support/reference.js';
import { decodeImage } from '../ccsds122/decoder.js';
import { encodeImage } from '../ccsds122/encoder.js';
import { seededRandom } from '../random.js';
import { from } from './bits.js';
import { bitDepthAc, blocksOf, gagglesOf } from './ccsds122/blocks.js';
import {
  bestOption,
  CODE_TABLES,
  isEntropyCoded,
  SYMBOL_TABLES,
  symbolColumn,
  symbolOf,
} from './ccsds122/entropy-coding.js';
import { differencesByGaggle, quantizedDc, selectOption } from './ccsds122/initial-coding.js';
import { transform } from './ccsds122/transform.js';
import { wordsByStage } from './ccsds122/words.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** Returns the stream. */
function expectSameStream(image, parameters) {
  const stream = referenceImageStream(image, parameters);
  expect(hex(encodeImage(image, parameters))).toBe(hex(stream));
  return stream;
}

const anyImage = (deepest) =>
  fc
    .record({ bitDepth: fc.integer({ min: 1, max: deepest }), signed: fc.boolean() })
    .chain((format) => anyRecipe(format, 60, 50));

const anyParameters = (dwt, words = [8, 16, 24, 32]) =>
  fc
    .tuple(fc.constantFrom(...words), dwt === 'float' ? fc.constant(null) : anyWeights, fc.boolean())
    .chain(([codeWordBits, customWeights, transpose]) =>
      anySettings(40, codeWordBits).map((rest) => ({ ...rest, dwt, codeWordBits, customWeights, transpose })),
    );

const expectAgreement = (images, parameters, numRuns) =>
  fc.assert(
    fc.property(images, parameters, (recipe, values) => void expectSameStream(paint(recipe), values)),
    { seed: 1, numRuns },
  );

// 122.0: 3.1, 3.2, 3.3.2, 3.5, 3.7, 3.9 to 4.5.4
test('the fast model writes what the reference does, with the integer DWT', () =>
  expectAgreement(anyImage(16), anyParameters('integer'), 150));

// 122.0: 3.3.1
test('the fast model writes what the reference does, with the float DWT', () =>
  expectAgreement(anyImage(16), anyParameters('float'), 40));

test("they agree on Issue 2's deeper pixels and longer words", () =>
  expectAgreement(anyImage(25), anyParameters('integer', [40, 48, 56, 64]), 20));

// 122.0: 4.2.1, 4.2.3, 4.2.4
test('they agree on settings that change within an image', () => {
  const image = paint({ content: 'patches', seed: 1, width: 80, height: 72, bitDepth: 6, signed: false });
  const changes = { 1: { bitPlaneStop: 2 }, 2: { blocksPerSegment: 20 }, 4: { segByteLimit: 30 } };
  expectSameStream(image, { blocksPerSegment: 16, changes });
});

// 122.0: 4.2.2
test('they agree on a segment count that wraps', () => {
  const image = paint({ content: 'steps', seed: 1, width: 520, height: 512, bitDepth: 4, signed: false });
  expectSameStream(image, { blocksPerSegment: 16, dcStop: true });
});

const UNWEIGHTED = { ...LOSSLESS, customWeights: new Array(10).fill(0), blocksPerSegment: 32 };
const segmentOf = (image) => blocksOf(transform(rowsOf(image), UNWEIGHTED), UNWEIGHTED);

/**
 * One segment of three bit planes. The seed decides how often a group of four is noise, and how often just one
 * member is large, which gives the words with the shortest codewords. A few groups are all large, for the longest.
 */
function speckledImage(seed) {
  const random = seededRandom(seed);
  const [noisy, sparse] = [random() ** 2, random()];
  const below = (limit) => Math.floor(limit * random());
  const group = () => {
    if (random() < 0.02) return [7, 7, 7, 7].with(below(4), 7 * below(2));
    if (random() < noisy) return [below(8), below(8), below(8), below(8)];
    return [0, 0, 0, 0].with(seed % 2 ? 0 : 2, random() < sparse ? below(8) : 0);
  };
  const magnitudes = from(1, 32).map(() => from(1, 16).flatMap(group));
  return imageOfBlocks(64, 32, (block, member) => magnitudes[block][member] * (random() < 0.5 ? -1 : 1));
}

// 122.0: 4.5.3.2, 4.5.3.3
test('they agree on images that use every entry of tables 4-12 to 4-18, and the decoder reads them', () => {
  const unused = new Set([
    ...Object.entries(SYMBOL_TABLES).flatMap(([word, symbols]) =>
      symbols.flatMap((symbol, column) => (symbol === null ? [] : [`word ${word}, column ${column}`])),
    ),
    ...Object.entries(CODE_TABLES).flatMap(([length, rows]) =>
      rows.flatMap((row, symbol) =>
        row.map((_, option) => `${length} bits, symbol ${symbol}, option ${option}`),
      ),
    ),
  ]);
  expect(unused.size).toBe(4 + 15 + 31 + 96);

  for (const image of from(1, 80).map(speckledImage)) {
    expect(hex(decodeImage(expectSameStream(image, UNWEIGHTED)).pixels.buffer)).toBe(
      hex(image.pixels.buffer),
    );
    for (const gaggle of gagglesOf(segmentOf(image))) {
      for (const b of from(0, bitDepthAc(gaggle) - 1)) {
        const words = wordsByStage(b, gaggle).flat().filter(isEntropyCoded);
        const options = Object.fromEntries([2, 3, 4].map((length) => [length, bestOption(length, words)]));
        for (const word of words) {
          const { length } = word.bits;
          unused.delete(`word ${word.bits}, column ${symbolColumn(word)}`);
          unused.delete(`${length} bits, symbol ${symbolOf(word)}, option ${options[length]}`);
        }
      }
    }
  }
  expect([...unused]).toEqual([]);
});

/** One segment with no AC coefficients, whose quantized DC values have N bits and lie within `spread` of their least. */
function dcImage(N, spread, seed) {
  const random = seededRandom(seed);
  // Table 4-8 gives q = 0 up to a BitDepthDC of 3, and then q = 1.
  const quantum = N <= 3 ? 1 : 2;
  const dc = (block) => quantum * (-(2 ** (N - 1)) + (block === 0 ? 0 : Math.floor(random() * spread)));
  return imageOfBlocks(64, 32, (block, member) => (member === 0 ? dc(block) : 0));
}

// 122.0: 4.3.1, 4.3.2
test.each([true, false])('they agree on every k that suits each N, with optDcSelect %s', (optDcSelect) => {
  for (const N of from(2, 10)) {
    const used = new Set();
    for (const step of from(0, 2 * N + 3)) {
      const image = dcImage(N, 2 ** Math.min(step / 2, N), step);
      expectSameStream(image, { ...UNWEIGHTED, optDcSelect });
      const sequence = quantizedDc(segmentOf(image), optDcSelect);
      expect(sequence.N).toBe(N);
      for (const deltas of differencesByGaggle(sequence)) used.add(selectOption(deltas, sequence));
    }
    expect(used, `N = ${N}`).toEqual(new Set(['uncoded', ...from(0, N - 2)]));
  }
});
