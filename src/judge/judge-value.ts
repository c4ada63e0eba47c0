import { exactly } from '../base/interval.js';
import type { Measured } from '../base/measurement.js';
import { withDetails, type Reason } from '../base/reason.js';
import { YES_NO } from '../base/units-of-measure.js';
import { decide, type Lookup } from '../test-plan/formula/evaluate.js';
import {
  endsOf,
  isWithin,
  limitsOf,
  limitsText,
  lowerOf,
  marginOf,
  upperOf,
  workOut,
  type KnownRange,
  type Limits,
} from '../test-plan/limit-numbers.js';
import type { Limit, Range } from '../test-plan/limit.js';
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

export interface Outcome {
  status: 'pass' | 'fail' | 'incomplete';
  reason: Reason;
  limits?: Limits;
  outerLimits?: Limits;
}

interface Fixed {
  range: KnownRange;
  pass: Outcome;
}

const fixedLimits = new WeakMap<Limit, Fixed | undefined>();

/** The range inside which a value passes whatever else is known of its unit, for a limit that has one. */
function fixedOf(limit: Limit, unit: string): Fixed | undefined {
  const ranges = [...limit.statements, ...limit.cases].map(({ range }) => workOut(range, () => undefined));
  if (limit.advice || unit === YES_NO || !ranges.every((range) => range !== undefined)) return undefined;
  const stated = ranges.slice(0, limit.statements.length);
  const [limits, outer] = [limitsOf(stated, 'inner'), limitsOf(stated, 'outer')];
  const isSame = (other: Limits): boolean => JSON.stringify(other) === JSON.stringify(limits);
  if (!isSame(limitsOf(ranges, 'inner'))) return undefined;
  const bound = (end: number | undefined, exclusive: boolean): KnownRange['lower'] =>
    end === undefined ? undefined : { at: exactly(end), exclusive };
  const range = { lower: bound(lowerOf(limits), 'above' in limits), upper: bound(upperOf(limits), 'below' in limits) };
  return { range, pass: { status: 'pass', reason: WITHIN, limits, outerLimits: isSame(outer) ? undefined : outer } };
}

/** A value passes only if it passes under every range that may apply, and fails only if it fails under them all. */
export function judgeValue(value: Measured, limit: Limit, unit: string, lookup: Lookup): Outcome {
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

function judgeByOwnTerms(value: Measured, limit: Limit, unit: string, lookup: Lookup): Outcome {
  if (!fixedLimits.has(limit)) fixedLimits.set(limit, fixedOf(limit, unit));
  const fixed = fixedLimits.get(limit);
  return fixed && isWithin(value, fixed.range) ? fixed.pass : judgeInFull(value, limit, unit, lookup);
}

function judgeInFull(value: Measured, limit: Limit, unit: string, lookup: Lookup): Outcome {
  const unknown = new Set<string>();
  const candidate = (written: Range, why: Pick<Candidate, 'source' | 'when'>): Candidate[] => {
    const range = workOut(written, lookup);
    if (range) return [{ range, within: isWithin(value, range), ...why }];
    for (const bound of [written.lower, written.upper]) bound?.formula.names.forEach((name) => unknown.add(name));
    return [];
  };
  const tabled = limit.statements.flatMap(({ range, source }) => candidate(range, { source }));
  const truths = limit.cases.map(({ when }) => decide(when.root, lookup));
  const settling = truths.indexOf(true);
  const ruled = limit.cases
    .filter((_, index) => truths[index] !== false && (settling < 0 || index <= settling))
    .flatMap(({ range, when }) => candidate(range, { when }));
  if (unknown.size > 0) {
    return { status: 'incomplete', reason: limitUnknown([...unknown]) };
  }

  const candidates = settling < 0 ? [...tabled, ...ruled] : ruled;
  const ranges = candidates.map(({ range }) => range);
  const [limits, outer] = [limitsOf(ranges, 'inner'), limitsOf(ranges, 'outer')];
  const outerLimits = endsOf(outer).join() === endsOf(limits).join() ? undefined : outer;
  const rule = settling < 0 ? undefined : limit.cases[settling]!.when;
  const byRule = rule && ruleApplies(rule, lookup);

  if (candidates.every(({ within }) => within === true)) {
    const advice = adviceOn(value, limit, unit, lookup);
    const tabledLimits = limitsOf(
      tabled.map(({ range }) => range),
      'inner',
    );
    if (!rule) return { status: 'pass', reason: withDetails(passReason(value, unit), advice), limits, outerLimits };
    if (!tabled.every(({ within }) => within === true)) {
      return {
        status: 'pass',
        reason: withDetails(allowedInstead(tabledLimits, unit), byRule, advice),
        limits,
      };
    }
    const isTighter = (marginOf(value.value, tabledLimits) ?? Infinity) < (marginOf(value.value, limits) ?? Infinity);
    return {
      status: 'pass',
      reason: withDetails(passReason(value, unit), advice),
      limits: isTighter ? tabledLimits : limits,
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
