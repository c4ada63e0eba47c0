import { judge, sheetOf, type Readings } from '../support/lots.js';

const PROFILE = `name: Ours
extends: B116XW01-V0
limits:
  weighted_dots: { max: 10, source: contract, reason: Agreed }
`;

function judged(rows: Readings[], more: object = {}) {
  return judge('ours.yaml', ['visual'], { 'ours.yaml': PROFILE, 'readings.csv': sheetOf(rows) }, more);
}

test('a sum that is past its limit fails before the other count is in, and rejects the lot', () => {
  const { verdict, units } = judged([{ bright_dots: 6 }]);
  expect([verdict, units[0]!.verdict]).toEqual(['reject', 'fail']);
  expect(units[0]!.check.weighted_dots).toMatchObject({
    status: 'fail',
    value: 12,
    interval: { low: 12, high: null },
    margin: -2,
    code: 'fails-whatever-is-counted',
    reason: 'It is at least 12, and must be ≤ 10, so no missing count can make it pass.',
  });
});

test('a missing count never gives a pass, and gives a failure only where a count of none would', () => {
  const counts = Array.from({ length: 13 }, (_, n) => n);
  const { units } = judged([...counts.map((n) => ({ bright_dots: n })), ...counts.map((n) => ({ dark_dots: n }))]);
  const sums = [...counts.map((n) => 2 * n), ...counts];
  expect(units.map(({ check }) => check.weighted_dots!.status)).toEqual(
    sums.map((sum) => (sum > 10 ? 'fail' : 'incomplete')),
  );
});

test.each<Readings>([
  { bright_dots: 6, dark_dots: 'some' },
  { bright_dots: 6, dark_dots: 1.5 },
  { bright_dots: 6.5 },
  { bright_dots: 6, weighted_dots: 'some' },
  { picture_ok: 'yes' },
])('%j proves nothing', (row) => {
  expect(judged([row]).units[0]!.check.weighted_dots).toMatchObject({ status: 'incomplete', value: null });
});
