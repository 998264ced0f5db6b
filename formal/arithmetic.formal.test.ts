import { describe, expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { clocks, modulesOf, properties, prove } from '../test-support/formal.js';

const bitsOf = (core, module) =>
  Object.fromEntries(
    [...core.files.get(`${module}.v`).matchAll(/put +\w+ +\[(\d+):0\] (\w+)/g)].map(([, top, name]) => [
      name,
      Number(top) + 1,
    ]),
  );

// 122.0: 3.3.2
describe('the wavelet filter and then its inverse', () => {
  function run(format, fault) {
    const core = generate({ core: 'dwt', name: 'x', maxWidth: 32, ...format });
    const filter = Object.keys(core.modules).find((name) => name.startsWith('x_filter_'));
    const { in_even: inBits, out_low: outBits } = bitsOf(core, filter);
    const proof = properties('wavelet', { filter, inBits, outBits, signed: format.signed ? 'signed' : '' });
    return prove(modulesOf(core, [filter], fault), proof, clocks(6));
  }

  test.each([{ bitDepth: 1 }, { bitDepth: 8, signed: true }, { bitDepth: 16 }])(
    'are the identity for %j',
    (format) => expect(run(format)).toBe('proved'),
  );

  test.each([
    ['rounds the other way', ["'d1;", "'d0;"]],
    ['updates with the wrong neighbour', ['update(high_before, high)', 'update(high, high)']],
  ])('fail if the filter %s', (_, fault) => expect(run({ bitDepth: 8 }, fault)).toBe('refuted'));
});

describe('the POT operation and then its inverse', () => {
  function run(variant, kind, fault) {
    const [bitDepth, tBits, theta] = [2, 4, 7];
    const core = generate({ core: 'pot', name: 'x', bands: 3, maxWidth: 8, variant, bitDepth, tBits, theta });
    const table = `x_${kind}_weights`;
    const { x: operandBits, principal: outBits, slot_entry: entryBits } = bitsOf(core, 'x_operation');
    const context = { table, operandBits, outBits, entryBits, tBits, theta, peak: 2 ** bitDepth - 1 };
    return prove(modulesOf(core, ['x_operation', table], fault), properties('pot', context), clocks(10));
  }

  test.each([
    ['isorange', 'balanced'],
    ['isorange', 'unbalanced'],
    ['original', 'original'],
  ])('are the identity for the %s transform with %s weights', (variant, kind) =>
    expect(run(variant, kind)).toBe('proved'),
  );

  test.each([
    ['lifts from the wrong value', ['product3(w3_q, x1_6_q)', 'product3(w3_q, x_5_q)']],
    ['forgets the sign of solution beta', ['negate_q != beta_q', 'negate_q']],
  ])('fail if the operation %s', (_, fault) => expect(run('isorange', 'balanced', fault)).toBe('refuted'));
});
