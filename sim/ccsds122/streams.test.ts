import { expect, test } from 'vitest';
import { generate } from '../../generators/generate.js';
import { planetImage } from '../../golden-model/synthetic-images.js';
import { CORES } from '../../test-support/cores.js';
import { imageOfBlocks } from '../../test-support/images.js';
import { PAINTED_IMAGES } from '../../test-support/painted-cases.js';
import {
  checkCodeOptions,
  checkResets,
  checkSequences,
  hex,
  modelBytes,
} from '../../test-support/sequences.js';
import { simulate } from '../dut.js';
import { verify } from '../verify.js';
import { sendImage } from './pixels.js';
import { receiveImage } from './segments.js';

const core = generate(CORES.tight);
const shape = { width: 64, height: 64, bitDepth: 12, signed: false };

// 122.0: 3.1 to 3.3.2, 3.5, 3.7, 3.9 to 4.5.4
test.each(Object.keys(CORES).filter((name) => name !== 'wide'))(
  'the %s core: unlike images back to back, with stalls',
  (name) => checkSequences(generate(CORES[name]), 1, 25),
);

test.each(PAINTED_IMAGES.filter(({ name }) => /^(const-zero|const-min-|checker-)|^const-max-\d/.test(name)))(
  "$name has the other encoders' bytes",
  async ({ paint, parameters, sha256 }) => {
    const image = paint();
    const hardware = image.signed ? CORES.signed : image.bitDepth === 8 ? CORES.small : CORES.wide;
    expect(await verify({ ...hardware, ...parameters }, image)).toMatchObject({ match: true, sha256 });
  },
);

// 122.0: 4.3.1, 4.3.2, 4.4, 4.5.3.2, 4.5.3.3
test('every code option wins somewhere in many grainy images', () => checkCodeOptions(core, 300));

test('a reset of one clock, at any time, leaves no trace', () => checkResets(core, 60));

// 122.0: 4.2.2
test('a long push-broom strip flows before its end is known, and its segment count wraps', () =>
  simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    const strip = planetImage({ ...shape, height: 4203 });
    await dut.reset();
    sendImage(source, strip, { pushBroom: true });
    const first = await sink.receive();
    expect(source.beats).toBeLessThan(64 * 64);
    expect(hex(first.bytes()) + hex(await receiveImage(sink))).toBe(modelBytes(core, strip));
  }));

test("an image's end does not wait for the next image", () =>
  simulate(core, async (dut) => {
    const [source, sink] = [dut.source(), dut.sink()];
    const image = planetImage(shape);
    await dut.reset();
    sendImage(source, image);
    const settings = { cfg_width: 64, cfg_height: 0, cfg_blocks_per_segment: 16, cfg_seg_byte_limit: 0 };
    source.send({ data: [1, 2, 3], last: [0, 0, 0], user: [1, 0, 0] }, settings);
    expect(hex(await receiveImage(sink))).toBe(modelBytes(core, image));
  }));

// Members 1 to 3 are the parents, 4 to 15 the children, and the rest the grandchildren.
const weighted = (member, magnitude) =>
  -magnitude >>
  [0, 3, 3, 2, 2, 2, 1, 1, 1, 0][member < 4 ? member : member < 16 ? 3 + (member >> 2) : 6 + (member >> 4)];
const sparse = (member) => member === 4 || (member >= 16 && member % 16 === 0);

// 122.0: 4.5.3.1 to 4.5.4
test.each([
  ['every word is all ones in one plane', (_, member) => weighted(member, 1024)],
  ['stage 4 is full in every plane', (_, member) => weighted(member, 2047)],
  [
    'rare words get the longest codewords',
    (block, member) =>
      block % 32 === 0
        ? weighted(member, 64)
        : (member & 3) === 0 && block % 32 < 16
          ? weighted(member, 64)
          : sparse(member)
            ? 64
            : 0,
  ],
])('the buffers hold when %s', async (_, coefficient) => {
  const image = imageOfBlocks(256, 96, coefficient);
  for (const outputStall of [0, 0.97]) {
    const result = await verify({ ...CORES.signed, blocksPerSegment: 96 }, image, { outputStall });
    expect(result.mismatch).toBeNull();
  }
});
