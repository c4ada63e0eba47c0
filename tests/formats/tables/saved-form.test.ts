import fc from 'fast-check';
import '../../support/seed.js';
import { gridsOf, refusalOf, savedForm, textsOf } from './reading.js';

test('a form that LibreOffice saved is read as it is shown', () => {
  const [form, formats, column] = gridsOf(savedForm('xlsx'));
  expect(textsOf(form)).toEqual([
    ['進料檢驗  검사 Отчёт Prüfung'],
    ['serial', 'idd\n(mA)', 'crosstalk', 'ok'],
    ['QA0017', '0.241', '5%', 'TRUE', '200', '200', '200'],
    ['QA0018', '0.242', '5%', 'FALSE', '210', '210', '210'],
    ['QA0019', '0.243', '5%', 'TRUE', '220', '220', '220'],
    ['Mean', '', '', '', '210', '210'],
    ['007', '1'],
    ['007', '2'],
    ['#DIV/0!', '#N/A', 'OK'],
    ['2026-12-20', '2026-12-20 09:30', '1899-12-30 12:00'],
    ['link'],
  ]);
  expect(form.rows[4]).toMatchObject({ line: 6, statisticsAcross: [6] });
  expect(form.rows[5]).toMatchObject({ line: 7, statistics: [4, 5] });
  expect(form.merges).toEqual([
    { firstLine: 1, lastLine: 1, firstColumn: 0, lastColumn: 3 },
    { firstLine: 9, lastLine: 11, firstColumn: 0, lastColumn: 0 },
  ]);
  expect(formats).toMatchObject({ name: 'f[Formats]', worksheet: { title: 'Formats', isHidden: true } });
  expect(column.rows[2].cells).toMatchObject([{ text: '0007' }, { number: 3.3, unit: 'V' }]);
});

test.each(['xls', 'ods'] as const)('as .%s it gives the same grids as .xlsx', (extension) => {
  // A fault quotes the format, which each kind of file spells in its own way.
  const comparable = (bytes: Buffer): unknown =>
    JSON.parse(JSON.stringify(gridsOf(bytes), (key, value) => (key === 'fault' ? value.code : value)));
  expect(comparable(savedForm(extension))).toEqual(comparable(savedForm('xlsx')));
});

test.each(['xlsx', 'xls', 'ods'] as const)('a damaged .%s is read or refused, and nothing else', (extension) => {
  const whole = savedForm(extension);
  const change = fc.tuple(fc.integer({ min: 8, max: whole.length - 1 }), fc.nat(255));
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 8 }), (changes) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of changes) bytes[at] = byte;
      expect(() => refusalOf(bytes)).not.toThrow();
    }),
    { numRuns: extension === 'xls' ? 200 : 20 },
  );
});

test('an .xls that is cut short is never read as if it were whole', () => {
  const whole = savedForm('xls');
  for (let length = 100; length < whole.length - 512; length += 397)
    expect(refusalOf(whole.subarray(0, length))).toEqual({ code: 'office-file-damaged' });
});
