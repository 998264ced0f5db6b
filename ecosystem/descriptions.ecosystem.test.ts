import { expect, test } from 'vitest';
import { AxiLiteManager } from '../sim/axi-lite.js';
import { simulate } from '../sim/dut.js';
import { CORES, EVERY_MODULE, PACKETIZED } from '../test-support/cores.js';
import {
  cases,
  delivered,
  IS_QUICK,
  portShapes,
  readByYosys,
  readWith,
  spoil,
} from '../test-support/ecosystem.js';

const WRAPPED = [PACKETIZED.bytes, { ...CORES.tight, rateControl: true, input: 'video', axiLite: true }];

const registersIn = (folder, file) => readWith('registers.py', folder, file);

test.each(WRAPPED)('PeakRDL finds the same registers in the SystemRDL and the IP-XACT of %j', (config) => {
  const { folder, top } = delivered(config);
  const registers = registersIn(folder, `${top}_regs.rdl`);
  expect(registers.length).toBeGreaterThan(4);
  expect(registersIn(folder, `${top}.xml`)).toEqual(registers);
});

test.skipIf(IS_QUICK).each(WRAPPED)(
  'the Verilog of %j has those registers, and no others',
  async (config) => {
    const { core, folder, top, outermost } = delivered(config);
    const registers = registersIn(folder, `${top}_regs.rdl`);
    const word = (fields, value) => fields.reduce((sum, field) => sum + value(field) * 2 ** field.low, 0);
    const bench = async (dut) => {
      await dut.reset();
      const bus = new AxiLiteManager(dut);
      for (const { name, offset, fields } of registers) {
        expect(await bus.read(offset), name).toBe(word(fields, ({ reset }) => reset));
        await bus.write(offset, 0xffffffff);
        expect(await bus.read(offset), name).toBe(
          word(fields, ({ bits, onWrite }) => (onWrite === 'woclr' ? 0 : 2 ** bits - 1)),
        );
      }
      await expect(bus.read(4 * registers.length)).rejects.toThrow(/SLVERR/);
    };
    await simulate({ ...core, top: outermost }, bench, { quickBuild: true });
  },
);

test.each(cases(WRAPPED, EVERY_MODULE))(
  'the IP-XACT of %j is valid, and has the ports of the Verilog',
  (config) => {
    const { core, folder, top, outermost } = delivered(config);
    const { module, ports, buses, files } = readWith('component.py', folder, `${top}.xml`);
    expect([module, files]).toEqual([outermost, [...core.files.keys()]]);
    expect(ports).toEqual(portShapes(readByYosys(folder, [`${outermost}.v`])[outermost]));
    const mapped = Object.entries(buses).flatMap(([bus, signals]) =>
      Object.entries(signals)
        .filter(([logical]) => !['ACLK', 'ARESETn'].includes(logical))
        .map(([logical, port]) => (expect(port).toBe(`${bus}_${logical.toLowerCase()}`), port)),
    );
    expect(mapped.sort()).toEqual(
      Object.keys(ports)
        .filter((name) => /^[sm]_axi/.test(name))
        .sort(),
    );
  },
);

test('the schema refuses a component that is spoiled', () => {
  const { folder, top } = delivered(WRAPPED[0]);
  spoil(folder, `${top}.xml`, '>in<', '>input<');
  expect(() => readWith('component.py', folder, `${top}.xml`)).toThrow(/DocumentInvalid/);
});
