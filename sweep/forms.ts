// What the JUnit file and the page share.
import path from 'node:path';
import type { Job } from './plan.js';

const LONGEST_VALUE = 40;

function fields({ config, input, inputStall, outputStall }: Job): Record<string, string> {
  const all = { ...config, input: input && path.basename(input), stalls: `${inputStall}/${outputStall}` };
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
}

/** For each job, the settings in which it differs from any other job of its core. */
export function differences(jobs: Job[]): string[] {
  const all = jobs.map(fields);
  const values = new Map<string, Set<string>>();
  for (const own of all)
    for (const [name, value] of Object.entries(own))
      values.set(`${own.core} ${name}`, (values.get(`${own.core} ${name}`) ?? new Set()).add(value));
  return all.map((own) =>
    Object.entries(own)
      .filter(([name]) => values.get(`${own.core} ${name}`)!.size > 1)
      .map(
        ([name, value]) =>
          `${name} ${value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}...` : value}`,
      )
      .join(', '),
  );
}
