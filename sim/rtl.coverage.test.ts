// `make coverage`: Verilator's line and toggle coverage of the generated Verilog.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { printHeading, printRow } from '../bench/table.js';
import { generate } from '../generators/generate.js';
import { readPoints, share } from '../test-support/coverage.js';
import { namesIn, readExcuses, toldApart } from '../test-support/excuses.js';
import { instrument } from '../test-support/instrument.js';
import { JUDGED_CORES, judgedFiles } from '../test-support/judged-cores.js';

vi.mock('./dut.js', async (real) =>
  (await import('../test-support/instrument.js')).instrumented(await real()),
);

const excuses = readExcuses('unreached.yaml');
const results = new Map();
const ofKind = (points, wanted) => points.filter(({ kind }) => kind === wanted);

test.each(JUDGED_CORES)(
  '$name: every block is reached, or explained',
  { timeout: 1_800_000 },
  async (judged) => {
    const core = generate(judged.config);
    const folder = path.join('build', 'coverage', judged.name.replace(/\W+/g, '-'));
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true });
    let runs = 0;
    instrument.options = () => ({ coverage: path.resolve(folder, `${runs++}.dat`) });
    for (const bench of judged.benches) await bench(core);

    const files = judgedFiles(judged, core);
    const points = readPoints(folder).filter(({ file }) => files.includes(file));
    results.set(judged.name, points);
    const blocks = ofKind(points, 'line').sort((a, b) => a.line - b.line);
    const names = toldApart(
      blocks.map(
        ({ file, line, what }) => `${file}: ${what}: ${core.files.get(file).split('\n')[line - 1].trim()}`,
      ),
    );
    // An excuse for a block that is reached, or gone, fails too.
    expect(names.filter((_, i) => !blocks[i].hit).sort()).toEqual(namesIn(excuses, judged).sort());
  },
);

test('every excuse is for a core that is judged', () =>
  expect(excuses.filter(({ core }) => !JUDGED_CORES.some(({ name }) => name === core))).toEqual([]));

test('line coverage is at least 98%', () => {
  const all = [...results.values()].flat();
  printHeading('Coverage', ['core', 'blocks and branches reached', 'bits toggled']);
  for (const [name, points] of [...results, ['all', all]])
    printRow([name, share(ofKind(points, 'line')), share(ofKind(points, 'toggle'))]);
  const lines = ofKind(all, 'line');
  expect(lines.filter(({ hit }) => hit).length / lines.length).toBeGreaterThanOrEqual(0.98);
});
