import { expect, test, vi } from 'vitest';
import { generate } from '../generators/generate.js';
import { KernelFile } from '../generators/lowering/kernel-file.js';
import { rangeBits } from '../generators/verilog.js';
import { clocks, prove } from '../test-support/formal.js';
import { wide, wideReference } from '../test-support/wide-reference.js';

/** Each distinct function that these configs lower. */
function loweredBy(...configs) {
  const spy = vi.spyOn(KernelFile.prototype, 'lower');
  for (const config of configs) generate(config);
  const kernels = spy.mock.calls.map(([name, inputs], i) => ({
    ...spy.mock.results[i].value,
    name,
    inputs,
    path: spy.mock.contexts[i].path,
  }));
  spy.mockRestore();
  return [...new Map(kernels.map((kernel) => [kernel.verilog, kernel])).values()];
}

// A SAT solver cannot get through a wide multiplier, so the kernels that multiply are proved for narrow samples only.
const MULTIPLYING = ['product', 'square', 'weigh', 'scaleCovariance'];
const pot = { core: 'pot', bands: 5, maxWidth: 64 };
const kernels = [
  ...loweredBy(
    { bitDepth: 16, maxWidth: 1024 },
    { bitDepth: 12, signed: true, maxWidth: 64, dwt: 'float' },
    { core: 'ccsds124', packetBits: 1168 },
    { ...pot, bitDepth: 16 },
  ).filter(({ name }) => !MULTIPLYING.includes(name)),
  ...loweredBy(
    { core: 'dwt', bitDepth: 3, maxWidth: 64, dwt: 'float', dwtPrecision: 8 },
    { ...pot, bitDepth: 3, tBits: 4 },
  ).filter(({ name }) => MULTIPLYING.includes(name)),
];

const within = (value, { min, max }) => `${value} >= ${wide(min)} && ${value} <= ${wide(max)}`;
const widened = (name, range) =>
  `wire signed [63:0] wide_${name} = ${range.min < 0 ? `$signed(${name})` : name};`;

/**
 * For all inputs in their ranges the function equals the reference, which lies in the range that the result's wires hold.
 * Where the caller narrowed that range, because it knows the inputs to be correlated, the range is assumed here and asserted in simulation.
 */
function run({ path, name, inputs, verilog, range, bits, check }) {
  const ports = inputs.flatMap((input, i) =>
    typeof input === 'number' ? [] : { name: `in${i}`, range: input },
  );
  const reference = wideReference(
    path,
    name,
    inputs.map((input, i) => (typeof input === 'number' ? input : `wide_in${i}`)),
  );
  const proof = `module proof (${ports.map((port) => `input [${rangeBits(port.range) - 1}:0] ${port.name}`)});
${verilog}
  wire [${bits - 1}:0] result = ${/function \S+ (\w+);/.exec(verilog)[1]}(${ports.map((port) => port.name)});
  ${[...ports, { name: 'result', range }].map((port) => widened(port.name, port.range)).join('\n')}
  wire signed [63:0] reference = ${reference};
  always @* begin
    ${ports.map((port) => `assume(${within(`wide_${port.name}`, port.range)});`).join('\n')}
    ${check ? 'assume' : 'assert'}(${within('reference', range)});
    assert(wide_result == reference);
  end
endmodule`;
  return prove(new Map(), proof, clocks(1));
}

test.each(kernels)('$name, for $inputs, does not overflow and equals the wide reference', (kernel) =>
  expect(run(kernel)).toBe('proved'),
);

const oneOfEach = [...new Map(kernels.toReversed().map((kernel) => [kernel.name, kernel])).values()];

test.each(oneOfEach)('$name fails if its lowest bit is stuck at 1', (kernel) => {
  const verilog = kernel.verilog.replace(
    /^( +(\w+) = )(.*);(?=\n( +unused_v = .*\n)? +end\n)/m,
    (line, start, name, value) => (name === 'unused_v' ? line : `${start}(${value}) | ${kernel.bits}'d1;`),
  );
  expect(run({ ...kernel, verilog })).toBe('refuted');
});

test('a kernel fails if a wire inside it is one bit short', () => {
  const kernel = kernels.find(({ name }) => name === 'prediction');
  const verilog = kernel.verilog.replace(
    /reg {3}\[(\d+):0\] (\w+);([^]*?\2 = )(.*);/,
    (_, top, name, between, value) =>
      `reg [${top}:0] ${name};${between}${value}; ${name}[${top}] = ${name}[${top - 1}];`,
  );
  expect(run({ ...kernel, verilog })).toBe('refuted');
});
