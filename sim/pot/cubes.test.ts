import { expect, test } from 'vitest';
import { sendCube } from './cubes.js';

const samples = Int32Array.of(10, 11, 12, 13, 20, 21, 22, 23);
const cube = { width: 2, height: 2, bands: 2, bitDepth: 5, signed: false, samples };

function sent(options) {
  const fields = { data: [], last: [], user: [] };
  const send = (beats) => Object.entries(fields).forEach(([field, values]) => values.push(...beats[field]));
  sendCube({ sees: () => false, sendParts: (parts) => [...parts].forEach(send) }, cube, options);
  return fields;
}

test('a cube goes in pixel after pixel, with a mark after the last band of a line', () =>
  expect(sent({})).toEqual({
    data: [10, 20, 11, 21, 12, 22, 13, 23],
    last: [0, 0, 0, 1, 0, 0, 0, 1],
    user: [1, 0, 0, 0, 0, 0, 0, 0],
  }));

test("with bil it goes in as each band's line in turn, each with a mark", () =>
  expect(sent({ interleave: 'bil' })).toEqual({
    data: [10, 11, 20, 21, 12, 13, 22, 23],
    last: [0, 1, 0, 1, 0, 1, 0, 1],
    user: [1, 0, 0, 0, 0, 0, 0, 2],
  }));
