import { compare } from '../base/interval.js';
import type { Measured } from '../base/measurement.js';
import { amountText, exactText, listText, numberText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import { YES_NO } from '../base/units-of-measure.js';
import type { Lookup } from '../test-plan/formula/evaluate.js';
import type { Condition } from '../test-plan/formula/syntax.js';
import {
  endsOf,
  isWithin,
  limitsOf,
  limitsText,
  lowerOf,
  upperOf,
  evaluateRange,
  type KnownRange,
  type Limits,
} from '../test-plan/limit-numbers.js';
import type { Limit } from '../test-plan/limit.js';

/** One of the ranges that may be the one in force. */
export interface Candidate {
  range: KnownRange;
  within: boolean | undefined;
  source?: string;
  when?: Condition;
}

export const WITHIN = coded('within-limits', {}, 'Within limits.');
export const PROFILE_IS_LOOSER = coded(
  'profile-is-looser',
  {},
  "The profile's own limit is looser, and a profile may only tighten one.",
);
const MEASURE_FINER = coded('measure-more-finely', {}, 'Measure it more finely.');

function answerIs({ value }: Measured): Reason {
  const answer = amountText(value, YES_NO);
  return coded('answer', { answer }, `The answer is ${answer}.`);
}

export function passReason(value: Measured, unit: string): Reason {
  return unit === YES_NO ? answerIs(value) : WITHIN;
}

export function allowedInstead(limits: Limits, unit: string): Reason {
  return coded('allowed-instead', { limits, unit }, `Allowed in place of ${limitsText(limits, unit)}.`);
}

export function limitUnknown(ids: readonly string[]): Reason {
  return coded(
    'limit-unknown',
    { ids },
    `The limit depends on ${listText(ids)}, which ${ids.length > 1 ? 'are' : 'is'} not known.`,
  );
}

export function failReason(measured: Measured, limits: Limits, unit: string): Reason {
  if (unit === YES_NO) return answerIs(measured);
  const { value, low, high } = measured;
  const bound = high === Infinity ? 'at-least' : low === -Infinity ? 'at-most' : undefined;
  const prefix = bound ? { 'at-least': 'At least ', 'at-most': 'At most ' }[bound] : '';
  const shown = prefix + amountText(value, unit, endsOf(limits));
  const missed = (code: string, words: string, limit: number): Reason =>
    coded(
      code,
      { value, bound, limit, unit },
      `${shown} is ${words} ${exactText(Number(limit.toPrecision(7)), unit)}.`,
    );
  const lower = lowerOf(limits);
  const upper = upperOf(limits);
  if (lower !== undefined && upper !== undefined && compare(lower, upper) === 0)
    return missed('not-equal', 'not', lower);
  if (lower !== undefined && compare(value, lower) <= 0) {
    return limits.above === undefined
      ? missed('below-minimum', 'below the minimum of', lower)
      : missed('not-above', 'not above', lower);
  }
  if (upper === undefined)
    return coded(
      'outside-every-range',
      { value, bound, unit, limits },
      `${shown} is outside every range that may apply.`,
    );
  return limits.below === undefined
    ? missed('above-maximum', 'above the maximum of', upper)
    : missed('not-below', 'not below', upper);
}

function limitsIn({ range }: Candidate): Limits {
  return limitsOf([range], 'inner');
}

function limitsOrNone(limits: Limits, unit: string): string {
  return limitsText(limits, unit) || 'no limit';
}

/** Why a value neither passes nor fails. */
export function openReason(measured: Measured, candidates: readonly Candidate[], unit: string, lookup: Lookup): Reason {
  const { value } = measured;
  const textOf = (candidate: Candidate): string => limitsOrNone(limitsIn(candidate), unit);
  const ends = endsOf(...candidates.map(limitsIn));
  const straddled = candidates.find(({ within }) => within === undefined);
  if (straddled && compare(measured.low, measured.high) !== 0)
    return withDetails(tooWide(measured, unit, limitsIn(straddled), ends), measured.remedy ?? MEASURE_FINER);
  const shown = amountText(value, unit, ends);
  if (straddled) {
    const message = `The limit depends on other readings, and they are not known closely enough to judge ${shown}.`;
    return coded('limit-too-wide', { value, unit, limits: candidates.map(limitsIn) }, message);
  }
  const conditional = candidates.find(({ when }) => when);
  if (conditional) {
    const { names, text: condition } = conditional.when!;
    const missing = names.filter((name) => !lookup(name));
    const usual = candidates[0]!;
    const params = { value, unit, limits: limitsIn(usual), otherLimits: limitsIn(conditional), condition };
    const found = `The limit is ${textOf(usual)}, or ${textOf(conditional)} if ${condition}, and ${shown} meets only one.`;
    const fix =
      missing.length > 0
        ? coded('measure-condition', { ids: missing }, `Measure ${listText(missing)} to tell which applies.`)
        : coded(
            'measure-condition-finely',
            { ids: names },
            `Measure ${listText(names)} more finely to tell which applies.`,
          );
    return withDetails(coded('limit-is-conditional', params, found), fix);
  }
  const statements = candidates.map((candidate) => `${textOf(candidate)} in ${candidate.source}`);
  return coded(
    'datasheet-has-two-limits',
    { value, unit, limits: candidates.map(limitsIn), sources: candidates.map(({ source = '' }) => source) },
    `The datasheet gives ${listText(statements)}, and ${shown} lies between them. ` +
      'Ask the supplier which holds, then override the limit in a profile that extends this one.',
  );
}

function tooWide({ low, high }: Measured, unit: string, limits: Limits, ends: readonly number[]): Reason {
  const text = limitsOrNone(limits, unit);
  const unsettled = (code: string, known: string): Reason =>
    coded(code, { low, high, unit, limits }, `It is known only ${known}, which does not settle the limit (${text}).`);
  if (high === Infinity) return unsettled('only-lower-bound', `to be at least ${amountText(low, unit, ends)}`);
  if (low === -Infinity) return unsettled('only-upper-bound', `to be at most ${amountText(high, unit, ends)}`);
  return unsettled('bounds-span-limit', `to lie between ${numberText(low, ends)} and ${amountText(high, unit, ends)}`);
}

export function ruleApplies({ names, text: condition }: Condition, lookup: Lookup): Reason {
  const known = names.flatMap((name): [string, number][] => {
    const value = lookup(name)?.value;
    return value === undefined ? [] : [[name, value]];
  });
  const texts = known.map(([name, value]) => `${name} = ${numberText(value)}`);
  const given = texts.length > 0 ? ` (${texts.join(', ')})` : '';
  const inputs = Object.fromEntries(known.filter(([, value]) => Number.isFinite(value)));
  return coded('rule-applies', { condition, inputs }, `The rule "${condition}" applies${given}.`);
}

/** Undefined unless the datasheet gives advice that the value may not follow. */
export function adviceOn(value: Measured, { advice }: Limit, unit: string, lookup: Lookup): Reason | undefined {
  if (!advice) return undefined;
  const { purpose } = advice;
  const range = evaluateRange(advice.range, lookup);
  if (!range) {
    const ids = [advice.range.lower, advice.range.upper].flatMap((bound) => bound?.formula.names ?? []);
    return coded(
      'advice-not-checked',
      { purpose, ids },
      `The datasheet's advice for ${purpose} was not checked: it needs ${listText(ids)}.`,
    );
  }
  if (isWithin(value, range)) return undefined;
  const { lower, upper } = range;
  const advised = [
    lower && `at least ${amountText(lower.at.value, unit)}`,
    upper && `at most ${amountText(upper.at.value, unit)}`,
  ];
  return coded(
    'advice-not-met',
    { purpose, min: lower?.at.value, max: upper?.at.value, unit },
    `For ${purpose} the datasheet advises ${advised.filter(Boolean).join(' and ')}.`,
  );
}
