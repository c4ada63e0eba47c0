import { compare } from '../../../base/interval.js';
import { lowerOf, upperOf } from '../../../test-plan/limit-numbers.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { readCell } from '../cell-value.js';
import { widestLimits, type ColumnCells } from './value-fit.js';

/** Whether a value misses the widest of its limits. Undefined where the profile gives none in numbers. */
export function missesLimits(quantity: Quantity, value: number, plan: TestPlan): boolean | undefined {
  const limits = widestLimits(quantity, plan);
  const lower = lowerOf(limits);
  const upper = upperOf(limits);
  if (lower === undefined && upper === undefined) return undefined;
  return (lower !== undefined && compare(value, lower) < 0) || (upper !== undefined && compare(value, upper) > 0);
}

/** Whether no cell would miss the limits, if it were taken for a quantity. */
export function isWithinLimits(quantity: Quantity, unit: string, cells: ColumnCells, plan: TestPlan): boolean {
  return cells.every((cell) => {
    const read = readCell(cell ?? '', quantity, unit, new Set());
    return read.kind === 'blank' || (read.kind === 'value' && !missesLimits(quantity, read.value, plan));
  });
}
