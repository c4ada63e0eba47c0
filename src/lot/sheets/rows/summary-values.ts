import type { LimitRange } from '../../../test-plan/limit.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import type { RowGroup } from './candidate-row.js';

// Whether the numbers of a row show that it is a summary or limits, whatever its label says.

interface WrittenValue {
  value: number;
  text: string;
}

/** The numbers of all the rows under one label, by quantity. */
type RowValues = ReadonlyMap<string, WrittenValue>;

/** The units' values of each quantity, in rising order. */
export type SortedColumns = ReadonlyMap<string, readonly number[]>;

// Half of the last digit that was written, and a little for binary rounding.
const ROUNDING = 0.5001;
const NEARLY_ALL = 0.75;

export function valuesOf(group: RowGroup): RowValues {
  const values = new Map<string, WrittenValue>();
  for (const { read } of group) {
    for (const { quantity, cell, text } of read.entries)
      if (cell.kind === 'value' && quantity.plausible) values.set(quantity.id, { value: cell.value, text });
  }
  return values;
}

export function sortedColumns(units: readonly RowValues[]): SortedColumns {
  const columns = new Map<string, number[]>();
  for (const values of units) {
    for (const [id, { value }] of values) {
      if (!columns.has(id)) columns.set(id, []);
      columns.get(id)!.push(value);
    }
  }
  for (const column of columns.values()) column.sort((a, b) => a - b);
  return columns;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;

function standardDeviation(values: readonly number[], degreesOfFreedom: number): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / degreesOfFreedom);
}

/** Each takes a column's values in rising order. */
const STATISTICS: Record<string, (sorted: readonly number[]) => number[]> = {
  mean: (values) => [mean(values)],
  minimum: (values) => [values[0]!],
  maximum: (values) => [values.at(-1)!],
  median: (values) => [(values[(values.length - 1) >> 1]! + values[values.length >> 1]!) / 2],
  standardDeviation: (values) => [
    standardDeviation(values, values.length - 1),
    standardDeviation(values, values.length),
  ],
  range: (values) => [values.at(-1)! - values[0]!],
  sum: (values) => [sum(values)],
  count: (values) => [values.length],
};

/** Whether a number is another, rounded as it was written. */
export function isRoundingOf({ value, text }: WrittenValue, exact: number): boolean {
  const decimals = /[.,](\d+)/.exec(text)?.[1]?.length ?? 0;
  const written = Math.abs(parseFloat(text.replace(',', '.'))) || 1;
  const step = 10 ** -decimals * (value === 0 ? 1 : Math.abs(value) / written);
  return Math.abs(value - exact) <= ROUNDING * step;
}

/** Whether a row gives one statistic of the units in every column. Where the units are all alike, any row would fit. */
export function isStatistic(values: RowValues, columns: SortedColumns): boolean {
  const known = [...values].filter(([id]) => (columns.get(id)?.length ?? 0) > 1);
  const varies = known.some(([id]) => columns.get(id)![0] !== columns.get(id)!.at(-1));
  if (!varies || known.length < values.size) return false;
  return Object.values(STATISTICS).some((statistic) =>
    known.every(([id, written]) => statistic(columns.get(id)!).some((exact) => isRoundingOf(written, exact))),
  );
}

/** Whether a row gives the datasheet's own number in every column that has one. */
export function repeatsLimits(values: RowValues, { limits }: TestPlan): boolean {
  const endsOf = ({ lower, upper }: LimitRange): unknown[] => [lower?.formula.text, upper?.formula.text];
  const limited = [...values].filter(([id]) => limits.has(id));
  const isInDatasheet = ([id, { value }]: [string, WrittenValue]): boolean => {
    const { statements, typical } = limits.get(id)!;
    return [...statements.flatMap(({ range }) => endsOf(range)), typical?.text].map(Number).includes(value);
  };
  return limited.length > 0 && limited.every(isInDatasheet);
}

/** Whether a row lies beyond every unit in nearly every column, as limits of another revision would. */
export function liesBeyondUnits(values: RowValues, columns: SortedColumns): boolean {
  const known = [...values].filter(([id]) => columns.has(id));
  const beyond = known.filter(([id, { value }]) => value < columns.get(id)![0]! || value > columns.get(id)!.at(-1)!);
  return known.length > 1 && beyond.length >= NEARLY_ALL * known.length;
}
