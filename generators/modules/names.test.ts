import { describe, expect, test } from 'vitest';
import { InputError } from '../../golden-model/errors.js';
import { lint } from '../../sim/lint.js';
import { CORES, EVERY_MODULE, PACKET_CONFIGS } from '../../test-support/cores.js';
import { scratch } from '../../test-support/folders.js';
import { tool } from '../../test-support/tools.js';
import { generate } from '../generate.js';
import { identifiers } from './names.js';

const cores = EVERY_MODULE.map((config) => generate({ ...config, name: 'cam' }));
const suffixes = [
  ...new Set(['tb', ...cores.flatMap(({ modules }) => Object.keys(modules).map((name) => name.slice(4)))]),
].filter(Boolean);

test.each(['TOP', 'clk', 'rst', 'cfg_width', 'm_axis_tdata', 'width', 'prediction', 'bool', 'logic'])(
  'the name %s is refused',
  (name) =>
    expect(() => generate({ ...CORES.tiny, core: name === 'm_axis_tdata' ? 'bpe' : 'dwt', name })).toThrow(
      new RegExp(`^name is "?${name}`),
    ),
);

test.each([
  { name: 'rst', reset: 'sync-low' },
  { name: 'rst_n', axiLite: true },
  { name: 'a__b_' },
  { name: 'u_mask' },
  { name: 'N'.repeat(64) },
])('%j works', async (keys) => {
  const { top, wrapper, files } = generate({ ...PACKET_CONFIGS.bit, ...keys });
  expect(await lint({ top: wrapper ?? top, files })).toBeNull();
});

test('each word of a small core is either refused as its name, or works', async () => {
  const config = { ...CORES.tiny, core: 'line-fifo' };
  const words = new Set(identifiers([...generate(config).files.values()].join('\n')));
  expect(words.size).toBeGreaterThan(40);
  for (const name of words) {
    try {
      expect(await lint(generate({ ...config, name })), name).toBeNull();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
});

test("no module's suffix ends another's, so two cores clash only if one is named as a module of the other", () => {
  expect(suffixes.length).toBeGreaterThan(70);
  expect(suffixes.flatMap((long) => suffixes.filter((short) => long.endsWith(`_${short}`)))).toEqual([]);
});

test('cam and cam_dc elaborate in one design', () => {
  const pair = [generate({ ...CORES.tight, name: 'cam' }), generate({ ...CORES.odd, name: 'cam_dc' })];
  const both =
    'module both (input wire clk);\n  cam u_a (.clk(clk));\n  cam_dc u_b (.clk(clk));\nendmodule\n';
  const files = new Map([...pair[0].files, ...pair[1].files, ['both.v', both]]);
  expect(files.size).toBe(pair[0].files.size + pair[1].files.size + 1);
  const folder = scratch(files);
  tool(folder, 'iverilog', '-g2005', '-s', 'both', '-o', 'out.vvp', ...files.keys());
  tool(folder, 'verilator', '--lint-only', '-Wno-PINMISSING', '--top-module', 'both', ...files.keys());
});

describe.each(cores.map((core) => [JSON.stringify(EVERY_MODULE[cores.indexOf(core)]), core]))(
  'in %s',
  (_, { files }) => {
    test('no two names of a module differ only in letter case', () => {
      const pairs = [...files].flatMap(([file, text]) => {
        const words = [...new Set(identifiers(text))];
        const lower = words.map((word) => word.toLowerCase());
        return words.filter((_, i) => lower.indexOf(lower[i]) !== i).map((word) => `${file}: ${word}`);
      });
      expect(pairs).toEqual([]);
    });

    test('no module is written twice', () => {
      const bodies = [...files.values()].map((text) =>
        text.replace(/\/\/.*|^module \w+/gm, '').replace(/\s+/g, ' '),
      );
      expect([...files.keys()].filter((_, i) => bodies.indexOf(bodies[i]) !== i)).toEqual([]);
    });
  },
);
