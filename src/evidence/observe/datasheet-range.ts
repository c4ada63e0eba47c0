import { limitsOf, lowerOf, upperOf, evaluateRange } from '../../test-plan/limit-numbers.js';
import type { TestPlan } from '../../test-plan/test-plan.js';

/** The widest range that the datasheet allows a quantity, in its own unit, as far as it is stated in numbers. */
export function datasheetRange({ limits }: TestPlan, id: string): { min?: number; max?: number } {
  const limit = limits.get(id);
  const written = limit ? [...limit.statements, ...limit.cases] : [];
  const ranges = written.map(({ range }) => evaluateRange(range, () => undefined) ?? {});
  const outer = limitsOf(ranges, 'outer');
  return { min: lowerOf(outer), max: upperOf(outer) };
}
