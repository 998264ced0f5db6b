import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../generators/package-root.js';
import { CORES, PACKET_CONFIGS, POT_CONFIGS } from '../test-support/cores.js';
import { cases, delivered, python, runWith, spoil } from '../test-support/ecosystem.js';
import { scratch } from '../test-support/folders.js';

const fusesoc = (folder, line, ...roots) =>
  runWith(
    python().bin,
    folder,
    'fusesoc',
    ...['.', ...roots].flatMap((root) => ['--cores-root', root]),
    ...line.split(' '),
  );
const passed = (text) => ({ status: 0, log: expect.stringMatching(text) });

const MASK = { ...PACKET_CONFIGS.narrow, core: 'pocket-mask', name: 'on' };

describe.each(
  cases([MASK], [{ ...CORES.tiny, core: 'dwt', axiLite: true }, PACKET_CONFIGS.odd, POT_CONFIGS[2]]),
)('%j', (config) => {
  test('sim passes, and lint has nothing to say', () => {
    const { folder, top } = delivered(config);
    expect(fusesoc(folder, `run --target sim ${top}`)).toMatchObject(passed(/^PASS$/m));
    const lint = fusesoc(folder, `run --target lint ${top}`);
    expect(lint).toMatchObject(passed(/verilator/));
    expect(lint.log).not.toContain('%Warning');
  });

  test('synth writes a netlist of LUTs', () => {
    const { folder, top, outermost } = delivered(config);
    expect(fusesoc(folder, `run --work-root work --target synth ${top}`)).toMatchObject({ status: 0 });
    const { modules } = JSON.parse(fs.readFileSync(path.join(folder, 'work', `${top}_0.json`), 'utf8'));
    expect(Object.keys(modules)).toContain(outermost);
    const cells = Object.values(modules).flatMap((module) => Object.values(module.cells));
    expect(cells.map(({ type }) => type)).toContain('LUT6');
  });
});

test('sim and lint fail on a core that is broken', () => {
  const { folder } = delivered(MASK);
  spoil(folder, 'on_ram.v', 'rd_data <= words[rd_addr]', "rd_data <= 1'b0");
  expect(fusesoc(folder, 'run --target sim on').status).toBe(1);
  expect(fusesoc(folder, 'run --target lint on')).toMatchObject({
    status: 1,
    log: expect.stringContaining('%Warning-WIDTH'),
  });
});

test("the manual's own core generates ours, with its key in place of the config's", () => {
  const manual = fs.readFileSync(packagePath('docs/using/integration.md'), 'utf8');
  const [config, payload] = [...manual.split('## FuseSoC')[1].matchAll(/```yaml\n([^`]*)```/g)];
  const folder = scratch({ 'telemetry.yaml': config[1], 'payload.core': payload[1] });
  // FuseSoC would search all of a checkout for cores, so it gets what a package has of it.
  const library = scratch({ 'ccsds-rtl.core': fs.readFileSync(packagePath('ccsds-rtl.core')) });
  fs.symlinkSync(packagePath('dist'), path.join(library, 'dist'));

  expect(fusesoc(folder, 'run --work-root work --target lint payload', library)).toMatchObject({ status: 0 });
  const written = fs.readdirSync(folder, { recursive: true }).find((name) => name.endsWith('/telemetry.v'));
  expect(written).toBeDefined();
  spoil(folder, 'payload.core', "'0089'", "'89'");
  expect(fusesoc(folder, 'run --clean --work-root work --target lint payload', library)).toMatchObject({
    status: 1,
    log: expect.stringContaining('initialMask'),
  });
});
