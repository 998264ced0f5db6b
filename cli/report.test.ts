import fs from 'node:fs';
import path from 'node:path';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../generators/package-root.js';
import { scratch } from '../test-support/folders.js';
import { workspace } from '../test-support/workspace.js';

const files = { 'c.yaml': 'core: line-fifo\nbitDepth: 16\nmaxWidth: 1000\n', 'bad.lib': 'cells' };

test('report needs only Node, and writes each form with its tool', () => {
  const { cwd, run, read } = workspace(files);
  const { json } = run('report c.yaml --target ice40 -o out --netlist --json', { PATH: cwd });
  expect(json).toMatchObject({ target: 'ice40', ramBlocks: 5, memoryBits: 17000, criticalPathNs: null });
  expect(json.notes.join()).toMatch(/apt-get install nextpnr-ice40/);
  expect(JSON.parse(read('out/line_fifo.ice40.json'))).toEqual(json);
  expect(read('out/line_fifo.ice40.netlist.v').toString()).toMatch(/SB_RAM40_4K/);
  const terminal = run('report c.yaml --target ice40 --no-timing').stdout;
  expect(terminal).toMatch(/RAM blocks +5 +15\.6% of 32/);
  for (const form of [terminal, read('out/line_fifo.ice40.md'), read('out/line_fifo.ice40.html')])
    expect(form.toString()).toContain(`${json.tools[0].version} measured the resources`);
});

test.each([
  ['report c.yaml -o out', 2, /--target/],
  ['report c.yaml --target virtex -o out', 2, /xc7, xcu/],
  ['report c.yaml --target xc7 --device hx8k -o out', 2, /xc7 has XC7A100T/],
  ['report c.yaml --target xc7 --liberty bad.lib -o out', 2, /asic target only/],
  ['report c.yaml --target asic --liberty bad.lib -o out', 2, /bad\.lib: it is not a Liberty file/],
  ['report c.yaml --target asic --liberty none.lib -o out', 2, /cannot read none\.lib/],
  ['report c.yaml --target asic --netlist -o out', 2, /stand-ins/],
  ['report c.yaml --target xc7 -o c.yaml', 2, /not a folder/],
  ['report c.yaml --target xc7 --yosys ./none -o out', 3, /did not run as Yosys/],
  ['report c.yaml --target nanoxplore --yosys ./old -o out', 3, /Yosys failed:\nERROR: No such command/],
  ['report c.yaml --target xc7 --route -o out', 2, /route is for the targets ecp5 and ice40/],
  ['report c.yaml --target ecp5 --route --no-timing -o out', 2, /turned off/],
  ['report c.yaml --target ecp5 --seed 2 -o out', 2, /ask for route too/],
  ['report c.yaml --target ecp5 --route --seed 0 -o out', 2, /Allowed: 1 to/],
  ['fusesoc c.yaml', 2, /not a generator input/],
])('%s exits %i and writes nothing', (line, status, message) => {
  const { cwd, run, list } = workspace(files);
  const old = '#!/bin/sh\n[ "$1" = -V ] && echo Yosys 0.9 && exit\necho ERROR: No such command; exit 1\n';
  fs.writeFileSync(path.join(cwd, 'old'), old, { mode: 0o755 });
  const before = list();
  expect(run(line)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(list()).toEqual(before);
});

test.each([
  ['ecp5', /nextpnr-ecp5 is not on the PATH[^]*apt-get install python3-venv/],
  ['ice40', /apt-get install nextpnr-ice40/],
])('--route for %s with no router exits 3, and says how to get one', (target, message) => {
  const { cwd, run } = workspace(files);
  const result = run(`report c.yaml --target ${target} --route`, { PATH: cwd, CCSDS_RTL_PYTHON: '' });
  expect(result).toMatchObject({ status: 3, stderr: expect.stringMatching(message) });
});

test('called as FuseSoC calls a generator, it leaves a core of the name that was asked for', () => {
  const { interpreter, command } = parse(fs.readFileSync(packagePath('ccsds-rtl.core'), 'utf8')).generators
    .ccsds_rtl;
  const input = {
    gapi: '1.0',
    vlnv: '::board-fifo:1.2',
    files_root: scratch(files),
    parameters: { config: 'c.yaml', name: 'delay' },
  };
  const cwd = scratch({ 'input.yml': JSON.stringify(input) });
  expect(spawnSync(interpreter, [packagePath(command), path.join(cwd, 'input.yml')], { cwd }).status).toBe(0);
  const { name, filesets } = parse(fs.readFileSync(path.join(cwd, 'delay.core'), 'utf8'));
  expect(name).toBe(input.vlnv);
  expect(fs.readFileSync(path.join(cwd, filesets.rtl.files.at(-1)), 'utf8')).toContain(
    '1000 samples of 16 bits',
  );
});

test('a mask that FuseSoC writes with no quotes keeps its digits', () => {
  const parameters = 'parameters:\n  core: pocket-mask\n  name: m\n  packetBits: 16\n  initialMask: 0089\n';
  const { run, read } = workspace({
    'input.yml': `gapi: '1.0'\nvlnv: '::m:0'\nfiles_root: .\n${parameters}`,
  });
  expect(run('fusesoc input.yml').status).toBe(0);
  expect(JSON.parse(read('m.config.json')).initialMask).toBe('0089');
});
