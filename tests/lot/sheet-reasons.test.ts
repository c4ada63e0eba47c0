import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { noticesOf } from '../../src/record/tallies.js';
import { suiteWith } from '../support/good-units.js';
import { judge, points, sheetOf } from '../support/lots.js';
import { HEADINGS, lot, PANEL, UNITS, withColumn, withRows } from '../support/outline-sheet.js';
import { workbookOf } from '../support/workbooks.js';

const checksOf = (id: string, sheet: string) =>
  judge(PANEL, ['s.yaml'], { 's.yaml': suiteWith(id), 'readings.csv': sheet }).units.map(({ check }) => check[id]!);
const codesOf = ({ code, details = [] }: { code?: string; details?: { code: string }[] }) => [
  code,
  ...details.map((detail) => detail.code),
];

describe('a cell that cannot be read', () => {
  test.each([
    ['serial,weight\nA1,<300\n', ['cell-is-bound'], { text: '<300', where: 'readings.csv:2' }],
    ['serial,weight\nA1,\n', ['cell-blank'], { where: 'readings.csv:2' }],
    ['serial,weight\nA1,300 mA\n', ['cell-wrong-unit'], { given: 'mA', unit: 'g' }],
    ['serial;weight\nA1;1,250\n', ['cell-decimal-mark-unclear', 'set-decimal-mark'], { comma: 1.25, point: 1250 }],
    ['serial,weight\nA1,300,5\n', ['cell-in-overlong-row', 'unquoted-decimal-comma'], { cells: 3, headings: 2 }],
    ['serial,weight\nA1,300\nA1,301\n', ['cells-disagree'], { texts: ['300', '301'] }],
    ['serial,weight (kg)\n,g\nA1,300\n', ['cell-units-conflict'], { inHeading: 'kg', below: 'g' }],
    ['serial,quantity,value (kg)\n,,g\nA1,weight,300\n', ['cell-units-conflict'], { inHeading: 'kg', below: 'g' }],
    ['serial,quantity,value,uncertainty\nA1,weight,300,-1\n', ['cell-uncertainty-unreadable'], { uncertainty: '-1' }],
    ['serial,quantity,value,uncertainty\nA1,weight,300,a bit\n', ['cell-uncertainty-unreadable'], { text: '300' }],
  ])('in %j is incomplete, with the codes %j', (sheet, codes, params) => {
    const check = checksOf('weight', sheet)[0]!;
    expect(check).toMatchObject({ status: 'incomplete', params: { id: 'weight', ...params } });
    expect(codesOf(check)).toEqual(codes);
  });

  test('does not include one that gives its own unit of measure under two that disagree', () => {
    expect(checksOf('weight', 'serial,weight (kg)\n,g\nA1,300 g\n')).toMatchObject([{ status: 'pass', value: 300 }]);
  });
});

test('what is not judged has a code, and so has each way to resolve it', () => {
  const codes = (record: ReturnType<typeof lot>) => noticesOf(record).map(codesOf);
  expect(codes(lot(withColumn('Flatnes (mm)', [0.1, 0.2, 0.3])))).toEqual([
    ['unknown-column-looks-measured', 'map-or-ignore-column'],
  ]);
  expect(codes(lot(withRows(['Golden', 320.4, 205.1, 3.45, 307])))).toEqual([
    ['serial-unusual', 'confirm-serial-or-set-aside'],
  ]);
  expect(codes(lot({ 'tek0001.isf': 'binary' }))).toEqual([['file-not-read', 'rename-or-move-file', 'or-set-aside']]);
});

test('a hidden worksheet is read, and reported', () => {
  const parts = unzipSync(
    workbookOf({ Main: [HEADINGS, ...UNITS], Old: [HEADINGS, ['QA04', 320.4, 205.1, 3.4, 400]] }),
  );
  parts['xl/workbook.xml'] = strToU8(strFromU8(parts['xl/workbook.xml']!).replace('name="Old"', '$& state="hidden"'));
  expect(judge(PANEL, ['mechanical'], { 'readings.xlsx': zipSync(parts) })).toMatchObject({
    verdict: 'reject',
    notices: [{ where: 'readings.xlsx[Old]', code: 'worksheet-hidden' }],
  });
});

test('a sheet with too many columns is refused', () => {
  const record = lot({ 'readings-2.csv': `serial,weight\nQA04,305${','.repeat(16_383)}x\n` });
  expect(record).toMatchObject({
    verdict: 'incomplete',
    notices: [{ where: 'readings-2.csv:2', message: expect.stringContaining('16384 columns') }],
  });
});

describe('a retest', () => {
  test('is judged under its own conditions', () => {
    const sheet = 'serial,attempt,contrast,ambient\nA1,1,400,31\nA1,2,410,25\nA2,1,400,25\nA2,2,410,31\n';
    expect(checksOf('contrast', sheet).map(({ status }) => status)).toEqual(['pass', 'incomplete']);
  });

  test('is not affected by a fault in an earlier cell of the same text', () => {
    const shifted = 'A1,1,3.3,205.1,3.4,305,';
    const sheet = `serial,attempt,vdd,length,width,thickness,weight\n${shifted}\nA1,2,3.3,320.4,205.1,3.4,305\n`;
    expect(checksOf('vdd', sheet)).toMatchObject([{ status: 'pass', earlier: [{ status: 'incomplete' }] }]);
  });
});

test('readings that differ only in a late digit are not copies, and a copy names the unit that it repeats', () => {
  const values = [181.5, 189.5, 179.5, 194.5, 196.5, 187.5, 200.5, 186.5, 193.5, 192.5, 180.5, 185.5, 178.5];
  const other = values.with(0, 181.5000001);
  const sheet = sheetOf([values, other, other].map((row) => points('lum13', row)));
  expect(checksOf('uniformity13', sheet)).toMatchObject([
    { status: 'pass' },
    { status: 'pass' },
    { status: 'incomplete', reason: expect.stringContaining('repeat those of U2') },
  ]);
});
