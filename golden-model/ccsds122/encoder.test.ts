import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRecipe, anySettings, anyWeights, paint } from '../../test-support/images.js';
import { InputError } from '../errors.js';
import { noiseImage } from '../synthetic-images.js';
import { decodeImage } from './decoder.js';
import { encodeImage, encodeSegments } from './encoder.js';

const anyImage = fc
  .record({ bitDepth: fc.integer({ min: 1, max: 16 }), signed: fc.boolean() })
  .chain((format) => anyRecipe(format));
const image = noiseImage({ width: 40, height: 40, bitDepth: 8, signed: false });

// 122.0: 3.1, 3.2, 3.3.2, 3.4.2 to 4.1, 4.3.1 to 4.5.4
test('lossless settings restore any image, whatever the weights', () => {
  fc.assert(
    fc.property(anyImage, anyWeights, anySettings(60), (recipe, customWeights, settings) => {
      const { blocksPerSegment, optDcSelect, optAcSelect, headerParts } = settings;
      const stream = encodeImage(paint(recipe), {
        customWeights,
        blocksPerSegment,
        optDcSelect,
        optAcSelect,
        headerParts,
      });
      expect(decodeImage(stream)).toEqual(paint(recipe));
    }),
    { seed: 2, numRuns: 100 },
  );
});

// 122.0: 4.2.1 to 4.2.5
test('any settings give segments within their limit, that a decoder can find', () => {
  const words = fc
    .constantFrom(8, 16, 24, 32)
    .chain((bits) => anySettings(60, bits).map((rest) => ({ ...rest, codeWordBits: bits })));
  fc.assert(
    fc.property(anyImage, anyWeights, words, (recipe, customWeights, settings) => {
      const segments = encodeSegments(paint(recipe), { ...settings, customWeights }).map(
        ({ bytes }) => bytes,
      );
      for (const { length } of segments) {
        expect(length % (settings.codeWordBits / 8)).toBe(0);
        expect(length).toBeLessThanOrEqual(settings.segByteLimit || Infinity);
        expect(length).toBeGreaterThanOrEqual(settings.useFill ? settings.segByteLimit : 3);
      }
      expect(decodeImage(Buffer.concat(segments))).toMatchObject({
        width: recipe.width,
        height: recipe.height,
      });
    }),
    { seed: 3, numRuns: 150 },
  );
});

// 122.0: 3.9, 4.2.3 to 4.2.5
test.each([
  [{ blocksPerSegment: 15 }, /blocksPerSegment is 15.*16 to 1048576/],
  [{ segByteLimit: 19 }, /segByteLimit is 19.*20/],
  [{ segByteLimit: 100, codeWordBits: 24 }, /segByteLimit is 100.*multiple of 3/],
  [{ useFill: true }, /useFill.*segByteLimit/],
  [{ bitPlaneStop: 32 }, /bitPlaneStop is 32.*0 to 31/],
  [{ stageStop: 0 }, /stageStop is 0.*1 to 4/],
  [{ codeWordBits: 12 }, /codeWordBits is 12.*8, 16, 24, 32/],
  [{ customWeights: [1, 2] }, /customWeights has 2/],
  [{ customWeights: [0, 0, 0, 0, 0, 0, 0, 0, 0, 4] }, /LL3 is 4.*0 to 3/],
  [{ headerParts: 'none' }, /headerParts is none/],
])('%j is refused', (parameters, message) => {
  expect(() => encodeImage(image, parameters)).toThrow(message);
  expect(() => encodeImage(image, parameters)).toThrow(InputError);
});

// 122.0: 3.1, 3.2
test('an image outside the standard is refused', () => {
  expect(() => encodeImage(noiseImage({ ...image, width: 16 }))).toThrow(/width is 16.*17 to 1048576/);
  expect(() => encodeImage(noiseImage({ ...image, height: 16 }))).toThrow(/height is 16.*17/);
  expect(() => encodeImage({ ...image, height: 41 })).toThrow(/needs 1640 pixels/);
  expect(() => encodeImage({ ...image, pixels: image.pixels.with(83, 256) })).toThrow(
    /row 2, column 3.* 256.*0 to 255/,
  );
});
