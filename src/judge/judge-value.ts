import { decide, type Lookup } from '../spec/formula/evaluate.js';
import type { Condition } from '../spec/formula/syntax.js';
import { compare, exactly } from '../spec/interval.js';
import type { Limit, Range } from '../spec/limit.js';
import { amountText, exactText, listText, numberText } from '../spec/number-text.js';
import { YES_NO } from '../spec/units.js';
import type { Limits } from './check-result.js';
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
} from './limits.js';
import type { Measured } from './measurement.js';

export interface Outcome {
  status: 'pass' | 'fail' | 'incomplete';
  reason: string;
  limits?: Limits;
  outerLimits?: Limits;
}

/** One of the ranges that may be the one in force. */
interface Candidate {
  range: KnownRange;
  within: boolean | undefined;
  source?: string;
  when?: Condition;
}

interface Fixed {
  range: KnownRange;
  pass: Outcome;
}

const WITHIN = 'Within limits.';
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
  return { ...base, reason: `${base.reason} The profile's own limit is looser, and a profile may only tighten one.` };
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
    return { status: 'incomplete', reason: `The limit depends on ${listText([...unknown])}, which is not known.` };
  }

  const candidates = settling < 0 ? [...tabled, ...ruled] : ruled;
  const ranges = candidates.map(({ range }) => range);
  const [limits, outer] = [limitsOf(ranges, 'inner'), limitsOf(ranges, 'outer')];
  const outerLimits = endsOf(outer).join() === endsOf(limits).join() ? undefined : outer;
  const rule = settling < 0 ? undefined : limit.cases[settling]!.when;
  const byRule = rule ? ` The rule "${rule.text}" applies${inputsText(rule, lookup)}.` : '';

  if (candidates.every(({ within }) => within === true)) {
    const advice = adviceText(value, limit, unit, lookup);
    const tabledLimits = limitsOf(
      tabled.map(({ range }) => range),
      'inner',
    );
    if (!rule) return { status: 'pass', reason: passText(value, unit) + advice, limits, outerLimits };
    if (!tabled.every(({ within }) => within === true)) {
      return {
        status: 'pass',
        reason: `Allowed in place of ${limitsText(tabledLimits, unit)}.${byRule}${advice}`,
        limits,
      };
    }
    const isTighter = (marginOf(value.value, tabledLimits) ?? Infinity) < (marginOf(value.value, limits) ?? Infinity);
    return { status: 'pass', reason: passText(value, unit) + advice, limits: isTighter ? tabledLimits : limits };
  }
  if (candidates.every(({ within }) => within === false)) {
    return { status: 'fail', reason: failText(value, outer, unit) + byRule, limits, outerLimits };
  }
  return { status: 'incomplete', reason: openText(value, candidates, unit, lookup) + byRule, limits, outerLimits };
}

function passText(value: Measured, unit: string): string {
  return unit === YES_NO ? `The answer is ${amountText(value.value, unit)}.` : WITHIN;
}

function failText(value: Measured, limits: Limits, unit: string): string {
  if (unit === YES_NO) return `The answer is ${amountText(value.value, unit)}.`;
  const shown = valueText(value, unit, endsOf(limits));
  const [lower, upper] = [lowerOf(limits), upperOf(limits)];
  const end = (bound: number): string => exactText(Number(bound.toPrecision(7)), unit);
  if (lower !== undefined && upper !== undefined && compare(lower, upper) === 0)
    return `${shown} is not ${end(lower)}.`;
  if (lower !== undefined && compare(value.value, lower) <= 0) {
    return limits.above === undefined
      ? `${shown} is below the minimum of ${end(lower)}.`
      : `${shown} is not above ${end(lower)}.`;
  }
  if (upper === undefined) return `${shown} is outside every range that may apply.`;
  return limits.below === undefined
    ? `${shown} is above the maximum of ${end(upper)}.`
    : `${shown} is not below ${end(upper)}.`;
}

function valueText({ value, low, high }: Measured, unit: string, ends: readonly number[]): string {
  const prefix = high === Infinity ? 'At least ' : low === -Infinity ? 'At most ' : '';
  return prefix + amountText(value, unit, ends);
}

function openText(value: Measured, candidates: readonly Candidate[], unit: string, lookup: Lookup): string {
  const textOf = ({ range }: Candidate): string => limitsText(limitsOf([range], 'inner'), unit) || 'no limit';
  const ends = endsOf(...candidates.map(({ range }) => limitsOf([range], 'inner')));
  const straddled = candidates.find(({ within }) => within === undefined);
  if (straddled && compare(value.low, value.high) !== 0) {
    const [low, high] = [numberText(value.low, ends), amountText(value.high, unit, ends)];
    const known =
      value.high === Infinity
        ? `to be at least ${amountText(value.low, unit, ends)}`
        : value.low === -Infinity
          ? `to be at most ${high}`
          : `to lie between ${low} and ${high}`;
    const remedy = value.remedy ?? 'Measure it more finely.';
    return `It is known only ${known}, which does not settle the limit (${textOf(straddled)}). ${remedy}`;
  }
  const shown = amountText(value.value, unit, ends);
  if (straddled) return `The limit rests on other readings, and they are not known closely enough to judge ${shown}.`;
  const ruled = candidates.find(({ when }) => when);
  if (ruled) {
    const missing = ruled.when!.names.filter((name) => !lookup(name));
    const fix =
      missing.length > 0 ? `Measure ${listText(missing)}` : `Measure ${listText(ruled.when!.names)} more finely`;
    const rule = `${textOf(ruled)} if ${ruled.when!.text}`;
    return `The limit is ${textOf(candidates[0]!)}, or ${rule}, and ${shown} meets only one. ${fix} to tell which applies.`;
  }
  const statements = candidates.map((candidate) => `${textOf(candidate)} in ${candidate.source}`);
  return (
    `The datasheet gives ${listText(statements)}, and ${shown} lies between them. ` +
    'Ask the supplier which holds, then override the limit in a profile that extends this one.'
  );
}

function inputsText({ names }: Condition, lookup: Lookup): string {
  const known = names.flatMap((name) => {
    const value = lookup(name)?.value;
    return value === undefined ? [] : `${name} = ${numberText(value)}`;
  });
  return known.length > 0 ? ` (${known.join(', ')})` : '';
}

function adviceText(value: Measured, { advice }: Limit, unit: string, lookup: Lookup): string {
  if (!advice) return '';
  const range = workOut(advice.range, lookup);
  if (!range) {
    const names = [advice.range.lower, advice.range.upper].flatMap((bound) => bound?.formula.names ?? []);
    return ` The datasheet's advice for ${advice.purpose} was not checked: it needs ${listText(names)}.`;
  }
  if (isWithin(value, range)) return '';
  const { lower, upper } = range;
  const advised = [
    lower && `at least ${amountText(lower.at.value, unit)}`,
    upper && `at most ${amountText(upper.at.value, unit)}`,
  ];
  return ` For ${advice.purpose} the datasheet advises ${advised.filter(Boolean).join(' and ')}.`;
}
