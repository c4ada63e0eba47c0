import type { CheckResult } from '../judge/check-result.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import type { SamplingTerms } from './lot-sample.js';

export function defectClasses({ checks }: TestPlan): SamplingTerms['classOf'] {
  const classes = new Map(checks.map(({ quantity, defectClass }) => [quantity.id, defectClass]));
  return (id) => classes.get(id)!;
}

/**
 * Returns a function that cuts a unit's results down to the few on which `decideLot` gives the same decision: those
 * that bear on a subsample, and one of each class, status and origin.
 */
export function decisiveChecks(plan: TestPlan): (checks: readonly CheckResult[]) => CheckResult[] {
  const classOf = defectClasses(plan);
  const members = new Set(plan.subsamples.flatMap(({ checks }) => checks));
  const incidental = new Set(plan.subsamples.flatMap((subsample) => subsample.incidental));
  return (checks) => {
    const kinds = new Set<string>();
    return checks.flatMap(({ id, status, origin }) => {
      const kind = [classOf(id), status, origin].join();
      const isKept = !kinds.has(kind) || members.has(id) || (status === 'fail' && incidental.has(id));
      kinds.add(kind);
      return isKept ? { id, status, origin, value: null, reason: '' } : [];
    });
  };
}
