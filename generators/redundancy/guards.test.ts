import { describe, expect, test, vi } from 'vitest';
import { FPGA_TARGETS } from '../../constraints/targets.js';
import { CORES, EXTERNAL_CORES, PACKETIZED } from '../../test-support/cores.js';
import {
  expectAllTripled,
  expectCopiesKept,
  expectSoundParity,
  keptCopies,
} from '../../test-support/redundancy.js';
import { generate } from '../generate.js';
import { takeBanks } from './banks.js';
import { parseModule } from './clocked-blocks.js';
import * as payload from './payload.js';

const FIFO = { ...CORES.tight, core: 'line-fifo' };
const WITH_OPTIONS = [
  PACKETIZED.bytes,
  { ...CORES.tight, core: 'dwt', input: 'video', columnCorrection: true },
  { ...EXTERNAL_CORES.pot, training: 'previous-region', reset: 'async-high' },
];

describe.each(WITH_OPTIONS)('%j', (config) => {
  test('has every flip-flop in three copies with triple', () => expectAllTripled(config));

  test('is clean with parity, and its memory is counted right', () => expectSoundParity(config));
});

test('the largest cores can be guarded, and each template whose payload is named has some', () => {
  const leftAlone = vi.spyOn(payload, 'isPayload');
  for (const config of [EXTERNAL_CORES.cube, { ...CORES.float, coders: 2, columnCorrection: true }])
    generate({ ...config, redundancy: 'parity' });
  const { calls, results } = leftAlone.mock;
  const templates = calls.filter((_, i) => results[i].value).map(([template]) => template);
  expect(new Set(templates)).toEqual(new Set(Object.keys(payload.PAYLOAD)));
});

test.each(['parity', 'triple'])('Yosys keeps the copies of %s', (redundancy) =>
  expectCopiesKept({ ...FIFO, redundancy }, FPGA_TARGETS.ice40.synthesis),
);

test('without the attribute that asks it to, Yosys merges the copies', async () => {
  const core = generate({ ...FIFO, redundancy: 'triple' });
  const files = new Map([...core.files].map(([name, text]) => [name, text.replace('(* keep *)', '')]));
  const { inUse, kept } = await keptCopies({ ...core, files }, FPGA_TARGETS.ice40.synthesis);
  expect([inUse > 0, kept]).toEqual([true, 0]);
});

test.each([
  ['always @(posedge clk) a_q = 1;', /may hold only .*: always/],
  ['always @(negedge clk) a_q <= 1;', /rising edge/],
  ['always @(posedge clk) c_q <= 1;', /c_q must be a reg/],
  ['always @(posedge clk) words[0] <= 1;', /words .* no array/],
  ['always @(posedge clk) if (rst) a_q <= 0; else b_q <= 1;', /b_q .* is not reset/],
  ['always @(posedge clk) if (rst) a_q[0] <= 0; else a_q <= 1;', /as a whole/],
])('%s is an error, and no register is passed over in silence', (block, message) => {
  const verilog = `module m;\nreg [1:0] a_q, b_q;\nreg words [0:1];\n${block}\nendmodule\n`;
  expect(() => takeBanks(parseModule(verilog), 'rst', () => 'triple')).toThrow(message);
});

test('a weight table in block RAM is refused', () =>
  expect(() => generate({ core: 'pot-lut', theta: 9, table: 'block', redundancy: 'parity' })).toThrow(
    /redundancy parity does not cover/,
  ));
