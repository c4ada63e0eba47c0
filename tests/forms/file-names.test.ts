import { CLEAN, csvOf, HEADINGS, lot, outcomes, serials } from '../support/outline-sheet.js';
import { workbookOf } from '../support/workbooks.js';

const HEAVY = [HEADINGS, ['QA04', 320.4, 205.1, 3.4, 400]];

test.each([
  ['出貨檢驗報告 (2).csv', csvOf(HEAVY)],
  ['OQC_L2612.XLSX', workbookOf({ Data: HEAVY })],
  ['Shipping inspection.txt', 'S/N\tIDD\tWeight\nQA04\t241\t400\n'],
])('the sheet %s is judged, and is an input', (name, content) => {
  const record = lot({ [name]: content });
  expect([record.verdict, serials(record).at(-1)]).toEqual(['reject', 'QA04']);
  expect(record.inputs.filter(({ path }) => path === name)).toHaveLength(1);
});

test('one that is set aside is not', () => {
  const record = lot({ 'old.csv': csvOf(HEAVY) }, { set_aside: { 'old.csv': 'Another lot' } });
  expect([record.verdict, outcomes(record)]).toEqual(['accept', ['set-aside']]);
});

test('an exact copy gives no second reading', () => {
  const record = lot({ 'Copy of readings.csv': CLEAN });
  expect([record.units[0]!.rows.length, outcomes(record)]).toEqual([1, ['no-evidence']]);
});

test("a form that notes each panel's carton is no packing list", () => {
  expect(lot({ 'form.csv': 'S/N,Carton No.,Thickness\nQA04,C1,3.8\n' }).verdict).toBe('reject');
});

test('a packing list with weights is judged only if it is named as readings', () => {
  const list = 'Serial,Carton,Weight (g)\nQA09,4,400\n';
  expect([lot({ 'list.csv': list }).verdict, lot({ 'readings-list.csv': list }).verdict]).toEqual([
    'incomplete',
    'reject',
  ]);
});
