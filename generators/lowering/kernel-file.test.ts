import { expect, test } from 'vitest';
import { seededRandom } from '../../golden-model/random.js';
import { scratch } from '../../test-support/folders.js';
import { expectClean, tool } from '../../test-support/tools.js';
import { literal, rangeBits } from '../verilog.js';
import { KernelFile } from './kernel-file.js';

const range = (min, max) => ({ min, max });
const PRELUDE = 'const THREE = 3; function twice(x) { return x + x; }\n';
const source = (body) => `${PRELUDE}function f(a, b) {\n${body}\n}`;
const lower = (body, inputs, options = {}) =>
  new KernelFile('k.ts', source(body)).lower('f', inputs, options);

const BODIES = [
  'return a + b - 7;',
  'return 23 * a - b * 7 + (a << 2);',
  'return (a - b) * -THREE;',
  'return a * b;',
  'return (a * b + 4) >> 3;',
  'return a >> 20;',
  'return a >> (b & 7);',
  'return a << (b & 3);',
  'return (a & b) + (a | 5) - (a ^ b) + ~b + (6 & 3);',
  'return a < 0 ? -a : a;',
  'return a >= 3 ? a >> 1 : a <= -2 ? -a : b;',
  'const sum = twice(a) + b; return sum > b && !(a === 3) ? sum : b !== a || a > 99999 ? 1 : -1;',
  'return 0 * a + 5;',
  'return ~~a & ~(b | -3) & 63;',
  'return (a * b < -5 ? -7 : a >> (b & 1)) + 3 * ((a - b) >> 1);',
  'return twice(a - b) - twice((a + 1) >> 2);',
  'return Math.floor((a * 1073741824 + b) / (2 * 1024));',
];
const INPUTS = [
  [range(0, 255), range(0, 15)],
  [range(-128, 127), range(0, 1000)],
  [range(-300, 5), range(-9000, -2)],
  [range(-1, 0), range(0, 1)],
];

test('lowered kernels are lint-clean, stay in range, and compute what JavaScript does', () => {
  const random = seededRandom(1);
  const pick = ({ min, max }, i) => [min, max][i] ?? min + Math.floor(random() * (max - min + 1));
  const kernels = BODIES.flatMap((body) => INPUTS.map((inputs) => ({ body, inputs }))).map(
    ({ body, inputs }, n) => {
      const kernel = lower(body, inputs, { as: `f${n}` });
      const evaluate = new Function(`${source(body)}; return f;`)();
      const calls = Array.from({ length: 40 }, (_, i) => {
        const values = [pick(inputs[0], i % 5), pick(inputs[1], Math.floor(i / 5))];
        const result = Number(evaluate(...values));
        expect(result >= kernel.range.min && result <= kernel.range.max, body).toBe(true);
        const call = `f${n}(${values.map((value, k) => literal(rangeBits(inputs[k]), value)).join(', ')})`;
        return { call, expected: `${call} ${BigInt.asUintN(kernel.bits, BigInt(result))}` };
      });
      return { verilog: kernel.verilog, calls };
    },
  );
  const calls = kernels.flatMap((kernel) => kernel.calls);
  const folder = scratch({
    'top.v': [
      'module top;',
      ...kernels.map(({ verilog }) => verilog),
      'initial begin',
      ...calls.map(({ call }) => `$display("${call} %0d", ${call});`),
      'end\nendmodule\n',
    ].join('\n'),
  });
  expectClean(folder, ['top.v']);
  expect(tool(folder, 'vvp', 'out.vvp').trim().split('\n')).toEqual(calls.map(({ expected }) => expected));
});

test.each([
  ['return a + b;', range(-128, 382), 10],
  ['return a < 0 ? -a : a;', range(0, 128), 8],
  ['return b >> 4;', range(0, 15), 4],
  ['return a & b;', range(0, 255), 8],
])('%s is exactly wide enough', (body, expected, bits) => {
  expect(lower(body, [range(-128, 127), range(0, 255)])).toMatchObject({ range: expected, bits });
});

test("a function has its kernel's comment and names, and the range of each variable", () => {
  const text = `/** Halves \`wire\` less its neighbour (9.9). */
function halfStep(wire, nextOne, unit) {
  const stepSize = wire - nextOne;
  return Math.floor((stepSize + 1) / unit);
}`;
  expect(new KernelFile('k.ts', text).lower('halfStep', [range(0, 15), range(0, 7), 2]).verilog).toBe(`\
  // Halves wire less its neighbour (9.9).
  // Lowered from halfStep() in k.ts, with unit = 2.
  function [4:0] half_step;  // -3 to 8
    input [3:0] wire_i;       // 0 to 15
    input [2:0] next_one_i;   // 0 to 7
    reg   [4:0] step_size_v;  // -7 to 15
    reg   [5:0] numerator_v;  // -6 to 16
    reg   unused_v;           // bits that rounding or a known range leaves out
    begin
      step_size_v = {1'd0, wire_i} - {2'd0, next_one_i};
      numerator_v = {step_size_v[4], step_size_v} + 6'd1;
      half_step = numerator_v[5:1];
      unused_v = &{1'b0, numerator_v[0]};
    end
  endfunction`);
});

test('a name that is taken gives way to the expression, spelt out', () => {
  const { verilog } = lower('return ((a + 1) >> 1) + ((b - a) >> 1);', INPUTS[0]);
  expect(verilog.match(/\w+_v(?= =)/g)).toEqual(expect.arrayContaining(['numerator_v', 'b_minus_a_v']));
});

test('a function cannot take a reserved word as its name', () => {
  expect(() => lower('return a;', INPUTS[0], { as: 'before' })).toThrow(/before is a reserved word/);
});

test.each([
  ['return twice(a + 1) + twice(a + 1) + twice(a + 1);', /needs a name of its own/],
  ['return a / b;', /^k\.ts:3: `a \/ b` is outside the subset/],
  ['const x = a;\nreturn Math.abs(x);', /^k\.ts:4: `Math.abs\(x\)` is outside/],
  ['let x = a; return x;', /^k\.ts:3: `let x = a;` is outside/],
  ['if (a > b) return a; return b;', /outside the subset/],
  ['return Math.floor(a / 3);', /a divisor must be a constant power of two/],
  ['return a * 0.5;', /`0.5` is outside/],
  ['return missing;', /`missing` is outside/],
  ['return (a * b) >> 1;', /^k\.ts:3: `\(a \* b\)` spans 0 to 4294836225, .*would wrap/],
  ['return a << 16;', /would wrap/],
  ['return a * a * b * b;', /cannot hold exactly/],
  ['return a >> b;', /a shift must be from 0 to 31/],
  ['return a ? 1 : 0;', /a condition must be 0 or 1/],
  ['return f(b, a);', /cannot call itself/],
  ['return twice(a, b);', /takes 1 inputs, not 2/],
])('%j is refused', (body, message) => {
  expect(() => lower(body, [range(0, 65535), range(0, 65535)])).toThrow(message);
});
