import { memoize } from '../base/memoize.js';
import { inputsOfChecks } from '../test-plan/check-inputs.js';
import { hasBounds } from '../test-plan/limit.js';
import type { TestPlan } from '../test-plan/test-plan.js';

const usesOf = memoize((plan: TestPlan) => ({
  judged: new Set(plan.checks.flatMap(({ quantity, limit }) => (hasBounds(limit) ? quantity.id : []))),
  required: inputsOfChecks(
    plan,
    plan.checks.filter(({ optional, isSubsampled }) => !optional || isSubsampled),
  ),
}));

/**
 * Whether the lab began to measure a formula that lacks some inputs, so that even an optional check must miss them.
 * Otherwise the inputs that were given would be dropped: twelve points of thirteen, or a rise without its fall.
 */
export function isBegun(plan: TestPlan, inputs: readonly string[], missing: readonly string[]): boolean {
  const { judged, required } = usesOf(plan);
  const isMostlyGiven = missing.length < inputs.length / 2;
  return inputs.some((id) => !missing.includes(id) && !judged.has(id) && (isMostlyGiven || !required.has(id)));
}
