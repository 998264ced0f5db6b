// What the program says of a core's memory.
import { expect, test } from 'vitest';
import { workspace } from '../test-support/workspace.js';

const big = () =>
  workspace({
    'c.yaml': 'core: multispectral\nname: big\nbands: 224\nbitDepth: 13\nmaxWidth: 680\n',
  });

test('generate warns of more on-chip RAM than any target has, and names the key that helps', () => {
  const { status, stderr, json } = big().run('generate c.yaml -o inside --json');
  expect([status, json.windowBytes]).toEqual([0, null]);
  expect(stderr).toMatch(/needs \d+ KiB of on-chip RAM, more than any target.*Set memory: external/);
});

test('with that key it gives the window, as do the datasheet and the C header', () => {
  const { run, read } = big();
  const { stderr, json } = run('generate c.yaml -o outside --memory external --axi-lite --json');
  expect(stderr).toBe('');
  expect(json.windowBytes).toBeGreaterThan(224 * 680 * 224 * 2);
  expect(String(read('outside/big.datasheet.md'))).toContain(`(${json.windowBytes} bytes)`);
  const header = json.files.find((file) => file.endsWith('.h'));
  expect(String(read(`outside/${header}`))).toMatch(
    new RegExp(`BIG_MEMORY_WINDOW_BYTES +${json.windowBytes}`),
  );
});
