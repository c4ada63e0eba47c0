import { compare } from '../../base/interval.js';
import { lowerOf, upperOf, type Limits, fixedLimits } from '../../test-plan/limit-numbers.js';
import type { Limit } from '../../test-plan/limit.js';
import type { Change } from './difference.js';

/** Whether every value that `inner` allows, `outer` does too. */
export function contains(outer: Limits, inner: Limits): boolean {
  const low = compare(lowerOf(outer) ?? -Infinity, lowerOf(inner) ?? -Infinity);
  const high = compare(upperOf(inner) ?? Infinity, upperOf(outer) ?? Infinity);
  const holds = (order: number, key: 'above' | 'below'): boolean =>
    order < 0 || (order === 0 && (outer[key] === undefined || inner[key] !== undefined));
  return holds(low, 'above') && holds(high, 'below');
}

export function areDisjoint(a: Limits, b: Limits): boolean {
  const isUnder = (low: Limits, high: Limits): boolean => {
    const order = compare(upperOf(low) ?? Infinity, lowerOf(high) ?? -Infinity);
    return order < 0 || (order === 0 && (low.below ?? high.above) !== undefined);
  };
  return isUnder(a, b) || isUnder(b, a);
}

export function changeOf(a: Limits, b: Limits): Change {
  const isWithin = contains(a, b);
  const isAround = contains(b, a);
  return isWithin && isAround ? 'same' : isWithin ? 'tighter' : isAround ? 'looser' : 'shifted';
}

/** What a limit allows under all of its statements and cases (`inner`), or under any of them (`outer`). */
export function allowedBy({ statements, cases }: Limit, which: 'inner' | 'outer'): Limits | undefined {
  return fixedLimits(
    [...statements, ...cases].map(({ range }) => range),
    which,
  );
}
