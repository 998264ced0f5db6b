// What every form of a report says, as plain text.
import { windowSize } from '../../generators/memory/keys.js';
import type { Report } from '../report.js';
import type { Counts, ModuleCounts } from '../resources.js';
import type { Route } from '../route.js';

export type Table = string[][];

const TITLES: Record<keyof Counts, string> = {
  luts: 'LUTs',
  area: 'area',
  flipFlops: 'flip-flops',
  dsps: 'DSPs',
  ramBlocks: 'RAM blocks',
  memoryBits: 'memory bits',
};

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 1 });
}

/** The counts that mean something for the target, logic first. */
export function columns({ target }: Report): [key: keyof Counts, title: string][] {
  if (target !== 'asic')
    return (['luts', 'flipFlops', 'dsps', 'ramBlocks', 'memoryBits'] as const).map((key) => [
      key,
      TITLES[key],
    ]);
  return [
    ['area', TITLES.area],
    ['flipFlops', TITLES.flipFlops],
    ['ramBlocks', 'RAM macros'],
    ['memoryBits', TITLES.memoryBits],
  ];
}

export function title({ top, core, technology, target }: Report): string {
  return `${top} (${core}) on ${technology} (${target})`;
}

/** The share of the device that a resource takes, where the device has any. */
export function share(report: Report, key: keyof Counts): number | undefined {
  const size = (report.device?.size as Partial<Counts> | undefined)?.[key];
  return size ? report.modules[0][key] / size : undefined;
}

export function totals(report: Report): Table {
  const { device, modules } = report;
  const use = (key: keyof Counts): string => {
    const part = share(report, key);
    return part === undefined
      ? ''
      : `${(100 * part).toFixed(1)}% of ${figure((device!.size as Counts)[key])}`;
  };
  return [
    ['resource', 'used', ...(device ? [`of ${device.name}`] : [])],
    ...columns(report).map(([key, name]) => [name, figure(modules[0][key]), ...(device ? [use(key)] : [])]),
    ['latches', figure(report.latches), ...(device ? [''] : [])],
  ];
}

/** Whether it fits, and how fast it is. */
export function verdicts({ device, windowBytes, criticalPath: path, route }: Report): string[] {
  const through = path?.through.length ? ` through ${path.through.join(', ')}` : '';
  return [
    ...(device ? [`It ${device.fits ? 'fits' : 'does not fit'} the ${device.name}.`] : []),
    ...(windowBytes ? [`It needs a window of ${windowSize(windowBytes)} in the external memory.`] : []),
    ...(path
      ? [
          `Critical path: ${path.ns.toFixed(2)} ns (${(1000 / path.ns).toFixed(0)} MHz), from ${path.from}${through} to ${path.to}.`,
        ]
      : []),
    ...(route ? routeVerdicts(route) : []),
  ];
}

function routeVerdicts({ part, seed, clockMHz, peakSamplesPerSecond, samples, byModule }: Route): string[] {
  const peak =
    peakSamplesPerSecond === null
      ? ''
      : `, so at most ${figure(peakSamplesPerSecond / 1e6)} million ${samples} a second`;
  const parts = byModule.map(
    ({ instance, logicNs, wireNs }) => `${instance || '(top)'} ${logicNs.toFixed(2)} + ${wireNs.toFixed(2)}`,
  );
  return [
    `Routed on the ${part}, with seed ${seed}: ${figure(clockMHz)} MHz${peak}.`,
    `The path by module, in ns of logic + wires: ${parts.join(', ')}.`,
  ];
}

export function depthOf({ path }: ModuleCounts): number {
  return path === '' ? 0 : path.split('.').length;
}

/** Each row includes the instances below it. */
export function byModule(report: Report, maxDepth: number = Infinity): Table {
  return [
    ['instance', 'module', ...columns(report).map(([, name]) => name)],
    ...report.modules
      .filter((counts) => depthOf(counts) <= maxDepth)
      .map((counts) => [
        counts.path || '(all)',
        counts.module,
        ...columns(report).map(([key]) => figure(counts[key])),
      ]),
  ];
}

export function memories(report: Report): Table {
  return [
    ['RAM', 'width', 'depth', 'mapped to'],
    ...report.memories.map(({ path, width, depth, mappedTo }) => [
      path,
      figure(width),
      figure(depth),
      mappedTo,
    ]),
  ];
}

export function configuration({ config }: Report): Table {
  return [['key', 'value'], ...Object.entries(config).map(([key, value]) => [key, String(value)])];
}

export function method({ tools, notes, device }: Report): string[] {
  return [
    ...tools.map(({ name, version, measured }) => `${name} ${version} measured the ${measured}.`),
    ...notes,
    ...(device ? [`The sizes of the ${device.name} are from ${device.source}.`] : []),
  ];
}
