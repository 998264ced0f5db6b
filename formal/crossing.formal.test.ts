import { expect, test, vi } from 'vitest';
import { generate } from '../generators/generate.js';
import { fifoDepth } from '../generators/video/sizing.js';
import { INDUCTION, modulesOf, properties, prove } from '../test-support/formal.js';

vi.mock('../generators/video/sizing.js');

function run(depth, fault) {
  vi.mocked(fifoDepth).mockReturnValue(depth);
  const core = generate({ core: 'dwt', name: 'x', bitDepth: 1, maxWidth: 24, input: 'video' });
  const modules = modulesOf(core, ['x_video_queue', 'x_video_wake', 'x_video_sync', 'x_ram_2clk'], fault);
  const proof = properties('crossing', { depth, wordBits: 4, countBits: Math.log2(depth) + 1 });
  return prove(modules, proof, INDUCTION, { freeClocks: true });
}

// The solver does not get through the delivered depths, which differ only in the width of the counts.
test.each([4, 8])('the clock crossing keeps its words for all time, at a depth of %i', (depth) =>
  expect(run(depth)).toBe('proved'),
);

test.each([
  ['is full too late', ["{2'b11,", "{2'b10,"]],
  ['counts in binary', ['rd_next ^ (rd_next >> 1)', 'rd_next']],
  ['reads before the reset has come back', ['awake && rd_gray_q', 'rd_gray_q']],
  ['believes the other side too soon', ['since_q[2] && released', 'released']],
])('it fails if it %s', (_, fault) => expect(run(4, fault)).toBe('refuted'));
