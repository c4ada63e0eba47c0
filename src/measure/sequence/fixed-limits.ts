import { convert } from '../../base/units-of-measure.js';
import { limitsOf, lowerOf, upperOf, evaluateRange } from '../../test-plan/limit-numbers.js';
import type { Signal } from '../../test-plan/signals.js';
import type { TestPlan } from '../../test-plan/test-plan.js';

export interface FixedLimits {
  min?: number;
  max?: number;
}

/** The supply voltages that the datasheet allows. */
export interface SupplyLimits extends FixedLimits {
  /** Whether the datasheet times steps between two working voltages. */
  steps?: boolean;
}

export function supplyLimitsOf(plan: TestPlan, rail: Signal): SupplyLimits {
  const steps = plan.intervals.some(({ from }) => from.signal === rail && from.event.startsWith('step'));
  return { ...boundsOf(plan, rail.id, 'V', 'outer'), steps };
}

/**
 * A quantity's fixed limits in `unit`. Of several, `inner` is what meets them all and `outer` what meets one. They only
 * tell a measurement where to look: it is judged later, against the limit in full.
 */
export function boundsOf(plan: TestPlan, id: string, unit: string, which: 'inner' | 'outer'): FixedLimits {
  const limit = plan.checks.find(({ quantity }) => quantity.id === id)?.limit ?? plan.limits.get(id);
  const stated = [...(limit?.statements ?? []), ...(limit?.cases ?? [])];
  const limits = limitsOf(
    stated.flatMap(({ range }) => evaluateRange(range, () => undefined) ?? []),
    which,
  );
  const inUnit = (bound: number | undefined): number | undefined =>
    bound === undefined ? undefined : convert(bound, plan.quantities.get(id)!.unit, unit);
  return { min: inUnit(lowerOf(limits)), max: inUnit(upperOf(limits)) };
}
