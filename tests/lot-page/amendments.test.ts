import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { SheetsView } from '../../src/app/lot/views/sheets.js';
import { GOOD_SHEET, labWith, lotFile } from './lab.js';

const FORM = 'S/N,Luminance,Remark\nQA01,196.3,\nQA02,n/a?,\n';
const SUITE = { '../ours.yaml': 'title: Ours\nchecks: { lum5_avg: {} }\n' };
const TERMS = { suites: ['../ours.yaml'], supplier: 'Supplier A' };
const ONE_UNIT = 'S/N,Luminance\nQA01,196.3\n';

test('an answer is remembered for the supplier, and can be changed and forgotten', async () => {
  const lab = labWith({ ...SUITE, 'form.csv': ONE_UNIT }, TERMS);
  const { questions, notices } = await lab.view();
  expect([questions, notices]).toMatchObject([[{ text: 'What is "Luminance"?', where: 'form.csv, cell B1' }], []]);
  const { columns } = questions[0]!.choices.find((choice) => choice.columns.Luminance === 'lum5_avg')!;
  expect((await lab.amend({ do: 'answer', file: 'form.csv', columns })).verdict).toBe('accept');

  lab.write('../L2/lot.yaml', lotFile({ ...TERMS, lot: 'L2' }));
  lab.write('../L2/next.csv', 'S/N,Luminance\nQA03,100\n');
  expect(await lab.view('L2')).toMatchObject({ verdict: 'reject', questions: [] });

  expect((await lab.amend({ do: 'answer', columns: { Luminance: 'ignore' } })).verdict).toBe('incomplete');
  expect((await lab.view('L2')).verdict).toBe('reject');
  expect((await lab.ask('sheets')).shown.headings[1]).toMatchObject({ meaning: 'Not judged' });
  expect((await lab.amend({ do: 'answer', file: 'form.csv', columns })).verdict).toBe('accept');
  expect((await lab.ask('sheets')).answers).toMatchObject([
    { name: 'Luminance', target: 'lum5_avg', file: 'form.csv' },
  ]);

  expect((await lab.amend({ do: 'forget-answer', file: 'form.csv', name: 'Luminance' })).questions).toHaveLength(1);
  expect(lab.lotYaml()).toEqual({ lot: 'L1', profile: 'B116XW01-V0', ...TERMS });
});

test.each(['no_such_quantity', 'lum5_avg (mA)'])('the answer %s is refused, and nothing is saved', async (target) => {
  const lab = labWith({ ...SUITE, 'form.csv': ONE_UNIT }, TERMS);
  const answer = lab.amend({ do: 'answer', file: 'form.csv', columns: { Luminance: target } });
  await expect(answer).rejects.toThrow('cannot be read as');
  expect(existsSync(join(lab.folder, '../forms'))).toBe(false);
});

test('a column can be given a unit of measure', async () => {
  const lab = labWith({ 'readings.csv': 'serial,length,width,thickness,M1\nU1,278,167,3.4,0.228\n' });
  expect((await lab.amend({ do: 'answer', columns: { M1: 'weight (kg)' } })).verdict).toBe('accept');
});

test('a sheet is shown with what each heading means and which cells were read', async () => {
  const lab = labWith({ ...SUITE, 'form.csv': FORM }, { ...TERMS, columns: { Luminance: 'lum5_avg' } });
  const { headings, rows, serials } = ((await lab.ask('sheets')) as SheetsView).shown!;
  expect(serials).toEqual(['QA01', 'QA02']);
  expect(headings).toMatchObject([
    { line: 1, column: 1, meaning: 'Serial' },
    { column: 2, meaning: expect.stringMatching(/5 points \(cd\/m²\)$/) },
    { column: 3, meaning: 'Note' },
  ]);
  expect(rows.map(({ cells }) => cells.slice(0, 2).map(({ use }) => use))).toEqual([
    [undefined, undefined],
    ['serial', 'reading'],
    ['serial', 'unreadable'],
  ]);
});

test('a file that stops the lot can be set aside with a reason, which stays text, and taken back', async () => {
  const name = 'scope #1 [old].isf';
  const lab = labWith({ 'readings.csv': GOOD_SHEET, [name]: 'a' });
  const [notice] = (await lab.view()).notices;
  expect(notice!.remedies).toContainEqual({ kind: 'set-aside', name });
  expect(notice!.text).not.toContain('lot.yaml');
  const reason = 'no: "true" # {a}\nsize: 1';
  expect(await lab.amend({ do: 'set-aside', name, reason })).toMatchObject({
    verdict: 'accept',
    setAside: [{ name, reason }],
  });
  expect((await lab.amend({ do: 'take-back', name })).verdict).toBe('incomplete');
  expect(lab.lotYaml()).not.toHaveProperty('set_aside');
});

test('a serial that is only digits keeps its zeros when it is set aside', async () => {
  const lab = labWith({
    'readings.csv': `${GOOD_SHEET.replace('U1', '0017').replace('U2', '0018')}0019,278,167,3.4,300\n`,
  });
  expect((await lab.amend({ do: 'set-aside', name: '0019', reason: 'Of another lot' })).verdict).toBe('accept');
  expect((await lab.amend({ do: 'take-back', name: '0019' })).verdict).toBe('reject');
});

test('a decimal mark that is unclear can be chosen', async () => {
  const lab = labWith({ 'readings.csv': 'serial\tlength\twidth\tthickness\tweight\nU1\t278\t167\t3,400\t228\n' });
  expect((await lab.view()).unproved).toMatchObject([{ remedies: [{ kind: 'decimal' }] }]);
  expect((await lab.amend({ do: 'read-with', decimal: 'comma' })).verdict).toBe('accept');
  expect((await lab.amend({ do: 'read-with' })).verdict).toBe('incomplete');
});

test('an odd serial can be confirmed', async () => {
  const rows = ['SN0001', 'SN0002', 'SN0003', 'SN0004', 'Golden'].map(
    (serial, n) => `${serial},${[277.8, 278, 278.3, 277.9, 278.2][n]},167,3.4,${[221, 229, 224, 232, 228][n]}`,
  );
  const lab = labWith({ 'readings.csv': `serial,length,width,thickness,weight\n${rows.join('\n')}\n` });
  expect((await lab.view()).notices[0]!.remedies).toContainEqual({ kind: 'confirm-serial', name: 'Golden' });
  expect(await lab.amend({ do: 'confirm-serial', serial: 'Golden' })).toMatchObject({
    verdict: 'accept',
    counts: { pass: 5 },
  });
  expect((await lab.amend({ do: 'unconfirm-serial', serial: 'Golden' })).notices).toHaveLength(1);
});
