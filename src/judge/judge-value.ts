import { exactly } from '../base/interval.js';
import type { Measured } from '../base/measurement.js';
import { withDetails, type Reason } from '../base/reason.js';
import { YES_NO } from '../base/units-of-measure.js';
import { decide, type Lookup } from '../test-plan/formula/evaluate.js';
import {
  endsOf,
  isWithin,
  limitsOf,
  lowerOf,
  marginOf,
  upperOf,
  evaluateRange,
  type KnownRange,
  type Limits,
} from '../test-plan/limit-numbers.js';
import type { Limit, LimitRange } from '../test-plan/limit.js';
import {
  adviceOn,
  allowedInstead,
  failReason,
  limitUnknown,
  openReason,
  passReason,
  PROFILE_IS_LOOSER,
  ruleApplies,
  WITHIN,
  type Candidate,
} from './value-reasons.js';

/** What a value and a limit give. */
export interface Comparison {
  status: 'pass' | 'fail' | 'incomplete';
  reason: Reason;
  limits?: Limits;
  outerLimits?: Limits;
}

interface FixedRange {
  range: KnownRange;
  pass: Comparison;
}

const fixedLimits = new WeakMap<Limit, FixedRange | undefined>();

/** The range inside which a value passes whatever else is known of its unit, for a limit that has one. */
function fixedRangeOf(limit: Limit, unit: string): FixedRange | undefined {
  const ranges = [...limit.statements, ...limit.cases].map(({ range }) => evaluateRange(range, () => undefined));
  if (limit.advice || unit === YES_NO || !ranges.every((range) => range !== undefined)) return undefined;
  const stated = ranges.slice(0, limit.statements.length);
  const limits = limitsOf(stated, 'inner');
  const outer = limitsOf(stated, 'outer');
  const isSame = (other: Limits): boolean => JSON.stringify(other) === JSON.stringify(limits);
  if (!isSame(limitsOf(ranges, 'inner'))) return undefined;
  const bound = (end: number | undefined, exclusive: boolean): KnownRange['lower'] =>
    end === undefined ? undefined : { at: exactly(end), exclusive };
  const range = { lower: bound(lowerOf(limits), 'above' in limits), upper: bound(upperOf(limits), 'below' in limits) };
  return { range, pass: { status: 'pass', reason: WITHIN, limits, outerLimits: isSame(outer) ? undefined : outer } };
}

/** A value passes only if it passes under every range that may apply, and fails only if it fails under them all. */
export function judgeValue(value: Measured, limit: Limit, unit: string, lookup: Lookup): Comparison {
  const own = judgeByOwnTerms(value, limit, unit, lookup);
  if (!limit.base || own.status === 'fail') return own;
  // A lab may choose between two statements of the datasheet, so those are met by meeting either.
  const base = judgeValue(value, limit.base, unit, lookup);
  const isSettled = limit.base.cases.length === 0 && base.outerLimits && isInside(value, base.outerLimits);
  if (base.status === 'pass' || (base.status === 'incomplete' && (isSettled || own.status === 'incomplete')))
    return own;
  return { ...base, reason: withDetails(base.reason, PROFILE_IS_LOOSER) };
}

function isInside({ low, high }: Measured, limits: Limits): boolean {
  return [low, high].every((end) => (marginOf(end, limits) ?? 0) >= 0);
}

function judgeByOwnTerms(value: Measured, limit: Limit, unit: string, lookup: Lookup): Comparison {
  if (!fixedLimits.has(limit)) fixedLimits.set(limit, fixedRangeOf(limit, unit));
  const fixed = fixedLimits.get(limit);
  return fixed && isWithin(value, fixed.range) ? fixed.pass : judgeInFull(value, limit, unit, lookup);
}

function judgeInFull(value: Measured, limit: Limit, unit: string, lookup: Lookup): Comparison {
  const unknown = new Set<string>();
  const candidate = (written: LimitRange, why: Pick<Candidate, 'source' | 'when'>): Candidate[] => {
    const range = evaluateRange(written, lookup);
    if (range) return [{ range, within: isWithin(value, range), ...why }];
    for (const bound of [written.lower, written.upper]) bound?.formula.names.forEach((name) => unknown.add(name));
    return [];
  };
  const stated = limit.statements.flatMap(({ range, source }) => candidate(range, { source }));
  const truths = limit.cases.map(({ when }) => decide(when.root, lookup));
  const firstTrue = truths.indexOf(true);
  const conditional = limit.cases
    .filter((_, index) => truths[index] !== false && (firstTrue < 0 || index <= firstTrue))
    .flatMap(({ range, when }) => candidate(range, { when }));
  if (unknown.size > 0) {
    return { status: 'incomplete', reason: limitUnknown([...unknown]) };
  }

  const candidates = firstTrue < 0 ? [...stated, ...conditional] : conditional;
  const ranges = candidates.map(({ range }) => range);
  const limits = limitsOf(ranges, 'inner');
  const outer = limitsOf(ranges, 'outer');
  const outerLimits = endsOf(outer).join() === endsOf(limits).join() ? undefined : outer;
  const rule = firstTrue < 0 ? undefined : limit.cases[firstTrue]!.when;
  const byRule = rule && ruleApplies(rule, lookup);

  if (candidates.every(({ within }) => within === true)) {
    const advice = adviceOn(value, limit, unit, lookup);
    const statedLimits = limitsOf(
      stated.map(({ range }) => range),
      'inner',
    );
    if (!rule) return { status: 'pass', reason: withDetails(passReason(value, unit), advice), limits, outerLimits };
    if (!stated.every(({ within }) => within === true)) {
      return {
        status: 'pass',
        reason: withDetails(allowedInstead(statedLimits, unit), byRule, advice),
        limits,
      };
    }
    const isTighter = (marginOf(value.value, statedLimits) ?? Infinity) < (marginOf(value.value, limits) ?? Infinity);
    return {
      status: 'pass',
      reason: withDetails(passReason(value, unit), advice),
      limits: isTighter ? statedLimits : limits,
    };
  }
  if (candidates.every(({ within }) => within === false)) {
    return { status: 'fail', reason: withDetails(failReason(value, outer, unit), byRule), limits, outerLimits };
  }
  return {
    status: 'incomplete',
    reason: withDetails(openReason(value, candidates, unit, lookup), byRule),
    limits,
    outerLimits,
  };
}
