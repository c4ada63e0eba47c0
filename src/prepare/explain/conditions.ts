import { checkRecord } from '../../record/describe-test-plan.js';
import type { ConditionId } from '../../test-plan/conditions.js';
import type { Check, TestPlan } from '../../test-plan/test-plan.js';

export interface RequiredCondition {
  id: ConditionId;
  title: string;
  limit: string;
}

/** The conditions that any of some checks must be measured under. */
export function conditionsOf(plan: TestPlan, checks: readonly Check[]): RequiredCondition[] {
  return [...plan.conditions].flatMap(([id, required]) => {
    const check = checks.find(({ conditions }) => conditions.includes(id));
    if (!check) return [];
    const { title, limit } = checkRecord({ ...check, quantity: plan.quantities.get(id)!, limit: required });
    return { id, title, limit };
  });
}
