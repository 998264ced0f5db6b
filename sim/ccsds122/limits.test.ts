import { describe, expect, test } from 'vitest';
import { readImage } from '../../formats/image-file.js';
import { parseRaw } from '../../formats/raw.js';
import { SUBBANDS, subbandArea } from '../../golden-model/ccsds122/subbands.js';
import { mirrorTile, noiseImage, planetImage } from '../../golden-model/synthetic-images.js';
import { CORES } from '../../test-support/cores.js';
import { worstCaseImage } from '../../test-support/images.js';
import { haveVectors, needsVectors, vectorPath } from '../../test-support/vectors.js';
import { verify } from '../verify.js';

const shape = { width: 1024, height: 1024, bitDepth: 16, signed: false };

/** CCSDS 120.1-G-2, table 4-2: the integer DWT of unsigned 16-bit pixels. */
const GREEN_BOOK_RANGES = {
  HH1: [-165886, 165886],
  HL1: [-110591, 110590],
  LH1: [-110590, 110590],
  HH2: [-246398, 246398],
  HL2: [-141188, 141187],
  LH2: [-141188, 141186],
  HH3: [-268252, 268251],
  HL3: [-149512, 149510],
  LH3: [-149513, 149512],
  LL3: [-50564, 116098],
};

async function expectFullRate(image, keys = {}) {
  const { mismatch, samples, cycles } = await verify({ ...CORES.wide, ...keys }, image);
  expect(mismatch).toBeNull();
  expect(samples / cycles).toBeGreaterThanOrEqual(0.96);
}

/** The extremes of each subband, as the hardware computed them. */
async function hardwareRanges(image) {
  const { mismatch, output } = await verify({ ...CORES.wide, core: 'dwt' }, image);
  expect(mismatch).toBeNull();
  const { pixels } = parseRaw(output, { width: image.width, bitDepth: 32, signed: true });
  const extremes = ({ left, top, width, height }) => {
    const values = Array.from(
      { length: width * height },
      (_, i) => pixels[(top + Math.floor(i / width)) * image.width + left + (i % width)],
    );
    return [Math.min(...values), Math.max(...values)];
  };
  return Object.fromEntries(SUBBANDS.map((subband) => [subband, extremes(subbandArea(subband, image))]));
}

test.each([
  ['16-bit noise', () => noiseImage(shape)],
  ['a scene', () => planetImage(shape)],
  ['the deepest coefficients', () => mirrorTile(worstCaseImage(shape), 1024, 1024)],
])('%s goes at 0.96 pixels a clock or more', (_, make) => expectFullRate(make()));

test.each([
  { width: 1000, blocksPerSegment: 128 },
  { width: 1024, blocksPerSegment: 99 },
  { width: 1001, blocksPerSegment: 16 },
  { width: 248, blocksPerSegment: 32, maxWidth: 256, bitDepth: 8 },
])('noise in segments out of step with strips goes as fast, at %j', ({ width, ...keys }) =>
  expectFullRate(noiseImage({ ...shape, width, bitDepth: keys.bitDepth ?? 16 }), keys),
);

test('four pixels in a beat go at over three a clock, even in narrow lines', async () => {
  const { mismatch, samples, cycles } = await verify(
    CORES.four,
    planetImage({ ...shape, width: 136, bitDepth: 8 }),
  );
  expect(mismatch).toBeNull();
  expect(samples / cycles).toBeGreaterThan(3);
});

test('eight deep pixels make a beat of 128 bits', async () => {
  const image = noiseImage({ ...shape, width: 43, height: 21, bitDepth: 12 });
  const { mismatch } = await verify({ core: 'dwt', pixelsPerClock: 8 }, image, { quickBuild: true });
  expect(mismatch).toBeNull();
});

test.each([16, 17, 40])(
  'a byte limit lets too few coders go faster, in segments of %i',
  async (blocksPerSegment) => {
    const image = noiseImage({ ...shape, width: 131, bitDepth: 8 });
    const clocks = async (segByteLimit) => {
      const { mismatch, cycles } = await verify({ ...CORES.eight, blocksPerSegment, segByteLimit }, image);
      expect(mismatch).toBeNull();
      return cycles;
    };
    expect(await clocks(8 * blocksPerSegment)).toBeLessThan(0.8 * (await clocks(0)));
  },
);

// 122.0: 3.3.2, 3.5, 3.7
test("the project's worst-case image reaches the Green Book's ranges, but for rounding", async () => {
  const ranges = await hardwareRanges(worstCaseImage(shape));
  for (const subband of SUBBANDS) {
    ranges[subband].forEach((value, i) =>
      expect(Math.abs(value - GREEN_BOOK_RANGES[subband][i]), subband).toBeLessThan(8),
    );
  }
});

test.each(['small', 'signed', 'odd', 'four', 'eight'])(
  'the worst case does not overflow the %s core',
  async (name) => {
    const config = { signed: false, ...CORES[name] };
    const worst = worstCaseImage(config);
    // Two crops side by side cover a core that is narrower than the image.
    for (const left of [0, 128]) {
      const pixels = worst.pixels.filter((_, i) => i % 256 >= left && i % 256 < left + 128);
      expect((await verify(config, { ...worst, width: 128, pixels })).mismatch).toBeNull();
    }
  },
);

describe.skipIf(!haveVectors)(needsVectors('real and published images'), () => {
  test.each(['sar_512x512_u16', 'europa_800x800_u8'])(
    '%s goes at 0.96 pixels a clock or more',
    async (name) => expectFullRate(mirrorTile(await readImage(vectorPath(`images/${name}.pgm`)), 1024, 1024)),
  );

  test("the worst-case image reaches exactly the Green Book's ranges", async () => {
    expect(await hardwareRanges(await readImage(vectorPath('images/worst_256x192_u16.pgm')))).toEqual(
      GREEN_BOOK_RANGES,
    );
  });
});
