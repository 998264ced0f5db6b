// The packetizer's four parts. The FIFOs between them have their own proof.
import { describe, expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { bitsFor, count } from '../generators/verilog.js';
import { OVERHEAD_BYTES } from '../golden-model/packetizer.js';
import {
  DIAGRAMS,
  INDUCTION,
  modulesOf,
  properties,
  prove,
  proveWithAbc,
  REACHABILITY,
} from '../test-support/formal.js';

function subject(part, { outputBits, packetBytes }, fault, more = {}) {
  const core = generate({ name: 'x', bitDepth: 8, maxWidth: 32, packetizer: true, outputBits, packetBytes });
  const [beatBytes, pieceBytes] = [outputBits / 8, packetBytes - OVERHEAD_BYTES];
  const countBits = bitsFor(beatBytes);
  const context = {
    beatBits: outputBits,
    beatBytes,
    countBits,
    pieceBytes,
    roomBits: Math.max(countBits, bitsFor(pieceBytes)),
    queuedChunks: core.memories.find(({ name }) => name === "a packet's data").depth,
  };
  const modules = modulesOf(core, [...new Set([`x_packet_${part}`, 'x_packet_crc', 'x_skid'])], fault);
  return [modules, properties(`packet_${part}`, { ...context, ...more })];
}

/** The first is the examples'. The faults are tried at the last, whose packets are short enough to end within a proof's reach. */
const SIZES = [
  { outputBits: 32, packetBytes: 1024 },
  { outputBits: 8, packetBytes: 16 },
  { outputBits: 24, packetBytes: 61 },
  { outputBits: 64, packetBytes: 13 },
  { outputBits: 16, packetBytes: 13 },
];

describe.each([
  {
    part: 'cutter',
    run: (size, fault) => prove(...subject('cutter', size, fault), INDUCTION),
    faults: {
      'overfills a piece': ['left_q <= held_bytes', 'left_q < held_bytes'],
      'ends a frame too soon': ['last_q && !splits', 'last_q'],
    },
  },
  {
    part: 'writer',
    run: (size, fault) => proveWithAbc(...subject('writer', size, fault), REACHABILITY),
    faults: {
      'gets the length wrong': ['FULL_LENGTH - ', 'FULL_LENGTH + '],
      'counts chunks, not packets': ['if (packet_ready) count_q', 'if (moves) count_q'],
      'keeps the old CRC': ['out_last ? CRC_START : ', ''],
    },
  },
  {
    part: 'aligner',
    sizes: SIZES.filter(({ outputBits }) => outputBits > 8),
    run: (size, fault) => prove(...subject('aligner', size, fault), INDUCTION),
    faults: { 'joins two frames': ['!ending_q && (count_q', '(count_q'] },
  },
])('the $part', ({ sizes = SIZES, run, faults }) => {
  test.each(sizes)('is right for all time, at %j', (size) => expect(run(size)).toBe('proved'));
  test.each(Object.entries(faults))('fails if it %s', (_, fault) =>
    expect(run(sizes.at(-1), fault)).toBe('refuted'),
  );
});

describe('the CRC', () => {
  const run = (size, bytes, fault) => proveWithAbc(...subject('crc', size, fault, { bytes }), DIAGRAMS);

  test.each(SIZES)('is that of the shift register for a chunk of any length, at %j', (size) => {
    for (const bytes of count(size.outputBits / 8)) expect(run(size, bytes + 1)).toBe('proved');
  });

  test('fails if a short chunk stays in place', () =>
    expect(run(SIZES[0], 3, [" >> {gap_bytes, 3'b000}", ''])).toBe('refuted'));
});
