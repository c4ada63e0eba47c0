import { readingsOf } from '../../test-plan/check-inputs.js';
import { type TestPlan, requiredChecks } from '../../test-plan/test-plan.js';

export interface ExplainedSubsample {
  suite: string;
  size: number;
  /** What only the units of this subsample need. */
  readings: string[];
}

/** Undefined where the test plan has none. */
export function explainSubsamples(plan: TestPlan): ExplainedSubsample[] | undefined {
  const required = requiredChecks(plan);
  const onEveryUnit = readingsOf(
    plan,
    required.filter(({ isSubsampled }) => !isSubsampled),
  );
  const explained = plan.subsamples.map(({ suite, size, checks }) => {
    const own = required.filter(({ quantity }) => size > 0 && checks.includes(quantity.id));
    const readings = readingsOf(plan, own).filter((reading) => !onEveryUnit.includes(reading));
    return { suite, size, readings: readings.map(({ id }) => id) };
  });
  return explained.length > 0 ? explained : undefined;
}
