import { compare, toDigits, withoutBinaryNoise } from '../base/interval.js';
import type { Measured } from '../base/measurement.js';
import { amountText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import { YES_NO } from '../base/units-of-measure.js';
import { CONDITIONS, type ConditionId } from '../test-plan/conditions.js';
import type { Lookup } from '../test-plan/formula/evaluate.js';
import { countsFrames, FRAME_RATE } from '../test-plan/frames.js';
import { limitsText, marginOf } from '../test-plan/limit-numbers.js';
import { hasBounds, type Limit } from '../test-plan/limit.js';
import type { Check, TestPlan } from '../test-plan/test-plan.js';
import { STATUSES, type CheckResult, reasonFields } from './check-result.js';
import type { Evidence, Observation } from './evidence.js';
import { judgeFrames } from './judge-frames.js';
import { judgeValue } from './judge-value.js';
import { atStatedVoltage } from './supply-voltage.js';

interface Decision extends Pick<CheckResult, 'status' | 'limits' | 'outerLimits'> {
  reason: Reason;
}

const WEAK_EDGES = coded(
  'weak-edges',
  {},
  "Not judged from a capture: these edges are a weak inference, not confirmed from the datasheet's drawing. " +
    'Type the time, or define the edges in a profile of your own.',
);
const NOT_MEASURED = coded('no-value', {}, 'Not measured.');
const LIMIT_TBD = coded('limit-tbd', {}, 'The datasheet leaves the limit TBD.');
const ONLY_TYPICAL = coded('only-typical', {}, 'The datasheet gives only a typical value.');
const NO_LIMIT = coded('no-limit', {}, 'The datasheet gives no limit.');

/** The checks of a plan on one unit, less the optional and subsampled ones that nobody measured on it. */
export function judgeChecks(plan: TestPlan, evidence: Evidence, checks = plan.checks): CheckResult[] {
  const breaches = new Map([...plan.conditions].map(([id, limit]) => [id, breachOf(id, limit, evidence)]));
  const allAreMet = [...breaches.values()].every((breach) => breach === undefined);
  const results = [];
  for (const check of checks) {
    const breach = allAreMet ? undefined : check.conditions.map((id) => breaches.get(id)).find(Boolean);
    const result = judgeCheck(plan, check, evidence, breach);
    if (result) results.push(result);
  }
  return results;
}

/** Why data taken under this unit's condition does not count. A condition that was not recorded is no breach. */
function breachOf(id: ConditionId, limit: Limit, evidence: Evidence): Reason | undefined {
  const { title, unit } = CONDITIONS[id];
  const measurement = evidence.summary(id);
  if (measurement.kind === 'absent') return undefined;
  if (measurement.kind === 'unusable')
    return withDetails(coded('condition-unknown', { id }, `${title} is not known.`), measurement.reason);
  const { status, limits = {} } = judgeValue(measurement, limit, unit, () => undefined);
  if (status === 'pass') return undefined;
  const worst = [measurement.low, measurement.high].sort((a, b) => marginOf(a, limits)! - marginOf(b, limits)!)[0]!;
  const found = `${title.toLowerCase()} was ${amountText(worst, unit, Object.values(limits))}`;
  const required = limitsText(limits, unit);
  return coded(
    'outside-conditions',
    { id, value: worst, unit, limits },
    `Taken outside the check's conditions: ${found}, and must be ${required}. Measure it again.`,
  );
}

function judgeCheck(
  plan: TestPlan,
  check: Check,
  evidence: Evidence,
  breach: Reason | undefined,
): CheckResult | undefined {
  const { id } = check.quantity;
  const all = evidence.observations(id);
  if (all.length === 1 && all[0]!.measurement.kind !== 'absent')
    return judgeObservation(plan, check, all[0]!, evidence, breach);
  const given = all.filter(({ measurement }) => measurement.kind !== 'absent');
  if (given.length === 0) {
    const attempted = all.find(({ expected }) => expected);
    if ((check.optional || check.isSubsampled) && !attempted) return undefined;
    const summary = evidence.summary(id);
    const why = summary.kind === 'measured' ? NOT_MEASURED : summary.reason;
    if (!hasBounds(check.limit))
      return { id, status: 'info', value: null, ...reasonFields(withDetails(noLimitReason(check), NOT_MEASURED)) };
    const isWeak = all.some((observation) => isWeakCapture(check, observation));
    if (isWeak) return { id, status: 'info', value: null, ...reasonFields(WEAK_EDGES) };
    return {
      id,
      status: 'incomplete',
      value: null,
      ...reasonFields(why),
      origin: attempted?.origin,
      where: attempted?.where,
    };
  }
  const [worst, ...others] = given
    .map((observation) => judgeObservation(plan, check, observation, evidence, breach))
    .sort(byWorst);
  if (others.length === 0) return worst;
  return {
    ...worst!,
    others: others.map(({ origin, where, value, status }) => ({ origin: origin!, where: where!, value, status })),
  };
}

function byWorst(a: CheckResult, b: CheckResult): number {
  const closeness = ({ margin }: CheckResult): number => margin ?? Number.MAX_VALUE;
  return STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || compare(closeness(a), closeness(b));
}

function isWeakCapture({ interval }: Check, { origin }: Observation): boolean {
  return interval?.confidence === 'inferred-weak' && origin === 'captured';
}

function noLimitReason({ limit: { written, typical } }: Check): Reason {
  if (written.tbd) return LIMIT_TBD;
  return typical ? ONLY_TYPICAL : NO_LIMIT;
}

function judgeObservation(
  plan: TestPlan,
  check: Check,
  observation: Observation,
  evidence: Evidence,
  breach: Reason | undefined,
): CheckResult {
  const { id, unit } = check.quantity;
  const { measurement, origin, where, atS } = observation;
  if (measurement.kind !== 'measured') {
    const isJudged = hasBounds(check.limit) && !isWeakCapture(check, observation);
    return {
      id,
      status: isJudged ? 'incomplete' : 'info',
      value: null,
      ...reasonFields(measurement.reason),
      origin,
      where,
    };
  }
  const asStated = atStatedVoltage(measurement, check.limit, unit, evidence);
  const decision = decisionOn(plan, check, asStated, observation, evidence);
  const isOutsideConditions = breach !== undefined && decision.status !== 'info';
  const finite = (bound: number): number | null => (Number.isFinite(bound) ? withoutBinaryNoise(bound) : null);
  const { value, low, high, note } = measurement;
  const reason = isOutsideConditions ? withDetails(breach, note) : withDetails(decision.reason, breach, note);
  return {
    id,
    status: isOutsideConditions ? 'incomplete' : decision.status,
    value: unit === YES_NO ? (value === 1 ? 'yes' : 'no') : withoutBinaryNoise(value),
    interval: compare(low, high) === 0 ? undefined : { low: finite(low), high: finite(high) },
    limits: decision.limits,
    outerLimits: decision.outerLimits,
    margin: decision.limits && unit !== YES_NO ? marginOf(value, decision.limits) : undefined,
    uncertainty: observation.uncertainty && toDigits(observation.uncertainty, 6),
    reason: reason.message,
    code: reason.code,
    params: reason.params,
    details: reason.details,
    origin,
    where,
    atS,
  };
}

function againstLimit(
  plan: TestPlan,
  check: Check,
  value: Measured,
  observation: Observation,
  evidence: Evidence,
): Decision {
  const { quantity, limit } = check;
  if (!hasBounds(limit)) return { status: 'info', reason: noLimitReason(check) };
  const lookup: Lookup = (name) => evidence.valueNear(name, observation);
  return countsFrames(limit.written.unit, quantity.unit)
    ? judgeFrames(value, check, lookup, evidence.summary(FRAME_RATE), plan)
    : judgeValue(value, limit, quantity.unit, lookup);
}

function decisionOn(
  plan: TestPlan,
  check: Check,
  value: Measured,
  observation: Observation,
  evidence: Evidence,
): Decision {
  if (isWeakCapture(check, observation)) return { status: 'info', reason: WEAK_EDGES };
  const { quantity, interval } = check;
  const decision = againstLimit(plan, check, value, observation, evidence);
  const allowsNegative = (decision.limits?.min ?? decision.limits?.above ?? 0) < 0;
  if (!interval || value.high >= 0 || allowsNegative) return decision;
  // Whatever the table says of its length, an interval's edges must come in the order drawn.
  const lead = `${value.low === -Infinity ? 'at least ' : ''}${amountText(-value.value, quantity.unit)}`;
  const limits = decision.limits?.above === undefined ? { min: 0, ...decision.limits } : decision.limits;
  return {
    status: 'fail',
    limits,
    reason: coded(
      'wrong-order',
      {
        from: interval.from.text,
        to: interval.to.text,
        value: -value.value,
        unit: quantity.unit,
        bound: value.low === -Infinity ? 'at-least' : undefined,
      },
      `Wrong order: "${interval.to.text}" came ${lead} before "${interval.from.text}".`,
    ),
  };
}
