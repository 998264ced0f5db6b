import { expect, test } from 'vitest';
import { CORES, PACKETIZED } from '../test-support/cores.js';
import {
  currentVerilator,
  delivered,
  HAS_CURRENT_VERILATOR,
  IS_QUICK,
  runWith,
  spoil,
} from '../test-support/ecosystem.js';

const long = test.skipIf(IS_QUICK || !HAS_CURRENT_VERILATOR);

/** Runs the delivered testbench with the delivered assertions bound into the core. */
function simulate({ folder, top }) {
  const flags = '--binary --assert -Wno-lint -MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0 -j 0 -o run';
  const sources = `--top-module ${top}_tb tb/${top}_assertions.sv -f ${top}.f tb/${top}_tb.v`;
  const build = runWith(currentVerilator(), folder, 'verilator', ...`${flags} ${sources}`.split(' '));
  expect(build.status, build.log).toBe(0);
  return runWith('', folder, 'obj_dir/run');
}

long.each([PACKETIZED.bytes, { ...PACKETIZED.cube, input: 'video', lineBlank: 400, rateControl: true }])(
  'they hold in the testbench of %j',
  (config) => {
    expect(simulate(delivered(config))).toMatchObject({ status: 0, log: expect.stringMatching(/^PASS$/m) });
  },
);

long.each([
  ['a FIFO was written while it was full', 'x.v', /\.wr_en\(.*?\),/, ".wr_en(1'b1),"],
  ['the core dropped valid', 'x_fifo.v', '|count_q || (out_valid && !out_ready)', 'rd_en'],
  ['the core changed a beat', 'x_ram.v', 'if (rd_en) rd_data', 'rd_data'],
])('they say that %s', (message, file, from, to) => {
  const core = delivered({ ...CORES.tiny, core: 'line-fifo', name: 'x' });
  spoil(core.folder, file, from, to);
  // The testbench would otherwise stop at the wrong beat, before an assertion saw it.
  spoil(core.folder, 'tb/x_tb.v', '$fatal(1);', ';');
  expect(simulate(core).log).toContain(message);
});
