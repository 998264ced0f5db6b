// One page with no script, and nothing to fetch.
import { render } from '../../generators/templates/render.js';
import type { Report } from '../report.js';
import type { Counts } from '../resources.js';
import { diagrams } from './diagram.js';
import {
  byModule,
  columns,
  configuration,
  depthOf,
  figure,
  memories,
  method,
  share,
  type Table,
  title,
  totals,
  verdicts,
} from './tables.js';

const CHART_DEPTH = 2;
const CHART_BARS = 12;

interface Chart {
  title: string;
  bars: { label: string; value: string; percent: string; over: boolean }[];
}

function deviceChart(report: Report): Chart {
  const bars = columns(report).flatMap(([key, label]) => {
    const part = share(report, key);
    if (part === undefined) return [];
    return {
      label,
      value: `${(100 * part).toFixed(1)}%`,
      percent: (100 * Math.min(1, part)).toFixed(1),
      over: part > 1,
    };
  });
  return { title: `Use of the ${report.device?.name}`, bars };
}

/** The instances of one depth, and what their parents hold themselves, so that nothing is counted twice. */
function moduleChart(report: Report, key: keyof Counts, name: string): Chart {
  const shown = report.modules.filter((counts) => depthOf(counts) <= CHART_DEPTH);
  const parts = shown
    .map((counts) => {
      const below = shown.filter(({ parent }) => parent === counts.path);
      const label = (counts.path || counts.module) + (below.length > 0 ? ' itself' : '');
      return { label, amount: below.reduce((rest, child) => rest - child[key], counts[key]) };
    })
    .filter(({ amount }) => amount >= 0.05)
    .sort((a, b) => b.amount - a.amount);
  const rest = parts.splice(CHART_BARS);
  if (rest.length > 0)
    parts.push({ label: 'the rest', amount: rest.reduce((sum, { amount }) => sum + amount, 0) });
  const most = Math.max(...parts.map(({ amount }) => amount));
  return {
    title: `${name[0].toUpperCase()}${name.slice(1)} by module`,
    bars: parts.map(({ label, amount }) => ({
      label,
      value: figure(amount),
      percent: ((100 * amount) / most).toFixed(1),
      over: false,
    })),
  };
}

function table([heading, ...rows]: Table): { heading: Table[number]; rows: Table[number][] } {
  return { heading, rows };
}

export function reportHtml(report: Report): string {
  const charted = columns(report).filter(([key]) => !['dsps', 'ramBlocks'].includes(key));
  return render('synthesis/forms/page.html.hbs', {
    title: title(report),
    verdicts: verdicts(report),
    totals: table(totals(report)),
    charts: [deviceChart(report), ...charted.map(([key, name]) => moduleChart(report, key, name))].filter(
      ({ bars }) => bars.length > 0,
    ),
    diagrams: diagrams(report),
    modules: table(byModule(report)),
    memories: report.memories.length > 0 && table(memories(report)),
    configuration: table(configuration(report)),
    method: method(report),
  });
}
