import { hasBounds } from '../spec/limit.js';
import { memoize } from '../spec/memoize.js';
import type { Check, TestPlan } from '../spec/test-plan.js';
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
export function uncheckedFailures(plan: TestPlan, evidence: Evidence): { id: string; reason: string }[] {
  const given = uncheckedIn(plan).filter(({ quantity }) => evidence.observations(quantity.id).length > 0);
  if (given.length === 0) return [];
  return judgeChecks(plan, evidence, given).flatMap(({ id, status, reason }) =>
    status === 'fail' ? { id, reason } : [],
  );
}
