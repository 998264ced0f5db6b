// `make mutation`: how many single changes to the generated Verilog the benches catch.
import { createHash } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { printHeading, printRow } from '../bench/table.js';
import { generate } from '../generators/generate.js';
import { namesIn, readExcuses } from '../test-support/excuses.js';
import { instrument } from '../test-support/instrument.js';
import { JUDGED_CORES, judgedFiles } from '../test-support/judged-cores.js';
import { isEquivalent, mutantsOf, withMutants } from '../test-support/mutants.js';

vi.mock('./dut.js', async (real) =>
  (await import('../test-support/instrument.js')).instrumented(await real()),
);

const MUTANTS = 300;
const [excuses, rare] = [readExcuses('surviving.yaml'), readExcuses('rare.yaml')];
const names = (list, { judged, text }) => namesIn(list, judged).includes(text);

// Every possible mutant is as likely to be drawn as any other. Its lot is a hash of its name, so a change elsewhere leaves it as it is.
const possible = JUDGED_CORES.flatMap((judged) => {
  const core = generate(judged.config);
  const mutants = judgedFiles(judged, core).flatMap((file) => mutantsOf(file, core.files.get(file)));
  const lot = (text) =>
    createHash('sha256')
      .update(`${process.env.SEED ?? 1} ${judged.name} ${text}`)
      .digest('hex');
  return mutants.map((mutant) => ({ ...mutant, judged, lot: lot(mutant.text) }));
});
const drawn = possible.toSorted((a, b) => (a.lot < b.lot ? -1 : 1)).slice(0, MUTANTS);
const tried = [...new Set([...drawn, ...possible.filter((mutant) => names([...excuses, ...rare], mutant))])];
const [caught, equivalent] = [new Set(), new Set()];

test('every mutant that is named exists', () => {
  const exists = ({ core, name }) =>
    possible.some(({ judged, text }) => judged.name === core && text === name);
  expect([...excuses, ...rare].filter((entry) => !exists(entry))).toEqual([]);
});

test.each(JUDGED_CORES.filter((judged) => tried.some((mutant) => mutant.judged === judged)))(
  '$name: the mutants that survive are those that are excused',
  { timeout: 3_600_000 },
  async (judged) => {
    const core = generate(judged.config);
    const mutants = tried.filter((mutant) => mutant.judged === judged);
    instrument.files = withMutants(core.files, mutants);
    async function runBenches(number) {
      instrument.options = () => ({ plusargs: [`mutant=${number}`] });
      for (const bench of judged.benches) await bench(core);
    }

    // Were the design to fail with no mutant picked, every mutant would seem caught.
    await runBenches(0);
    for (const [i, mutant] of mutants.entries()) await runBenches(i + 1).catch(() => caught.add(mutant));
    // And were Yosys to find anything equivalent, no mutant would survive.
    const controls = mutants.filter((mutant) => caught.has(mutant)).slice(0, 4);
    expect(controls.filter((mutant) => isEquivalent(core.files, mutant))).toEqual([]);

    const others = mutants.filter((mutant) => !caught.has(mutant));
    for (const mutant of others)
      if (!names(rare, mutant) && isEquivalent(core.files, mutant)) equivalent.add(mutant);
    const survivors = others.filter((mutant) => !equivalent.has(mutant)).map(({ text }) => text);
    expect(survivors.sort()).toEqual(namesIn(excuses, judged).sort());
  },
);

test('of those that are drawn and not proved equivalent, at least 95% are caught', () => {
  const [hits, harmless] = [caught, equivalent].map(
    (set) => drawn.filter((mutant) => set.has(mutant)).length,
  );
  printHeading(`${MUTANTS} mutants of ${possible.length}: ${hits} caught, ${harmless} proved equivalent`, [
    'survivor',
    'why',
  ]);
  for (const { judged, text } of drawn.filter((mutant) => !caught.has(mutant) && !equivalent.has(mutant)))
    printRow([
      `${judged.name}: ${text}`,
      excuses.find(({ core, name }) => core === judged.name && name === text)?.why ?? '',
    ]);
  expect(hits / (MUTANTS - harmless)).toBeGreaterThanOrEqual(0.95);
});
