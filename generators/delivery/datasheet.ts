// The datasheet and the C header.
import { hardwareKeys } from '../config/config.js';
import { configFileName, memoryBits } from '../design.js';
import type { GeneratedCore } from '../generate.js';
import { markdownTable, plainText } from '../markdown.js';
import { VERSION } from '../package-root.js';
import { portsOf } from '../modules/module.js';
import type { PortInfo } from '../ports.js';
import { describeReset } from '../reset.js';
import { render } from '../templates/render.js';
import { hasSensor } from '../video/ports.js';
import { sensorTiming } from '../video/timing.js';
import { blockDiagram, timingDiagram } from './diagrams.js';
import type { DeliveredFile } from './files.js';
import { registerMap, STATUS_OFFSET } from './registers.js';
import type { Sheet } from './sheet.js';

function hex(value: number): string {
  return `0x${value.toString(16).padStart(2, '0')}`;
}

export function registerHeader(core: GeneratedCore, { bounds }: Sheet): string {
  const { flags, registers } = registerMap(core, core.config);
  return render('rtl-templates/delivery/registers.h.hbs', {
    top: core.top,
    version: VERSION,
    prefix: core.top.toUpperCase(),
    bounds: bounds.map((bound) => ({ ...bound, constant: bound.name.toUpperCase() })),
    windowBytes: core.window?.bytes,
    statusOffset: hex(STATUS_OFFSET),
    flags: flags.map((flag) => ({ ...flag, constant: flag.name.toUpperCase(), mask: hex(2 ** flag.bit) })),
    registers: registers.map((register) => ({
      ...register,
      constant: register.name.toUpperCase(),
      offset: hex(register.offset),
      mask: hex(2 ** register.bits - 1),
    })),
  });
}

function registerTable(core: GeneratedCore): string {
  const { flags, registers } = registerMap(core, core.config);
  const bits = flags.map(({ bit, name }) => `bit ${bit}: ${name}`).join('; ');
  return markdownTable([
    ['offset', 'register', 'bits', 'after reset', 'meaning'],
    ...(bits
      ? [
          [
            hex(STATUS_OFFSET),
            'status',
            Math.max(...flags.map(({ bit }) => bit + 1)),
            0,
            `${bits}. Writing a 1 to any clears them all`,
          ],
        ]
      : []),
    ...registers.map(({ offset, name, bits, resetValue, meaning }) => [
      hex(offset),
      name,
      bits,
      resetValue,
      meaning,
    ]),
  ]);
}

function portTable(ports: PortInfo[]): string {
  return markdownTable([
    ['port', 'direction', 'bits', 'meaning'],
    ...ports.map(({ name, isInput, bits, meaning }) => [name, isInput ? 'in' : 'out', bits, meaning]),
  ]);
}

function architecture(
  { top, modules }: GeneratedCore,
  { path }: Sheet,
): { blocks: string; moduleTable: string } {
  const streams = portsOf({ modules }, top).filter(({ name }) => name.endsWith('_tvalid'));
  const side = (inward: boolean): string[] =>
    streams.filter(({ isInput }) => isInput === inward).map(({ name }) => name.slice(0, -'_tvalid'.length));
  const rows = path
    .flat()
    .map((suffix) => [
      `${top}_${suffix}`,
      modules[`${top}_${suffix}`].purpose.split(/(?<=[.:])\s/)[0].replace(/:$/, '.'),
    ]);
  return {
    blocks: blockDiagram(
      [...(hasSensor(modules[top].ports) ? ['vid'] : []), ...side(true)],
      path,
      side(false),
    ),
    moduleTable: markdownTable([['module', 'what it does'], ...rows]),
  };
}

export function datasheet(
  core: GeneratedCore,
  sheet: Sheet,
  files: DeliveredFile[],
  testInput: string,
): string {
  const { top, config, memories, wrapper } = core;
  const bits = memoryBits(core);
  return render('rtl-templates/delivery/datasheet.md.hbs', {
    top,
    version: VERSION,
    summary: plainText(core.modules[top].purpose),
    configFile: configFileName(top),
    clockMHz: config.clockMHz,
    videoMHz: hasSensor(portsOf(core, top)) && sensorTiming(config).videoMHz,
    sections: sheet.sections ?? [],
    reset: describeReset(config.reset),
    configTable: markdownTable([
      ['key', 'value'],
      ...Object.entries(hardwareKeys(config)).map(([key, value]) => [key, String(value)]),
    ]),
    portTable: portTable(portsOf(core, top)),
    wrapper: wrapper !== undefined && {
      registerTable: registerTable(core),
      portTable: portTable(portsOf(core, wrapper).filter(({ name }) => name.startsWith('s_axil_'))),
    },
    ...architecture(core, sheet),
    waves: sheet.waves.map((waves) => ({ caption: waves.caption, diagram: timingDiagram(waves) })),
    latency: sheet.latency.text,
    boundTable:
      sheet.bounds.length > 0 &&
      markdownTable([['bytes', 'frame'], ...sheet.bounds.map(({ bytes, about }) => [bytes, about])]),
    secded: config.ecc === 'secded',
    memoryTotal: `${(bits / 8192).toFixed(1)} KiB (${bits} bits)`,
    memoryTable:
      memories.length > 0 &&
      markdownTable([
        ['holds', 'width', 'depth', 'bits'],
        ...memories.map(({ name, width, depth }) => [name, width, depth, width * depth]),
      ]),
    fileTable: markdownTable([
      ['file', 'what it is'],
      ...files.filter(({ kind }) => kind !== 'rtl').map(({ path, about }) => [path, about]),
    ]),
    testInput,
    testbench: files.find(({ kind }) => kind === 'testbench')!.path,
  });
}
