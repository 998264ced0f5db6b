import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../generators/package-root.js';

const pages = [
  'README.md',
  ...fs.readdirSync(packagePath('docs'), { recursive: true }).map((file) => path.join('docs', file)),
].filter((file) => file.endsWith('.md'));

const prose = (page) => fs.readFileSync(packagePath(page), 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them from the headings, a repeated one with a number. */
function anchors(page) {
  const slugs = [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, i) => {
    const repeats = slugs.slice(0, i).filter((earlier) => earlier === slug).length;
    return repeats > 0 ? `${slug}-${repeats}` : slug;
  });
}

function links(page) {
  return [...prose(page).matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    file: file ? path.join(path.dirname(page), file) : page,
    anchor,
  }));
}

test.each(pages)('every relative link and anchor in %s resolves', (page) => {
  const resolves = ({ file, anchor }) =>
    fs.existsSync(packagePath(file)) && (anchor === undefined || anchors(file).includes(anchor));
  expect(links(page).filter((link) => !resolves(link))).toEqual([]);
});

test('the index lists every page', () => {
  const listed = links('docs/README.md').map(({ file }) => file);
  expect(pages.filter((page) => !page.endsWith('README.md') && !listed.includes(page))).toEqual([]);
});
