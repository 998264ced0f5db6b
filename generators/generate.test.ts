import fs from 'node:fs';
import { expect, test } from 'vitest';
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

test('two unlike cores elaborate in one design', () => {
  const cores = [generate({ ...CORES.wide, name: 'pan' }), generate({ ...CORES.odd, name: 'nir' })];
  const both =
    'module both (input wire clk);\n  pan u_pan (.clk(clk));\n  nir u_nir (.clk(clk));\nendmodule\n';
  const files = new Map([...cores[0].files, ...cores[1].files, ['both.v', both]]);
  expect(files.size).toBe(cores[0].files.size + cores[1].files.size + 1);
  const folder = scratch(files);
  tool(folder, 'iverilog', '-g2005', '-s', 'both', '-o', 'out.vvp', ...files.keys());
  tool(folder, 'verilator', '--lint-only', '-Wno-PINMISSING', '--top-module', 'both', ...files.keys());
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
