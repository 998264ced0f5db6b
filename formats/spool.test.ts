import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { scratch } from '../test-support/folders.js';
import { Spool } from './spool.js';

afterEach(() => vi.unstubAllEnvs());

test('bytes read back across the move from memory to a file, which leaves no name behind', () => {
  const folder = scratch();
  vi.stubEnv('TMPDIR', folder);
  const spool = new Spool(5);
  spool.append(Uint8Array.of(1, 2, 3));
  const early = spool.read(1, 9);
  spool.append(Uint8Array.of(4, 5, 6));
  spool.append(Uint8Array.of(7));
  expect([[...early], [...spool.read(2, 9)], [...spool.read(8, 1)]]).toEqual([[2, 3], [3, 4, 5, 6, 7], []]);
  expect(fs.readdirSync(folder)).toEqual([]);
  spool.close();
});

test('the temporary folder is needed only past the limit, and is named if it fails', () => {
  vi.stubEnv('TMPDIR', `${scratch()}/absent`);
  const spool = new Spool(5);
  spool.append(new Uint8Array(5));
  expect(() => spool.append(new Uint8Array(1))).toThrow(
    /temporary file in .*absent \(TMPDIR\): there is no such/,
  );
});
