import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { renderReport } from '../../src/api/index.js';
import { panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf, type Files } from '../support/lots.js';

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><rect width="4" height="1"/></svg>';

async function run(report: object, files: Files, more = {}) {
  const lot = lotOf(
    'B116XW01-V0',
    ['mechanical'],
    { 'readings.csv': sheetOf([GOOD_OUTLINE]), ...files },
    { report, ...more },
  );
  const cwd = folderOf();
  const outcome = await panelcheck(['run', lot, '--json'], { cwd });
  const pages = () =>
    ['index.html', 'units/0001-U1.html'].map((page) => readFileSync(join(dirname(outcome.json.report), page), 'utf8'));
  return { lot, cwd, outcome, pages };
}

test("the lab's logo is inside every page", async () => {
  const { pages } = await run({ logo: 'logo.svg' }, { 'logo.svg': LOGO });
  const images = pages().map((page) => /<img[^>]* src="([^"]+)"/.exec(page)?.[1]?.replaceAll('&#x3D;', '='));
  expect(images).toEqual(Array(2).fill(`data:image/svg+xml;base64,${btoa(LOGO)}`));
});

test("a partial is replaced on every page, the others stay, and users' text stays text", async () => {
  const files = {
    'look/masthead.hbs': '<h1>Bench 4: {{@root.masthead.lot}}</h1>',
    'look/lab.css': 'h1 { color: teal }',
  };
  const { pages } = await run({ templates: 'look' }, files, { lot: '<b>L1' });
  for (const page of pages()) {
    expect(page).toContain('<h1>Bench 4: &lt;b&gt;L1</h1>');
    expect(page).toContain('h1 { color: teal }');
    expect(page).toContain('Thickness');
  }
});

test('the record alone draws the same page again, once the templates are gone', async () => {
  const { lot, outcome, pages } = await run({ templates: 'look' }, { 'look/lot.hbs': 'Ours: {{verdict.word}}' });
  rmSync(lot, { recursive: true });
  const [page] = renderReport(JSON.parse(readFileSync(outcome.json.record, 'utf8')));
  expect(page!.text).toMatch(/Ours: accept/i);
  expect(page!.text).toBe(pages()[0]);
});

test.each([
  [{ templates: 'look' }, { 'look/mastheed.hbs': '' }, 'Did you mean masthead.hbs?'],
  [{ templates: 'look' }, { 'look/lot.hbs': 'one\n{{#if}' }, 'look/lot.hbs:2'],
  [{ templates: 'look' }, { 'look/lot.hbs': '{{> nothing}}' }, 'cannot be drawn with your lot.hbs'],
  [{ templates: 'look' }, {}, 'there is no folder look'],
  [{ logo: 'logo.gif' }, { 'logo.gif': '' }, 'must be a .png, .jpg or .svg'],
  [{ logo: 'logo.png' }, {}, 'logo.png'],
])('%j with %j is refused, and no run is left', async (report, files, cause) => {
  const { outcome, cwd } = await run(report, files);
  expect([outcome.code, outcome.stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(readdirSync(cwd, { recursive: true }).filter((name) => /record\.json|\.html$/.test(String(name)))).toEqual([]);
});

test('no template can hide that the data is simulated', async () => {
  const { pages } = await run({ templates: 'look' }, { 'look/masthead.hbs': '<h1>Ours</h1>' }, { simulated: true });
  for (const page of pages()) expect(page.slice(page.indexOf('<body'))).toContain('SIMULATED');
});
