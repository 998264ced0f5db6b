import { readCube } from '../formats/image-file.js';
import { scratch } from './folders.js';

/** Reads the first of `files`, or the one that is named, with its samples as a list and its warnings as one text. */
export async function reading(files, layout = {}, name = Object.keys(files)[0]) {
  const warnings = [];
  const cube = await readCube(`${scratch(files)}/${name}`, layout, (warning) => warnings.push(warning));
  return { ...cube, samples: [...cube.samples], warnings: warnings.join('\n') };
}

/** Text as Latin-1, and lists of bytes, one after another. */
export const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
