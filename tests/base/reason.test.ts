import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { coded, inFile, withDetails } from '../../src/base/reason.js';
import { ROOT } from '../support/command.js';
import { GOOD_OUTLINE, judge, sheetOf } from '../support/lots.js';

test('parameters that JSON cannot hold are left out', () => {
  expect(coded('a', { low: 1, high: Infinity, unit: undefined }, 'A.')).toEqual({
    code: 'a',
    params: { low: 1 },
    message: 'A.',
  });
});

test('joined reasons keep the first code, and list the others in the order of their sentences', () => {
  const cause = withDetails(coded('b', { n: 2 }, 'B.'), coded('c', {}, 'C.'));
  expect(withDetails(coded('a', {}, 'A.'), undefined, cause)).toEqual({
    code: 'a',
    message: 'A. B. C.',
    details: [{ code: 'b', params: { n: 2 } }, { code: 'c' }],
  });
});

test('a file is named once', () => {
  const named = inFile('pwm.csv', inFile('pwm.csv', coded('a', {}, 'A.')));
  expect(named).toEqual({ code: 'a', params: { file: 'pwm.csv' }, message: 'pwm.csv: A.' });
});

test('a code is in kebab-case, and is written in one place only', () => {
  const source = join(ROOT, 'src');
  const codes = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => [...readFileSync(join(source, name), 'utf8').matchAll(/\bcoded\(\s*'([^']*)'/g)])
    .map(([, code]) => code!);
  expect(codes.length).toBeGreaterThan(100);
  expect(codes.filter((code) => !/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(code))).toEqual([]);
  expect(codes.filter((code, n) => codes.indexOf(code) < n)).toEqual([]);
});

test("the record has codes beside the lot's reasons, the checks' reasons and the notices", () => {
  const rows = [
    { ...GOOD_OUTLINE, weight: 260 },
    { ...GOOD_OUTLINE, weight: 0.228 },
  ];
  const files = { 'readings.csv': sheetOf(rows), 'trial.csv': 'weight\n230\n' };
  const { reasons, codedReasons, units, notices } = judge('B116XW01-V0', ['mechanical'], files, { size: 1 });
  expect(codedReasons).toEqual([{ code: 'units-failed', params: { failed: 1, units: 2 }, message: reasons[0] }]);
  expect(units.map(({ check }) => check.weight)).toMatchObject([
    { code: 'above-maximum', params: { value: 260, unit: 'g' } },
    { code: 'not-plausible', params: { id: 'weight', value: 0.228 }, details: [{ code: 'check-unit' }] },
  ]);
  expect(notices).toMatchObject([
    { where: 'trial.csv', code: expect.any(String) },
    { code: 'more-units-than-size', params: { size: 1, units: 2 } },
  ]);
});
