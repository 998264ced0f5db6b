import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CORES, MULTISPECTRAL_CONFIGS, PACKET_CONFIGS, POT_CONFIGS } from '../test-support/cores.js';
import { scratch } from '../test-support/folders.js';
import { EXAMPLES } from '../test-support/testbench.js';
import { expectClean, tool } from '../test-support/tools.js';
import { familyOf } from './config/families.js';
import { memoryBits } from './design.js';
import { generate } from './generate.js';

const configs = [
  ...familyOf('ccsds124').cores.flatMap((core) =>
    Object.entries(PACKET_CONFIGS).map(([name, keys]) => [`${core}, ${name}`, { ...keys, core }]),
  ),
  ...familyOf('ccsds122').cores.flatMap((core) =>
    Object.entries(CORES).map(([name, keys]) => [`${core}, ${name}`, { ...keys, core }]),
  ),
  ...[...POT_CONFIGS, ...MULTISPECTRAL_CONFIGS].map((config) => [
    `${config.core}, ${config.bands} bands`,
    config,
  ]),
  ['the most bands', { core: 'pot', bands: 65536, bitDepth: 16, maxWidth: 2 ** 20, regionLines: 65535 }],
  [
    'the deepest coder',
    { core: 'multispectral', variant: 'original', bands: 300, bitDepth: 16, maxWidth: 17 },
  ],
  ...EXAMPLES,
  [
    'the largest',
    { bitDepth: 16, maxWidth: 2 ** 20, maxBlocksPerSegment: 2 ** 20, customWeights: Array(10).fill(3) },
  ],
];

test.each(configs)('%s is clean in Verilator and Icarus, with no waivers', (_, config) => {
  const { files, top } = generate(config);
  expectClean(scratch(files), [...files.keys()]);
  for (const [name, text] of files) {
    expect(text.match(/^module \w+/gm)).toEqual([`module ${name.slice(0, -2)}`]);
    expect(name.startsWith(top)).toBe(true);
    expect(text).not.toMatch(/lint_off|^\s*initial\b|\$readmem|undefined|NaN/m);
  }
});

describe.each(['', '`timescale 1us / 1ns\n'])("beside a user's file that starts with %j", (timescale) => {
  const { files } = generate({ ...CORES.tiny, core: 'line-fifo', name: 'x' });
  const own = `${timescale}module own (input wire clk);\n  x u_x (.clk(clk));\nendmodule\n`;
  const folder = () => scratch(new Map([...files, ['own.v', own]]));

  test.each([[['own.v', ...files.keys()]], [[...files.keys(), 'own.v']]])(
    'no tool speaks of timescales, given %j',
    (order) => {
      expect(tool(folder(), 'verilator', '--lint-only', '-Wall', '-Wno-PINMISSING', ...order)).toBe('');
      const define = timescale ? [] : ['-DCCSDS_RTL_NO_TIMESCALE'];
      expect(tool(folder(), 'iverilog', '-g2005', '-Wtimescale', ...define, '-o', 'out.vvp', ...order)).toBe(
        '',
      );
    },
  );
});

test('a config that suits only the least image generates', () => {
  expect(generate({ ...CORES.tight, blocksPerSegment: 9 }).files).toEqual(generate(CORES.tight).files);
  expect(() => generate({ ...MULTISPECTRAL_CONFIGS[0], blocksPerSegment: 9 })).not.toThrow();
  expect(() => generate({ ...CORES.tight, blocksPerSegment: 9, width: 64 })).toThrow(/blocksPerSegment is 9/);
});

test('the Verilog depends on the hardware keys alone', () => {
  expect(generate({ ...CORES.tight, segByteLimit: 500, dcStop: true }).files).toEqual(
    generate(CORES.tight).files,
  );
});

test('at 1024 pixels of 16 bits the memory is within 138 KiB, and Yosys maps all of it to RAM', () => {
  const core = generate(CORES.wide);
  expect(memoryBits(core)).toBeLessThanOrEqual(138 * 8192);

  const folder = scratch(core.files);
  const script = [
    `read_verilog ${[...core.files.keys()].join(' ')}`,
    'hierarchy -top ccsds122; proc -norom; flatten; tee -o declared.txt stat',
    'synth_xilinx -top ccsds122 -run :map_ffram; tee -o mapped.txt stat',
  ];
  tool(folder, 'yosys', '-q', '-p', script.join('; '));
  const [declared, mapped] = ['declared', 'mapped'].map((name) =>
    fs.readFileSync(`${folder}/${name}.txt`, 'utf8'),
  );
  expect(declared).toMatch(new RegExp(`\\b${memoryBits(core)}\\b`));
  expect(mapped).toMatch(/RAMB36E1/);
  expect(mapped).not.toMatch(/\$mem|latch/i);
});
