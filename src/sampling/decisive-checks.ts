import type { CheckResult } from '../judge/check-result.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import type { SamplingTerms } from './lot-sample.js';

export function defectClasses({ checks }: TestPlan): SamplingTerms['classOf'] {
  const classes = new Map(checks.map(({ quantity, defectClass }) => [quantity.id, defectClass]));
  return (id) => classes.get(id)!;
}

/**
 * Returns a function that cuts a unit's results down to the few on which `decideLot` gives the same decision: those
 * that bear on a subsample, and one of each class and status, measured or not. One check stands in for all the others of its
 * class, so that most new readings leave the list as it was.
 */
export function decisiveChecks(plan: TestPlan): (checks: readonly CheckResult[]) => CheckResult[] {
  const classOf = defectClasses(plan);
  const members = new Set(plan.subsamples.flatMap(({ checks }) => checks));
  const incidental = new Set(plan.subsamples.flatMap((subsample) => subsample.incidental));
  const standIns = new Map(
    plan.checks.flatMap(({ quantity: { id }, defectClass }) =>
      members.has(id) || incidental.has(id) ? [] : [[defectClass, id] as const],
    ),
  );
  return (checks) => {
    const kinds = new Map<string, CheckResult>();
    for (const { id: own, status, origin: ownOrigin } of checks) {
      const isNamed = members.has(own) || (status === 'fail' && incidental.has(own));
      const id = isNamed ? own : (standIns.get(classOf(own)) ?? own);
      // Elsewhere it matters only whether a check was measured, and not how.
      const origin = isNamed ? ownOrigin : ownOrigin && 'typed';
      kinds.set([id, status, origin].join(), { id, status, origin, value: null, reason: '' });
    }
    return [...kinds.keys()].sort().map((kind) => kinds.get(kind)!);
  };
}
