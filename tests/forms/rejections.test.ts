import { judge, type Files } from '../support/lots.js';
import {
  CLEAN,
  HEADINGS,
  lot,
  offeredLine,
  outcomes,
  PANEL,
  serials,
  UNITS,
  withColumn,
  withRows,
  workbook,
} from '../support/outline-sheet.js';
import { workbookOf } from '../support/workbooks.js';

const MAIN = [HEADINGS, ...UNITS];
const ticks = (...marks: string[]) => ({
  'readings.csv': `${HEADINGS},判定,\n,,,,,OK,NG\n${UNITS.map((row, n) => `${row},${marks[n]}\n`).join('')}`,
});

describe('a form that says no stops accept, though every reading is good', () => {
  test.each<[string, Files]>([
    ['any odd word among OKs', withColumn('Result', ['OK', 'See QE', 'OK'])],
    ['a hold on every unit', withColumn('Disposition', ['HOLD', 'HOLD', 'HOLD'])],
    ['a triangle', withColumn('判定', ['○', '△', '○'])],
    ['a German result', withColumn('Prüfergebnis', ['frei', 'gesperrt', 'frei'])],
    ['a ticked box', withColumn('判定', ['■合格 □不合格', '□合格 ■不合格', '■合格 □不合格'])],
    ['a tick under NG', ticks('V,', ',V', 'V,')],
    ['a result in the title', { 'readings.csv': `Lot,L1,Lot result,REJECT\n${CLEAN}` }],
    ['a result at the foot', withRows(['综合判定', '□合格 ■不合格'])],
    ['a result on the cover', { 'readings.csv': workbookOf({ Cover: [['Result: FAIL']], Main: MAIN }) }],
    [
      'a worksheet of visual items',
      {
        'readings.csv': workbookOf({
          Main: MAIN,
          Visual: [
            ['Item', 'Result'],
            ['Scratch', 'OK'],
            ['Mura', 'NG'],
          ],
        }),
      },
    ],
  ])('%s', (_, files) => {
    const record = lot(files);
    expect([record.verdict, serials(record)]).toEqual(['incomplete', ['QA01', 'QA02', 'QA03']]);
    expect(outcomes(record)).toContain('stops-accept');
  });

  test("until the lab sets the lot's result aside", () => {
    const files = withRows(['Lot result', 'NG']);
    const open = lot(files);
    expect(lot(files, offeredLine({ ...open, notices: open.notices.slice(-1) })).verdict).toBe('accept');
  });
});

test.each<[string, Files]>([
  ['ticks under OK', ticks('V,', 'V,0', '✓,')],
  ['an OK with a note', withColumn('Result', ['OK', 'OK (retest)', 'OK'])],
  ['a box that is not ticked', withRows(['综合判定', '■合格 □不合格 □特采'])],
  ['a choice that was not made', withRows(['Lot result', 'OK / NG'])],
])('%s stops nothing', (_, files) => {
  expect(lot(files).verdict).toBe('accept');
});

describe('a packing list in the workbook adds no units', () => {
  test.each([
    [
      'of serials',
      [
        ['Carton', 'S/N'],
        ['C1', 'QA01'],
        ['C1', 'QA09'],
      ],
    ],
    [
      'of cartons',
      [
        ['Carton No.', 'G.W. (kg)'],
        ['C1', 7.4],
        ['C2', 7.5],
      ],
    ],
  ])('%s', (_, list) => {
    const record = workbook({ Main: MAIN, 'Packing list': list });
    expect([record.verdict, record.units.length]).toEqual(['accept', 3]);
  });

  test("and one with the panels' weights must be settled", () => {
    const record = workbook({
      Main: MAIN,
      'Packing list': [
        ['S/N', 'Weight (g)'],
        ['QA09', 400],
      ],
    });
    expect([record.verdict, record.units.length]).toEqual(['incomplete', 3]);
  });
});

test('a column that names another panel stops accept', () => {
  const verdictWith = (model: string) => lot(withColumn('Model', ['B140XW03 V1', 'B140XW03 V1', model])).verdict;
  expect(['B140XW03 V1', 'B156XW04 V6'].map(verdictWith)).toEqual(['accept', 'incomplete']);
});

test('conditions at the foot of a form count', () => {
  const statusAt = (degrees: number) =>
    judge(PANEL, ['optical'], { 'readings.csv': `S/N,CR\nQA01,420\n\nTest condition: Ta=${degrees}℃\n` }).units[0]!
      .check.contrast!.status;
  expect([25, 35].map(statusAt)).toEqual(['pass', 'incomplete']);
});
