import { CONDITIONS, type ConditionId } from '../spec/conditions.js';
import { compare, toDigits, withoutBinaryNoise } from '../spec/interval.js';
import { hasBounds, type Limit } from '../spec/limit.js';
import { amountText } from '../spec/number-text.js';
import type { Check, TestPlan } from '../spec/test-plan.js';
import { YES_NO } from '../spec/units.js';
import { STATUSES, type CheckResult } from './check-result.js';
import type { Evidence, Observation } from './evidence.js';
import { judgeValue } from './judge-value.js';
import { limitsText, marginOf } from './limits.js';
import type { Measured } from './measurement.js';
import { atStatedVoltage } from './supply-voltage.js';

type Ruling = Pick<CheckResult, 'status' | 'reason' | 'limits' | 'outerLimits'>;

const WEAK_EDGES =
  "Not judged from a capture: the datasheet's drawing is missing and these edges are a weak inference. " +
  'Type the time, or define the edges in a profile of your own.';

/** The checks of a plan on one unit, less the optional and subsampled ones that nobody measured on it. */
export function judgeChecks(plan: TestPlan, evidence: Evidence, checks = plan.checks): CheckResult[] {
  const breaches = new Map([...plan.conditions].map(([id, limit]) => [id, breachOf(id, limit, evidence)]));
  const isSound = [...breaches.values()].every((breach) => breach === undefined);
  const results = [];
  for (const check of checks) {
    const breach = isSound ? undefined : check.conditions.map((id) => breaches.get(id)).find(Boolean);
    const result = judgeCheck(check, evidence, breach);
    if (result) results.push(result);
  }
  return results;
}

/** Why data taken under this unit's condition does not count. A condition that was not recorded is no breach. */
function breachOf(id: ConditionId, limit: Limit, evidence: Evidence): string | undefined {
  const { title, unit } = CONDITIONS[id];
  const measurement = evidence.summary(id);
  if (measurement.kind === 'absent') return undefined;
  if (measurement.kind === 'unusable') return `${title} is not known. ${measurement.reason}`;
  const { status, limits = {} } = judgeValue(measurement, limit, unit, () => undefined);
  if (status === 'pass') return undefined;
  const worst = [measurement.low, measurement.high].sort((a, b) => marginOf(a, limits)! - marginOf(b, limits)!)[0]!;
  const found = `${title.toLowerCase()} was ${amountText(worst, unit, Object.values(limits))}`;
  return `Taken outside the check's conditions: ${found}, and must be ${limitsText(limits, unit)}. Measure it again.`;
}

function judgeCheck(check: Check, evidence: Evidence, breach: string | undefined): CheckResult | undefined {
  const { id } = check.quantity;
  const all = evidence.observations(id);
  if (all.length === 1 && all[0]!.measurement.kind !== 'absent')
    return judgeObservation(check, all[0]!, evidence, breach);
  const given = all.filter(({ measurement }) => measurement.kind !== 'absent');
  if (given.length === 0) {
    const attempted = all.find(({ expected }) => expected);
    if ((check.optional || check.isSubsampled) && !attempted) return undefined;
    const summary = evidence.summary(id);
    const why = summary.kind === 'measured' ? '' : summary.reason;
    if (!hasBounds(check.limit))
      return { id, status: 'info', value: null, reason: `${noLimitText(check)} Not measured.` };
    const isWeak = all.some((observation) => isWeakCapture(check, observation));
    if (isWeak) return { id, status: 'info', value: null, reason: WEAK_EDGES };
    return { id, status: 'incomplete', value: null, reason: why, origin: attempted?.origin, where: attempted?.where };
  }
  const [worst, ...others] = given
    .map((observation) => judgeObservation(check, observation, evidence, breach))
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

function noLimitText({ limit: { written, typical } }: Check): string {
  if (written.tbd) return 'The datasheet leaves the limit TBD.';
  return typical ? 'The datasheet gives only a typical value.' : 'The datasheet gives no limit.';
}

function judgeObservation(
  check: Check,
  observation: Observation,
  evidence: Evidence,
  breach: string | undefined,
): CheckResult {
  const { id, unit } = check.quantity;
  const { measurement, origin, where, atS } = observation;
  if (measurement.kind !== 'measured') {
    const isJudged = hasBounds(check.limit) && !isWeakCapture(check, observation);
    return { id, status: isJudged ? 'incomplete' : 'info', value: null, reason: measurement.reason, origin, where };
  }
  const ruling = rule(check, atStatedVoltage(measurement, check.limit, unit, evidence), observation, evidence);
  const isVoid = breach !== undefined && ruling.status !== 'info';
  const finite = (bound: number): number | null => (Number.isFinite(bound) ? withoutBinaryNoise(bound) : null);
  const { value, low, high, note } = measurement;
  return {
    id,
    status: isVoid ? 'incomplete' : ruling.status,
    value: unit === YES_NO ? (value === 1 ? 'yes' : 'no') : withoutBinaryNoise(value),
    interval: compare(low, high) === 0 ? undefined : { low: finite(low), high: finite(high) },
    limits: ruling.limits,
    outerLimits: ruling.outerLimits,
    margin: ruling.limits && unit !== YES_NO ? marginOf(value, ruling.limits) : undefined,
    uncertainty: observation.uncertainty && toDigits(observation.uncertainty, 6),
    reason:
      breach || note ? [isVoid ? undefined : ruling.reason, breach, note].filter(Boolean).join(' ') : ruling.reason,
    origin,
    where,
    atS,
  };
}

function rule(check: Check, value: Measured, observation: Observation, evidence: Evidence): Ruling {
  if (isWeakCapture(check, observation)) return { status: 'info', reason: WEAK_EDGES };
  const { quantity, limit, interval } = check;
  const ruling: Ruling = hasBounds(limit)
    ? judgeValue(value, limit, quantity.unit, (name) => evidence.valueNear(name, observation))
    : { status: 'info', reason: noLimitText(check) };
  const allowsNegative = (ruling.limits?.min ?? ruling.limits?.above ?? 0) < 0;
  if (!interval || value.high >= 0 || allowsNegative) return ruling;
  // Whatever the table says of its length, an interval's edges must come in the order drawn.
  const lead = `${value.low === -Infinity ? 'at least ' : ''}${amountText(-value.value, quantity.unit)}`;
  const limits = ruling.limits?.above === undefined ? { min: 0, ...ruling.limits } : ruling.limits;
  return {
    status: 'fail',
    limits,
    reason: `Wrong order: "${interval.to.text}" came ${lead} before "${interval.from.text}".`,
  };
}
