import { memoize } from '../base/memoize.js';
import { hasBounds } from '../test-plan/limit.js';
import type { Check, TestPlan } from '../test-plan/test-plan.js';
import type { CheckResult } from './check-result.js';
import type { Evidence } from './evidence.js';
import { judgeChecks } from './judge-check.js';

const uncheckedIn = memoize(({ limits, checks, quantities, intervals }: TestPlan): Check[] =>
  [...limits]
    .filter(([id, limit]) => hasBounds(limit) && !checks.some(({ quantity }) => quantity.id === id))
    .map(([id, limit]) => ({
      quantity: quantities.get(id)!,
      limit,
      section: '',
      defectClass: 'major',
      conditions: [],
      optional: true,
      isSubsampled: false,
      interval: intervals.find((interval) => interval.id === id),
    })),
);

/** What a unit's data shows to be outside a limit of the profile that the lot's suites leave out. */
export function uncheckedFailures(
  plan: TestPlan,
  evidence: Evidence,
): Pick<CheckResult, 'id' | 'reason' | 'code' | 'params' | 'details'>[] {
  const given = uncheckedIn(plan).filter(({ quantity }) => evidence.observations(quantity.id).length > 0);
  if (given.length === 0) return [];
  return judgeChecks(plan, evidence, given).flatMap(({ id, status, reason, code, params, details }) =>
    status === 'fail' ? { id, reason, code, params, details } : [],
  );
}
