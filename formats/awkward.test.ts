// Files of kinds that other readers, and this one, have got wrong. Each must be read truly, if it can be.
import { describe, expect, test } from 'vitest';
import { haveVectors, loadCases, needsVectors, sha256, vectorPath } from '../test-support/vectors.js';
import { readCube, readImage } from './image-file.js';
import { readPackets } from './packet-file.js';
import { formatRaw } from './raw.js';

/** Flags as the keys that they stand for. */
function layoutOf(flags) {
  const pairs = flags.join(' ').split('--').slice(1);
  return Object.fromEntries(
    pairs.map((pair) => {
      const [flag, value] = pair.trim().split(' ');
      const key = flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
      return [key, value === undefined || (isNaN(value) ? value : Number(value))];
    }),
  );
}

describe.skipIf(!haveVectors)(needsVectors('awkward files'), () => {
  test.each(loadCases('manifest.json', 'awkward'))('$kind', async (entry) => {
    const [file, layout, warnings] = [vectorPath(entry.file, 'awkward'), layoutOf(entry.flags), []];
    const warn = (warning) => warnings.push(warning.replace(file, ''));
    if (entry.expect === 'packets') {
      expect(sha256(readPackets(file, layout, warn).bytes)).toBe(entry.sha256Packets);
      return expect(warnings.join()).toMatch(new RegExp(entry.mustMention || '^$', 'i'));
    }
    // Nothing but a guess could choose between two data files.
    if (entry.kind === 'envi-siblings')
      return expect(readCube(file)).rejects.toThrow(new RegExp(entry.mustMention));
    const {
      width,
      height,
      bands = 1,
      pixels,
      samples = pixels,
    } = await (layout.band ? readImage : readCube)(file, layout, warn);
    const sha256BsqInt32Be = sha256(formatRaw({ pixels: samples, bitDepth: 32 }));
    if (entry.kind !== 'fits-extensions')
      return expect(entry).toMatchObject({ width, height, bands, sha256BsqInt32Be });
    expect([sha256BsqInt32Be, warnings]).toEqual([
      entry.sha256IfWarned,
      [expect.stringMatching(/3 pictures.*--bands 3/)],
    ]);
  });
});
