import { textOf, type GridCell } from '../../../formats/tables/grid.js';
import { fixedLimits, lowerOf, upperOf, type Limits } from '../../../test-plan/limit-numbers.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { leadingNumber, type DecimalMark } from '../cell-number.js';
import { readCell } from '../cell-value.js';
import { isMaxOverMin, isShareOfBrightest, MIN_OVER_MAX } from '../uniformity.js';
import { hasTerm } from '../vocabulary/terms.js';
import type { SheetHeading } from './heading.js';

/** The cells that a heading stands for, in the rows that may be units'. */
export type ColumnCells = readonly (GridCell | undefined)[];

// How far beyond its limits the middle value of a column may be, and still look like that quantity.
const NEAR = 1.3;
const SURVEYED_CELLS = 200;
const ANY_MARK = new Set<DecimalMark>();

function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function surveyed(cells: ColumnCells): GridCell[] {
  const filled: GridCell[] = [];
  for (const cell of cells) if (textOf(cell) !== '' && filled.push(cell!) === SURVEYED_CELLS) break;
  return filled;
}

export function middleNumber(cells: ColumnCells): number | undefined {
  return median(surveyed(cells).flatMap((cell) => leadingNumber(cell)?.value ?? []));
}

export function hasNumbers(cells: ColumnCells): boolean {
  return surveyed(cells).some((cell) => leadingNumber(cell) !== undefined);
}

/** The widest limits that the profile gives a quantity in numbers. */
export function widestLimits({ id }: Quantity, { limits }: TestPlan): Limits | undefined {
  const { statements, cases = [] } = limits.get(id) ?? {};
  const ranges = statements && [...statements, ...cases].map(({ range }) => range);
  return ranges && fixedLimits(ranges, 'outer');
}

/** The unit of measure in which a column gives a quantity. For a uniformity, the values may show which way up it is. */
export function unitFor(quantity: Quantity, { unit, terms }: SheetHeading, cells: ColumnCells): string {
  if (!isMaxOverMin(quantity) || (unit !== '' && unit !== '%')) return unit;
  const amounts = surveyed(cells).flatMap((cell) => leadingNumber(cell) ?? []);
  const middle = median(amounts.map(({ value }) => value));
  if (middle === undefined) return unit;
  const isPercent = unit === '%' || amounts.some((amount) => amount.unit === '%');
  if (hasTerm(terms, 'min-over-max')) return isPercent || middle > 1 ? MIN_OVER_MAX.percent : MIN_OVER_MAX.fraction;
  // Under panelcheck's own name, a bare 89 is a slip.
  return (isPercent || terms) && isShareOfBrightest(middle) ? MIN_OVER_MAX.percent : unit;
}

/** How well a column's middle value suits a quantity: `near` its limits, only `possible`, or `no`. */
export function fitOf(
  quantity: Quantity,
  heading: SheetHeading,
  cells: ColumnCells,
  plan: TestPlan,
): 'near' | 'possible' | 'no' {
  const unit = unitFor(quantity, heading, cells);
  const values = surveyed(cells).flatMap((cell) => {
    const read = readCell(cell, quantity, unit, ANY_MARK);
    return read.kind === 'value' ? read.value : [];
  });
  const middle = median(values);
  const { min = -Infinity, max = Infinity } = quantity.plausible ?? {};
  if (middle === undefined || middle < min || middle > max) return 'no';
  const limits = widestLimits(quantity, plan);
  const isFar = middle * NEAR < (lowerOf(limits) ?? -Infinity) || middle > (upperOf(limits) ?? Infinity) * NEAR;
  return isFar ? 'possible' : 'near';
}
