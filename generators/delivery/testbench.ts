// The self-checking Verilog testbench, and its vector files.
import { type Beats, type Field, FIELDS } from '../beats.js';
import type { Vectors } from '../core.js';
import type { GeneratedCore } from '../generate.js';
import { VERSION } from '../package-root.js';
import { portsOf } from '../modules/module.js';
import { INJECT } from '../modules/reports.js';
import type { PortInfo } from '../ports.js';
import { isActiveLow, resetPort } from '../reset.js';
import { render } from '../templates/render.js';
import { literal } from '../verilog.js';
import { hasSensor } from '../video/ports.js';
import { sensorBench } from '../video/testbench.js';
import { sensorTiming } from '../video/timing.js';
import { memoryBench } from './memory-bench.js';
import { BASE_PORT } from '../memory/keys.js';
import { testBase } from './test-memory.js';

export const TESTBENCH_FOLDER = 'tb';
/** With no beat for so long, a core counts as hung. */
export const IDLE_CLOCKS = 20_000;

interface StreamLayout {
  prefix: string;
  fields: { field: Field; name: string; bits: number; digits: number; low: number }[];
  wordBits: number;
  count: number;
  lastBeat: number;
}

/** Each field takes whole hex digits, so that a line of a vector file can be read by eye. */
function streamLayout(prefix: string, beats: Beats, ports: PortInfo[]): StreamLayout {
  const present = FIELDS.flatMap((field) => {
    const port = ports.find(({ name }) => name === `${prefix}_t${field}`);
    return port ? [{ field, name: port.name, bits: port.bits, digits: Math.ceil(port.bits / 4) }] : [];
  });
  const wordBits = 4 * present.reduce((sum, { digits }) => sum + digits, 0);
  let low = wordBits;
  const fields = present.map((field) => ({ ...field, low: (low -= 4 * field.digits) }));
  return { prefix, fields, wordBits, count: beats.data.length, lastBeat: beats.data.length - 1 };
}

function vectorFile(fields: StreamLayout['fields'], beats: Beats): string {
  const lines = Array.from({ length: beats.data.length }, (_, beat) =>
    fields
      .map(({ field, bits, digits }) =>
        BigInt.asUintN(bits, BigInt(beats[field]?.[beat] ?? 0))
          .toString(16)
          .padStart(digits, '0'),
      )
      .join('_'),
  );
  return `// ${fields.map(({ name }) => name).join(', ')}\n${lines.join('\n')}\n`;
}

/** The values of the `cfg_` ports under which the vectors hold. */
export function testSettings({ window }: GeneratedCore, vectors: Vectors): Vectors['settings'] {
  return { ...vectors.settings, [BASE_PORT]: testBase(window?.bytes) };
}

/** Text by path, the bench first. */
export function testbenchFiles(core: GeneratedCore, vectors: Vectors): Map<string, string> {
  const { top, config, window } = core;
  const settings = testSettings(core, vectors);
  const ports = portsOf(core, top);
  const sensor = hasSensor(ports) ? sensorBench(ports, sensorTiming(config)) : undefined;
  const named = Object.entries(vectors.streams).map(([prefix, beats]) => ({
    prefix: sensor && prefix === 's_axis' ? 'vid' : prefix,
    beats,
  }));
  const loaded = named.map(({ prefix, beats }, index) => ({
    ...streamLayout(prefix, beats, [...ports, ...(sensor?.ports ?? [])]),
    beats,
    index,
    file: `${top}_${prefix}.hex`,
    waitsFor: (prefix === 's_axis' || prefix === 'vid') && vectors.loadedFirst,
  }));
  const streams = loaded.filter(({ prefix }) => prefix !== 'vid');
  const frame = loaded.find(({ prefix }) => prefix === 'vid');
  const bench = render('rtl-templates/delivery/testbench.v.hbs', {
    top,
    version: VERSION,
    folder: TESTBENCH_FOLDER,
    summary: vectors.summary,
    reset: resetPort(config.reset).name,
    resetLow: isActiveLow(config.reset),
    idleLimit: IDLE_CLOCKS + (vectors.extraIdleClocks ?? 0),
    ports,
    signals: ports.filter(({ name }) => /^([sm]_axis|m_axi|status|ecc)_/.test(name)),
    settings: ports
      .filter(({ name }) => name.startsWith('cfg_'))
      .map((port) => ({ ...port, value: literal(port.bits, settings[port.name]) })),
    flags: ports.filter(({ name, isInput }) => name.startsWith('status_') && !isInput),
    hasClear: ports.some(({ name }) => name === 'status_clear'),
    hasInject: ports.some(({ name }) => name === INJECT.name),
    loaded,
    memory: window && memoryBench(ports, window.bytes),
    sensor: sensor && frame && { ...frame, ...sensor.context, dataLow: frame.fields[0].low },
    streams,
    sources: streams.filter(({ prefix }) => prefix.startsWith('s_')),
    sinks: streams.filter(({ prefix }) => prefix.startsWith('m_')),
  });
  return new Map([
    [`${TESTBENCH_FOLDER}/${top}_tb.v`, bench],
    ...loaded.map(({ file, fields, beats }): [string, string] => [
      `${TESTBENCH_FOLDER}/${file}`,
      vectorFile(fields, beats),
    ]),
  ]);
}
