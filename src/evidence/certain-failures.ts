import { measured } from '../base/measurement.js';
import { memoize } from '../base/memoize.js';
import { amountText } from '../base/number-text.js';
import { coded } from '../base/reason.js';
import { reasonFields, type CheckResult } from '../judge/check-result.js';
import type { Evidence, Observation } from '../judge/evidence.js';
import { formulaInputs } from '../test-plan/check-inputs.js';
import { limitsText, marginOf, upperOf } from '../test-plan/limit-numbers.js';
import { hasBounds } from '../test-plan/limit.js';
import type { Quantity } from '../test-plan/quantities.js';
import type { Check, TestPlan } from '../test-plan/test-plan.js';

type Observations = ReadonlyMap<string, readonly Observation[]>;

/** The checks that have a limit and a formula over counts, with those counts. Most plans have none. */
const countFormulasOf = memoize((plan: TestPlan) =>
  plan.checks.flatMap((check) => {
    if (check.quantity.formulas.length === 0 || !hasBounds(check.limit)) return [];
    const inputs = [...formulaInputs(plan).get(check.quantity.id)!].map((id) => plan.quantities.get(id)!);
    const counts = inputs.filter(({ whole }) => whole);
    return counts.length > 0 ? { check, counts } : [];
  }),
);

function anyCount({ plausible }: Quantity): Observation {
  const { min: low = 0, max: high = Number.MAX_SAFE_INTEGER } = plausible ?? {};
  return { measurement: measured({ value: low, low, high }), origin: 'typed', where: '' };
}

/** Only the end that is nearer the limit is known. The other is that of the plausible range. */
function asBound(result: CheckResult, unit: string): CheckResult {
  const limits = result.outerLimits ?? result.limits ?? {};
  const { low, high } = result.interval ?? { low: Number(result.value), high: Number(result.value) };
  const isAbove = low !== null && low >= (upperOf(limits) ?? Infinity);
  const value = (isAbove ? low : high) ?? Number(result.value);
  const reason = coded(
    'fails-whatever-is-counted',
    { value, unit, limits, bound: isAbove ? 'at-least' : 'at-most' },
    `It is ${isAbove ? 'at least' : 'at most'} ${amountText(value, unit)}, and must be ${limitsText(limits, unit)}, ` +
      'so no missing count can make it pass.',
  );
  return {
    ...result,
    value,
    interval: isAbove ? { low: value, high: null } : { low: null, high: value },
    margin: marginOf(value, result.limits ?? limits),
    others: undefined,
    ...reasonFields(reason),
  };
}

/**
 * Fails each formula that waits for a count, and fails whatever that turns out to be: six bright dots, counted twice,
 * are past a limit of ten before any dark dot is counted. `judge` is given each missing count as its whole range.
 */
export function withCertainFailures(
  plan: TestPlan,
  { checks, evidence }: { checks: CheckResult[]; evidence: Evidence },
  direct: Observations,
  judge: (observations: Observations, checks: Check[]) => CheckResult[],
): CheckResult[] {
  const kindOf = ({ id }: Quantity): string =>
    evidence.observations(id).length > 0 ? evidence.summary(id).kind : 'absent';
  const waiting = countFormulasOf(plan).filter(({ check, counts }) => {
    const kinds = counts.map(kindOf);
    return kinds.includes('measured') && !kinds.includes('unusable') && kindOf(check.quantity) === 'absent';
  });
  if (waiting.length === 0) return checks;
  const filled = new Map(direct);
  for (const count of waiting.flatMap(({ counts }) => counts))
    if (count.formulas.length === 0 && kindOf(count) === 'absent') filled.set(count.id, [anyCount(count)]);
  const failures = judge(
    filled,
    waiting.map(({ check }) => check),
  ).filter(({ status, params }) => status === 'fail' && params?.statusWithoutBand !== 'pass');
  if (failures.length === 0) return checks;
  return plan.checks.flatMap(({ quantity: { id, unit } }) => {
    const failure = failures.find((result) => result.id === id);
    return failure ? asBound(failure, unit) : (checks.find((result) => result.id === id) ?? []);
  });
}
