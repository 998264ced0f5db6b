// An excuse names one line that is never reached, or one mutant that survives, in one core. It gives the reason.
import fs from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../generators/package-root.js';

/** The file lists reasons, each with `why`, and for each core the names that it covers. */
export function readExcuses(file: string): { core: string; name: string; why: string }[] {
  return parse(fs.readFileSync(packagePath('test-support', 'excuses', file), 'utf8')).flatMap(
    ({ why, ...cores }) =>
      Object.entries(cores).flatMap(([core, names]) => names.map((name) => ({ core, name, why }))),
  );
}

export const namesIn = (excuses, judged): string[] =>
  excuses.filter(({ core }) => core === judged.name).map(({ name }) => name);

/** Numbers the second and later of equal names. */
export function toldApart(names: string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const number = seen.set(name, (seen.get(name) ?? 0) + 1).get(name);
    return number === 1 ? name : `${name} (${number})`;
  });
}
