// The sweep's page: throughput against area for each core, and every job. It has no script, and nothing to fetch.
import { axis } from '../formats/chart-axis.js';
import type { CoreName } from '../generators/config/registry.js';
import type { FileContexts } from '../generators/templates/contexts.js';
import { type Item, render } from '../generators/templates/render.js';
import { differences } from './forms.js';
import { sweepOf } from './registry.js';
import type { Outcome, SweepResult } from './sweep.js';

const FRAME = { width: 640, height: 320, left: 60, right: 610, top: 15, bottom: 270 };

type Row = Outcome & { settings: string };

/** What stands for area. With no target nothing is synthesized, and the declared memory has to do. */
function measureOf({ target }: Outcome): { label: string; of: (job: Outcome) => number | null } {
  if (target === 'asic') return { label: 'cell area', of: ({ area }) => area };
  if (target) return { label: `LUTs (${target})`, of: ({ luts }) => luts };
  return { label: 'memory, KiB', of: ({ memoryBits }) => memoryBits && memoryBits / 8192 };
}

function figure(value: number | null): string {
  return value === null ? '' : value.toLocaleString('en-US', { maximumFractionDigits: value < 100 ? 3 : 0 });
}

function chart(core: CoreName, rows: Row[]): Item<FileContexts['sweep/page.html.hbs']['charts']> {
  const { label, of } = measureOf(rows[0]);
  const largest = (value: (row: Row) => number | null): number =>
    rows.reduce((most, row) => Math.max(most, value(row)!), 0);
  const [across, up] = [
    axis(0, largest(of)),
    axis(
      0,
      largest(({ samplesPerClock }) => samplesPerClock),
    ),
  ];
  const x = (value: number): string =>
    (FRAME.left + across.place(value) * (FRAME.right - FRAME.left)).toFixed(1);
  const y = (value: number): string =>
    (FRAME.bottom - up.place(value) * (FRAME.bottom - FRAME.top)).toFixed(1);
  return {
    ...FRAME,
    core,
    across: label,
    up: `${sweepOf({ core }).unit} a clock`,
    columns: across.ticks.map((tick) => ({ at: x(tick), text: figure(tick) })),
    lines: up.ticks.map((tick) => ({ at: y(tick), text: figure(tick) })),
    points: rows.map((row) => ({
      id: row.id,
      settings: row.settings,
      x: x(of(row)!),
      y: y(row.samplesPerClock!),
      stalled: row.inputStall + row.outputStall > 0,
    })),
  };
}

export function sweepPage({ jobs, total, passed }: SweepResult): string {
  const rows = differences(jobs).map((settings, i): Row => ({ ...jobs[i], settings }));
  const good = rows.filter(({ status }) => status === 'pass');
  const { label, of } = measureOf(jobs[0]);
  return render('sweep/page.html.hbs', {
    total,
    passed,
    measure: label,
    synthesized: jobs[0].target !== undefined,
    failures: rows.flatMap(({ id, status, message, repeat }) =>
      repeat ? { id, status, message: message ?? '', repeat } : [],
    ),
    charts: [...new Set(good.map(({ config }) => config.core as CoreName))].sort().map((core) =>
      chart(
        core,
        good.filter(({ config }) => config.core === core),
      ),
    ),
    rows: rows.map((row) => ({
      ...row,
      figures: [row.samplesPerClock, row.bitsPerSample, of(row), row.criticalPathNs].map(figure),
    })),
  });
}
