import fs from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_LIBERTY } from '../../constraints/targets.js';
import { writeCore } from '../../formats/core-folder.js';
import { scratch } from '../../test-support/folders.js';
import { compileTestbench } from '../../test-support/testbench.js';
import { expectClean, tool } from '../../test-support/tools.js';
import { deliver } from '../delivery/files.js';
import { registerMap } from '../delivery/registers.js';
import { memoryBits } from '../design.js';
import { generate } from '../generate.js';

const CAMERA = { bitDepth: 12, maxWidth: 1024, input: 'video' };
const SMALL = { core: 'dwt', bitDepth: 8, maxWidth: 19, input: 'video' };

test("the FIFO counts as memory, with its code's bits", () => {
  const added = (ecc) =>
    memoryBits(generate({ ...SMALL, ecc })) - memoryBits(generate({ ...SMALL, ecc, input: 'axis' }));
  expect([added('none'), added('secded')]).toEqual([64 * 11, 64 * 18]);
});

test.each([{ videoMHz: 120 }, { lineBlank: 3 }, { frameBlankLines: 2 }, { outputBits: 8 }])(
  'with %j it refuses, and each remedy is the least that does',
  (keys) => {
    const config = { ...CAMERA, maxWidth: 200, ...keys };
    let message = '';
    try {
      generate(config);
    } catch (error) {
      ({ message } = error);
    }
    const remedies = [...message.matchAll(/(\w+) ([\d.]+) or (more|less)/g)];
    expect(remedies.length).toBeGreaterThanOrEqual(3);
    for (const [, key, value, side] of remedies) {
      const step = (key.endsWith('MHz') ? 0.1 : 1) * (side === 'more' ? -1 : 1);
      const changed = (to) => ({ videoMHz: 100, ...config, [key]: to });
      expect(() => generate(changed(Number(value)))).not.toThrow();
      expect(() => generate(changed(Number((Number(value) + step).toFixed(1))))).toThrow(/cannot keep up/);
    }
  },
);

test.each(['pot', 'multispectral'])('%s needs more blanking for more bands', (core) => {
  expect(() => generate({ ...CAMERA, bitDepth: 8, core, bands: 30 })).toThrow(/lineBlank \d+ or more/);
  expect(generate({ ...CAMERA, bitDepth: 8, core, bands: 1, lineBlank: 40 }).memories.at(-1).name).toMatch(
    /sensor/,
  );
});

test('the constraints, the datasheet and the registers know of the sensor', () => {
  const core = generate({ ...SMALL, videoMHz: 40, axiLite: true });
  const text = (ending) => deliver(core).find(({ path }) => path.endsWith(ending)).text;
  for (const kind of ['.sdc', '.xdc']) {
    expect(text(kind)).toContain('create_clock -name vid_clk -period 25.000');
    expect(text(kind).match(/^set_max_delay.* 10\.000 /gm)).toHaveLength(2);
    expect(text(kind)).not.toMatch(/-clock clk .*vid_/);
  }
  expect(text('.datasheet.md')).toMatch(/Two clocks[^]*\nvid_frame [^]*## The sensor/);
  expect(registerMap(core, core.config).flags).toContainEqual(
    expect.objectContaining({ name: 'status_overflow', bit: 6 }),
  );
});

test.skipIf(!fs.existsSync(DEFAULT_LIBERTY))(
  'OpenSTA reads the SDC, with both clocks and the limits between them',
  () => {
    const core = generate({ ...SMALL, videoMHz: 40 });
    const { ports } = core.modules.dwt;
    const declared = ports.map(
      ({ name, isInput, bits }) =>
        `${isInput ? 'input' : 'output'} ${bits > 1 ? `[${bits - 1}:0]` : ''} ${name};`,
    );
    const folder = scratch({
      'shell.vg': `module dwt (${ports.map(({ name }) => name)});\n${declared.join('\n')}\nendmodule\n`,
      'run.tcl': `read_liberty ${DEFAULT_LIBERTY}; read_verilog shell.vg; link_design dwt; read_sdc dwt.sdc; write_sdc out.sdc`,
    });
    writeCore(folder, core);
    expect(tool(folder, 'sta', '-no_splash', '-exit', 'run.tcl')).toBe('');
    const read = fs.readFileSync(`${folder}/out.sdc`, 'utf8');
    expect(read.match(/^(create_clock|set_max_delay)/gm)).toHaveLength(4);
    expect(read.match(/^set_input_delay 5\.0* .*vid_clk.*vid_/gm)).toHaveLength(3 + 8);
  },
);

test.each([
  { reset: 'sync-high', videoMHz: 13 },
  { reset: 'sync-low', pixelsPerClock: 4, bitDepth: 5, videoMHz: 230, lineBlank: 40 },
  { reset: 'async-high', ecc: 'secded', axiLite: true },
  { reset: 'async-low', core: 'pot', bands: 3, training: 'external' },
])('it is clean, and its testbench passes, with %j', (keys) => {
  const { files } = generate({ ...SMALL, ...keys });
  expectClean(scratch(files), [...files.keys()]);
  const { warnings, run } = compileTestbench({ ...SMALL, ...keys });
  expect(warnings).toBe('');
  expect(run().stdout).toMatch(/PASS\n$/);
});
