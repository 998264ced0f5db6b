import { expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { instancePaths } from '../generators/modules/module.js';
import { seededRandom } from '../golden-model/random.js';
import { CORES, POT_CONFIGS } from '../test-support/cores.js';
import { simulate } from './dut.js';

const MASKS = { core: 'pocket-mask', packetBits: 40 };

test.each([MASKS, POT_CONFIGS[4], { ...CORES.tight, core: 'dwt', columnCorrection: true }])(
  'what stays long in $core is scrubbed',
  (config) => {
    const core = generate({ ...config, name: 'x', ecc: 'secded', redundancy: 'parity' });
    expect(instancePaths(core, (module) => module === 'x_scrubbed')).toHaveLength(1);
  },
);

// The module's own parameters give it two words, so that the scrubber and the user often meet at one.
test('upsets do not add up in a word, and the scrubber never shows to the user', () => {
  const { files } = generate({ ...MASKS, name: 'x', redundancy: 'triple' });
  const random = seededRandom(3);
  const draw = (count) => Math.floor(random() * count);
  const word = (address) => `u_words.u_words.words[${address}]`;

  async function bench(dut) {
    const words = [];
    let expected;
    async function clock({ write, read }) {
      const data = BigInt(draw(256));
      const ports = {
        wr_en: write >= 0,
        wr_addr: write ?? 0,
        wr_data: data,
        rd_en: read >= 0,
        rd_addr: read ?? 0,
      };
      for (const [port, value] of Object.entries(ports)) dut.set(port, BigInt(value));
      await dut.clock.cycles(1);
      if (read >= 0) expected = words[read];
      if (write >= 0) words[write] = data;
      if (expected !== undefined) expect(await dut.get('rd_data')).toBe(expected);
      expect(await dut.get('ecc_uncorrectable')).toBe(0n);
    }

    await dut.reset();
    for (const write of [0, 1]) await clock({ write });
    for (let round = 0; round < 150; round++) {
      const [upset, { bits }] = [draw(2), await dut.peek(word(0))];
      await dut.flip(word(upset), 1n << BigInt(draw(bits)));
      // Half of the rounds never write the word, so only the scrubber can mend it.
      for (let busy = draw(8); busy > 0; busy--) {
        const write = draw(3) > 0 ? undefined : round % 2 ? draw(2) : 1 - upset;
        await clock({
          write,
          read: [0, 1, undefined].filter((read) => read === undefined || read !== write)[draw(3)],
        });
      }
      for (let idle = 0; idle < 8; idle++) await clock({});
      await clock({ read: upset });
      await clock({});
      expect(await dut.get('ecc_corrected')).toBe(0n);
    }
  }
  return simulate({ top: 'x_ecc_scrubbed', files }, bench, { inside: ['words'], quickBuild: true });
});
