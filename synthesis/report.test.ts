import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIBERTY, FPGA_TARGETS } from '../constraints/targets.js';
import { memoryBits } from '../generators/design.js';
import { generate } from '../generators/generate.js';
import { scratch } from '../test-support/folders.js';
import { tool } from '../test-support/tools.js';
import { reportHtml } from './forms/html.js';
import { reportMarkdown } from './forms/markdown.js';
import { readHierarchy } from './hierarchy.js';
import { report } from './report.js';

const fifo = { core: 'line-fifo', bitDepth: 16, maxWidth: 1000 };
const mask = { core: 'pocket-mask', packetBits: 800, inputBits: 8 };

test.each(Object.keys(FPGA_TARGETS))(
  'on %s a line goes to block RAM, and every cell is priced',
  async (target) => {
    const result = await report(fifo, { target, timing: false });
    expect(result).toMatchObject({
      latches: 0,
      dsps: 0,
      criticalPathNs: null,
      memoryBits: memoryBits(generate(fifo)),
      device: { fits: true },
    });
    expect(result.memories).toEqual([
      { path: 'u_fifo.u_ram', width: 17, depth: 1000, mappedTo: 'block RAM' },
    ]);
    // Two addresses and a count of ten bits each, at the least.
    expect(result.flipFlops).toBeGreaterThanOrEqual(30);
    expect(result.luts).toBeGreaterThan(10);
    const unpriced = Object.keys(result.cells).filter(
      (type) => !FPGA_TARGETS[target].cells.some(([pattern]) => pattern.test(type)),
    );
    expect(unpriced.filter((type) => !/CARRY|MUX|PFUMX|BUF/.test(type))).toEqual([]);
  },
);

test("with a native Yosys, the counts are those of Yosys's own statistics", async () => {
  let netlist = '';
  const result = await report(mask, {
    target: 'ice40',
    yosys: 'yosys',
    timing: false,
    onNetlist: (text) => (netlist = text),
  });
  expect(result.tools).toEqual([
    { name: 'Yosys', version: /[\d.]+/.exec(tool('.', 'yosys', '-V'))[0], measured: 'resources' },
  ]);
  const count = (type) => netlist.match(new RegExp(`^  ${type}`, 'gm')).length;
  expect(result).toMatchObject({
    luts: count('SB_LUT4'),
    flipFlops: count('SB_DFF'),
    ramBlocks: count('SB_RAM'),
  });
  const schedule = result.modules.find(({ path }) => path === 'u_schedule');
  expect(schedule.module).toBe('pocket_mask_schedule');
  expect(schedule.flipFlops).toBeGreaterThanOrEqual(16);
  expect(schedule.flipFlops).toBeLessThan(result.flipFlops);
});

test('latches are counted', () => {
  const folder = scratch({ 'a.v': 'module a(input e, d, output reg q); always @* if (e) q = d; endmodule' });
  tool(folder, 'yosys', '-q', '-p', 'hierarchy -top a; proc; write_json a.json', 'a.v');
  expect(readHierarchy(JSON.parse(fs.readFileSync(`${folder}/a.json`, 'utf8')).modules, 'a').latches).toBe(1);
});

test('nextpnr times a path between signals of the RTL, and a second run is from the cache', async () => {
  const first = await report(fifo, { target: 'ice40' });
  expect(first.tools[1].name).toBe('nextpnr-ice40');
  expect(first.criticalPathNs).toBeGreaterThan(2);
  expect(first.criticalPathNs).toBeLessThan(20);
  for (const end of ['from', 'to']) expect(first.criticalPath[end]).toMatch(/^(u_fifo\.|[sm]_axis_|rst)/);
  expect(await report(fifo, { target: 'ice40', onStep: () => expect.unreachable() })).toEqual(first);
});

test('a route gives the clock, the rate at that clock, and parts that add up to the path', async () => {
  const result = await report(fifo, { target: 'ice40', route: true, seed: 2 });
  const { seed, clockMHz, peakSamplesPerSecond, byModule } = result.route;
  expect(seed).toBe(2);
  expect(clockMHz).toBeCloseTo(1000 / result.criticalPathNs, 1);
  expect(peakSamplesPerSecond).toBeCloseTo(1e6 * clockMHz, 0);
  const total = byModule.reduce((sum, { logicNs, wireNs }) => sum + logicNs + wireNs, 0);
  expect(total).toBeCloseTo(result.criticalPathNs, 1);
  expect(reportMarkdown(result)).toMatch(/with seed 2: .* million samples a second/);
});

test('a core too large for the device is reported with no timing', async () => {
  const result = await report({ ...fifo, maxWidth: 16000 }, { target: 'ice40' });
  expect(result).toMatchObject({ criticalPathNs: null, device: { fits: false } });
  expect(reportMarkdown(result)).toContain('It does not fit the iCE40HX8K.');
});

describe.skipIf(!fs.existsSync(DEFAULT_LIBERTY))('asic, where the OSU cells are installed', () => {
  test('the RAM is a macro: it adds no area', async () => {
    const [narrow, wide] = await Promise.all(
      [1, 16].map((bitDepth) => report({ ...fifo, bitDepth }, { target: 'asic' })),
    );
    expect(wide).toMatchObject({ ramBlocks: 1, flipFlops: narrow.flipFlops, technology: 'osu018_stdcells' });
    expect(wide.area / narrow.area).toBeCloseTo(1, 0);
    expect(wide.criticalPathNs).toBeGreaterThan(0.5);
    expect(wide.criticalPath.to).toMatch(/^u_fifo\./);
  });

  test("a library's own units apply, and its name and path stay text", async () => {
    const name = '<img src=x>|*$x[exec]';
    const text = fs
      .readFileSync(DEFAULT_LIBERTY, 'utf8')
      .replace(/library *\(\w+\)/, `library("${name}")`)
      .replace('"1ns"', '"100ps"');
    const liberty = `${scratch({ 'a b; $[c].lib': text })}/a b; $[c].lib`;
    const [usual, fast] = [
      await report(fifo, { target: 'asic' }),
      await report(fifo, { target: 'asic', liberty }),
    ];
    expect(fast.criticalPathNs).toBeLessThan(usual.criticalPathNs / 5);
    expect(fast.technology).toBe(name);
    expect(reportHtml(fast)).toContain('&lt;img src');
    expect(reportHtml(fast)).not.toMatch(/<img|<script|https?:/);
    expect(reportMarkdown(fast)).toContain('\\<img src=x\\>\\|\\*\\$x\\[exec\\]');
  });
});
