import fc from 'fast-check';
import { renderReport } from '../../src/api/index.js';
import { cellName, cellRanges, cellsInRanges } from '../../src/lot/sheets/cell-name.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { lotOf, type Files } from '../support/lots.js';
import { workbookOf } from '../support/workbooks.js';

function pageOf(files: Files): string {
  const record = judgeLot(lotOf('B140XW03-V1', ['optical', 'electrical'], files));
  const { text } = [...renderReport(record)].find(({ path }) => path.endsWith('-QA02.html'))!;
  return text.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
}

test.each([
  ['down', 'Report\nS/N,CR,IDD\nQA01,420,241\nQA02,426,244\n', 4, 'C4', 'B4'],
  ['across', 'Item,Max,QA01,QA02\nCR,,420,426\nIDD,333,241,244\n', 3, 'D3', 'D2'],
  ['in a row for each item', 'S/N,Item,Value\nQA01,IDD,241\nQA02,CR,426\nQA02,IDD,244\n', 4, 'C4', 'C3'],
  ['in a form of its own', 'S/N,QA02\n\nCR,426,,IDD,244\n', 3, 'E3', 'B3'],
])("a unit's page cites the cell of each value, with the units %s", (_, form, line, current, contrast) => {
  const page = pageOf({ 'form.csv': form });
  expect(page).toContain(`Typed in form.csv:${line}, cell ${current}.`);
  expect(page).toContain(`idd (${current}) 244 mA`);
  expect(page).toContain(`contrast (${contrast}) 426`);
});

test('any cells come back from their ranges', () => {
  const near = fc.record({ line: fc.integer({ min: 1, max: 3 }), column: fc.integer({ min: 25, max: 28 }) });
  const roundTrip = fc.property(fc.array(near, { minLength: 1 }), (cells) => {
    expect(cellsInRanges(cellRanges(cells), cells.length)).toEqual(cells.map(cellName));
  });
  fc.assert(roundTrip);
  expect(cellRanges([2, 3, 4, 27].map((column) => ({ line: 5, column })))).toBe('B5:D5 AA5');
});

test('two cells of one row that disagree are both named', () => {
  expect(pageOf({ 'form.csv': 'S/N,IDD,Logic current\nQA02,241,250\n' })).toContain(
    '241 at form.csv:2 (B2) and 250 at form.csv:2 (C2)',
  );
});

test('each worksheet has its own list of readings', () => {
  const form = workbookOf({
    Optical: [
      ['S/N', 'CR'],
      ['QA02', 426],
    ],
    Electrical: [
      ['S/N', 'IDD'],
      ['QA02', 244],
    ],
  });
  expect(pageOf({ 'form.xlsx': form })).toMatch(
    /form.xlsx\[Optical\]:2 contrast \(B2\) 426 form.xlsx\[Electrical\]:2 idd \(B2\) 244/,
  );
});

test("a bad cell is named by its own line, and not by its serial's", () => {
  expect(pageOf({ 'form.csv': 'Item,QA01,QA02\nCR,420,426\nIDD,241,OL\n' })).toContain('at form.csv:3 is not a number');
});
