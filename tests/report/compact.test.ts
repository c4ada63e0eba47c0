import { renderReport } from '../../src/api/index.js';
import type { LotRecord } from '../../src/record/record.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';

const rows = [
  { ...GOOD_OUTLINE, serial: 'A', attempt: 1, weight: 201 },
  { ...GOOD_OUTLINE, serial: 'B', attempt: 1, weight: 240 },
  { ...GOOD_OUTLINE, serial: 'C', attempt: 1, weight: '<b>heavy' },
  { ...GOOD_OUTLINE, serial: 'D', attempt: 1, weight: 250 },
  { serial: 'D', attempt: 2, weight: 230 },
  { ...GOOD_OUTLINE, serial: 'E', attempt: 1, weight: 202 },
  { ...GOOD_OUTLINE, serial: 'F', attempt: 1, length: 290 },
  { ...GOOD_OUTLINE, serial: 'F', attempt: 2 },
];
const small = judgeLot(lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf(rows) }));
const withUnits = (count: number): LotRecord => ({
  ...small,
  units: Array.from({ length: count }, (_, index) => small.units[index % small.units.length]!),
});
const filesOf = (record: LotRecord) => new Map(Array.from(renderReport(record), ({ path, text }) => [path, text]));
const full = filesOf(withUnits(200));
const compact = filesOf(withUnits(201));

/** The text of each row of the table of checks, and then of each reading, without the signs that a style draws. */
function linesOf(page: string): string[] {
  const items = page.slice(page.indexOf('<tbody>')).split(/<tr|<li/);
  return items.map((item) =>
    `<${item}`
      .replace(/<i .*?<\/i>/g, '')
      .replace(/<[^>]*>/g, ' ')
      .replaceAll('&#x27;', "'")
      .replace(/\s+/g, ' ')
      .trim(),
  );
}

test('up to 200 units each page is whole by itself, and above that they share one stylesheet', () => {
  expect([full.has('units.css'), compact.has('units.css')]).toEqual([false, true]);
  expect(full.get('units/0001-A.html')).not.toContain('rel="stylesheet"');
  expect(compact.get('units/0001-A.html')).toContain('<link rel=stylesheet href="../units.css">');
});

test.each([
  ['0001-A', 2],
  ['0002-B', 3],
  ['0003-C', 4],
  ['0004-D', 5],
  ['0005-E', 7],
  ['0006-F', 9],
])('the compact page %s says all that the full one does', (name, row) => {
  const path = `units/${name}.html`;
  expect(compact.get(path)).toContain(`a value is within limits and was typed in readings.csv:${row}.`);
  // The list of readings gives each cell.
  const expected = linesOf(full.get(path)!).map((line) =>
    line
      .replace(' Within limits.', '')
      .replace(/, cell [A-Z]\d/, '')
      .replace(` Typed in readings.csv:${row}.`, ''),
  );
  expect(expected.length).toBeGreaterThan(8);
  expect(linesOf(compact.get(path)!)).toEqual(expected);
});

test('a failed row is marked, and a replaced reading is struck out', () => {
  expect(compact.get('units/0002-B.html')).toContain('<tr class=fail><td>Fail<th>Weight');
  expect(compact.get('units/0004-D.html')).toContain('<s>250 g</s>');
});

test("a lab's own styles get the full markup in a lot of any size", () => {
  const files = filesOf({
    ...withUnits(201),
    run: { ...small.run },
    presentation: { templates: { 'lab.css': '.reason { color: teal }' } },
  });
  expect(files.has('units.css')).toBe(false);
  expect(files.get('units/0001-A.html')).toMatch(/color: teal[^]*<td class="reason">/);
});

test('a logo is stored once, in the stylesheet', () => {
  const logo = 'data:image/png;base64,TE9HTw+/==';
  const files = filesOf({ ...withUnits(201), presentation: { logo, templates: {} } });
  expect(files.get('units.css')).toContain(`url("${logo}")`);
  expect(files.get('units/0001-A.html')).toContain('<img class=logo');
  expect(files.get('units/0001-A.html')).not.toContain('TE9HTw');
});

test("a retested value's uncertainty comes before its earlier value", () => {
  const files = { 'readings.csv': sheetOf(rows.filter(({ serial }) => serial === 'D')) };
  const record = judgeLot(lotOf('B116XW01-V0', ['mechanical'], files, { uncertainty: { weight: '3 g' } }));
  const page = filesOf({ ...record, units: Array(201).fill(record.units[0]) }).get('units/0001-D.html')!;
  expect(linesOf(page).join('\n')).toMatch(/230 g ±3.* was 250 g/);
});
