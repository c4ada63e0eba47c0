import fc from 'fast-check';
import { numberFormatter } from '../../../src/formats/tables/workbook/number-format.js';
import '../../support/seed.js';

const formatted = numberFormatter();

test.each([
  [17, '"QA"0000', 'QA0017'],
  [17, '"A"0000', 'A0017'],
  [17, '0000"A"', '0017A'],
  [123456, '000\\-000', '123-456'],
  [1234567, '00\\-000', '1234-567'],
  [17, '"No."General', 'No.17'],
  [17, '"a;b"00', 'a;b17'],
  [17, '0_ ', '17'],
  [17.5, '"QA"0000', '17.5'],
  [1.2504, '0.00', '1.2504'],
  [1, '[=1]"NG";[=0]"OK";General', 'NG'],
  [0, '_-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_-', '0'],
])('%d in the format %s keeps its number, and reads %s', (number, code, text) => {
  expect(formatted(number, code)).toMatchObject({ text, number });
});

test.each([
  [0.05, '0.0%', 5, '%'],
  [5, '0"%"', 5, '%'],
  [241, '0.0,"A"', 0.241, 'A'],
  [69_300_000, '0.0,," MHz"', 69.3, 'MHz'],
  [1500, '[>=1000]0.0,"A";0"mA"', 1.5, 'A'],
  [241, '[>=1000]0.0,"A";0"mA"', 241, 'mA'],
  [0.5, '[<1]0.0"A";[<100]0"mA";0', 0.5, 'A'],
  [200, '[<1]0.0"A";[<100]0"mA";0', 200, ''],
  [1.5, '[>1]"over";0%', 150, '%'],
  [-3, '0.0"V";[Red]\\-0.0', -3, 'V'],
  [-3, '0.0"V";\\(0.0"V"\\)', -3, 'V'],
  [6500, '0.0,"k"', 6500, ''],
  [1250, '#,##0', 1250, ''],
  [25, 'G/通用格式"℃"', 25, '℃'],
  [3.3, '0.0 [$V-409]', 3.3, 'V'],
  [0.00123, '0.00E+00', 0.00123, ''],
  [0, '0,', 0, ''],
])('%d in the format %s is %d %s', (stored, code, number, unit) => {
  expect(formatted(stored, code)).toMatchObject({ number, unit });
});

test.each([
  [313, '"0."000', '0.313'],
  [33, '0\\.0"V"', '3.3V'],
  [17, '"2026"0000', '20260017'],
])('%d in the format %s is as if %s were typed', (stored, code, text) => {
  expect(formatted(stored, code)).toBe(text);
});

test.each([
  [241_000, '0,'],
  [241_000, '#,##0.0,'],
  [12_000, '0\\.0,"万"'],
  [0.05, '0%%'],
  [3.5, '0"00"'],
  [5, '"-"0.0'],
])('%d in the format %s has two readings, and neither is taken', (stored, format) => {
  expect(formatted(stored, format)).toMatchObject({
    fault: { code: 'cell-format-changes-number', params: { stored, format } },
  });
});

test.each([
  ['0017', '"QA"@', 'QA0017'],
  ['17b', '"QA"0;;;"QA"@\\-\\R', 'QA17b-R'],
  ['serial', '"QA"0000', 'serial'],
  ['n/a', '_(* 0_);_(* (0);_(* "-"_);_(@_)', 'n/a'],
  ['NG', ';;;', 'NG'],
  ['', '"QA"@', ''],
])('the text "%s" in the format %s reads "%s"', (stored, code, text) => {
  expect(formatted(stored, code)).toBe(text);
});

test('a date counts from 1900 or from 1904', () => {
  // From 1904-01-01 to 2026-12-20 are 122 years with 31 leap days, and 353 days.
  const days = 122 * 365 + 31 + 353;
  expect(numberFormatter(true)(days, 'd-mmm')).toBe('2026-12-20');
  expect(formatted(days + 1462, '[$-411]ge.m.d')).toBe('2026-12-20');
});

test('no format changes a number unless it shows a unit that makes up for it', () => {
  const pieces = fc.constantFrom(
    ...'0#?.,;%@ -',
    '"A"',
    '"QA"',
    '"1"',
    '\\.',
    '[>5]',
    '[Red]',
    '_)',
    'General',
    '"',
    '[',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces }), fc.integer({ min: -9999, max: 9999 }), (code, stored) => {
      const cell = formatted(stored, code);
      const isChanged = typeof cell === 'object' && 'number' in cell && cell.number !== stored && cell.unit === '';
      expect(isChanged).toBe(false);
    }),
    { numRuns: 1000 },
  );
});
