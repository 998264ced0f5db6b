// Faults that random cubes miss. Each has a bench of its own, which must pass without the fault and fail with it.
import { expect, test, vi } from 'vitest';
import { generate } from '../generators/generate.js';
import { instrument } from '../test-support/instrument.js';
import { JUDGED_CORES } from '../test-support/judged-cores.js';
import { checkClampedSteps, checkSpecks } from '../test-support/rare-cubes.js';

vi.mock('./dut.js', async (real) =>
  (await import('../test-support/instrument.js')).instrumented(await real()),
);

test.each([
  [
    'multispectral',
    checkSpecks,
    'multispectral_dc_coder.v',
    [[/(?<=5'b00001: depth_length = )4'd1/, "4'd0"]],
  ],
  [
    'pot, original',
    checkClampedSteps,
    'pot_statistics.v',
    [
      [/(?<=\? )18'd131071/, "18'd131070"],
      [/(?<=\? )-18'd131071/, "-18'd131070"],
      [/(?<=< \$signed\()-21'd131071/, "-21'd131072"],
    ],
  ],
])('the rare faults of %s are caught', { timeout: 900_000 }, async (name, bench, file, faults) => {
  const core = generate(JUDGED_CORES.find((judged) => judged.name === name).config);
  const switched = faults.reduce(
    (verilog, [place, wrong], i) =>
      verilog.replace(place, (right) => `(fault == ${i + 1} ? ${wrong} : ${right})`),
    core.files.get(file),
  );
  const picker = 'integer fault;\ninitial if (!$value$plusargs("fault=%d", fault)) fault = 0;';
  instrument.files = new Map(core.files).set(
    file,
    switched.replace(/^\);$/m, () => `);\n${picker}`),
  );
  function run(fault) {
    instrument.options = () => ({ plusargs: [`fault=${fault}`] });
    return bench(core);
  }

  await run(0);
  for (const [i, [, wrong]] of faults.entries()) await expect(run(i + 1), wrong).rejects.toThrow(/expected/);
});
