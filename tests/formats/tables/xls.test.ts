import sheetJs from '@e965/xlsx';
import iconv from 'iconv-lite';
import { readGrids } from '../../../src/formats/tables/read-grids.js';
import { gridsOf, refusalOf, textsOf } from './reading.js';

const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const record = (type: number, ...data: Buffer[]) => Buffer.concat([words(type, Buffer.concat(data).length), ...data]);
const double = (value: number) => Buffer.from(Float64Array.of(value).buffer);

const EXCEL_95 = 0x0500;
const EXCEL_97 = 0x0600;
const CHART = 0x20;
const number = (value: number, column = 0) => record(0x0203, words(0, column, 0), double(value));
const label = (text: Buffer) => record(0x0204, words(0, 0, 0, text.length), text);
const style = (format: number) => record(0x00e0, words(0, format), Buffer.alloc(16));

/** The records of a workbook whose sheets are named A, B and so on. */
function stream(version: number, globals: Buffer[], ...sheets: { kind?: number; records: Buffer[] }[]): Buffer {
  const part = (kind: number, records: Buffer[]) =>
    Buffer.concat([record(0x0809, words(version, kind, 0, 0)), ...records, record(0x000a)]);
  const bodies = sheets.map(({ kind = 0x10, records }) => part(kind, records));
  const head = (start: number) => {
    const listed = bodies.map((_, n) => {
      const name = version === EXCEL_97 ? Buffer.of(1, 0, 65 + n) : Buffer.of(1, 65 + n);
      return record(0x0085, words(start + Buffer.concat(bodies.slice(0, n)).length, 0, 0), name);
    });
    return part(0x05, [...globals, ...listed]);
  };
  return Buffer.concat([head(head(0).length), ...bodies]);
}

function compound(streams: Record<string, Buffer>): Buffer {
  const container = sheetJs.CFB.utils.cfb_new();
  for (const [name, content] of Object.entries(streams)) sheetJs.CFB.utils.cfb_add(container, name, content);
  return sheetJs.CFB.write(container, { type: 'buffer' });
}

const ONE_NUMBER = stream(EXCEL_97, [style(0)], { records: [number(241)] });

test.each([
  ['cp949', 949, '일련번호 휘도'],
  ['windows-1251', 1251, 'Серийный номер'],
  ['big5', 950, '序號 亮度'],
  ['shift-jis', 932, '製造番号'],
])('text of Excel 95 in %s is read, whether or not the file names its code page', (encoding, page, text) => {
  const sheet = { records: [label(iconv.encode(text, encoding))] };
  const [named] = gridsOf(compound({ Book: stream(EXCEL_95, [record(0x0042, words(page))], sheet) }));
  const [unnamed] = gridsOf(compound({ Book: stream(EXCEL_95, [], sheet) }));
  expect([textsOf(named), named.guessedEncoding]).toEqual([[[text]], undefined]);
  expect([textsOf(unnamed), unnamed.guessedEncoding]).toEqual([[[text]], encoding]);
});

test('a stated code page is used where the file names none', () => {
  const bytes = stream(EXCEL_95, [], { records: [label(iconv.encode('Щ1', 'cp866'))] });
  expect(textsOf(readGrids(bytes, 'f', { headingScore: () => 0, encoding: { stated: 'cp866' } })[0])).toEqual([['Щ1']]);
});

test('a bare stream of Excel 2, as instruments write, is read', () => {
  const cell = record(0x0003, words(0, 0), Buffer.alloc(3), double(3.3));
  expect(textsOf(gridsOf(Buffer.concat([record(0x0009, words(2, 0x10)), cell, record(0x000a)]))[0])).toEqual([['3.3']]);
});

test('an East Asian date format that the file does not define is still a date', () => {
  const [grid] = gridsOf(stream(EXCEL_97, [style(58)], { records: [number(46_376)] }));
  expect(textsOf(grid)).toEqual([['2026-12-20']]);
});

test("one workbook's formats do not reach the next", () => {
  const percent = record(0x041e, words(164, 2), Buffer.from('\x000%'));
  const sheet = { records: [number(0.5)] };
  expect(textsOf(gridsOf(stream(EXCEL_97, [percent, style(164)], sheet))[0])).toEqual([['50%']]);
  expect(textsOf(gridsOf(stream(EXCEL_97, [style(164)], sheet))[0])).toEqual([['0.5']]);
});

test('a text has the prefix that its format shows', () => {
  const prefixed = record(0x041e, words(164, 5), Buffer.from('\0"QA"@'));
  const text = record(0x0204, words(0, 0, 0, 2), Buffer.from('\x0001'));
  expect(textsOf(gridsOf(stream(EXCEL_97, [prefixed, style(164)], { records: [text] }))[0])).toEqual([['QA01']]);
});

test.each([
  ['cells', record(0x00bd, Buffer.alloc(6 + 6 * 250)), 8001, { code: 'xls-too-large', cells: 2_000_000 }],
  ['merges', record(0x00e5, Buffer.alloc(2 + 8 * 1000)), 2001, { code: 'xls-too-large', cells: 2_000_000 }],
  ['worksheets', record(0x0085), 60_001, { code: 'too-many-worksheets', worksheets: 60_000 }],
])('too many %s are refused', (_, one, count, refusal) => {
  expect(refusalOf(stream(EXCEL_97, Array<Buffer>(count).fill(one)))).toEqual(refusal);
});

test('a chart sheet is no worksheet', () => {
  const bytes = stream(EXCEL_97, [style(0)], { kind: CHART, records: [number(1)] }, { records: [number(2)] });
  expect(gridsOf(bytes)).toMatchObject([{ name: 'f', worksheet: { title: 'B' } }]);
});

test('a formula is not trusted under manual calculation', () => {
  const formula = record(0x0006, words(0, 0, 0), double(7), words(0, 0, 0, 3), Buffer.of(0x1e, 7, 0));
  const [grid] = gridsOf(stream(EXCEL_97, [style(0)], { records: [record(0x000d, words(0)), formula, number(8, 1)] }));
  expect(grid.rows[0].cells).toMatchObject([{ fault: { code: 'formula-may-be-stale' } }, { number: 8 }]);
});

test.each([
  [
    'encrypted records',
    { Workbook: stream(EXCEL_97, [record(0x002f, words(0, 0, 0))]) },
    { code: 'office-file-encrypted' },
  ],
  ['an encrypted .xlsx', { EncryptedPackage: Buffer.alloc(9) }, { code: 'office-file-encrypted' }],
  ['records that stop early', { Workbook: ONE_NUMBER.subarray(0, -4) }, { code: 'office-file-damaged' }],
  [
    'a listed sheet that is not there',
    { Workbook: ONE_NUMBER.subarray(0, -34) },
    { code: 'worksheet-missing', title: 'A' },
  ],
  [
    'a letter with a workbook in it',
    { WordDocument: Buffer.alloc(9), 'ObjectPool/Workbook': ONE_NUMBER },
    { code: 'document-not-a-workbook', program: 'Word' },
  ],
  ['something else', { Catalog: Buffer.alloc(9) }, { code: 'not-a-workbook' }],
])('a compound file of %s is named for what it is', (_, streams, refusal) => {
  expect(refusalOf(compound(streams))).toEqual(refusal);
});
