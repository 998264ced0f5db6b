// Other encoders' streams and real images. They are not part of the project: see docs/evidence/testing.md.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { openSource } from '../formats/file-source.js';
import { openPgm } from '../formats/pgm.js';
import { openRaw } from '../formats/raw.js';
import { DEFAULT_PARAMETERS } from '../golden-model/ccsds122/parameters.js';

const root = process.env.CCSDS_RTL_VECTORS ?? path.join(import.meta.dirname, '../../shared/vectors');
export const vectorPath = (file: string, set = 'ccsds122') => path.join(root, set, file);
export const haveVectors = fs.existsSync(vectorPath('manifest.json'));

/** A suite's title, which says why the suite is skipped where it is. */
export const needsVectors = (title: string) =>
  haveVectors ? title : `${title} (skipped: no vectors; set CCSDS_RTL_VECTORS)`;

export const loadCases = (file: string, set?: string) =>
  haveVectors ? JSON.parse(fs.readFileSync(vectorPath(file, set), 'utf8')) : [];
export const allCases = loadCases('manifest.json');
export const integerCases = allCases.filter((entry) => entry.dwt === 'integer');
export const disputedCases = loadCases('disputed.json');

export function caseImage(entry) {
  const source = openSource(vectorPath(entry.image));
  const { lines, ...shape } = entry.signed ? openRaw(source, entry) : openPgm(source);
  return { ...shape, pixels: lines(0, shape.height) };
}
export const caseParameters = (entry) =>
  Object.fromEntries(
    ['blocksPerSegment', ...Object.keys(DEFAULT_PARAMETERS)].flatMap((key) =>
      key in entry ? [[key, entry[key]]] : [],
    ),
  );

export const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
