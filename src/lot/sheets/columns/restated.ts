import { textOf } from '../../../formats/tables/grid.js';
import { setsAndParts } from '../../../test-plan/points.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { leadingNumber } from '../cell-number.js';
import { BLANK } from '../cell-value.js';
import { isRoundingOf } from '../rows/summary-values.js';
import type { NamedValues } from '../tables/named-values.js';
import { hasTerm } from '../vocabulary/terms.js';
import { isNumberedPoint } from './point-numbers.js';

// A form often works out the mean or the uniformity of its own points. That adds nothing to the points.

// The form may have worked from more digits than it shows.
const ROUNDED_POINTS = 0.002;

const share = (values: number[]): number => Math.min(...values) / Math.max(...values);

const RESULTS: Record<string, ((values: number[]) => number)[]> = {
  mean: [(values) => values.reduce((sum, value) => sum + value) / values.length],
  minimum: [(values) => Math.min(...values)],
  maximum: [(values) => Math.max(...values)],
  uniformity: [share, (values: number[]) => 1 / share(values), (values: number[]) => 1 - share(values)].flatMap(
    (ratio) => [ratio, (values: number[]) => 100 * ratio(values)],
  ),
};

/** The sets of points that a table gives: the profile's, their parts that make a smaller set, and the form's own. */
function setsGiven(all: readonly NamedValues[], { points }: TestPlan): NamedValues[][] {
  const known = setsAndParts(points).map((part) =>
    part.map(({ id }) => all.find(({ heading }) => heading.role === 'reading' && heading.quantity.id === id)),
  );
  const others = all.filter(
    ({ heading }) => isNumberedPoint(heading) && (heading.isAnswered ?? (heading.role === 'unknown' && heading.points)),
  );
  return [...known, others].filter((set): set is NamedValues[] => set.length > 1 && set.every(Boolean));
}

/** Whether a name that is not understood gives, for every unit, one result of that unit's points. */
export function restatesPoints(
  one: NamedValues,
  all: readonly NamedValues[],
  serialAt: number,
  plan: TestPlan,
): boolean {
  const results = Object.entries(RESULTS).flatMap(([term, ways]) => (hasTerm(one.heading.terms, term) ? ways : []));
  if (results.length === 0) return false;
  const keyOf = (row: NamedValues['rows'][number]): unknown =>
    one.kind === 'column' ? row : textOf(row.cells[serialAt]);
  const numbersOf = ({ rows, column }: NamedValues): Map<unknown, number | undefined> =>
    new Map(rows.map((row) => [keyOf(row), leadingNumber(row.cells[column])?.value]));
  const filled = one.rows.filter(({ cells }) => !BLANK.test(textOf(cells[one.column])));
  return setsGiven(all, plan).some((set) => {
    const numbers = set.map(numbersOf);
    const agrees = (row: (typeof filled)[number], result: (values: number[]) => number): boolean => {
      const cell = row.cells[one.column];
      const written = { value: leadingNumber(cell)?.value ?? NaN, text: textOf(cell) };
      const exact = result(numbers.map((byUnit) => byUnit.get(keyOf(row)) ?? NaN));
      return isRoundingOf(written, exact) || Math.abs(written.value / exact - 1) < ROUNDED_POINTS;
    };
    return filled.length > 0 && results.some((result) => filled.every((row) => agrees(row, result)));
  });
}
