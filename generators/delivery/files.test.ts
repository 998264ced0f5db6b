import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { DEFAULT_LIBERTY } from '../../constraints/targets.js';
import { writeCore } from '../../formats/core-folder.js';
import { CORES, EVERY_MODULE, PACKET_CONFIGS } from '../../test-support/cores.js';
import { scratch } from '../../test-support/folders.js';
import { tool } from '../../test-support/tools.js';
import { memoryBits } from '../design.js';
import { generate } from '../generate.js';
import { portsOf } from '../modules/module.js';
import { deliver } from './files.js';

const core = generate({ ...CORES.tight, name: 'on', axiLite: true, clockMHz: 62.5, reset: 'async-low' });
const files = new Map(deliver(core).map(({ path, text }) => [path, text]));

test('run-time keys change nothing, so the saved config delivers the same files', () => {
  const saved = JSON.parse(files.get('on.config.json'));
  expect(deliver(generate({ ...saved, segByteLimit: 100, dcStop: true }))).toEqual(deliver(core));
});

test('the FuseSoC core and the file list name the delivered files', () => {
  expect(files.get('on.core')).toMatch(/^CAPI=2:\n/);
  const { name, filesets, targets } = parse(files.get('on.core'), { version: '1.1' });
  expect([name, targets.default.toplevel, targets.sim.toplevel]).toEqual(['::on:0', 'on_axil', 'on_tb']);
  expect(filesets.rtl.files).toEqual(files.get('on.f').trim().split('\n'));
  const named = Object.values(filesets).flatMap((set) =>
    set.files.map((file) => (file.at ? file : Object.keys(file)[0])),
  );
  expect(named.sort()).toEqual(
    [...files.keys()].filter((path) => /\.(v|hex|sdc|xdc|tcl)$/.test(path)).sort(),
  );
});

test('the datasheet has the ports and the memory that Yosys finds', () => {
  const folder = scratch(core.files);
  const log = tool(
    folder,
    'yosys',
    '-p',
    'hierarchy -top on; proc -norom; flatten; stat; write_json a.json',
    ...core.files.keys(),
  );
  const { ports } = JSON.parse(fs.readFileSync(`${folder}/a.json`, 'utf8')).modules.on;
  const rows = [
    ...files
      .get('on.datasheet.md')
      .split('## Registers')[0]
      .matchAll(/^\| (\w+) \| (in|out) \| (\d+) /gm),
  ];
  expect(rows.map(([, name, way, bits]) => [name, `${way}put`, Number(bits)])).toEqual(
    Object.entries(ports).map(([name, { direction, bits }]) => [name, direction, bits.length]),
  );
  expect(log).toMatch(new RegExp(`\\b${memoryBits(core)}\\b`));
  expect(files.get('on.datasheet.md')).toContain(`(${memoryBits(core)} bits)`);
  expect(files.get('on.datasheet.md')).toContain('asynchronous and active low');
});

test.skipIf(!fs.existsSync(DEFAULT_LIBERTY)).each(['sdc', 'xdc'])(
  'OpenSTA reads the %s and finds every port',
  (kind) => {
    const small = generate({
      ...PACKET_CONFIGS.bit,
      core: 'pocket-mask',
      inputBits: 8,
      name: 'x',
      clockMHz: 62.5,
    });
    const folder = scratch({
      'run.tcl': `read_liberty ${DEFAULT_LIBERTY}; read_verilog shell.vg; link_design x; read_sdc x.${kind}; write_sdc out.sdc`,
    });
    writeCore(folder, small);
    const ports = portsOf(small, 'x');
    const declared = ports.map(
      ({ name, isInput, bits }) =>
        `${isInput ? 'input' : 'output'} ${bits > 1 ? `[${bits - 1}:0]` : ''} ${name};`,
    );
    fs.writeFileSync(
      `${folder}/shell.vg`,
      `module x (${ports.map(({ name }) => name)});\n${declared.join('\n')}\nendmodule\n`,
    );
    expect(tool(folder, 'sta', '-no_splash', '-exit', 'run.tcl')).toBe('');
    const read = fs.readFileSync(`${folder}/out.sdc`, 'utf8');
    expect(read).toMatch(/create_clock .*-period 16\.0+ /);
    expect(read.match(/set_input_delay 3\.20* .*s_axis_tdata/g)?.length).toBe(kind === 'sdc' ? 8 : undefined);
    expect(read.match(/set_output_delay/g)?.length).toBe(kind === 'sdc' ? 37 : undefined);
    expect(fs.readFileSync(`${folder}/x.${kind}`, 'utf8')).not.toMatch(/all_(in|out)puts/);
  },
);

test('the C header compiles, with the offsets and masks of the registers', () => {
  const checks = [
    'ON_STATUS_OFFSET == 0',
    'ON_STATUS_FRAME_ERROR_MASK == 2',
    'ON_CFG_HEIGHT_OFFSET == 8',
    'ON_CFG_HEIGHT_MASK == 0xffffffffu',
    'ON_CFG_WIDTH_RESET == 64',
    'ON_MAX_SEGMENT_BYTES > 16 * 64 * 12 / 8',
  ];
  expect(files.get('on_regs.h')).toMatch(/stageStop less one.*\n#define ON_CFG_STAGE_STOP_OFFSET/);
  const folder = scratch({
    'on_regs.h': files.get('on_regs.h'),
    'use.c': `#include "on_regs.h"\n${checks.map((check) => `_Static_assert(${check}, "");`).join('\n')}\n`,
  });
  expect(tool(folder, 'gcc', '-std=c11', '-Wall', '-Wpedantic', '-fsyntax-only', 'use.c')).toBe('');
});

test.each(EVERY_MODULE)('the datasheet of %j has no blank cell, and has its diagrams', (config) => {
  const { text } = deliver(generate(config)).find(({ path }) => path.endsWith('.datasheet.md'));
  expect(text).not.toMatch(/\| +\||undefined|NaN/);
  expect(text).toMatch(/## Blocks\n\n```text\n *(s_axis|vid)[^]*\+-+\+[^]*## Timing[^]*\nclk +\/‾/);
});

test("with presetRegisters the config's run-time keys are saved, and are the reset values", () => {
  const keys = { segByteLimit: 400, stageStop: 2, width: 40, height: 33 };
  const preset = generate({ ...core.config, ...keys, presetRegisters: true });
  const texts = new Map(deliver(preset).map(({ path, text }) => [path, text]));
  for (const value of [
    'SEG_BYTE_LIMIT_RESET 400u',
    'STAGE_STOP_RESET 1u',
    'WIDTH_RESET 40u',
    'HEIGHT_RESET 33u',
  ])
    expect(texts.get('on_regs.h')).toContain(value);
  expect(deliver(generate(JSON.parse(texts.get('on.config.json'))))).toEqual(deliver(preset));
  expect(() => generate({ ...CORES.tight, presetRegisters: true })).toThrow(/set axiLite too/);
});

test('a core with no settings has no wrapper', () => {
  expect(() => generate({ core: 'pot-lut', theta: 9, axiLite: true })).toThrow(/pot-lut has no cfg_ ports/);
});
