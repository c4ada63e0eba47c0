import { exactly } from '../../base/interval.js';
import { measured } from '../../base/measurement.js';
import { judgeValue } from '../../judge/judge-value.js';
import type { ConditionId } from '../../test-plan/conditions.js';
import { lowerOf } from '../../test-plan/limit-numbers.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { Equipment } from './equipment.js';

const MS_PER_MINUTE = 60_000;

export interface WarmUp {
  /** As it is recorded: rounded down to a tenth. */
  minutes: number;
  leftS: number;
  share: number;
  isWarm: boolean;
}

export const minuteOf = ({ simulation }: Equipment): number => simulation?.msPerMinute ?? MS_PER_MINUTE;

export function judgeCondition(plan: TestPlan, id: string, value: number): ReturnType<typeof judgeValue> {
  const limit = plan.conditions.get(id as ConditionId)!;
  return judgeValue(measured(exactly(value)), limit, plan.quantities.get(id)!.unit, () => undefined);
}

/** Of a panel that was lit for so many minutes. The test plan must state a warm-up. */
export function warmUpAfter(plan: TestPlan, litFor: number): WarmUp {
  const minutes = Math.floor(litFor * 10) / 10;
  const { status, limits } = judgeCondition(plan, 'warmup', minutes);
  const needed = lowerOf(limits) ?? 0;
  const leftS = Math.ceil(Math.max(0, needed - litFor) * 60);
  return { minutes, leftS, share: needed > 0 ? 1 - leftS / (needed * 60) : 1, isWarm: status === 'pass' };
}

export const minutesSince = (atMs: number, msPerMinute: number): number => Math.max(0, Date.now() - atMs) / msPerMinute;
