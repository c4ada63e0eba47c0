import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../support/command.js';
import { proseOf, readPage } from './page.js';

const README = 'README.md';
const manual = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

function linksOf(page: string): { path: string; anchor?: string }[] {
  return [...proseOf(readPage(page)).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
    path: target ? join(dirname(page), target) : page,
    anchor,
  }));
}

/** As GitHub names them: lower case, no punctuation, and a hyphen for each space. */
function anchorsOf(page: string): string[] {
  return [...proseOf(readPage(page)).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each([README, ...manual])('every link in %s leads to a file and a heading that exist', (page) => {
  const broken = linksOf(page).filter(
    ({ path, anchor }) => !existsSync(join(ROOT, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const linked = linksOf(README).map(({ path }) => path);
  expect(manual).toContain(join('docs', 'glossary.md'));
  expect(manual.filter((page) => !linked.includes(page))).toEqual([]);
});
