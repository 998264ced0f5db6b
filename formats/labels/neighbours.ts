// The files that lie beside another. Archives change the letter case of names, so it counts only to break a tie.
import fs from 'node:fs';
import path from 'node:path';

/** The length of a plain file; undefined for anything else, or where it cannot be told. */
export function lengthOf(file: string): number | undefined {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

export function stemOf(file: string): string {
  return file.slice(0, file.length - path.extname(file).length);
}

/** The plain files in the folder of `file` whose names, in lower case, pass `wanted`. */
export function neighbours(file: string, wanted: (name: string) => boolean): string[] {
  const folder = path.dirname(file);
  let names: string[];
  try {
    names = fs.readdirSync(folder);
  } catch {
    // A folder may let its files be read, and not be listed.
    names = [path.basename(file)];
  }
  return names
    .filter((name) => wanted(name.toLowerCase()))
    .sort()
    .map((name) => path.join(folder, name))
    .filter((name) => lengthOf(name) !== undefined);
}

/** The file of this name, in whatever letter case. */
export function findFile(file: string): string | undefined {
  if (lengthOf(file) !== undefined) return file;
  const wanted = path.basename(file).toLowerCase();
  const found = neighbours(file, (name) => name === wanted);
  return found.find((name) => path.parse(name).name === path.parse(file).name) ?? found[0];
}

export function isSameName(a: string, b: string): boolean {
  return path.resolve(a) === path.resolve(b);
}
