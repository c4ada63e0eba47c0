import { amountText, listText } from '../base/number-text.js';
import { coded, type Reason } from '../base/reason.js';
import type { CheckResult } from '../judge/check-result.js';
import { endsOf, lowerOf, upperOf, type Limits } from '../test-plan/limit-numbers.js';
import type { LotRecord } from './record.js';

/** Whatever its limit, an interval's edges must come in the order drawn. */
function looksOutside({ value, interval }: CheckResult, limits: Limits | undefined): boolean {
  if (typeof value !== 'number') return false;
  const { low, high } = interval ?? { low: value, high: value };
  return (high ?? Infinity) < (lowerOf(limits) ?? 0) || (low ?? -Infinity) > (upperOf(limits) ?? Infinity);
}

/** The intervals that have a limit and got no verdict, because their edges are a weak inference. */
export function shownOnly({ checks, units }: LotRecord): Reason[] {
  const weak = checks.filter(({ edges, limit }) => edges?.confidence === 'inferred-weak' && limit !== '');
  const shown = weak.flatMap((check) => {
    const results = units.flatMap(({ serial, checks: own }) =>
      own.flatMap((result) => (result.id === check.id && result.status === 'info' ? { serial, result } : [])),
    );
    return results.length > 0 ? { check, results } : [];
  });
  if (shown.length === 0) return [];
  const outside = shown.flatMap(({ check: { id, unit, limit, limits }, results }) => {
    const odd = results.filter(({ result }) => looksOutside(result, limits));
    if (!odd[0]) return [];
    const { serial, result } = odd[0];
    const amount = amountText(result.value as number, unit, endsOf(limits));
    const others = odd.length - 1;
    const where = others > 0 ? `${serial} (and outside on ${others} more)` : serial;
    const message = `${id} looks outside its limit, and was not judged: it is ${amount} on ${where}, and must be ${limit}.`;
    return coded('shown-outside-limit', { id, serial, amount, limit, others }, message);
  });
  const ids = shown.map(({ check }) => check.id);
  const message = `Not judged against their limits, because their edges are not certain: ${listText(ids)}.`;
  return [...outside, coded('shown-only', { ids }, message)];
}

/** The limits that the import drafted and the reviewer took out, unless the profile has them again. */
export function removedInReview({ profile }: LotRecord): Reason[] {
  const present = { ...profile.limits, ...profile.sequence, ...profile.conditions };
  const removed = Object.entries(profile.review?.removed ?? {}).flatMap(([key, reason]) => {
    const id = /^(?:limits|sequence|conditions)\.(.+)$/.exec(key)?.[1];
    return id === undefined || Object.hasOwn(present, id) ? [] : { id, reason };
  });
  if (removed.length === 0) return [];
  const params = { ids: removed.map(({ id }) => id), reasons: removed.map(({ reason }) => reason) };
  const texts = removed.map(({ id, reason }) => `${id} (${reason})`);
  return [
    coded('removed-in-review', params, `Limits removed in the panel's review, and not checked: ${texts.join('; ')}.`),
  ];
}
