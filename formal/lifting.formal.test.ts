// The POT's lifting at real widths, which no solver gets through with the multipliers in it.
import { expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { clocks, modulesOf, properties, prove } from '../test-support/formal.js';
import { EXAMPLES } from '../test-support/testbench.js';

const MULTIPLIER =
  /function \[(\d+):0\] product(\d);.*\n.*\[(\d+):0\] a_i;.*\n.*\[(\d+):0\] b_i;.*\n[^]*?endfunction/g;

const unknownFunction = (_, top, n, weightTop, valueTop) => `
  (* anyconst *) reg [${weightTop}:0] weight${n};
  (* anyconst *) reg [${valueTop}:0] value${n};
  (* anyconst *) reg [${top}:0] known${n}, other${n};
  function [${top}:0] product${n}(input [${weightTop}:0] a_i, input [${valueTop}:0] b_i);
    product${n} = a_i == weight${n} && b_i == value${n} ? known${n} : other${n};
  endfunction`;

function run(keys, fault) {
  const core = generate({ core: 'pot', name: 'x', maxWidth: 8, ...keys });
  const verilog = modulesOf(core, ['x_operation'], fault).get('x_operation.v');
  const bits = (name) => Number(new RegExp(`\\[(\\d+):0\\] ${name}\\b`).exec(verilog)[1]) + 1;
  const range = (name) => new RegExp(`${name}; +// (?<least>-?\\d+) to (?<most>\\d+)`).exec(verilog).groups;
  const steps = [...verilog.matchAll(MULTIPLIER)].map(([, top, number, , valueTop]) => ({
    number,
    productBits: Number(top) + 1,
    valueBits: Number(valueTop) + 1,
    ...range(`step${number}`),
  }));
  expect(steps).toHaveLength(3);
  const proof = properties('lifting', {
    theta: bits('slot_w1') - 3,
    operandBits: bits('x'),
    outBits: bits('principal'),
    entryBits: bits('slot_entry'),
    inputs: { ...range('b_i') },
    outputs: { ...range('negate_if') },
    steps,
  });
  return prove(new Map(), `${verilog.replace(MULTIPLIER, unknownFunction)}\n${proof}`, clocks(10));
}

const cubes = EXAMPLES.map(([, { bitDepth, bands }]) => ({ bitDepth, bands })).filter(({ bands }) => bands);

test.each([...cubes, ...['isorange', 'original'].map((variant) => ({ bitDepth: 16, bands: 256, variant }))])(
  'the inverse restores any two samples for %j, whatever the products are',
  (config) => expect(run(config)).toBe('proved'),
);

test.each([
  ['lifts from the wrong value', ['product3(w3_q, x1_6_q)', 'product3(w3_q, x_5_q)']],
  ['takes the wrong weight', ['product2(w2_q', 'product2(w1_q']],
  ['forgets the sign of solution beta', ['negate_q != beta_q', 'negate_q']],
])('it fails if the operation %s', (_, fault) =>
  expect(run({ bitDepth: 13, bands: 224 }, fault)).toBe('refuted'),
);
