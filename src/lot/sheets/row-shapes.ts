import type { Range } from '../../test-plan/limit.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { SheetRow } from './sheet.js';

/** The numbers of a row, or of all the rows under one label, by quantity. */
export type Figures = ReadonlyMap<string, { value: number; text: string }>;

export function figuresOf(rows: readonly SheetRow[]): Figures {
  const figures = new Map<string, { value: number; text: string }>();
  for (const { entries } of rows) {
    for (const { quantity, cell, text } of entries)
      if (cell.kind === 'value' && quantity.plausible) figures.set(quantity.id, { value: cell.value, text });
  }
  return figures;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;

function deviation(values: readonly number[], lost: number): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - lost));
}

/** Each takes a column's values in rising order. */
const STATISTICS: Record<string, (sorted: readonly number[]) => number[]> = {
  mean: (values) => [mean(values)],
  minimum: (values) => [values[0]!],
  maximum: (values) => [values.at(-1)!],
  median: (values) => [(values[(values.length - 1) >> 1]! + values[values.length >> 1]!) / 2],
  'standard deviation': (values) => [deviation(values, 1), deviation(values, 0)],
  range: (values) => [values.at(-1)! - values[0]!],
  sum: (values) => [sum(values)],
  count: (values) => [values.length],
};

/** Whether a number is another, rounded as it was written. */
function isRounded({ value, text }: { value: number; text: string }, exact: number): boolean {
  const decimals = /[.,](\d+)/.exec(text)?.[1]?.length ?? 0;
  const written = Math.abs(parseFloat(text.replace(',', '.'))) || 1;
  const step = 10 ** -decimals * (value === 0 ? 1 : Math.abs(value) / written);
  return Math.abs(value - exact) <= 0.5001 * step;
}

/** The units' values of each quantity, in rising order. */
export type Columns = ReadonlyMap<string, readonly number[]>;

export function columnsOf(units: readonly Figures[]): Columns {
  const columns = new Map<string, number[]>();
  for (const figures of units)
    for (const [id, { value }] of figures) (columns.get(id) ?? columns.set(id, []).get(id)!).push(value);
  for (const values of columns.values()) values.sort((a, b) => a - b);
  return columns;
}

/** The statistic of the units that a row gives in every column. Where the units are all alike, any row would fit. */
export function statisticOf(figures: Figures, columns: Columns): string | undefined {
  const known = [...figures].filter(([id]) => (columns.get(id)?.length ?? 0) > 1);
  const varies = known.some(([id]) => columns.get(id)![0] !== columns.get(id)!.at(-1));
  if (!varies || known.length < figures.size) return undefined;
  return Object.keys(STATISTICS).find((name) =>
    known.every(([id, figure]) => STATISTICS[name]!(columns.get(id)!).some((exact) => isRounded(figure, exact))),
  );
}

/** Whether a row gives the datasheet's own figure in every column that has one. */
export function repeatsLimits(figures: Figures, { limits }: TestPlan): boolean {
  const endsOf = ({ lower, upper }: Range): unknown[] => [lower?.formula.text, upper?.formula.text];
  const limited = [...figures].filter(([id]) => limits.has(id));
  const isFigure = ([id, { value }]: [string, { value: number }]): boolean => {
    const { statements, typical } = limits.get(id)!;
    return [...statements.flatMap(({ range }) => endsOf(range)), typical?.text].map(Number).includes(value);
  };
  return limited.length > 0 && limited.every(isFigure);
}

/** Whether a row lies beyond every unit in nearly every column, as limits of another revision would. */
export function boundsUnits(figures: Figures, columns: Columns): boolean {
  const known = [...figures].filter(([id]) => columns.has(id));
  const beyond = known.filter(([id, { value }]) => value < columns.get(id)![0]! || value > columns.get(id)!.at(-1)!);
  return known.length > 1 && beyond.length >= 0.75 * known.length;
}
