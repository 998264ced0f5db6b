// The AXI4 master, and the ports that make its bursts. The base is a whole number of bursts, so one that keeps to its 16 beats crosses no 4 KiB boundary.
import { describe, expect, test } from 'vitest';
import { generate } from '../generators/generate.js';
import { layOut } from '../generators/memory/layout.js';
import { FLIGHTS } from '../generators/memory/master.js';
import { INDUCTION, modulesOf, properties, prove } from '../test-support/formal.js';

const PARTS = ['x_arbiter', 'x_fifo', 'x_ram', 'x_skid', 'x_widener', 'x_narrower'];

function run(name, module, axiBits, fault) {
  const core = generate({ name: 'x', bitDepth: 12, maxWidth: 12_000, memory: 'external', axiBits });
  const files = modulesOf(core, [module, ...PARTS.filter((part) => core.modules[part])], fault);
  const bits = (signal) =>
    Number(new RegExp(`\\[(\\d+):0\\] ${signal}\\b`).exec(files.get(`${module}.v`))?.[1]) + 1;
  const { bus } = layOut(axiBits, { coded: core.config });
  const context = {
    module,
    bus,
    flights: FLIGHTS,
    depth: FLIGHTS,
    burstBits: bus.offsetBits + bus.lenBits + (name === 'axi_writer' ? bus.markBits : 0),
    wordBits: bits(name === 'write_port' ? 'put_data' : 'got_data'),
    countBits: bits('ask_last_word'),
    tagBits: bits('ask_tag'),
    leftBits: Number(/LEFT_BITS += (\d+)/.exec(files.get(`${module}.v`))?.[1]),
    capacity: /CAPACITY = \d+'d(\d+)/.exec(files.get(`${module}.v`))?.[1],
  };
  // The ports' proofs ask nothing of what their RAMs hold, so those give anything.
  if (name.endsWith('_port'))
    files.set(
      'x_ram.v',
      files.get('x_ram.v').replace(/always @[^]*(?=endmodule)/, 'always @* rd_data = $anyseq;'),
    );
  return prove(files, properties(name, context), INDUCTION);
}

describe.each([
  {
    name: 'axi_writer',
    modules: ['x_axi_writer'],
    faults: {
      'withdraws an address': ['start || (awvalid && !awready)', 'start'],
      'tells a store before the response': ['bvalid && bready && owner', 'bready && owner'],
      'sends a beat too many': ["left_q == 4'd0", "left_q == 4'd15"],
    },
  },
  {
    name: 'axi_reader',
    modules: ['x_axi_reader'],
    faults: { 'ends a burst with its first beat': ['rvalid && rlast', 'rvalid'] },
  },
  {
    name: 'write_port',
    modules: ['x_piece_write_port', 'x_line_write_port'],
    faults: { 'crosses a boundary': [' || &offset[LEN_BITS-1:0]', ' || &len_q'] },
  },
  {
    name: 'read_port',
    modules: ['x_piece_read_port', 'x_line_read_port'],
    faults: { 'crosses a boundary': ['~offset_q[LEN_BITS-1:0]', "{LEN_BITS{1'b1}}"] },
  },
])('$name', ({ name, modules, faults }) => {
  test.each(modules.flatMap((module) => [32, 128].map((axiBits) => [module, axiBits])))(
    '%s keeps its rules for all time, on a bus of %i bits',
    (module, axiBits) => expect(run(name, module, axiBits)).toBe('proved'),
  );

  test.each(Object.entries(faults))('fails if it %s', (_, fault) =>
    expect(run(name, modules[0], 32, fault)).toBe('refuted'),
  );
});
